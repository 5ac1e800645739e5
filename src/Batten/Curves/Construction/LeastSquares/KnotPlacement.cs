namespace Batten;

/// <summary>Places a given number of knots where a least-squares spline needs them.</summary>
internal static class KnotPlacement
{
    private const int Respacings = 6, TrialRounds = 4, FewestRounds = 3, MostRounds = 200;

    // The points and path samples that the last, long run of corrections may visit.
    private const long PolishingEffort = 200_000;

    // A sample stands in for the points while it leaves each span so many.
    private const int PointsPerSpan = 16;

    public static SplineFit Fit(FitProblem problem, int spans)
    {
        long sampled = (long)FitProblem.Coarsening * PointsPerSpan * problem.ControlPointsFor(spans);
        if (problem.Points.Length > Math.Max(FitProblem.FewPoints, sampled))
        {
            var sample = Fit(problem.Coarser(), spans);
            return Solve(sample.ExpectedPath.Guess(problem), sample.Breaks, sample.MaxError, FewestRounds);
        }

        // Nothing is known of the noise until there is a fit.
        var breaks = problem.BreaksByCount(spans);
        var best = Solve(problem, breaks, new SplineFit(problem, breaks, Rounding.Resolution(1), 1).MaxError, TrialRounds);
        double[] uniform = [.. Enumerable.Range(0, spans).Select(j => problem.Length * j / spans), problem.Length];
        var fit = best = Better(best, Solve(problem, uniform, best.MaxError, TrialRounds));
        for (int i = 0; i < Respacings && spans > 1; i++)
        {
            fit = Solve(problem, fit.EvenBreaks(spans), best.MaxError, TrialRounds);
            best = Better(best, fit);
        }

        int rounds = (int)Math.Clamp(PolishingEffort / best.Size, FewestRounds, MostRounds);
        for (int i = 0; i < 2; i++)
            best = Better(best, Solve(best.ExpectedPath.Guess(problem), best.Breaks, best.RmsError, rounds));
        return best;
    }

    private static SplineFit Better(SplineFit first, SplineFit second) => Cost(second) < Cost(first) ? second : first;

    private static double Cost(SplineFit fit) => fit.RmsError + Math.Max(0, fit.MaxExcursion - fit.MaxError) / 4;

    // A curve that oscillates is chasing noise: more of it is assumed, which ties the curve more firmly to its expected path.
    private static SplineFit Solve(FitProblem problem, double[] breaks, double noise, int rounds)
    {
        for (noise = Math.Max(noise, Rounding.Resolution(1)); ;)
        {
            var fit = new SplineFit(problem, breaks, noise, rounds);
            if (fit.MaxExcursion <= 2 * Math.Max(noise, fit.MaxError) || noise > 1)
                return fit;
            noise = Math.Max(2 * noise, Math.Sqrt(noise * fit.MaxExcursion) / 4);
        }
    }
}
