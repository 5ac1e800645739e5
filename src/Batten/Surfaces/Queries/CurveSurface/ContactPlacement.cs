namespace Batten.CurveSurface;

/// <summary>Places the one point that stands for a stretch, and tells whether the curve crosses there.</summary>
internal static class ContactPlacement
{
    // A curve that comes and goes within this share of the tolerance of the tangent plane is on neither side.
    private const double Level = 1.0 / 64;

    // Each step leaves 0.618 of the range, so these leave less than rounding.
    private const int GoldenSteps = 80;

    /// <summary>The point of a stretch, in which the search may have found a <paramref name="root"/>.</summary>
    public static CurveSurfaceIntersection PointOf(NearStretch stretch, CurveSurfaceIntersection? root)
    {
        var (run, range, isWholeLoop) = stretch;
        var (before, after) = (run.HeightAt(range.Start), run.HeightAt(range.End));
        double level = Math.Max(Level * run.Pair.Tolerance, run.Pair.Noise);
        bool passes = !isWholeLoop && !run.EndsAt(range.Start) && !run.EndsAt(range.End)
            && Math.Abs(before.Height) > level && Math.Abs(after.Height) > level;
        if (passes && before.Height < 0 != after.Height < 0)
        {
            double crossing = root is null ? ZeroOf(at => run.HeightAt(at).Height, range, before.Height, after.Height) : 0;
            return root ?? At(stretch, crossing, IntersectionKind.Crossing);
        }

        // The height has an extreme where the curve is parallel to the surface, or turns back at a corner or over a crease.
        if (passes && before.Rate < 0 != after.Rate < 0)
            return At(stretch, ZeroOf(at => run.HeightAt(at).Rate, range, before.Rate, after.Rate), IntersectionKind.Touching);
        return root is { } found
            ? found with { Kind = IntersectionKind.Touching }
            : At(stretch, Nearest(run, range), IntersectionKind.Touching);
    }

    private static double ZeroOf(Func<double, double> function, Interval range, double atStart, double atEnd)
    {
        var search = RootSearch.Between(range, atStart, atEnd, Rounding.Unit);
        while (function(search.X) is not 0 and var value && search.Secant(value))
            continue;
        return search.X;
    }

    /// <summary>Golden-section search, since at an edge or an end the gap has no derivative.</summary>
    private static double Nearest(CurveRun run, Interval range)
    {
        var (start, end) = range;
        double share = (3 - Math.Sqrt(5)) / 2;
        double best = range.At(share), least = run.GapAt(best);
        for (int step = 0; step < GoldenSteps; step++)
        {
            // The new position goes into the longer side, which is kept toward the end.
            double next = best + share * (end - best), gap = run.GapAt(next);
            if (gap < least)
                (start, best, least) = (best, next, gap);
            else
                (start, end) = (next, start);
        }

        return best;
    }

    /// <summary>The point at a position, or at the nearest knot if rounding cannot tell their gaps apart.</summary>
    private static CurveSurfaceIntersection At(NearStretch stretch, double position, IntersectionKind kind)
    {
        var (run, pair) = (stretch.Run, stretch.Run.Pair);
        double knot = Math.Round(position);
        bool snaps = stretch.Range.Contains(knot) && Math.Abs(run.GapAt(knot) - run.GapAt(position)) <= pair.Noise;
        var at = run.Locate(snaps ? knot : position);
        var point = pair.Curve.PointAt(at);
        NearestPiece.TryFind(pair.Surface, point, double.PositiveInfinity, out var foot);
        return new CurveSurfaceIntersection(pair.Curve.ParameterOfPointAt(at), foot.U, foot.V, point, kind);
    }
}
