namespace Batten;

/// <summary>A beam search for a short chain of arcs that weaves about a run, with joints anywhere within the tolerance.</summary>
/// <remarks>
/// An arc inherits its start and its tangent, which leaves its curvature and its length to choose, and the longest arc may leave
/// a tangent that nothing can follow. Each round therefore adds an arc to several chains in many ways, and keeps those from which
/// the next arc could go farthest. Samples guide the search, and only chains that take the lead are proved.
/// </remarks>
internal sealed class ArcSearch
{
    private const int SamplesPerBiarc = 24;

    // How many chains a round keeps, at how many samples their arcs may end, and how many curvatures are tried at each.
    private const int BeamWidth = 5, Window = 10, CurvaturesPerSample = 3;

    // The share of the tolerance that samples may use. The rest is for the curve between them.
    private const double Band = 0.985;

    // From how many nodes away a biarc tries to meet a node.
    private const int Closing = 3;

    // Where the joint of a closing biarc is tried, as fractions of the way: the middle first, then outward.
    private static readonly double[] ClosingJoints = [0.5, 0.35, 0.65, 0.2, 0.8];

    private readonly BiarcFit arcs;
    private readonly Node[] nodes;
    private readonly Vec2[] samples;
    private readonly PlaneFrame frame;

    /// <summary>Prepares searches along some nodes. A biarc fits between neighbors, so they set the spacing.</summary>
    public ArcSearch(SmoothRun run, BiarcFit arcs, Node[] nodes, Vec3 normal, double tolerance)
    {
        (this.arcs, this.nodes) = (arcs, nodes);
        frame = PlaneFrame.About(nodes[0].Point, normal, Band * tolerance);
        samples = new Vec2[(nodes.Length - 1) * SamplesPerBiarc + 1];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = frame.Components(run.OffsetAt(PositionOf(i), frame.Origin) / frame.Unit);
    }

    /// <summary>
    /// A chain from one node to a later one, with the tangents of both. That is the last node, unless a turn is too tight for
    /// the search.
    /// </summary>
    public (FittedArc[] Segments, int Node)? From(int node)
    {
        int first = node * SamplesPerBiarc, last = nodes.Length - 1;
        var pose = new ArcPose(samples[first], frame.Components(nodes[node].Tangent));
        List<List<Chain>> rounds = [[new Chain(null, first, pose, FarthestFrom(first, pose)) { End = nodes[node] }]];
        HashSet<int> suspectRounds = [];
        while (rounds[^1].Count > 0 && rounds.Count < 2 * (last - node))
        {
            // Where the samples have misled once, every arc of that round is proved.
            if (Prove(rounds[^1][0]) is { } failed)
            {
                suspectRounds.Add(failed.Count);
                rounds.RemoveRange(failed.Count, rounds.Count - failed.Count);
            }
            else if (Closed(rounds[^1], last) is { } whole)
            {
                return (whole, last);
            }

            rounds.Add(Extended(rounds[^1], proving: suspectRounds.Contains(rounds.Count)));
        }

        // No chain goes on, so one of them is led back to the curve as late as possible.
        for (int round = rounds.Count - 1; round > 0; round--)
        {
            int passed = rounds[round].Select(chain => chain.Sample).DefaultIfEmpty(first).Max() / SamplesPerBiarc;
            for (int end = Math.Min(passed + 2, last); end > Math.Max(passed - 1, node); end--)
            {
                if (Closed(rounds[round], end) is { } part)
                    return (part, end);
            }
        }

        return null;
    }

    private double PositionOf(int sample)
    {
        var (biarc, step) = Math.DivRem(sample, SamplesPerBiarc);
        return step == 0
            ? nodes[biarc].Position
            : new Interval(nodes[biarc].Position, nodes[biarc + 1].Position).At((double)step / SamplesPerBiarc);
    }

    /// <summary>One of some chains, led to a node by a biarc.</summary>
    private FittedArc[]? Closed(List<Chain> chains, int node)
    {
        foreach (var chain in chains)
        {
            int left = node * SamplesPerBiarc - chain.Sample;
            if (left > 0 && left <= Closing * SamplesPerBiarc && Prove(chain) is null
                && arcs.Between(chain.End!.Value, nodes[node], ClosingJoints) is { } biarc)
                return [.. chain.Segments(), .. biarc];
        }

        return null;
    }

    /// <summary>Makes the arcs that a chain still lacks, and returns the chain up to the first that fails its proof.</summary>
    private Chain? Prove(Chain chain)
    {
        if (chain is not { End: null, Before: { } before })
            return null;
        if (Prove(before) is { } failed)
            return failed;

        var end = new Node(PositionOf(chain.Sample), frame.ToWorld(chain.Pose.Point), default);
        if (arcs.Single(before.End!.Value, end) is not { } arc)
            return chain;
        (chain.Last, chain.End) = (new(arc, before.End.Value.Position, end.Position), end with { Tangent = arc.EndTangent });
        return null;
    }

    /// <summary>The best chains with one arc more, the leader first. No two end at one sample, which keeps them varied.</summary>
    private List<Chain> Extended(List<Chain> chains, bool proving)
    {
        int farthest = chains[0].Farthest;
        var best = new Chain?[Window];
        foreach (var chain in chains)
        {
            double least = double.NegativeInfinity, most = double.PositiveInfinity;
            for (int sample = chain.Sample + 1; sample <= chain.Farthest; sample++)
            {
                chain.Pose.Passes(samples[sample], ref least, ref most);
                for (int i = 0; i < CurvaturesPerSample && farthest - sample < Window; i++)
                {
                    double curvature = double.IsFinite(least)
                        ? double.Lerp(least, most, i / (CurvaturesPerSample - 1.0))
                        : chain.Pose.CurvatureThrough(samples[sample]);
                    var pose = chain.Pose.Project(samples[sample], curvature);
                    int farthestSample = FarthestFrom(sample, pose);
                    if (farthestSample <= (best[farthest - sample]?.Farthest ?? 0))
                        continue;

                    var longer = new Chain(chain, sample, pose, farthestSample);
                    if (!proving || Prove(longer) is null)
                        best[farthest - sample] = longer;
                }
            }
        }

        return [.. best.OfType<Chain>().OrderByDescending(chain => chain.Farthest).Take(BeamWidth)];
    }

    /// <summary>The farthest sample, short of the last, that one arc from a pose seems to reach.</summary>
    private int FarthestFrom(int sample, ArcPose pose)
    {
        double least = double.NegativeInfinity, most = double.PositiveInfinity;
        while (sample + 2 < samples.Length && pose.Passes(samples[sample + 1], ref least, ref most))
            sample++;
        return sample;
    }

    /// <summary>A chain of arcs that ends at the projection of a sample.</summary>
    private sealed class Chain(Chain? before, int sample, ArcPose pose, int farthestSample)
    {
        public Chain? Before => before;

        public int Sample => sample;

        public ArcPose Pose => pose;

        public int Farthest => farthestSample;

        public int Count { get; } = before is null ? 0 : before.Count + 1;

        /// <summary>Where it ends in space, once it is proved.</summary>
        public Node? End { get; set; }

        public FittedArc Last { get; set; }

        public Stack<FittedArc> Segments()
        {
            Stack<FittedArc> segments = [];
            for (var chain = this; chain.Before is not null; chain = chain.Before)
                segments.Push(chain.Last);
            return segments;
        }
    }
}
