namespace Batten.Formats;

/// <summary>Makes closed chains of a loop whose edges are out of order, run backward, or meet at separate vertices.</summary>
internal static class LoopMending
{
    /// <summary>The share of a loop's size beyond which two ends do not meet.</summary>
    public const double WidestGap = 1e-2;

    // Ends within this share are equally near.
    private const double Coincident = 1e-7;

    // Comparing two edges costs as much as parsing so many bytes.
    private const int WorkPerPair = 2;

    /// <summary>
    /// Adds the loop as it is if it is sound, or else the chains that its edges form, merging vertices where they meet.
    /// </summary>
    /// <exception cref="InvalidDataException">A chain stays open.</exception>
    public static void Add(StepEntity source, List<DraftUse> uses, List<List<DraftUse>> loops)
    {
        if (uses.Count == 0)
            return;
        if (IsChain(uses))
        {
            loops.Add(uses);
            return;
        }

        double size = ControlPointBounds.Of(uses.Select(use => use.Edge.Curve)).Size.Length;
        var left = new LinkedList<DraftUse>(uses);
        List<List<DraftUse>> chains = [];
        while (left.Count > 0)
            chains.Add(TakeChain(source, left, size));

        foreach (var chain in chains)
        {
            for (int i = 0; i < chain.Count; i++)
                chain[i].End.MergeWith(chain[(i + 1) % chain.Count].Start);
        }

        loops.AddRange(chains);
    }

    private static bool IsChain(List<DraftUse> uses)
    {
        var end = uses[^1].End;
        foreach (var use in uses)
        {
            if (use.Start != end && use.Start.Root != end.Root)
                return false;
            end = use.End;
        }

        return true;
    }

    /// <summary>Goes on from the first edge with the nearest one each time, until the start is nearer than any.</summary>
    private static List<DraftUse> TakeChain(StepEntity source, LinkedList<DraftUse> left, double size)
    {
        List<DraftUse> chain = [left.First!.Value];
        left.RemoveFirst();
        int turned = 0;
        while (true)
        {
            var end = chain[^1].End;
            var (node, isTurned, gap) = Nearest(end);
            double closing = Gap(end, chain[0].Start);
            if (Math.Min(gap, closing) > WidestGap * size)
                throw source.Fault(Invariant($"The loop is open at {end.Point:G6}, by {Math.Min(gap, closing):G3}"));
            if (node is null || closing < gap)
                break;

            chain.Add(isTurned ? node.Value.Reverse() : node.Value);
            turned += isTurned ? 1 : 0;
            left.Remove(node);
        }

        // The direction of most edges is that of the loop.
        if (2 * turned > chain.Count)
            DraftUse.Reverse(chain);
        return chain;

        double Gap(DraftVertex one, DraftVertex other) =>
            one.Root == other.Root ? 0 : Math.Max(0, one.Point.DistanceTo(other.Point) - Coincident * size);

        // Of those that are equally near, one that needs no turning comes first, and then the file's order decides.
        (LinkedListNode<DraftUse>? Node, bool IsTurned, double Gap) Nearest(DraftVertex end)
        {
            (LinkedListNode<DraftUse>? Node, bool IsTurned, double Gap) best = (null, true, double.PositiveInfinity);
            for (var node = left.First; node is not null && best is not (_, false, 0); node = node.Next)
            {
                source.File.CountWork(source, WorkPerPair);
                double ahead = Gap(end, node.Value.Start), back = Gap(end, node.Value.End);
                if (ahead < best.Gap || (ahead == best.Gap && best.IsTurned))
                    best = (node, false, ahead);
                if (back < best.Gap)
                    best = (node, true, back);
            }

            return best;
        }
    }
}
