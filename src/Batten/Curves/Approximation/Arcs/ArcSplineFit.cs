namespace Batten;

/// <summary>Replaces a planar curve by its own lines and arcs, and elsewhere by arcs that share their tangents.</summary>
/// <remarks>Biarcs (Bolton) between the curve's own tangents always succeed. A search then tries to do with fewer.</remarks>
internal sealed class ArcSplineFit(NurbsCurve curve, Vec3 normal, double tolerance, ArcOptions options)
    : GreedyFit<FittedArc>(curve, tolerance)
{
    // The biarcs that one search replaces. Each search ends on the curve's tangent, which costs about an arc.
    private const int BiarcsPerSearch = 256;

    // The share of the tolerance that arcs leave unused, so that chords can always stand in for them.
    private const double Reserve = 1.0 / 1024;

    private readonly List<ArcSegment> segments = [];

    // The curve's own lines since the last segment, from which arcs are yet to be recovered.
    private readonly List<ArcSegment> facets = [];
    private BiarcFit arcs = null!;

    public List<ArcSegment> Run()
    {
        var fit = new SegmentFit(Curve);
        foreach (var (range, exact) in new Segmentation(Curve, fit, Math.Min(fit.Exact, Allowed)).Run())
        {
            if (facets.Count > 0 && !(exact is { IsLine: true } next && next.Start == facets[^1].End))
                RecoverArcs(isWholeCurve: false);

            if (exact is not { } segment)
                Approximate(range);
            else if (segment.IsLine && options.RecoverArcs)
                facets.Add(segment);
            else
                segments.AddRange(ArcLimits.MadeSafe(segment.SeenFrom(normal)));
        }

        if (facets.Count > 0)
            RecoverArcs(isWholeCurve: segments.Count == 0);

        var last = segments[^1];
        var end = SmoothRun.Continued(segments[0].Start, last.End, Noise);
        segments[^1] = new ArcSegment(last.Start, end, last.StartTangent, last.Normal, last.Sweep, last.Length);
        return segments;
    }

    // The biarcs only guide the search, so they need not be the longest.
    protected override double NarrowBracket => 1.3;

    private ArcLimits ArcLimits => new(Allowed, options.ShortestArc);

    private double AllowedForArcs => (1 - Reserve) * Allowed;

    protected override FittedArc[]? Fit(SmoothRun run, Node from, Node to) => arcs.Between(from, to, 0.5);

    private void RecoverArcs(bool isWholeCurve)
    {
        bool isClosed = isWholeCurve && facets[^1].End.DistanceTo(facets[0].Start) <= Noise;
        if (isClosed)
            facets[^1] = ArcSegment.Line(facets[^1].Start, facets[0].Start);
        foreach (var segment in ArcRecovery.Of(facets, ArcLimits, mayMoveSeam: isClosed))
            segments.AddRange(ArcLimits.MadeSafe(segment.SeenFrom(normal)));
        facets.Clear();
    }

    private void Approximate(Interval range)
    {
        foreach (var run in SmoothRun.Of(Curve, range, segments.Count > 0 ? segments[^1].End : null, Noise))
        {
            arcs = new BiarcFit(run, Curve.Degree + 1, normal, AllowedForArcs, Noise);
            var proof = new BiarcFit(run, Curve.Degree + 1, normal, Allowed, Noise);
            var straightening = new Straightening(proof, ArcLimits, Reserve * Allowed);
            var from = run.Start;
            foreach (var biarcs in Cover(run).Chunk(BiarcsPerSearch))
            {
                Node[] nodes = [from, .. biarcs.Select(biarc => biarc.End)];

                // A segment of no length is worth keeping only where it is all that there is of the curve.
                foreach (var segment in straightening.Of(Fewest(run, nodes, Array.ConvertAll(biarcs, biarc => biarc.Piece))))
                {
                    if (segment.Length > 0 || segments.Count == 0 || segments[^1].End != segment.Start)
                        segments.Add(segment);
                }

                CheckCount(segments.Count);
                from = nodes[^1];
            }
        }
    }

    /// <summary>The biarcs between some nodes, with every stretch replaced for which a search finds fewer arcs.</summary>
    private List<FittedArc> Fewest(SmoothRun run, Node[] nodes, FittedArc[][] biarcs)
    {
        List<FittedArc> fewest = [];
        ArcSearch? search = null;
        for (int node = 0; node < biarcs.Length;)
        {
            var found = node + 1 < biarcs.Length ? (search ??= new(run, arcs, nodes, normal, AllowedForArcs)).From(node) : null;
            var (chain, end) = found ?? (biarcs[node], node + 1);
            FittedArc[] plain = [.. biarcs[node..end].SelectMany(biarc => biarc)];
            fewest.AddRange(chain.Length < plain.Length ? chain : plain);
            node = end;
        }

        return fewest;
    }
}
