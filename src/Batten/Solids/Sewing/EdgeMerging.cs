namespace Batten;

/// <summary>Merges the free edges that coincide. Where more than two do, as where solids touch, it chooses the pairs.</summary>
internal sealed class EdgeMerging
{
    // The cosine of the angle below which two faces lie on each other.
    private const double Folded = 0.9999;

    private readonly SewingGraph graph;
    private readonly SewingEdge[] edges;

    private EdgeMerging(SewingGraph graph) => (this.graph, edges) = (graph, graph.FreeEdges());

    public static void Run(SewingGraph graph, double tolerance) => new EdgeMerging(graph).Run(tolerance);

    private void Run(double tolerance)
    {
        var pairs = CoincidentCurves.Find(Array.ConvertAll(edges, edge => edge.Curve), tolerance);
        var folds = pairs.Where(pair => !IsWithinFace(pair) && IsFold(pair)).ToHashSet();
        var doubled = folds.SelectMany(pair => new[] { pair.First, pair.Second }).ToHashSet();
        var bundles = new DisjointSets(edges.Length);
        foreach (var pair in pairs)
            bundles.Merge(pair.First, pair.Second);

        // The plain cases come first, and so tell the others which faces belong together. Failing that, of two faces that lie
        // on each other each goes with one that does not; and a program writes the faces of a solid one after another.
        foreach (var bundle in pairs.GroupBy(pair => bundles.Find(pair.First)).OrderBy(bundle => bundle.Count() > 1))
        {
            var ranked = bundle
                .Where(pair => IsWithinFace(pair) ? IsSeam(pair) : !folds.Contains(pair))
                .OrderByDescending(IsWithinFace)
                .ThenByDescending(IsConnected)
                .ThenByDescending(pair => doubled.Contains(pair.First) != doubled.Contains(pair.Second))
                .ThenBy(pair => Math.Min(edges[pair.First].Face, edges[pair.Second].Face))
                .ThenBy(pair => Math.Max(edges[pair.First].Face, edges[pair.Second].Face));
            foreach (var pair in ranked)
                Merge(pair);
        }

        // A fold is a knife edge if the faces meet elsewhere too. Otherwise one face is a copy of the other.
        foreach (var pair in pairs.Where(pair => folds.Contains(pair) && IsConnected(pair)))
            Merge(pair);
    }

    private void Merge(CoincidentCurves pair)
    {
        if (edges[pair.First].IsFree && edges[pair.Second].IsFree)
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

    private bool IsFold(CoincidentCurves pair)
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
