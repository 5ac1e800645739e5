namespace Batten.Offsets;

/// <summary>Links the clear segments of an offset into chains.</summary>
internal static class Stitching
{
    private const int Candidates = 8, MostRounds = 32;

    /// <summary>The chains, in the order of their first segments, without those that are mere points.</summary>
    public static List<OffsetChain> Link(List<OffsetSegment> segments, OffsetTolerances tolerances)
    {
        var chains = Chains(segments, tolerances);
        for (int round = 0; round < MostRounds && CutOverlaps(chains, tolerances); round++)
            chains = Chains([.. chains.SelectMany(chain => chain.Segments)], tolerances);
        return chains;
    }

    private static List<OffsetChain> Chains(List<OffsetSegment> segments, OffsetTolerances tolerances)
    {
        var (next, hasPrevious) = Match(segments, tolerances);
        var used = new bool[segments.Count];
        List<(int First, OffsetChain Found)> chains = [];
        foreach (bool closed in (ReadOnlySpan<bool>)[false, true])
        {
            for (int first = 0; first < segments.Count; first++)
            {
                if (used[first] || hasPrevious[first] != closed)
                    continue;

                List<OffsetSegment> members = [];
                for (int i = first; i >= 0 && !used[i]; i = next[i])
                {
                    members.Add(segments[i]);
                    used[i] = true;
                }

                chains.Add((first, new OffsetChain(members, closed)));
            }
        }

        return [.. chains.OrderBy(item => item.First).Select(item => item.Found)
            .Where(chain => chain.Size > tolerances.PointSize)];
    }

    // An offset segment that was not cut goes on as it did. The other ends take the nearest starts, the nearest pairs first.
    private static (int[] Next, bool[] HasPrevious) Match(List<OffsetSegment> segments, OffsetTolerances tolerances)
    {
        int count = segments.Count;
        var (next, hasPrevious) = (new int[count], new bool[count]);
        Array.Fill(next, -1);
        for (int i = 0; i + 1 < count; i++)
        {
            if ((segments[i + 1].Start - segments[i].End).Length <= 4 * tolerances.Noise)
                (next[i], hasPrevious[i + 1]) = (i + 1, true);
        }

        Point3[] points = [.. segments.Select(part => part.End.AsPoint()), .. segments.Select(part => part.Start.AsPoint())];
        for (bool linked = true; linked;)
        {
            var loose = Enumerable.Range(0, 2 * count).Where(i => i < count ? next[i] < 0 : !hasPrevious[i - count]);
            var pairs = new KdTree(points, loose).Neighbors(Candidates, tolerances.LinkGap)
                .Where(pair => pair.From < count != pair.To < count)
                .Select(pair => (pair.Distance, End: Math.Min(pair.From, pair.To), Start: Math.Max(pair.From, pair.To) - count));
            linked = false;
            foreach (var (_, end, start) in pairs.Order())
            {
                if (next[end] < 0 && !hasPrevious[start])
                {
                    next[end] = start;
                    hasPrevious[start] = true;
                    linked = true;
                }
            }
        }

        return (next, hasPrevious);
    }

    // Where the source retraces itself, or a miter lines up with another edge, one chain ends on a second that started on it.
    private static bool CutOverlaps(List<OffsetChain> chains, OffsetTolerances tolerances)
    {
        var open = chains.FindAll(chain => !chain.IsClosed);
        (int Owner, int Position)[] owners = [.. open.SelectMany((chain, i) => chain.Segments.Select((_, j) => (i, j)))];
        var index = new OffsetSegmentIndex([.. open.SelectMany(chain => chain.Segments)]);
        Dictionary<int, (int Position, double U)> cuts = [];
        for (int leader = 0; leader < open.Count; leader++)
        {
            foreach (var (segment, u) in index.Near(open[leader].End, tolerances.Flat).Order())
            {
                var (follower, position) = owners[segment];
                if (!cuts.ContainsKey(follower) && index.Near(open[follower].Start, tolerances.Flat).Exists(
                    hit => owners[hit.Index].Owner == leader && (follower != leader || hit.Index > segment)))
                {
                    cuts[follower] = (position, u);
                    break;
                }
            }
        }

        foreach (var (follower, (position, u)) in cuts)
        {
            var segments = open[follower].Segments;
            segments[position] = segments[position].Part(u, segments[position].Range.End);
            segments.RemoveRange(0, position);
        }

        return cuts.Count > 0;
    }
}
