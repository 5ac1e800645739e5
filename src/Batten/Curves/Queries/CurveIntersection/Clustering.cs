namespace Batten.CurveIntersection;

/// <summary>Gathers what a search found into connected clusters, and reports each as one point or as overlaps.</summary>
/// <remarks>
/// Two results belong together if they are neighbors along both curves. Nearness in space is not enough: a third branch through
/// the same point is a cluster of its own.
/// </remarks>
internal sealed class Clustering(PairSearch search, bool self)
{
    public PairSearch Search => search;

    /// <summary>Whether both curves are the same, so that every point trivially meets itself.</summary>
    public bool IsSelf => self;

    public DistanceWalk A { get; } = new(search.First, search.Tolerance);

    public DistanceWalk B { get; } = new(search.Second, search.Tolerance);

    public static Intersections Resolve(PairSearch search, bool self) =>
        search.Crossings.Count + search.Hits.Count + search.Pairs.Count == 0
            ? Intersections.None
            : new Clustering(search, self).Report();

    /// <summary>The ranges widened by a distance along both curves.</summary>
    public RangePair Widen(RangePair extent, double distance) => new(A.Widen(extent.A, distance), B.Widen(extent.B, distance));

    public bool Meet(RangePair one, RangePair other) =>
        (A.Meet(one.A, other.A) && B.Meet(one.B, other.B)) || (IsSelf && A.Meet(one.A, other.B) && A.Meet(one.B, other.A));

    /// <summary>Whether the ranges pair a point of a curve with itself.</summary>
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

        static Interval Parameters(DistanceWalk walk, SegmentRange stretch) =>
            new(walk.Tree.ParameterAt(stretch.From), walk.Tree.ParameterAt(stretch.To));
    }

    // Within one curve nothing is a copy: each two branches have a result of their own.
    private bool IsCovered(RangePair extent, List<OverlapRange> runs) => runs.Count > 0 && (IsSelf
        ? runs.Exists(run => run.Neighborhood.A.Covers(extent.A) && run.Neighborhood.B.Covers(extent.B))
        : runs.Exists(run => run.Neighborhood.A.Covers(extent.A)) && runs.Exists(run => run.Neighborhood.B.Covers(extent.B)));

    // Goes along the first curve, keeping the clusters that may still grow.
    private List<IntersectionCluster> Sweep()
    {
        List<IntersectionCluster> seeds =
        [
            .. Search.Pairs.Select(pair => Single(RangePair.Between(pair.From.Hit, pair.To.Hit), Search.Tolerance, [], pair)),
            .. Search.Hits.Distinct().Select(hit => Single(RangePair.Between(hit, hit), hit.Radius, [hit], null)),
        ];
        List<IntersectionCluster> open = [], closed = [];
        foreach (var seed in seeds.OrderBy(seed => seed.Neighborhood.A.From))
        {
            var grown = seed;
            for (int i = open.Count - 1; i >= 0; i--)
            {
                if (open[i].Neighborhood.A.To < seed.Neighborhood.A.From)
                    closed.Add(open[i]);
                else if (open[i].Neighborhood.B.Meets(seed.Neighborhood.B))
                    grown = open[i].Absorb(grown);
                else
                    continue;
                open.RemoveAt(i);
            }

            open.Add(grown);
        }

        return [.. closed, .. open];
    }

    private IntersectionCluster Single(RangePair extent, double radius, List<Hit> hits, NearParallelPair? pair)
    {
        var neighborhood = Widen(extent, radius);
        bool atSeam = A.IsAtSeam(neighborhood.A) || B.IsAtSeam(neighborhood.B);
        return new IntersectionCluster(
            hits, pair is null ? [] : [(pair, neighborhood)], neighborhood, IsTrivial(neighborhood),
            atSeam ? [neighborhood] : []);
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
