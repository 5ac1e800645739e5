namespace Batten.Formats;

/// <summary>Finds the curves of a drawing that are edges of its bodies and surfaces, and so need not be written.</summary>
/// <remarks>An edge stands for one curve at most, so reading the file gives as many curves as the drawing has.</remarks>
internal sealed class EdgeCurves
{
    // Shares of an edge's size and of its coordinates, within which a curve is that edge.
    private const double SizeShare = 1e-7, CoordinateShare = 1e-11;

    // Curves are sorted along this direction, with which no row of parts lines up.
    private static readonly Vec3 Skew = new(0.5377, 0.6931, 0.4801);

    private readonly IReadOnlyList<DrawingCurve> curves;
    private readonly Dictionary<(Body Body, int Edge), DrawingCurve> found = [];
    private readonly bool[] isEdge;

    public EdgeCurves(Drawing drawing, CancellationToken cancellation)
    {
        curves = drawing.Curves;
        isEdge = new bool[curves.Count];
        if (drawing.Bodies.Count + drawing.Surfaces.Count == 0)
            return;

        Mark[] marks = [.. curves.Select(item => Mark.Of(item.Curve))];
        int[] order = [.. Enumerable.Range(0, marks.Length)];
        double[] keys = Array.ConvertAll(marks, mark => mark.Key);
        Array.Sort(keys, order);
        foreach (var item in drawing.Bodies)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int edge = 0; edge < item.Body.Edges.Count; edge++)
            {
                if (Take(Mark.Of(item.Body.Edges[edge].Curve).Transform(item.Placement), _ => true) is { } curve)
                    found.TryAdd((item.Body, edge), curve);
            }
        }

        // A surface's edge has no labels of its own, so it stands only for a curve that has the surface's.
        foreach (var item in drawing.Surfaces)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var side in item.Surface.Edges())
                Take(Mark.Of(side), curve => curve == item.Label(curve.Curve) with { Color = null } && IsSame(curve.Curve, side));
        }

        DrawingCurve? Take(Mark mark, Func<DrawingCurve, bool> accepts)
        {
            double tolerance = mark.Tolerance;
            int first = Array.BinarySearch(keys, mark.Key - tolerance);
            for (int k = first < 0 ? ~first : first; k < keys.Length && keys[k] <= mark.Key + tolerance; k++)
            {
                if (!isEdge[order[k]] && marks[order[k]].Matches(mark, tolerance) && accepts(curves[order[k]]))
                {
                    isEdge[order[k]] = true;
                    return curves[order[k]];
                }
            }

            return null;
        }
    }

    public bool AreAll => !isEdge.Contains(false);

    public bool IsEdge(int curve) => isEdge[curve];

    /// <summary>The curve that an edge stands for in the first instance of its body, if any.</summary>
    public DrawingCurve? CurveOf(Body body, int edge) => found.GetValueOrDefault((body, edge));

    private static bool IsSame(NurbsCurve one, NurbsCurve other) =>
        one.Points.SequenceEqual(other.Points) && one.Knots.AsSpan().SequenceEqual(other.Knots.AsSpan());

    /// <summary>Three points that tell a curve from the others, whichever way it runs.</summary>
    private readonly record struct Mark(Point3 Start, Point3 Middle, Point3 End)
    {
        public double Key => Skew.Dot(Start - Point3.Origin + (Middle - Point3.Origin) + (End - Point3.Origin)) / 3;

        public double Tolerance =>
            SizeShare * (Start.DistanceTo(Middle) + Middle.DistanceTo(End)) + CoordinateShare * Middle.DistanceTo(Point3.Origin);

        public static Mark Of(NurbsCurve curve) => new(curve.StartPoint, curve.PointAt(curve.Domain.Middle), curve.EndPoint);

        public Mark Transform(Transform3 map) => new(map.Apply(Start), map.Apply(Middle), map.Apply(End));

        public bool Matches(Mark other, double tolerance) => Middle.DistanceTo(other.Middle) <= tolerance
            && Math.Min(EndsFrom(other.Start, other.End), EndsFrom(other.End, other.Start)) <= tolerance;

        private double EndsFrom(Point3 start, Point3 end) => Math.Max(Start.DistanceTo(start), End.DistanceTo(end));
    }
}
