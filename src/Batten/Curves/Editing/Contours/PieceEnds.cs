namespace Batten;

/// <summary>The ends of loose pieces: 2i is the start of piece i and 2i + 1 its end, so <c>end ^ 1</c> is the other.</summary>
internal sealed class PieceEnds
{
    public PieceEnds(NurbsCurve[] curves, double[] tolerances)
    {
        (Pieces, Tolerances) = (Array.ConvertAll(curves, Splitting.Clamp), tolerances);
        Boxes = Array.ConvertAll(Pieces, piece => EffectiveHull.Of(piece.Polygon));
        Points = [.. Enumerable.Range(0, Count).Select(end => Pieces[end / 2].Points[end % 2 == 0 ? 0 : ^1])];
        Tangents = [.. Enumerable.Range(0, Count).Select(InwardTangentAt)];
    }

    private PieceEnds(PieceEnds all, int[] pieces, int[] ends)
    {
        Pieces = Array.ConvertAll(pieces, piece => all.Pieces[piece]);
        Tolerances = Array.ConvertAll(pieces, piece => all.Tolerances[piece]);
        Boxes = Array.ConvertAll(pieces, piece => all.Boxes[piece]);
        Points = Array.ConvertAll(ends, end => all.Points[end]);
        Tangents = Array.ConvertAll(ends, end => all.Tangents[end]);
    }

    /// <summary>The pieces, clamped.</summary>
    public NurbsCurve[] Pieces { get; }

    public Box3[] Boxes { get; }

    public Point3[] Points { get; }

    /// <summary>For each end, the unit tangent that leads into its piece, or zero if the piece is one point.</summary>
    public Vec3[] Tangents { get; }

    /// <summary>For each piece, the widest gap to close at its ends.</summary>
    public double[] Tolerances { get; }

    public int Count => 2 * Pieces.Length;

    /// <summary>The ends of some of the pieces, which are numbered anew in the order given.</summary>
    public PieceEnds Among(int[] pieces) =>
        new(this, pieces, [.. pieces.SelectMany(piece => new[] { 2 * piece, 2 * piece + 1 })]);

    /// <summary>The piece of an end, running away from that end.</summary>
    public NurbsCurve EnteredAt(int end) => end % 2 == 0 ? Pieces[end / 2] : Pieces[end / 2].Reverse();

    public double Gap(int first, int second) => Points[first].DistanceTo(Points[second]);

    public double ToleranceBetween(int piece, int other) => Math.Max(Tolerances[piece], Tolerances[other]);

    public bool Meet(int first, int second) => Gap(first, second) <= ToleranceBetween(first / 2, second / 2);

    /// <summary>For each of some ends, up to <paramref name="count"/> of the nearest others among them that it meets.</summary>
    public IEnumerable<KdTree.Neighbor> NearPairs(IEnumerable<int> members, int count) =>
        new KdTree(Points, members).Neighbors(count, Tolerances.DefaultIfEmpty().Max())
            .Where(pair => Meet(pair.From, pair.To));

    /// <summary>How sharply a contour turns from one end into another: −1 for straight on, 1 for straight back.</summary>
    public double Turn(int first, int second) => Tangents[first].Dot(Tangents[second]);

    private Vec3 InwardTangentAt(int end)
    {
        var points = Pieces[end / 2].Points;
        for (int i = 1; i < points.Length; i++)
        {
            var leg = points[end % 2 == 0 ? i : ^(i + 1)] - Points[end];
            if (leg.Length > 0)
                return leg / leg.Length;
        }

        return Vec3.Zero;
    }
}
