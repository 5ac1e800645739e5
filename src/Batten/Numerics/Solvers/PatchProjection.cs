using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>The nearest point of one rational Bézier patch with nearly even weights, by branch and bound.</summary>
/// <remarks>
/// With the target at the origin, a cell has a point nearer than r only where g = |X|² - r²W² is negative. The Bernstein
/// coefficients of g bound it, and exactly so along any line of constant distance that follows a parameter: a sphere's center or
/// a torus's axis costs nothing. Where they prove g convex, the minimum that Newton's method finds is the cell's only one. Any
/// other cell is halved.
/// </remarks>
[SkipLocalsInit]
internal ref struct PatchProjection
{
    // A cell is given up if it cannot be nearer by this share of the patch's radius.
    private const double Slack = Accuracy.Relative / 16;

    // Equally near points along a curve that follows neither parameter would take millions of cells. Beyond this many, the slack
    // grows with their fourth power, and ends near 1e-9.
    private const double ManyCells = 1024;

    // A search that has gone on for this many cells descends once, if only to learn a separating direction.
    private const int FewCells = 16;

    private static readonly Interval Whole = new(0, 1);

    private readonly ReadOnlySpan<Homogeneous> net;
    private readonly SquaredDistanceNet excess;
    private readonly int countV;
    private readonly Vec3 target;
    private readonly double slack, noise;
    private DistanceDescent best;
    private Vec3? toward;
    private double bound;
    private bool hasFound;
    private int cells;

    private PatchProjection(
        ReadOnlySpan<Homogeneous> net, int countV, Vec3 target, double radius, double accuracy, Span<Homogeneous> room)
    {
        int countU = net.Length / countV;
        this.net = net;
        (this.countV, this.target) = (countV, target);
        excess = new SquaredDistanceNet(countU, countV, room);
        noise = Rounding.Resolution(radius + Homogeneous.Abs(Homogeneous.Direction(target)).Greatest);
        slack = Math.Max(accuracy, Slack * radius + (countU + countV) * noise);
    }

    /// <summary>Finds the point nearest to a target in the patch's coordinates, if it is nearer than a limit.</summary>
    /// <param name="net">The patch.</param>
    /// <param name="countV">The length of its rows.</param>
    /// <param name="target">The point to project.</param>
    /// <param name="limit">The distance to beat, or infinity.</param>
    /// <param name="at">The fractions of the patch.</param>
    /// <param name="distance">The distance from the target.</param>
    /// <param name="start">Fractions that are worth descending from at once.</param>
    /// <param name="accuracy">By how much the distance may be too large, if the caller needs less than rounding allows.</param>
    /// <returns>
    /// What to compare projections by, as <see cref="BezierProjection.Rank"/> is, or infinity if no point is near enough.
    /// </returns>
    public static double Find(
        ReadOnlySpan<Homogeneous> net, int countV, Vec3 target, double limit,
        out Vec2 at, out double distance, Vec2? start = null, double accuracy = 0)
    {
        int size = net.Length, length = 2 * size + SquaredDistanceNet.RoomFor(size / countV, countV);
        using var room = new Scratch<Homogeneous>(length, stackalloc Homogeneous[Scratch.OnStack(length)]);
        Span<Homogeneous> scaled = room.Span[..size], cell = room.Span.Slice(size, size);

        // In this unit, squares stay in range.
        var (low, high) = ControlHull.Of(net);
        var reach = Homogeneous.Max(Homogeneous.Abs(low), Homogeneous.Abs(high)) * new Homogeneous(1, 1, 1, 0);
        double unit = Rounding.PowerOfTwoNear(Homogeneous.Max(reach, Homogeneous.Abs(Homogeneous.Direction(target))).Greatest);
        double scale = 1 / unit;
        Homogeneous scales = new(scale, scale, scale, 1), shift = Homogeneous.Direction(-scale * target);
        for (int k = 0; k < size; k++)
        {
            var point = scaled[k] = net[k] * scales;
            cell[k] = Homogeneous.MultiplyAdd(shift, point.SpreadW, point);
        }

        var search = new PatchProjection(
            scaled, countV, scale * target, scale * reach.Greatest, scale * accuracy, room.Span[(2 * size)..]);
        search.bound = scale * limit;
        if (start is not null || double.IsInfinity(search.bound))
            search.Improve(start ?? new Vec2(0.5, 0.5));
        search.Search(cell, Whole, Whole);

        (at, distance) = (new Vec2(search.best.U, search.best.V), unit * search.best.Distance);
        bool isHeld = search.best.PushU != 0 || search.best.PushV != 0;
        return !search.hasFound ? double.PositiveInfinity : distance + (isHeld ? Math.Min(distance, 4 * unit * search.slack) : 0);
    }

    private void Search(scoped Span<Homogeneous> cell, Interval rangeU, Interval rangeV)
    {
        if (TryChooseSplit(cell, rangeU, rangeV, out bool splitsU))
            SearchHalves(cell, rangeU, rangeV, splitsU);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SearchHalves(scoped Span<Homogeneous> cell, Interval rangeU, Interval rangeV, bool splitsU)
    {
        using var half = new Scratch<Homogeneous>(cell.Length, stackalloc Homogeneous[Scratch.OnStack(cell.Length)]);
        Interval lowU = rangeU, lowV = rangeV;
        if (splitsU)
        {
            BezierPatch.SplitU(cell, countV, 0.5, half.Span, cell);
            (lowU, rangeU) = (rangeU with { End = rangeU.Middle }, rangeU with { Start = rangeU.Middle });
        }
        else
        {
            BezierPatch.SplitV(cell, countV, 0.5, half.Span, cell);
            (lowV, rangeV) = (rangeV with { End = rangeV.Middle }, rangeV with { Start = rangeV.Middle });
        }

        Search(half.Span, lowU, lowV);
        Search(cell, rangeU, rangeV);
    }

    /// <summary>Settles a cell if it can, and otherwise says across which parameter to halve it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryChooseSplit(scoped ReadOnlySpan<Homogeneous> cell, Interval rangeU, Interval rangeV, out bool splitsU)
    {
        splitsU = false;
        cells++;
        if (cells == FewCells && toward is null)
            Improve(new Vec2(rangeU.Middle, rangeV.Middle));

        bool holdsBest = HoldsBest(rangeU, rangeV);
        if (Goal <= 0 || IsBehindPlane(cell))
            return false;

        excess.Load(cell);
        var (least, error) = excess.SetDistance(Goal);
        if (least >= error)
            return false;

        if (holdsBest && best.HasConverged)
            return !excess.IsConvex(error, out splitsU) && CanHalve(splitsU ? rangeU : rangeV);

        var place = excess.PlaceOf(least);
        var guess = new Vec2(rangeU.At(place.X), rangeV.At(place.Y));
        if (DistanceAt(guess) < Goal)
        {
            Improve(guess);
            (least, error) = excess.SetDistance(Goal);
            if (Goal <= 0 || least >= error)
                return false;
        }

        bool isSettled = excess.IsConvex(error, out splitsU) && IsSettledByNewton(rangeU, rangeV, guess);
        return !isSettled && CanHalve(splitsU ? rangeU : rangeV);
    }

    // Only NaN could keep a smaller cell open.
    private static bool CanHalve(Interval range) => range.Length > Rounding.Unit;

    /// <summary>The distance that a point must beat to matter.</summary>
    private readonly double Goal => bound - slack * (1 + Square(Square(cells * (1 / ManyCells))));

    private static double Square(double value) => value * value;

    private readonly bool HoldsBest(Interval rangeU, Interval rangeV) =>
        hasFound && rangeU.Contains(best.U) && rangeV.Contains(best.V);

    private readonly double DistanceAt(Vec2 at) => (BezierPatch.At(net, countV, at.X, at.Y).Projected - target).Length;

    private bool IsSettledByNewton(Interval rangeU, Interval rangeV, Vec2 guess)
    {
        if (HoldsBest(rangeU, rangeV) && best.HasConverged)
            return true;

        var local = Descend(rangeU, rangeV, guess);
        if (local.Distance < bound)
            Improve(new Vec2(local.U, local.V));
        return local.HasConverged && excess.IsConvex(excess.SetDistance(local.Distance).Error, out _);
    }

    private void Improve(Vec2 start)
    {
        var found = Descend(Whole, Whole, start);
        if (found.Distance < bound)
            (best, bound, hasFound) = (found, found.Distance, true);
        toward = hasFound ? best.Offset : found.Offset;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly DistanceDescent Descend(Interval rangeU, Interval rangeV, Vec2 start)
    {
        var descent = new DistanceDescent(rangeU, rangeV, start.X, start.Y, noise);
        while (descent.Step(BezierPatch.JetAt(net, countV, descent.U, descent.V), target))
            continue;
        return descent;
    }

    // A cheap test that also settles flat and straight patches, however they fold.
    private readonly bool IsBehindPlane(scoped ReadOnlySpan<Homogeneous> cell)
    {
        var direction = toward ?? (cell[0] + cell[countV - 1] + cell[^countV] + cell[^1]).Xyz;
        var plane = new Homogeneous(direction.X, direction.Y, direction.Z, -Goal * direction.Length);
        foreach (var point in cell)
        {
            if (!(Vector256.Dot(plane.Lanes, point.Lanes) > 0))
                return false;
        }

        return true;
    }
}
