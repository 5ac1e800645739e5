namespace Batten.Offsets;

/// <summary>Chooses the chains that make up an offset, from the edge of the band within the distance of the source.</summary>
/// <remarks>
/// That edge is always a set of loops. An open source gets the stretches of them that lie on its left. A closed source gets whole
/// loops: where it crosses itself, one loop may run along the left of one part of it and along the right of another.
/// </remarks>
internal static class OffsetBoundary
{
    private const int MostLooks = 6;

    /// <summary>The chains, or null and a loose end if those of a closed source do not close.</summary>
    public static List<OffsetChain>? Find(OffsetSource sheet, RawOffset raw, OffsetTolerances margins, ref Vec2 trouble)
    {
        var trimmer = new Trimmer(raw, margins);
        var left = Trace(trimmer, wanted: true, margins);
        if (!sheet.IsClosed)
        {
            // The tip of a long miter may come out on the far side of the band.
            left.RemoveAll(chain => !chain.IsClosed && chain.Sections.TrueForAll(section => section.Kind == SegmentKind.Miter));
            return left;
        }

        var loops = left.TrueForAll(chain => chain.IsClosed)
            ? left
            : Loops([.. left, .. Trace(trimmer, wanted: false, margins)], margins, ref trouble);

        // A flaw or a long miter puts wanted sections on the far side of the source, and they may be most or all of a loop there.
        var winding = new WindingNumber(raw.Guides, margins.Reach);
        return loops?.FindAll(loop => loop.WantedLength > margins.Speck
            && (winding.Around(loop.Start) > (sheet.Area > 0 ? 0 : -1) || !sheet.HasInside));
    }

    // The loops that the chains of both sides make together, or null and a loose end.
    private static List<OffsetChain>? Loops(List<OffsetChain> both, OffsetTolerances margins, ref Vec2 trouble)
    {
        var mixed = Stitching.Link([.. both.Where(chain => !chain.IsClosed).SelectMany(chain => chain.Sections)], margins);
        List<OffsetChain> loops = [.. both.Concat(mixed).Where(chain => chain.IsClosed)];

        // What is still open must be a second copy of part of a loop, as beside a spike.
        var index = new OffsetSegmentIndex([.. loops.SelectMany(chain => chain.Sections)]);
        foreach (var chain in mixed.Where(chain => !chain.IsClosed))
        {
            trouble = chain.End;
            if (chain.Sections.Exists(section =>
                section.Source.IsWanted && index.Near(section.At(section.Range.Middle), margins.Reach).Count == 0))
                return null;
        }

        return loops;
    }

    private static List<OffsetChain> Trace(Trimmer trimmer, bool wanted, OffsetTolerances margins)
    {
        trimmer.FindMeetings(wanted);
        var sections = trimmer.ClearParts(wanted);
        var chains = Stitching.Link(sections, margins);
        for (int look = 0, known = -1; look < MostLooks && sections.Count != known; look++)
        {
            var open = chains.FindAll(chain => !chain.IsClosed);
            if (open.Count == 0)
                break;

            foreach (var chain in open)
            {
                trimmer.LookCloserAt(chain.Start);
                trimmer.LookCloserAt(chain.End);
            }

            (known, sections) = (sections.Count, trimmer.ClearParts(wanted));
            chains = Stitching.Link(sections, margins);
        }

        return chains;
    }
}
