namespace Batten.CurveIntersection;

/// <summary>Decides whether a cluster is an overlap, and where that overlap ends.</summary>
/// <remarks>
/// Curves in contact of order k stay within the tolerance for a while too, so length alone does not tell. But a sixteenth of
/// that length further on, their gap has grown only by (9/8)^k. Curves that have parted far more by then, or have ended, were
/// running together. The test looks at shapes alone, so refining or reversing a curve does not change its outcome.
/// </remarks>
internal static class OverlapDetection
{
    private const double ProbeShare = 1.0 / 16;

    // More than contact of order 7 explains.
    private const double LeastSeparation = 2.5;

    // In tolerances: anything shorter is a point.
    private const double Shortest = 4;

    // A jagged overlap has this many hits at least, and is this many tolerances long. A shallow touch has fewer hits.
    private const int LeastJaggedHits = 8, ShortestJagged = 16;

    // If near-parallel pairs cover this share of a cluster, it is left to the test for smooth overlaps.
    private const double MostParallelShare = 0.75;

    /// <summary>The overlap of curves that stay within the tolerance but are not parallel, like a staircase and a line.</summary>
    public static OverlapRange? Jagged(IntersectionCluster cluster, Clustering all)
    {
        if (cluster.IsTrivial || cluster.Hits.Count < LeastJaggedHits)
            return null;

        Hit[] hits = [.. cluster.Hits, .. cluster.Pairs.SelectMany(item => new[] { item.Pair.From.Hit, item.Pair.To.Hit })];
        double length = Box3.Around(Array.ConvertAll(hits, hit => all.A.Tree.PointAt(hit.A))).Size.Length;
        if (length <= ShortestJagged * all.Search.Tolerance
            || cluster.Pairs.Sum(item => item.Pair.Length) >= MostParallelShare * length)
            return null;

        Hit first = hits.MinBy(hit => hit.A), last = hits.MaxBy(hit => hit.A);
        var extent = new RangePair(new(first.A, last.A), new(hits.Min(hit => hit.B), hits.Max(hit => hit.B)));
        return new OverlapRange(extent, cluster.Neighborhood, last.B < first.B, length);
    }

    /// <summary>The overlaps of curves that run side by side: none if the cluster is a point.</summary>
    public static List<OverlapRange>? Of(IntersectionCluster cluster, Clustering all)
    {
        double shortest = Shortest * all.Search.Tolerance, length = cluster.Pairs.Sum(item => item.Pair.Length);
        if (length <= shortest)
            return null;

        // Pieces that coincide exactly are an overlap even if the curves then part slowly.
        var runs = ParallelRun.Chain(cluster, all);
        if (runs.Sum(run => ExactLength(run, all)) <= Math.Max(shortest, length / 8) && !SeparatesAtEveryEnd(runs, length, all))
            return null;

        runs.RemoveAll(run => run.Length <= shortest / 2);
        runs.ForEach(run => DropTails(run, all));
        return runs.ConvertAll(run => new OverlapRange(run.Ranges, run.Neighborhood, run.IsReversed, run.Length));
    }

    // Polynomials that coincide do so from knot to knot, or to a fold. Elsewhere a gap that looks like zero is only very small.
    private static double ExactLength(ParallelRun run, Clustering all)
    {
        double total = 0, sinceKnot = double.NaN;
        foreach (var pair in run.Pairs)
        {
            sinceKnot = !pair.IsExact ? double.NaN : (pair.From.Hit.IsAtKnot ? 0 : sinceKnot) + pair.Length;
            if (pair.To.Hit.IsAtKnot && sinceKnot > 0)
            {
                total = total + sinceKnot;
                sinceKnot = 0;
            }
        }

        bool endsInFold =
            sinceKnot > 0 && all.IsTrivial(all.Widen(RangePair.Between(run.To.Hit, run.To.Hit), all.Search.Tolerance));
        return endsInFold ? total + sinceKnot : total;
    }

    private static bool SeparatesAtEveryEnd(List<ParallelRun> runs, double length, Clustering all)
    {
        var ends = runs
            .SelectMany(run => new[] { (run, run.From.Hit, Forward: false), (run, run.To.Hit, Forward: true) })
            .Select(end => (end.run, end.Hit, end.Forward,
                Neighborhood: all.Widen(RangePair.Between(end.Hit, end.Hit), all.Search.Tolerance)))
            .ToList();

        // An end that goes on in another run, or is the fold of a curve that doubles back on itself, is no end.
        return ends.TrueForAll(end => all.IsTrivial(end.Neighborhood)
            || ends.Count(other => all.Meet(end.Neighborhood, other.Neighborhood)) > 1
            || Separates(end.run, end.Hit, end.Forward, length, all));
    }

    private static bool Separates(ParallelRun run, Hit end, bool forward, double length, Clustering all)
    {
        var (onA, onB) = (all.A.Tree.PointAt(end.A), all.B.Tree.PointAt(end.B));
        return all.A.Exit(end.A, onA, ProbeShare * length, forward) is not { } a
            || all.B.Exit(end.B, onB, ProbeShare * length, forward != run.IsReversed) is not { } b
            || (onB - onA + b - a).Length > LeastSeparation * all.Search.Tolerance;
    }

    // An exact overlap ends at a knot, not where the curves have drifted a tolerance apart beyond it.
    private static void DropTails(ParallelRun run, Clustering all)
    {
        int first = run.Pairs.FindIndex(pair => pair.IsExact), past = run.Pairs.FindLastIndex(pair => pair.IsExact) + 1;
        if (first < 0)
            return;

        if (IsTail(run.Pairs.GetRange(past, run.Pairs.Count - past), run.To.Hit, forward: true))
            run.Pairs.RemoveRange(past, run.Pairs.Count - past);
        if (IsTail(run.Pairs.GetRange(0, first), run.From.Hit, forward: false))
            run.Pairs.RemoveRange(0, first);

        bool IsTail(List<NearParallelPair> pairs, Hit end, bool forward) =>
            pairs.Count > 0 && !Separates(run, end, forward, pairs.Sum(pair => pair.Length), all);
    }
}
