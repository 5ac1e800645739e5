namespace Batten.Offsets;

/// <summary>Sections that follow one another.</summary>
internal sealed record OffsetChain(List<OffsetSegment> Sections, bool IsClosed)
{
    public Vec2 Start => Sections[0].Start;

    public Vec2 End => Sections[^1].End;

    /// <summary>The diagonal of the box round it.</summary>
    public double Size => Sections.Select(section => section.Box).Aggregate((all, box) => all.Union(box)).Size.Length;

    public double WantedLength => Sections.Sum(section => section.Source.IsWanted ? section.Chord : 0);
}

/// <summary>Links the clear sections of an offset into chains.</summary>
internal static class Stitching
{
    private const int Candidates = 8, MostRounds = 32;

    /// <summary>The chains, in the order of their first sections, without those that are mere points.</summary>
    public static List<OffsetChain> Link(List<OffsetSegment> sections, OffsetTolerances margins)
    {
        var chains = Chains(sections, margins);
        for (int round = 0; round < MostRounds && CutOverlaps(chains, margins); round++)
            chains = Chains([.. chains.SelectMany(chain => chain.Sections)], margins);
        return chains;
    }

    private static List<OffsetChain> Chains(List<OffsetSegment> sections, OffsetTolerances margins)
    {
        var (next, hasPrevious) = Match(sections, margins);
        var used = new bool[sections.Count];
        List<(int First, OffsetChain Found)> chains = [];
        foreach (bool closed in (ReadOnlySpan<bool>)[false, true])
        {
            for (int first = 0; first < sections.Count; first++)
            {
                if (used[first] || hasPrevious[first] != closed)
                    continue;

                List<OffsetSegment> members = [];
                for (int i = first; i >= 0 && !used[i]; i = next[i])
                {
                    members.Add(sections[i]);
                    used[i] = true;
                }

                chains.Add((first, new OffsetChain(members, closed)));
            }
        }

        return [.. chains.OrderBy(item => item.First).Select(item => item.Found).Where(chain => chain.Size > margins.Speck)];
    }

    // A section that was not cut goes on as it did. The other ends take the nearest starts, the nearest pairs first.
    private static (int[] Next, bool[] HasPrevious) Match(List<OffsetSegment> sections, OffsetTolerances margins)
    {
        int count = sections.Count;
        var (next, hasPrevious) = (new int[count], new bool[count]);
        Array.Fill(next, -1);
        for (int i = 0; i + 1 < count; i++)
        {
            if ((sections[i + 1].Start - sections[i].End).Length <= 4 * margins.Noise)
                (next[i], hasPrevious[i + 1]) = (i + 1, true);
        }

        Point3[] points = [.. sections.Select(part => part.End.AsPoint()), .. sections.Select(part => part.Start.AsPoint())];
        for (bool linked = true; linked;)
        {
            var loose = Enumerable.Range(0, 2 * count).Where(i => i < count ? next[i] < 0 : !hasPrevious[i - count]);
            var pairs = new KdTree(points, loose).Neighbors(Candidates, margins.Reach)
                .Where(pair => pair.From < count != pair.To < count)
                .Select(pair => (pair.Distance, End: Math.Min(pair.From, pair.To), Start: Math.Max(pair.From, pair.To) - count));
            linked = false;
            foreach (var (_, end, start) in pairs.Order())
            {
                if (next[end] < 0 && !hasPrevious[start])
                    (next[end], hasPrevious[start], linked) = (start, true, true);
            }
        }

        return (next, hasPrevious);
    }

    // Where the source retraces itself, or a miter lines up with another edge, one chain ends on a second that started on it.
    private static bool CutOverlaps(List<OffsetChain> chains, OffsetTolerances margins)
    {
        var open = chains.FindAll(chain => !chain.IsClosed);
        (int Owner, int Place)[] owners = [.. open.SelectMany((chain, i) => chain.Sections.Select((_, place) => (i, place)))];
        var index = new OffsetSegmentIndex([.. open.SelectMany(chain => chain.Sections)]);
        Dictionary<int, (int Place, double U)> cuts = [];
        for (int leader = 0; leader < open.Count; leader++)
        {
            foreach (var (section, u) in index.Near(open[leader].End, margins.Flat).Order())
            {
                var (follower, place) = owners[section];
                if (!cuts.ContainsKey(follower) && index.Near(open[follower].Start, margins.Flat).Exists(
                    hit => owners[hit.Index].Owner == leader && (follower != leader || hit.Index > section)))
                {
                    cuts[follower] = (place, u);
                    break;
                }
            }
        }

        foreach (var (follower, (place, u)) in cuts)
        {
            var sections = open[follower].Sections;
            sections[place] = sections[place].Part(u, sections[place].Range.End);
            sections.RemoveRange(0, place);
        }

        return cuts.Count > 0;
    }
}
