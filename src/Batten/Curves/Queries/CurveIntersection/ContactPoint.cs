namespace Batten.CurveIntersection;

/// <summary>Places the one point that stands for a cluster, and tells a crossing from a touch.</summary>
internal static class ContactPoint
{
    // A measure this many times its noise is known to a few digits.
    private const double Significant = 32;

    /// <summary>The point and its kind, or null if the curves only come close to the tolerance.</summary>
    public static (Hit Hit, IntersectionKind Kind)? Of(IntersectionCluster cluster, Clustering all)
    {
        var runs = cluster.Pairs.Count > 0 ? ParallelRun.Chain(cluster, all) : [];
        List<Hit> seen = [.. cluster.Hits];
        List<Hit> parallel = [];
        foreach (var run in runs)
        {
            // The gap changes sign at a crossing. At a tangency it is too flat to place anything, but its slope changes sign.
            seen.AddRange(run.Samples.Concat(run.Roots(GapAlong(run))).Select(sample => sample.Hit));
            parallel.AddRange(run.Roots(SlopeAlong(run)).Select(sample => sample.Hit));
        }

        seen.AddRange(parallel);
        var best = Least(seen);
        if (best.Gap > all.Search.Tolerance)
            return null;
        if (Crosses(best, seen, all))
            return (Centered(best, runs, GapAlong, _ => all.Search.Noise, all), IntersectionKind.Crossing);

        // A tangency exactly on a seam or an end has no change of sign inside any run.
        parallel.RemoveAll(hit => hit.Gap > all.Search.Tolerance);
        if (parallel.Count == 0)
        {
            parallel.AddRange(runs.SelectMany(run => new[] { run.From, run.To })
                .Where(end => end.Hit.Gap <= best.Gap + all.Search.Noise)
                .OrderBy(end => end.Slope.Length).Take(1).Select(end => end.Hit));
        }

        if (parallel.Count > 0)
            best = Centered(Least(parallel), runs, SlopeAlong, sample => sample.SlopeNoise, all);

        // An end of a curve that is as near as anything else is the point, exactly.
        seen.RemoveAll(hit => hit.Gap > Math.Min(best.Gap + all.Search.Exactness, all.Search.Tolerance));
        return (seen.Append(best).MaxBy(hit => (Stops(hit), hit == best, -hit.Gap)), IntersectionKind.Touching);

        int Stops(Hit hit) => (all.A.StopsAt(hit.A) ? 1 : 0) + (all.B.StopsAt(hit.B) ? 1 : 0);
    }

    private static Func<GapSample, double> GapAlong(ParallelRun run)
    {
        var through = (run.To.Gap - run.From.Gap).NormalizedOrZero();
        return sample => sample.Gap.Dot(through);
    }

    private static Func<GapSample, double> SlopeAlong(ParallelRun run)
    {
        var beside = (run.To.Gap + run.From.Gap).NormalizedOrZero();
        return sample => sample.Slope.Dot(beside);
    }

    // In contact of a high order, a whole stretch is a root for all that rounding shows. A knot in it is the likely place, else
    // its middle.
    private static Hit Centered(
        Hit root, List<ParallelRun> runs, Func<ParallelRun, Func<GapSample, double>> measureOf,
        Func<GapSample, double> noise, Clustering all)
    {
        double widest = Math.Min(root.Gap + all.Search.Noise, all.Search.Tolerance);
        return Best((run, _) => run.Samples.Where(sample => sample.Hit.IsAtKnot))
            ?? Best((run, measure) => Middle(run, measure, noise, all.A.Tree))
            ?? root;

        Hit? Best(Func<ParallelRun, Func<GapSample, double>, IEnumerable<GapSample>> candidatesOf)
        {
            List<Hit> candidates = [];
            foreach (var run in runs)
            {
                var measure = measureOf(run);
                candidates.AddRange(candidatesOf(run, measure)
                    .Where(sample => sample.Hit.Gap <= widest && Math.Abs(measure(sample)) <= noise(sample))
                    .Select(sample => sample.Hit));
            }

            return candidates.Count == 0 ? null : candidates.MinBy(hit => (!hit.IsAtKnot, hit.Gap));
        }
    }

    // The point halfway between where a measure is clearly below zero and clearly above, if it is flat in between.
    private static IEnumerable<GapSample> Middle(
        ParallelRun run, Func<GapSample, double> measure, Func<GapSample, double> noise, BezierTree tree)
    {
        if (run.Roots(measure).Take(1).ToList() is not [var root])
            return [];

        double level = Math.Min(Significant * noise(root), Math.Min(Math.Abs(measure(run.From)), Math.Abs(measure(run.To))) / 2);
        if (run.Roots(sample => measure(sample) + level).ToList() is not [var low]
            || run.Roots(sample => measure(sample) - level).ToList() is not [var high])
            return [];

        // Halfway out from the middle, a simple root has reached half the level, and a triple one an eighth.
        var from = tree.PointAt(low.Hit.A);
        var chord = tree.PointAt(high.Hit.A) - from;
        return At(0.25).Any(sample => Math.Abs(measure(sample)) < level / 4) ? At(0.5) : [];

        IEnumerable<GapSample> At(double share) =>
            run.Roots(sample => (tree.PointAt(sample.Hit.A) - from - share * chord).Dot(chord.NormalizedOrZero()));
    }

    private static Hit Least(List<Hit> hits) => hits.Count == 1 ? hits[0] : hits.MinBy(hit => (hit.Gap, hit.A, hit.B));

    // Each curve enters and leaves a ball round the cluster. They cross if those four points alternate round its rim.
    private static bool Crosses(Hit hit, List<Hit> seen, Clustering all)
    {
        var box = Box3.Around([.. seen.Select(other => all.A.Tree.PointAt(other.A))]);
        double radius = box.Size.Length / 2 + 2 * all.Search.Tolerance;
        if (all.A.Exit(hit.A, box.Center, radius, forward: false) is not { } aIn
            || all.A.Exit(hit.A, box.Center, radius, forward: true) is not { } aOut
            || all.B.Exit(hit.B, box.Center, radius, forward: false) is not { } bIn
            || all.B.Exit(hit.B, box.Center, radius, forward: true) is not { } bOut)
            return false;

        // In space, look from where the four are spread the widest.
        Span<Vec3> rim = [aIn / radius, aOut / radius, bIn / radius, bOut / radius];
        var normal = Vec3.Zero;
        for (int i = 0; i < rim.Length; i++)
        {
            foreach (var other in rim[..i])
                normal = rim[i].Cross(other) is var candidate && candidate.LengthSquared > normal.LengthSquared
                    ? candidate
                    : normal;
        }

        // Points of a circle alternate if the chord between one pair separates the other pair.
        normal = normal.NormalizedOrZero();
        for (int i = 0; i < rim.Length; i++)
        {
            // Two that differ only by rounding have no order, as where a curve goes back the way it came.
            rim[i] = rim[i].Across(normal).NormalizedOrZero();
            foreach (var other in rim[..i])
            {
                if ((rim[i] - other).Length * radius <= all.Search.Exactness)
                    return false;
            }
        }

        var chord = rim[1] - rim[0];
        return Math.Sign(chord.Cross(rim[2] - rim[0]).Dot(normal)) * Math.Sign(chord.Cross(rim[3] - rim[0]).Dot(normal)) < 0;
    }
}
