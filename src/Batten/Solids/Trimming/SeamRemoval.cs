namespace Batten;

/// <summary>Takes out the edges that a face has on both sides, which bound nothing: seams, and bridges to holes.</summary>
internal static class SeamRemoval
{
    /// <summary>The loops that are left, or the same array if there is no such edge.</summary>
    public static FaceLoop[] Of(FaceLoop[] loops)
    {
        OrientedEdge[] uses = [.. loops.SelectMany(loop => loop.Uses)];
        if (FindPartners(uses) is not { } partners)
            return loops;

        var next = new int[uses.Length];
        int first = 0;
        foreach (var loop in loops)
        {
            for (int i = 0; i < loop.Uses.Length; i++)
                next[first + i] = first + (i + 1) % loop.Uses.Length;
            first += loop.Uses.Length;
        }

        List<FaceLoop> left = [];
        var isTaken = new bool[uses.Length];
        for (int start = 0; start < uses.Length; start++)
        {
            List<OrientedEdge> chain = [];
            for (int i = start; partners[i] < 0 && !isTaken[i]; i = SkipSeams(next[i]))
            {
                isTaken[i] = true;
                chain.Add(uses[i]);
            }

            if (chain.Count > 0)
                left.Add(new(chain));
        }

        return [.. left];

        // A seam starts where its partner ends, so the loop goes on with what follows the partner.
        int SkipSeams(int i)
        {
            while (partners[i] >= 0)
                i = next[partners[i]];
            return i;
        }
    }

    /// <summary>For each use of an edge, the one that runs against it, or -1; null if there is none at all.</summary>
    private static int[]? FindPartners(OrientedEdge[] uses)
    {
        int[]? partners = null;
        var unpaired = new Dictionary<BodyEdge, int>(uses.Length);
        for (int i = 0; i < uses.Length; i++)
        {
            if (!unpaired.Remove(uses[i].Edge, out int other) || uses[other].IsReversed == uses[i].IsReversed)
            {
                unpaired[uses[i].Edge] = i;
                continue;
            }

            partners ??= [.. uses.Select(_ => -1)];
            (partners[i], partners[other]) = (other, i);
        }

        return partners;
    }
}
