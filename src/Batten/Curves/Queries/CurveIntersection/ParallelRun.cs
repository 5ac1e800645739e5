namespace Batten.CurveIntersection;

/// <summary>Pairs that follow one another along both curves, in the order of the first.</summary>
internal sealed class ParallelRun(List<NearParallelPair> pairs, RangePair neighborhood)
{
    public List<NearParallelPair> Pairs { get; } = pairs;

    public RangePair Neighborhood { get; private set; } = neighborhood;

    public bool IsReversed => Pairs[0].IsReversed;

    public GapSample From => Pairs[0].From;

    public GapSample To => Pairs[^1].To;

    public RangePair Ranges => RangePair.Between(From.Hit, To.Hit);

    public double Length => Pairs.Sum(pair => pair.Length);

    /// <summary>Both ends of every pair.</summary>
    public IEnumerable<GapSample> Samples => Pairs.SelectMany(pair => new[] { pair.From, pair.To });

    /// <summary>Chains the pairs of a cluster. There are several runs where it passes a seam or a curve doubles back.</summary>
    public static List<ParallelRun> Chain(IntersectionCluster cluster, Clustering all)
    {
        List<(ParallelRun Chain, RangePair Tip)> runs = [];
        foreach (var (pair, neighborhood) in cluster.Pairs.OrderBy(item => item.Pair.From.Hit.A))
        {
            int index = runs.FindLastIndex(item => item.Chain.IsReversed == pair.IsReversed
                && item.Tip.A.Meets(neighborhood.A) && item.Tip.B.Meets(neighborhood.B)
                && !item.Chain.Outruns(neighborhood.B, all));
            if (index < 0)
            {
                runs.Add((new ParallelRun([pair], neighborhood), neighborhood));
            }
            else if (runs[index].Chain is var run && pair.To.Hit.A > run.To.Hit.A)
            {
                run.Pairs.Add(pair);
                run.Neighborhood = run.Neighborhood.Union(neighborhood);
                runs[index] = (run, neighborhood);
            }
        }

        return runs.ConvertAll(item => item.Chain);
    }

    /// <summary>The samples, in order, where a measure of the gap changes sign.</summary>
    public IEnumerable<GapSample> Roots(Func<GapSample, double> measure)
    {
        bool below = measure(From) < 0;
        foreach (var pair in Pairs)
        {
            if (measure(pair.From) < 0 != below)
                yield return pair.From;
            below = measure(pair.To) < 0;
            if (measure(pair.From) < 0 != below)
                yield return pair.Root(measure);
        }
    }

    // Whether the run has left a stretch of the second curve behind. Where a curve folds twice, such a stretch adjoins its start.
    private bool Outruns(SegmentRange stretch, Clustering all)
    {
        var end = To.Hit.B;
        return (IsReversed ? stretch.From > end : stretch.To < end)
            && !all.B.Widen(new SegmentRange(end, end), all.Search.Tolerance).Meets(stretch);
    }
}
