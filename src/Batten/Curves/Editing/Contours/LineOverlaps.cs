namespace Batten;

/// <summary>Finds the straight stretches of pieces that lie on one another.</summary>
/// <remarks>
/// Where two lines overlap, an end or the middle of one lies inside the other. So each line looks for such points in a tree,
/// which stays quick on hatching, where the boxes of the lines themselves would all overlap.
/// </remarks>
internal static class LineOverlaps
{
    // Lines that merely meet at a small angle stay within the tolerance for a while. In tolerances.
    private const double LeastLength = 10;

    // Keeps the work for each line constant, however many lie on it.
    private const int MostPerLine = 16;

    /// <summary>The longest overlap of each two pieces, the longest first. Duplicates are left out.</summary>
    public static PieceOverlap[] Find(PieceGraph graph)
    {
        Line[] lines = [.. graph.Originals.Distinct().SelectMany(piece => LinesOf(graph.Ends, piece))];
        if (lines.Length == 0)
            return [];

        Point3[] probes = [.. lines.SelectMany(line => new[] { line.Start, line.At(line.Length / 2), line.At(line.Length) })];
        var tree = new BoxTree(Array.ConvertAll(probes, probe => new Box3(probe, probe)));
        List<PieceOverlap> overlaps = [];
        foreach (var (index, line) in lines.Select((line, index) => (index, line)))
        {
            int limit = overlaps.Count + MostPerLine;
            tree.Find(box => overlaps.Count < limit && line.PassesThrough(box), probe =>
            {
                if (probe / 3 != index && Common(line, lines[probe / 3]) is { } overlap)
                    overlaps.Add(overlap);
            });
        }

        return [.. overlaps.OrderByDescending(overlap => overlap.Length).DistinctBy(overlap => (overlap.Index, overlap.Other))];
    }

    private static IEnumerable<Line> LinesOf(PieceEnds ends, int piece) =>
        from span in ends.Pieces[piece].Knots.SpanIndices
        let polygon = ends.Pieces[piece].Polygon
        where Welding.IsStraight(polygon.PointsOf(span))
        let start = polygon.StartOf(span)
        let chord = polygon.EndOf(span) - start
        where chord.Length > LeastLength * ends.Tolerances[piece]
        select new Line(piece, start, chord / chord.Length, chord.Length, ends.Tolerances[piece]);

    private static PieceOverlap? Common(Line line, Line other)
    {
        double first = line.PositionOf(other.Start), second = line.PositionOf(other.At(other.Length));
        double from = Math.Max(Math.Min(first, second), 0), to = Math.Min(Math.Max(first, second), line.Length);
        return to - from > LeastLength * line.Tolerance && IsOnOther(line.At(from)) && IsOnOther(line.At(to))
            ? new(Math.Max(line.Piece, other.Piece), Math.Min(line.Piece, other.Piece), line.At(from), line.At(to))
            : null;

        bool IsOnOther(Point3 point) => (point - other.Start).Across(other.Direction).Length <= line.Tolerance;
    }

    private readonly record struct Line(int Piece, Point3 Start, Vec3 Direction, double Length, double Tolerance)
    {
        public Point3 At(double position) => Start + position * Direction;

        public double PositionOf(Point3 point) => (point - Start).Dot(Direction);

        /// <summary>Whether it may come within its tolerance of a box. Its ends, where many may meet, do not count.</summary>
        public bool PassesThrough(Box3 box)
        {
            var inner = At(3 * Tolerance);
            return Segments.Distance(box.Center - inner, At(Length - 3 * Tolerance) - inner) <= box.Size.Length / 2 + Tolerance;
        }
    }
}
