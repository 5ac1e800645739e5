using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>The greatest value of a coordinate, or of its negative, over a surface, by branch and bound.</summary>
/// <remarks>
/// A cell's corners lie on the surface and its control points bound it. It is halved across the direction in which control points
/// rise farthest above the ends of their lines, so a ridge that follows a parameter line is never cut along its length.
/// </remarks>
[SkipLocalsInit]
internal sealed class ExtremeSearch(PatchTree tree, Homogeneous direction, double tolerance)
{
    // With no tolerance, a cell is settled when it is this share of its piece's size above the best point.
    private const double Slack = Accuracy.Relative / 8;

    // Both are measured from the origin of the current piece. The second bounds the cells that are settled.
    private double attained, ceiling, slack;

    public static Box3 BoxAround(NurbsSurface surface, double tolerance)
    {
        // Rounding must not take the box outside the control points.
        var (least, most) = Box3.Around(surface.Points);
        return new Box3(
            new Point3(-Reach(-Vec3.UnitX, -least.X), -Reach(-Vec3.UnitY, -least.Y), -Reach(-Vec3.UnitZ, -least.Z)) + Vec3.Zero,
            new Point3(Reach(Vec3.UnitX, most.X), Reach(Vec3.UnitY, most.Y), Reach(Vec3.UnitZ, most.Z)));

        double Reach(Vec3 axis, double limit) =>
            Math.Min(limit, new ExtremeSearch(surface.Tree, Homogeneous.Direction(axis), tolerance).Find());
    }

    private double Find()
    {
        double best = double.NegativeInfinity, bound = best;
        var cell = new Homogeneous[tree.OrderU * tree.OrderV];
        foreach (int piece in Enumerable.Range(0, tree.Count).OrderByDescending(TopOf))
        {
            if (TopOf(piece) <= bound)
                break;

            double origin = ValueOf(tree.OriginOf(piece)), size = tree.BoxOf(piece).Size.Length;
            (attained, ceiling) = (best - origin, double.NegativeInfinity);
            slack = Math.Max(tolerance / 2, Slack * size + Rounding.Resolution(tree.Radius));
            tree[piece].CopyTo(cell);
            Search(cell);
            (best, bound) = (Math.Max(best, origin + attained), Math.Max(bound, origin + ceiling));
        }

        return bound;
    }

    private double TopOf(int piece) => Math.Max(ValueOf(tree.BoxOf(piece).Min), ValueOf(tree.BoxOf(piece).Max));

    private double ValueOf(Point3 point) => direction.Xyz.Dot(point - Point3.Origin);

    private double ValueOf(Homogeneous point) => Vector256.Dot(direction.Lanes, point.Lanes) / point.W;

    private double TopOf(ReadOnlySpan<Homogeneous> cell)
    {
        var (low, high) = ControlHull.Of(cell);
        return Math.Max(ValueOf(low), ValueOf(high));
    }

    private void Search(Span<Homogeneous> cell)
    {
        int countV = tree.OrderV;
        double top = TopOf(cell);
        attained = Math.Max(attained, Math.Max(ValueOf(cell[0]), ValueOf(cell[countV - 1])));
        attained = Math.Max(attained, Math.Max(ValueOf(cell[^countV]), ValueOf(cell[^1])));
        if (!(top > attained + slack))
        {
            ceiling = Math.Max(ceiling, top);
            return;
        }

        using var scratch = new Scratch<Homogeneous>(cell.Length, stackalloc Homogeneous[Scratch.OnStack(cell.Length)]);
        var half = scratch.Span;
        if (Rise(cell, tree.OrderU, countV, countV, 1) > Rise(cell, countV, 1, tree.OrderU, countV))
            BezierPatch.SplitU(cell, countV, 0.5, half, cell);
        else
            BezierPatch.SplitV(cell, countV, 0.5, half, cell);

        bool isLowFirst = TopOf(half) >= TopOf(cell);
        Search(isLowFirst ? half : cell);
        Search(isLowFirst ? cell : half);
    }

    /// <summary>The most by which a control point is above both ends of its line, among the lines of one direction.</summary>
    private double Rise(ReadOnlySpan<Homogeneous> cell, int count, int step, int lines, int lineStep)
    {
        double rise = 0;
        for (int line = 0, first = 0; line < lines; line++, first += lineStep)
        {
            double ends = Math.Max(ValueOf(cell[first]), ValueOf(cell[first + (count - 1) * step]));
            for (int k = 1; k < count - 1; k++)
                rise = Math.Max(rise, ValueOf(cell[first + k * step]) - ends);
        }

        return rise;
    }
}
