namespace Batten.CurveIntersection;

/// <summary>The spots of a curve from one to another, in the order of its parameters.</summary>
internal readonly record struct SegmentRange(SegmentParameter From, SegmentParameter To)
{
    public static SegmentRange Between(SegmentParameter one, SegmentParameter other) => one <= other ? new(one, other) : new(other, one);

    public bool Meets(SegmentRange other) => From <= other.To && other.From <= To;

    public bool Covers(SegmentRange other) => From <= other.From && other.To <= To;

    public SegmentRange Union(SegmentRange other) => new(From <= other.From ? From : other.From, To >= other.To ? To : other.To);
}

/// <summary>
/// Walks along a curve by distance, so that "near" means the same whatever its parameters, knots and weights are.
/// </summary>
/// <remarks>
/// A gap within the tolerance, between two pieces or between the two ends, is stepped over. A wider one ends the walk.
/// </remarks>
internal sealed class DistanceWalk(BezierTree tree, double tolerance)
{
    private readonly SegmentParameter first = new(0, 0);
    private readonly SegmentParameter last = new(tree.Count - 1, 1);

    public BezierTree Tree => tree;

    private bool IsClosed => Joins(tree.Count - 1, 0);

    /// <summary>Whether the curve stops at a spot, rather than going on in both directions.</summary>
    public bool StopsAt(SegmentParameter spot) => spot.U == 0
        ? !Joins((spot.Piece + tree.Count - 1) % tree.Count, spot.Piece)
        : spot.U == 1 && !Joins(spot.Piece, (spot.Piece + 1) % tree.Count);

    /// <summary>Whether a stretch reaches the seam of a closed curve.</summary>
    public bool IsAtSeam(SegmentRange stretch) => (stretch.From == first || stretch.To == last) && IsClosed;

    /// <summary>Whether two stretches share a spot, the seam included.</summary>
    public bool Meet(SegmentRange one, SegmentRange other) =>
        one.Meets(other) || (((one.From == first && other.To == last) || (other.From == first && one.To == last)) && IsClosed);

    /// <summary>Lengthens a stretch by a distance at both ends, as far as the domain goes.</summary>
    public SegmentRange Widen(SegmentRange stretch, double distance)
    {
        var (from, to) = stretch;
        var center = tree.PointAt(from);
        Leave(ref from, center, distance, forward: false, wrap: false);
        Leave(ref to, stretch.From == to ? center : tree.PointAt(to), distance, forward: true, wrap: false);
        return new SegmentRange(from, to);
    }

    /// <summary>Where the curve first leaves a ball, relative to its centre; null if it ends inside.</summary>
    public Vec3? Exit(SegmentParameter spot, Point3 center, double radius, bool forward) =>
        Leave(ref spot, center, radius, forward, wrap: true)
            ? tree.OriginOf(spot.Piece) - center + Bezier.At(tree[spot.Piece], spot.U).Projected
            : null;

    private bool Joins(int piece, int next) =>
        (tree.OriginOf(next) - tree.OriginOf(piece) + tree[next][0].Projected - tree[piece][^1].Projected).Length <= tolerance;

    private bool Leave(ref SegmentParameter spot, Point3 center, double radius, bool forward, bool wrap)
    {
        double end = forward ? 1 : 0;
        for (int visited = 0; visited <= tree.Count; visited++)
        {
            if (FirstExit(spot, end, center, radius) is { } u)
            {
                spot = spot with { U = u };
                return true;
            }

            spot = spot with { U = end };
            if ((!wrap && spot == (forward ? last : first)) || StopsAt(spot))
                break;
            spot = new SegmentParameter((spot.Piece + (forward ? 1 : tree.Count - 1)) % tree.Count, 1 - end);
        }

        return false;
    }

    // The first root of |X|² - r²W². The piece is cut at the spot first, so that a root very near it keeps its digits.
    private double? FirstExit(SegmentParameter spot, double end, Point3 center, double radius)
    {
        Span<Homogeneous> points = stackalloc Homogeneous[tree.Order], squares = stackalloc Homogeneous[2 * tree.Order - 1];
        BezierAlgebra.Part(tree[spot.Piece], spot.U, end, points);
        BezierAlgebra.Translate(points, tree.OriginOf(spot.Piece) - center, points);
        foreach (ref var point in points)
            point /= new Homogeneous(radius, radius, radius, 1);
        Bernstein.Multiply<Homogeneous>(points, points, squares);

        Span<double> excess = stackalloc double[squares.Length], roots = stackalloc double[squares.Length];
        for (int k = 0; k < excess.Length; k++)
            excess[k] = squares[k].X + squares[k].Y + squares[k].Z - squares[k].W;
        return excess[0] >= 0 ? spot.U : BernsteinRoots.Find(excess, roots) > 0 ? new Interval(spot.U, end).At(roots[0]) : null;
    }
}
