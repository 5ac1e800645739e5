namespace Batten.CurveIntersection;

/// <summary>A stretch of each of two curves.</summary>
internal readonly record struct RangePair(SegmentRange A, SegmentRange B)
{
    public static RangePair Between(Hit one, Hit other) => new(SegmentRange.Between(one.A, other.A), SegmentRange.Between(one.B, other.B));

    public RangePair Union(RangePair other) => new(A.Union(other.A), B.Union(other.B));
}

/// <summary>Gathers what a search found into unbroken clusters, and reports each as one point or as overlaps.</summary>
/// <remarks>
/// Two finds belong together if they are neighbours along both curves. Nearness in space is not enough: a third branch through
/// the same point is an cluster of its own.
/// </remarks>
internal sealed class Clustering
{
    private Clustering(PairSearch search, bool self) =>
        (Search, IsSelf, A, B) =
            (search, self, new DistanceWalk(search.First, search.Tolerance), new DistanceWalk(search.Second, search.Tolerance));

    public PairSearch Search { get; }

    /// <summary>Whether both curves are one, so that every spot trivially meets itself.</summary>
    public bool IsSelf { get; }

    public DistanceWalk A { get; }

    public DistanceWalk B { get; }

    public static Intersections Resolve(PairSearch search, bool self) =>
        search.Crossings.Count + search.Hits.Count + search.Pairs.Count == 0
            ? Intersections.None
            : new Clustering(search, self).Report();

    /// <summary>The spots within a distance, along both curves, of an extent.</summary>
    public RangePair Widen(RangePair extent, double distance) => new(A.Widen(extent.A, distance), B.Widen(extent.B, distance));

    public bool Meet(RangePair one, RangePair other) =>
        (A.Meet(one.A, other.A) && B.Meet(one.B, other.B)) || (IsSelf && A.Meet(one.A, other.B) && A.Meet(one.B, other.A));

    /// <summary>Whether an extent holds a spot of a curve together with that same spot.</summary>
    public bool IsTrivial(RangePair extent) => IsSelf && A.Meet(extent.A, extent.B);

    private Intersections Report()
    {
        List<(Hit Hit, IntersectionKind Kind)> points = Search.Crossings.ConvertAll(hit => (hit, IntersectionKind.Crossing));
        List<OverlapRange> runs = [];
        List<IntersectionCluster> smooth = [];
        foreach (var cluster in Sweep())
        {
            if (OverlapDetection.Jagged(cluster, this) is { } jagged)
                runs.Add(jagged);
            else
                smooth.Add(cluster);
        }

        foreach (var cluster in JoinAcrossSeams(smooth))
        {
            if (OverlapDetection.Of(cluster, this) is { Count: > 0 } overlaps)
                runs.AddRange(overlaps);
            else if (!cluster.IsTrivial && ContactPoint.Of(cluster, this) is { } point)
                points.Add(point);
        }

        // Where a curve crosses itself or has a cusp, a copy of it meets it a second time inside their overlap.
        List<OverlapRange> kept = [];
        foreach (var run in runs.OrderByDescending(run => run.Length))
        {
            if (!IsCovered(run.Ranges, kept))
                kept.Add(run);
        }

        points.RemoveAll(point => IsCovered(RangePair.Between(point.Hit, point.Hit), kept));
        points.Sort((one, other) => (one.Hit.A, one.Hit.B).CompareTo((other.Hit.A, other.Hit.B)));
        kept.Sort((one, other) => (one.Ranges.A.From, one.Ranges.B.From).CompareTo((other.Ranges.A.From, other.Ranges.B.From)));
        return new Intersections(
            points.ConvertAll(point => new Intersection(
                A.Tree.ParameterOfPointAt(point.Hit.A), B.Tree.ParameterOfPointAt(point.Hit.B),
                A.Tree.PointAt(point.Hit.A), point.Kind)),
            kept.ConvertAll(run => new Overlap(Parameters(A, run.Ranges.A), Parameters(B, run.Ranges.B), run.IsReversed)));

        static Interval Parameters(DistanceWalk track, SegmentRange stretch) =>
            new(track.Tree.ParameterAt(stretch.From), track.Tree.ParameterAt(stretch.To));
    }

    // Within one curve nothing is a copy: each two branches have a result of their own.
    private bool IsCovered(RangePair extent, List<OverlapRange> runs) => runs.Count > 0 && (IsSelf
        ? runs.Exists(run => run.Neighborhood.A.Covers(extent.A) && run.Neighborhood.B.Covers(extent.B))
        : runs.Exists(run => run.Neighborhood.A.Covers(extent.A)) && runs.Exists(run => run.Neighborhood.B.Covers(extent.B)));

    // Goes along the first curve, keeping the clusters that may still grow.
    private List<IntersectionCluster> Sweep()
    {
        List<IntersectionCluster> finds =
        [
            .. Search.Pairs.Select(pair => Single(RangePair.Between(pair.From.Hit, pair.To.Hit), Search.Tolerance, [], pair)),
            .. Search.Hits.Distinct().Select(hit => Single(RangePair.Between(hit, hit), hit.Reach, [hit], null)),
        ];
        List<IntersectionCluster> open = [], closed = [];
        foreach (var find in finds.OrderBy(find => find.Neighborhood.A.From))
        {
            var grown = find;
            for (int i = open.Count - 1; i >= 0; i--)
            {
                if (open[i].Neighborhood.A.To < find.Neighborhood.A.From)
                    closed.Add(open[i]);
                else if (open[i].Neighborhood.B.Meets(find.Neighborhood.B))
                    grown = open[i].Absorb(grown);
                else
                    continue;
                open.RemoveAt(i);
            }

            open.Add(grown);
        }

        return [.. closed, .. open];
    }

    private IntersectionCluster Single(RangePair extent, double reach, List<Hit> hits, NearParallelPair? pair)
    {
        var neighborhood = Widen(extent, reach);
        bool atSeam = A.IsAtSeam(neighborhood.A) || B.IsAtSeam(neighborhood.B);
        return new IntersectionCluster(hits, pair is null ? [] : [(pair, neighborhood)], neighborhood, IsTrivial(neighborhood), atSeam ? [neighborhood] : []);
    }

    private List<IntersectionCluster> JoinAcrossSeams(List<IntersectionCluster> clusters)
    {
        List<IntersectionCluster> joined = [];
        foreach (var cluster in clusters.Where(cluster => cluster.AtSeams.Count > 0))
        {
            var neighbors =
                joined.FindAll(other => other.AtSeams.Exists(theirs => cluster.AtSeams.Exists(ours => Meet(ours, theirs))));
            joined.RemoveAll(neighbors.Contains);
            joined.Add(neighbors.Aggregate(cluster, (whole, other) => other.Absorb(whole)));
        }

        return [.. clusters.Where(cluster => cluster.AtSeams.Count == 0), .. joined];
    }
}
