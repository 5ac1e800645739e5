namespace Batten.CurveIntersection;

/// <summary>Walks along a curve by distance, so that nearness does not depend on its parametrization.</summary>
/// <remarks>The walk steps over a gap within the tolerance, between pieces or at the seam, and ends at a wider one.</remarks>
internal sealed class DistanceWalk(BezierTree tree, double tolerance)
{
    private readonly SegmentParameter first = new(0, 0);
    private readonly SegmentParameter last = new(tree.Count - 1, 1);

    public BezierTree Tree => tree;

    private bool IsClosed => Joins(tree.Count - 1, 0);

    /// <summary>Whether the curve stops at a segment parameter, rather than going on in both directions.</summary>
    public bool StopsAt(SegmentParameter at) => at.U == 0
        ? !Joins((at.Piece + tree.Count - 1) % tree.Count, at.Piece)
        : at.U == 1 && !Joins(at.Piece, (at.Piece + 1) % tree.Count);

    /// <summary>Whether a stretch reaches the seam of a closed curve.</summary>
    public bool IsAtSeam(SegmentRange stretch) => (stretch.From == first || stretch.To == last) && IsClosed;

    /// <summary>Whether two stretches share a segment parameter, the seam included.</summary>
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

    /// <summary>Where the curve first leaves a ball, relative to its center; null if it ends inside.</summary>
    public Vec3? Exit(SegmentParameter at, Point3 center, double radius, bool forward) =>
        Leave(ref at, center, radius, forward, wrap: true)
            ? tree.OriginOf(at.Piece) - center + Bezier.At(tree[at.Piece], at.U).Projected
            : null;

    private bool Joins(int piece, int next) =>
        (tree.OriginOf(next) - tree.OriginOf(piece) + tree[next][0].Projected - tree[piece][^1].Projected).Length <= tolerance;

    private bool Leave(ref SegmentParameter at, Point3 center, double radius, bool forward, bool wrap)
    {
        double end = forward ? 1 : 0;
        for (int visited = 0; visited <= tree.Count; visited++)
        {
            if (FirstExit(at, end, center, radius) is { } u)
            {
                at = at with { U = u };
                return true;
            }

            at = at with { U = end };
            if ((!wrap && at == (forward ? last : first)) || StopsAt(at))
                break;
            at = new SegmentParameter((at.Piece + (forward ? 1 : tree.Count - 1)) % tree.Count, 1 - end);
        }

        return false;
    }

    // The first root of |X|² - r²W². The piece is cut at the start first, so that a root very near it keeps its digits.
    private double? FirstExit(SegmentParameter at, double end, Point3 center, double radius)
    {
        Span<Homogeneous> points = stackalloc Homogeneous[tree.Order], squares = stackalloc Homogeneous[2 * tree.Order - 1];
        BezierAlgebra.Part(tree[at.Piece], at.U, end, points);
        BezierAlgebra.Translate(points, tree.OriginOf(at.Piece) - center, points);
        foreach (ref var point in points)
            point /= new Homogeneous(radius, radius, radius, 1);
        Bernstein.Multiply<Homogeneous>(points, points, squares);

        Span<double> excess = stackalloc double[squares.Length], roots = stackalloc double[squares.Length];
        for (int k = 0; k < excess.Length; k++)
            excess[k] = squares[k].X + squares[k].Y + squares[k].Z - squares[k].W;
        return excess[0] >= 0 ? at.U : BernsteinRoots.Find(excess, roots) > 0 ? new Interval(at.U, end).At(roots[0]) : null;
    }
}
