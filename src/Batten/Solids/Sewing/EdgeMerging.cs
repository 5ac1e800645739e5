namespace Batten;

/// <summary>Merges the free edges that coincide. Where more than two do, as where solids touch, it chooses the pairs.</summary>
internal sealed class EdgeMerging
{
    // The cosine of the angle below which two faces lie on each other.
    private const double Folded = 0.9999;

    private readonly SewingGraph graph;
    private readonly SewingEdge[] edges;
    private readonly double tolerance;
    private readonly bool isLastRound;
    private readonly Dictionary<CoincidentCurves, bool> folds = [];
    private readonly HashSet<SewingEdge> waiting = [];

    private EdgeMerging(SewingGraph graph, double tolerance, bool isLastRound) =>
        (this.graph, edges, this.tolerance, this.isLastRound) = (graph, graph.FreeEdges(), tolerance, isLastRound);

    /// <summary>Runs one round, and returns the edges that wait for a later one to show which of their rivals is meant.</summary>
    /// <param name="graph">The faces.</param>
    /// <param name="tolerance">The widest gap to close in this round.</param>
    /// <param name="last">The same for the last round.</param>
    public static HashSet<SewingEdge> Run(SewingGraph graph, double tolerance, double last)
    {
        var round = new EdgeMerging(graph, tolerance, isLastRound: tolerance >= last);
        round.Run(CoincidentCurves.Find(Array.ConvertAll(round.edges, edge => edge.Curve), last));
        return round.waiting;
    }

    private void Run(List<CoincidentCurves> pairs)
    {
        var bundles = new DisjointSets(edges.Length);
        foreach (var pair in pairs)
            bundles.Merge(pair.First, pair.Second);

        // The plain cases come first, and so tell the others which faces belong together.
        foreach (var bundle in pairs.GroupBy(pair => bundles.Find(pair.First)).OrderBy(bundle => bundle.Count() > 1))
        {
            if (bundle.Count() > 1)
                Choose([.. bundle]);
            else if (CanMerge(bundle.First()))
                Merge(bundle.First());
        }

        // A fold is a knife edge if the faces meet elsewhere too. Otherwise one face is a copy of the other.
        foreach (var pair in pairs.Where(pair => pair.Gap <= tolerance && folds.GetValueOrDefault(pair) && IsConnected(pair)))
            Merge(pair);
    }

    // Around a sliver the nearest edges belong together. Where solids touch, nearness says nothing: faces that are connected
    // already go first, and the rest wait. In the end each of two faces that lie on each other goes with one that does not;
    // and a program writes the faces of a solid one after another.
    private void Choose(CoincidentCurves[] bundle)
    {
        bool hasSliver = bundle.Any(pair => IsWithinFace(pair) && !IsSeam(pair));
        var doubled = bundle.Where(IsFold).SelectMany(pair => new[] { pair.First, pair.Second }).ToHashSet();
        var ranked = bundle.Where(CanMerge)
            .OrderByDescending(IsWithinFace)
            .ThenBy(pair => hasSliver || IsConnected(pair) ? pair.Gap : double.PositiveInfinity)
            .ThenByDescending(pair => doubled.Contains(pair.First) != doubled.Contains(pair.Second))
            .ThenBy(pair => Math.Min(edges[pair.First].Face, edges[pair.Second].Face))
            .ThenBy(pair => Math.Max(edges[pair.First].Face, edges[pair.Second].Face));
        foreach (var pair in ranked.Where(pair => isLastRound || hasSliver || IsConnected(pair)))
            Merge(pair);

        if (!isLastRound && !hasSliver)
            waiting.UnionWith(bundle.Where(AreFree).SelectMany(pair => new[] { edges[pair.First], edges[pair.Second] }));
    }

    private bool CanMerge(CoincidentCurves pair) => pair.Gap <= tolerance && (IsWithinFace(pair) ? IsSeam(pair) : !IsFold(pair));

    private bool AreFree(CoincidentCurves pair) => edges[pair.First].IsFree && edges[pair.Second].IsFree;

    private void Merge(CoincidentCurves pair)
    {
        if (AreFree(pair))
            graph.Merge(edges[pair.First], edges[pair.Second], pair.IsOpposite, pair.Gap);
    }

    private bool IsWithinFace(CoincidentCurves pair) => edges[pair.First].Face == edges[pair.Second].Face;

    private bool IsConnected(CoincidentCurves pair) =>
        graph.ShellOf(edges[pair.First].Face) == graph.ShellOf(edges[pair.Second].Face);

    // Two edges of one face are a seam if the face goes round between them, and else the sides of a sliver.
    private bool IsSeam(CoincidentCurves pair)
    {
        SewingEdge one = edges[pair.First], other = edges[pair.Second];
        var domain = graph.Faces[one.Face].Domain;
        bool mayWrap = domain.Chart is SplineChart || domain.WrapsU || domain.WrapsV;
        return mayWrap && pair.IsOpposite == (one.IsReversed == other.IsReversed) && !IsSliver();

        bool IsSliver()
        {
            var middle = domain.Chart.PointAt(new(domain.RangeU.Middle, domain.RangeV.Middle));
            return !(domain.WrapsU || domain.WrapsV) && one.Curve.ClosestPoint(middle).Distance < one.Hull.Size.Length / 10;
        }
    }

    private bool IsFold(CoincidentCurves pair) =>
        folds.TryGetValue(pair, out bool known) ? known : folds[pair] = !IsWithinFace(pair) && LieOnEachOther(pair);

    private bool LieOnEachOther(CoincidentCurves pair)
    {
        SewingEdge one = edges[pair.First], other = edges[pair.Second];
        double t = one.Curve.Domain.At(0.47);
        var point = one.Curve.PointAt(t);

        // Each face lies to the left of its edge, seen from its front.
        double sameWay = pair.IsOpposite == (one.IsReversed == other.IsReversed) ? -1 : 1;
        return sameWay * FrontAt(one.Face, point).Dot(FrontAt(other.Face, point)) > Folded;
    }

    private Vec3 FrontAt(int face, Point3 point)
    {
        var chart = graph.Faces[face].Domain.Chart;
        chart.TangentsAt(chart.Project(point), out var alongU, out var alongV);
        var normal = alongU.NormalizedOrZero().Cross(alongV.NormalizedOrZero()).NormalizedOrZero();
        return graph.Faces[face].IsReversed ? -normal : normal;
    }
}
