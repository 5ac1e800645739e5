namespace Batten.CurveIntersection;

/// <summary>The finds of one unbroken visit of two curves to each other. A neighborhood is an extent widened by its reach.</summary>
internal sealed class IntersectionCluster(
    List<Hit> hits, List<(NearParallelPair Pair, RangePair Neighborhood)> pairs, RangePair neighborhood, bool trivial, List<RangePair> atSeams)
{
    public List<Hit> Hits { get; } = hits;

    public List<(NearParallelPair Pair, RangePair Neighborhood)> Pairs { get; } = pairs;

    public RangePair Neighborhood { get; private set; } = neighborhood;

    /// <summary>Whether it reaches a spot where a curve only meets itself: a joint, a seam, a cusp.</summary>
    public bool IsTrivial { get; private set; } = trivial;

    /// <summary>The neighborhoods of the finds that touch a seam, across which the cluster may go on.</summary>
    public List<RangePair> AtSeams { get; } = atSeams;

    public IntersectionCluster Absorb(IntersectionCluster other)
    {
        Hits.AddRange(other.Hits);
        Pairs.AddRange(other.Pairs);
        AtSeams.AddRange(other.AtSeams);
        (Neighborhood, IsTrivial) = (Neighborhood.Union(other.Neighborhood), IsTrivial || other.IsTrivial);
        return this;
    }
}
