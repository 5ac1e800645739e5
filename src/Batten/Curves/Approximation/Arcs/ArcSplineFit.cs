namespace Batten;

/// <summary>Replaces a planar curve by its own lines and arcs, and elsewhere by arcs that share their tangents.</summary>
/// <remarks>Biarcs (Bolton) between the curve's own tangents always succeed. A search then tries to do with fewer.</remarks>
internal sealed class ArcSplineFit(NurbsCurve curve, Vec3 normal, double tolerance) : GreedyFit<ArcSegment>(curve, tolerance)
{
    // The biarcs that one search replaces. Each search ends on the curve's tangent, which costs about an arc.
    private const int BiarcsPerSearch = 256;

    private readonly List<ArcSegment> segments = [];
    private BiarcFit arcs = null!;

    public List<ArcSegment> Run()
    {
        var fit = new SegmentFit(Curve);
        foreach (var (range, exact) in new Segmentation(Curve, fit, Math.Min(fit.Exact, Allowed)).Run())
        {
            if (exact is { } segment)
                segments.Add(segment.SeenFrom(normal));
            else
                Approximate(range);
        }

        var last = segments[^1];
        var end = SmoothRun.Continued(segments[0].Start, last.End, Noise);
        segments[^1] = new ArcSegment(last.Start, end, last.StartTangent, last.Normal, last.Sweep, last.Length);
        return segments;
    }

    // The biarcs only guide the search, so they need not be the longest.
    protected override double NarrowBracket => 1.3;

    protected override ArcSegment[]? Fit(SmoothRun run, Node from, Node to) => arcs.Between(from, to, 0.5);

    private void Approximate(Interval range)
    {
        foreach (var run in SmoothRun.Of(Curve, range, segments.Count > 0 ? segments[^1].End : null, Noise))
        {
            arcs = new BiarcFit(run, Curve.Degree + 1, normal, Allowed, Noise);
            var from = run.Start;
            foreach (var biarcs in Cover(run).Chunk(BiarcsPerSearch))
            {
                Node[] nodes = [from, .. biarcs.Select(biarc => biarc.End)];

                // A segment of no length is worth keeping only where it is all that there is of the curve.
                foreach (var segment in Fewest(run, nodes, Array.ConvertAll(biarcs, biarc => biarc.Piece)))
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
    private List<ArcSegment> Fewest(SmoothRun run, Node[] nodes, ArcSegment[][] biarcs)
    {
        List<ArcSegment> fewest = [];
        ArcSearch? search = null;
        for (int node = 0; node < biarcs.Length;)
        {
            var found = node + 1 < biarcs.Length ? (search ??= new(run, arcs, nodes, normal, Allowed)).From(node) : null;
            var (chain, end) = found ?? (biarcs[node], node + 1);
            ArcSegment[] plain = [.. biarcs[node..end].SelectMany(biarc => biarc)];
            fewest.AddRange(chain.Length < plain.Length ? chain : plain);
            node = end;
        }

        return fewest;
    }
}
