namespace Batten;

/// <summary>Finds few knots on which a least-squares spline meets a tolerance.</summary>
/// <remarks>
/// Spans are split until the tolerance is met, starting again from interpolation if that takes a knot for each point. Then
/// fewer knots are tried, spread to even out the error or simply left out, for as long as the effort allows.
/// Many points start from the knots found for a sample of them.
/// </remarks>
internal sealed class KnotSearch
{
    private const int GrowingRounds = 3, ThinningRounds = 6;

    // Splitting a span in quarters reaches the resolution of doubles well before this.
    private const int MostSplittings = 100, MostRepairs = 3;

    // The points and path samples that thinning may visit for each point: many for the first few hundred, and few beyond.
    private const long FirstPoints = 400, EffortPerFirstPoint = 2500, EffortPerPoint = 6;

    // An error that stays above this share of what it was has stalled.
    private const double Progress = 0.9;

    private static readonly double[] ShrinkFactors = [0.6, 0.75, 0.85, 0.92, 0.96];

    private readonly double tolerance;
    private SplineFit best;
    private long effort;

    private KnotSearch(FitProblem problem, double[] breaks, double tolerance)
    {
        this.tolerance = tolerance;
        int interpolating = Math.Max(problem.Points.Length - problem.ControlPointsFor(0), problem.FewestSpans);
        best = Grow(Solve(problem, breaks, GrowingRounds), GrowingRounds, MostSplittings, interpolating - 1);
        if (!Meets(best))
        {
            // With the parameters fixed the expected path is fixed too, and a spline on ever more knots converges to it.
            var through = Solve(problem with { IsFrozen = true }, problem.BreaksByCount(interpolating), GrowingRounds);
            best = Grow(through, GrowingRounds, MostSplittings, MostSpans(problem, tolerance));
        }

        effort = EffortPerFirstPoint * Math.Min(problem.Points.Length, FirstPoints) + EffortPerPoint * problem.Points.Length;
    }

    /// <summary>The fit, which misses the tolerance only if splitting spans no longer helps.</summary>
    public static SplineFit Fit(FitProblem problem, double tolerance)
    {
        var sample = problem.Points.Length > FitProblem.FewPoints ? Fit(problem.Coarser(), tolerance) : null;
        var search = sample is null
            ? new KnotSearch(problem, problem.BreaksByCount(problem.FewestSpans), tolerance)
            : new KnotSearch(sample.ExpectedPath.Guess(problem), sample.Breaks, tolerance);
        if (search.Meets(search.best) && search.best.Spans != sample?.Spans)
        {
            search.Respace();
            search.Prune();
        }

        return search.best;
    }

    // Enough to round off a corner at every point. More would only chase rounding errors.
    private static long MostSpans(FitProblem problem, double tolerance) =>
        problem.Points.Length * (problem.Degree + 8L + Math.Abs(Math.ILogB(tolerance)));

    private bool Meets(SplineFit fit) => Math.Max(fit.MaxError, fit.MaxExcursion) <= tolerance;

    private SplineFit Solve(FitProblem problem, double[] breaks, int rounds)
    {
        var fit = new SplineFit(problem, breaks, tolerance, rounds);
        effort -= fit.Size * rounds;
        return fit;
    }

    // Each try starts from the same parameters, because those corrected on too few knots can be far off.
    private SplineFit Grow(SplineFit fit, int rounds, int tries, long mostSpans)
    {
        for (double leastExcursion = double.PositiveInfinity; tries > 0 && !Meets(fit); tries--)
        {
            bool pointsMet = fit.MaxError <= tolerance;
            var breaks = Split(fit, stalled: pointsMet && fit.MaxExcursion > Progress * leastExcursion);
            leastExcursion = pointsMet ? Math.Min(leastExcursion, fit.MaxExcursion) : leastExcursion;
            if (breaks.Length == fit.Breaks.Length || breaks.Length - 1 > mostSpans)
                break;
            fit = Solve(fit.Problem, breaks, rounds);
        }

        return fit;
    }

    private double[] Split(SplineFit fit, bool stalled)
    {
        // Points come first: a curve that is forced toward them overshoots elsewhere, and knots there would not stop it.
        var worst = fit.MaxError > tolerance ? fit.PointErrors : fit.Excursions;
        var sites = fit.Problem.Parameters;
        List<double> breaks = [0];
        for (int span = 0; span < fit.Spans; span++)
        {
            // A span beside a much worse one may only reflect that span's error.
            double start = fit.Breaks[span], end = fit.Breaks[span + 1], quarter = (end - start) / 4;
            double beside = Math.Max(worst[Math.Max(span - 1, 0)].Error, worst[Math.Min(span + 1, fit.Spans - 1)].Error);
            if (worst[span].Error > Math.Max(tolerance, beside / 2) || (stalled && IsUnderResolved(fit, span)))
            {
                // Knots go on points while there are any, so that the worst case is interpolation.
                double wanted = Math.Min(Math.Max(worst[span].Parameter, start + quarter), end - quarter);
                int next = Math.Clamp(KnotVector.CountBelow(sites, wanted, orEqual: false), 1, sites.Length - 1);
                var (near, far) = wanted - sites[next - 1] < sites[next] - wanted
                    ? (sites[next - 1], sites[next])
                    : (sites[next], sites[next - 1]);
                double knot = IsInside(near) ? near : IsInside(far) ? far : wanted;
                if (IsInside(knot))
                    breaks.Add(knot);
            }

            breaks.Add(end);

            bool IsInside(double t) => Math.Min(t - start, end - t) > Rounding.Resolution(fit.Problem.Length);
        }

        return [.. breaks];
    }

    // An overshoot that its own knots do not cure comes from points nearby that have too few to turn in.
    private bool IsUnderResolved(SplineFit fit, int span) =>
        fit.Breaks[span + 1] - fit.Breaks[span] > tolerance && IsMissedNear(fit, fit.Breaks[span], fit.Problem.Degree + 1)
        && KnotVector.CountBelow(fit.Problem.Parameters, fit.Breaks[span + 1], orEqual: true)
            > KnotVector.CountBelow(fit.Problem.Parameters, fit.Breaks[span], orEqual: false);

    private void Respace()
    {
        long reserve = effort / 2;
        foreach (double factor in ShrinkFactors)
        {
            while (effort > reserve && TryWith(Math.Max((int)(best.Spans * factor), best.Problem.FewestSpans)))
            {
            }
        }

        bool TryWith(int spans)
        {
            if (spans >= best.Spans)
                return false;

            var fit = Solve(best.ExpectedPath.Guess(best.Problem), best.EvenBreaks(spans), ThinningRounds);
            for (int again = 0; again < 2 && effort > 0 && !Meets(fit); again++)
                fit = Solve(fit.Problem, fit.EvenBreaks(spans), ThinningRounds);
            return Accept(Grow(fit, ThinningRounds, effort > 0 ? MostRepairs : 0, best.Spans - 1));
        }
    }

    // Leaves out knots too far apart to affect each other much, and puts back each near which the tolerance is missed.
    private void Prune()
    {
        int radius = best.Problem.Degree / 2 + 2, stride = 2 * radius;
        for (int phase = 0, idle = 0; idle < stride && effort > 0; phase++, idle++)
        {
            var (problem, breaks) = (best.ExpectedPath.Guess(best.Problem), best.Breaks);
            var omitted = Enumerable.Range(1, best.Spans - 1).Where(j => j % stride == phase % stride)
                .Take(best.Spans - problem.FewestSpans).ToHashSet();
            for (int repairs = 0; repairs <= MostRepairs && omitted.Count > 0 && effort > 0; repairs++)
            {
                var fit = Solve(problem, [.. breaks.Where((_, j) => !omitted.Contains(j))], ThinningRounds);
                if (Accept(fit))
                    idle = -1;
                if (idle < 0
                    || omitted.RemoveWhere(j => IsMissedNear(fit, breaks[j], radius - 1 + repairs)) == 0 && repairs > 0)
                    break;
            }
        }
    }

    private bool IsMissedNear(SplineFit fit, double t, int radius)
    {
        int span = KnotVector.CountBelow(fit.Breaks, t, orEqual: true) - 1;
        return Enumerable.Range(span - radius, 2 * radius + 1).Any(near => tolerance < fit.ErrorOf(
            fit.Problem.Closed ? (near % fit.Spans + fit.Spans) % fit.Spans : Math.Clamp(near, 0, fit.Spans - 1)));
    }

    private bool Accept(SplineFit fit)
    {
        if (Meets(fit))
            best = fit;
        return best == fit;
    }
}
