namespace Batten.CurveIntersection;

/// <summary>The hits and near-parallel pairs of one connected contact. Its neighborhood is their ranges, widened.</summary>
internal sealed class IntersectionCluster(
    List<Hit> hits, List<(NearParallelPair Pair, RangePair Neighborhood)> pairs, RangePair neighborhood,
    bool trivial, List<RangePair> atSeams)
{
    public List<Hit> Hits { get; } = hits;

    public List<(NearParallelPair Pair, RangePair Neighborhood)> Pairs { get; } = pairs;

    public RangePair Neighborhood { get; private set; } = neighborhood;

    /// <summary>Whether it reaches a point where a curve only meets itself: a joint, a seam, a cusp.</summary>
    public bool IsTrivial { get; private set; } = trivial;

    /// <summary>The neighborhoods of the results that touch a seam, across which the cluster may go on.</summary>
    public List<RangePair> AtSeams { get; } = atSeams;

    public IntersectionCluster Absorb(IntersectionCluster other)
    {
        Hits.AddRange(other.Hits);
        Pairs.AddRange(other.Pairs);
        AtSeams.AddRange(other.AtSeams);
        Neighborhood = Neighborhood.Union(other.Neighborhood);
        IsTrivial = IsTrivial || other.IsTrivial;
        return this;
    }
}
