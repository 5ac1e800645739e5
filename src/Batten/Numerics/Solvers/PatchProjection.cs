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
    // grows with their square, and ends near 1e-10.
    private const double ManyCells = 8192;

    private static readonly Interval Whole = new(0, 1);

    private readonly ReadOnlySpan<Homogeneous> net;
    private readonly Span<Homogeneous> squares;
    private readonly Span<double> excess;
    private readonly int countU, countV;
    private readonly Vec3 target;
    private readonly double slack, noise;
    private DistanceDescent best;
    private double bound;
    private bool hasFound;
    private int cells;

    private PatchProjection(
        ReadOnlySpan<Homogeneous> net, int countV, Vec3 target, double radius, Span<Homogeneous> squares, Span<double> excess)
    {
        this.net = net;
        this.squares = squares;
        this.excess = excess;
        (countU, this.countV, this.target) = (net.Length / countV, countV, target);
        noise = Rounding.Resolution(radius + target.Magnitude);
        slack = Slack * radius + (countU + countV) * noise;
    }

    /// <summary>Finds the point nearest to a target in the patch's coordinates, if it is nearer than a limit.</summary>
    /// <param name="net">The patch.</param>
    /// <param name="countV">The length of its rows.</param>
    /// <param name="target">The point to project.</param>
    /// <param name="limit">The distance to beat, or infinity.</param>
    /// <param name="at">The fractions of the patch.</param>
    /// <param name="distance">The distance from the target.</param>
    /// <returns>
    /// What to compare projections by, as <see cref="BezierProjection.Rank"/> is, or infinity if no point is near enough.
    /// </returns>
    public static double Find(
        ReadOnlySpan<Homogeneous> net, int countV, Vec3 target, double limit, out Vec2 at, out double distance)
    {
        int size = net.Length, terms = (2 * size / countV - 1) * (2 * countV - 1);
        using var vectors = new Scratch<Homogeneous>(2 * size + terms, stackalloc Homogeneous[Scratch.OnStack(2 * size + terms)]);
        using var excess = new Scratch<double>(terms, stackalloc double[Scratch.OnStack(terms)]);
        Span<Homogeneous> scaled = vectors.Span[..size], cell = vectors.Span.Slice(size, size);

        // In this unit, squares stay in range.
        var (low, high) = ControlHull.Of(net);
        double radius = Homogeneous.Max(Homogeneous.Abs(low), Homogeneous.Abs(high)).Xyz.Magnitude;
        double unit = Math.ScaleB(1, Math.Clamp(Math.ILogB(Math.Max(radius, target.Magnitude)), -1000, 1000)), scale = 1 / unit;
        for (int k = 0; k < size; k++)
            scaled[k] = net[k] * new Homogeneous(scale, scale, scale, 1);
        BezierAlgebra.Translate(scaled, -scale * target, cell);

        var search = new PatchProjection(scaled, countV, scale * target, scale * radius, vectors.Span[(2 * size)..], excess.Span)
        {
            bound = scale * limit,
        };
        if (double.IsInfinity(search.bound))
            search.Improve(new Vec2(0.5, 0.5));
        search.Search(cell, Whole, Whole);

        (at, distance) = (new Vec2(search.best.U, search.best.V), unit * search.best.Distance);
        bool isHeld = search.best.PushU != 0 || search.best.PushV != 0;
        return !search.hasFound ? double.PositiveInfinity : distance + (isHeld ? Math.Min(distance, 4 * unit * search.slack) : 0);
    }

    private void Search(scoped Span<Homogeneous> cell, Interval rangeU, Interval rangeV)
    {
        if (!TryChooseSplit(cell, rangeU, rangeV, out bool splitsU))
            return;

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
    private bool TryChooseSplit(scoped ReadOnlySpan<Homogeneous> cell, Interval rangeU, Interval rangeV, out bool splitsU)
    {
        splitsU = false;
        cells++;
        if (Goal <= 0 || IsBehindPlane(cell))
            return false;

        Square(cell);
        int least = WriteExcess(Goal, out double error);
        if (excess[least] >= error)
            return false;

        // The least coefficient lies near the least value.
        int columns = 2 * countV - 1;
        var guess = new Vec2(rangeU.At(least / columns / (2.0 * countU - 2)), rangeV.At(least % columns / (columns - 1.0)));
        if (!HoldsBest(rangeU, rangeV) && DistanceAt(guess) < Goal)
        {
            Improve(guess);
            if (Goal <= 0 || excess[WriteExcess(Goal, out error)] >= error)
                return false;
        }

        if (IsConvex(error, out splitsU) && IsSettledByNewton(rangeU, rangeV, guess))
            return false;

        // Only NaN could keep so small a cell open.
        return (splitsU ? rangeU : rangeV).Length > Rounding.Unit;
    }

    /// <summary>The distance that a point must beat to matter.</summary>
    private readonly double Goal => bound - slack * (1 + cells / ManyCells * (cells / ManyCells));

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
        WriteExcess(local.Distance, out double error);
        return local.HasConverged && IsConvex(error, out _);
    }

    private void Improve(Vec2 start)
    {
        var found = Descend(Whole, Whole, start);
        if (found.Distance < bound)
            (best, bound, hasFound) = (found, found.Distance, true);
    }

    private readonly DistanceDescent Descend(Interval rangeU, Interval rangeV, Vec2 start)
    {
        var descent = new DistanceDescent(rangeU, rangeV, start.X, start.Y, noise);
        PatchJet jet;
        do
            jet = BezierPatch.JetAt(net, countV, descent.U, descent.V);
        while (descent.Step(jet with { Point = jet.Point - target }));
        return descent;
    }

    // A cheap test that also settles flat and straight patches, however they fold.
    private readonly bool IsBehindPlane(scoped ReadOnlySpan<Homogeneous> cell)
    {
        var toward = hasFound ? best.Offset : (cell[0] + cell[countV - 1] + cell[^countV] + cell[^1]).Xyz;
        var plane = new Homogeneous(toward.X, toward.Y, toward.Z, -Goal * toward.Length);
        foreach (var point in cell)
        {
            if (!(Vector256.Dot(plane.Lanes, point.Lanes) > 0))
                return false;
        }

        return true;
    }

    /// <summary>Squares each lane. With the binomials multiplied in, the product is a plain convolution.</summary>
    private readonly void Square(scoped ReadOnlySpan<Homogeneous> cell)
    {
        ReadOnlySpan<double> rowU = Binomial.Row(countU - 1), rowV = Binomial.Row(countV - 1);
        int columns = 2 * countV - 1;
        squares.Clear();
        for (int i = 0; i < countU; i++)
        {
            for (int k = i; k < countU; k++)
            {
                var sums = squares.Slice((i + k) * columns, columns);
                double factor = (i == k ? 1 : 2) * rowU[i] * rowU[k];
                for (int j = 0; j < countV; j++)
                {
                    var first = factor * rowV[j] * cell[i * countV + j];
                    for (int l = 0; l < countV; l++)
                        sums[j + l] = Homogeneous.MultiplyAdd(first, rowV[l] * cell[k * countV + l], sums[j + l]);
                }
            }
        }
    }

    /// <summary>Writes the coefficients of g for a distance, and returns the index of the least.</summary>
    private readonly int WriteExcess(double distance, out double error)
    {
        ReadOnlySpan<double> rowU = Binomial.Row(2 * countU - 2), rowV = Binomial.Row(2 * countV - 2);
        var signs = Vector256.Create(1, 1, 1, -distance * distance);
        int least = 0;
        for (int i = 0, k = 0; i < rowU.Length; i++)
        {
            for (int j = 0; j < rowV.Length; j++, k++)
            {
                excess[k] = Vector256.Dot(signs, squares[k].Lanes) / (rowU[i] * rowV[j]);
                least = excess[k] < excess[least] ? k : least;
            }
        }

        error = Rounding.Resolution(Bernstein.Magnitude(excess));
        return least;
    }

    /// <summary>Whether second differences prove g convex, and whether they are larger along u than along v.</summary>
    private readonly bool IsConvex(double error, out bool bendsMoreInU)
    {
        int m = 2 * countU - 2, n = 2 * countV - 2, columns = n + 1;
        double leastU = double.PositiveInfinity, leastV = leastU, mostU = 0, mostV = 0, twist = 0;
        for (int i = 0, k = 0; i <= m; i++)
        {
            for (int j = 0; j <= n; j++, k++)
            {
                if (i + 2 <= m && excess[k] - 2 * excess[k + columns] + excess[k + 2 * columns] is var alongU)
                    (leastU, mostU) = (Math.Min(leastU, alongU), Math.Max(mostU, Math.Abs(alongU)));
                if (j + 2 <= n && excess[k] - 2 * excess[k + 1] + excess[k + 2] is var alongV)
                    (leastV, mostV) = (Math.Min(leastV, alongV), Math.Max(mostV, Math.Abs(alongV)));
                if (i < m && j < n)
                    twist = Math.Max(twist, Math.Abs(excess[k] - excess[k + 1] - excess[k + columns] + excess[k + columns + 1]));
            }
        }

        bendsMoreInU = mostU > mostV;
        (leastU, leastV, twist) = (leastU - 4 * error, leastV - 4 * error, twist + 4 * error);
        return leastU > 0 && (m - 1) * leastU * (n - 1) * leastV > m * n * twist * twist;
    }
}
