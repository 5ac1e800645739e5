namespace Batten.Offsets;

/// <summary>Chooses the chains that make up an offset, from the edge of the band within the distance of the source.</summary>
/// <remarks>
/// That edge is always a set of loops. An open source gets the stretches of them that lie on its left. A closed source gets whole
/// loops: where it crosses itself, one loop may run along the left of one part of it and along the right of another.
/// </remarks>
internal static class OffsetBoundary
{
    private const int MostRefinements = 6;

    /// <summary>The chains, or null and a loose end if those of a closed source do not close.</summary>
    public static List<OffsetChain>? Find(OffsetSource source, RawOffset raw, OffsetTolerances tolerances, ref Vec2 failure)
    {
        var trimmer = new Trimmer(raw, tolerances);
        var left = Trace(trimmer, wanted: true, tolerances);
        if (!source.IsClosed)
        {
            // The tip of a long miter may come out on the far side of the band.
            left.RemoveAll(chain => !chain.IsClosed && chain.Segments.TrueForAll(segment => segment.Kind == SegmentKind.Miter));
            return left;
        }

        var loops = left.TrueForAll(chain => chain.IsClosed)
            ? left
            : Loops([.. left, .. Trace(trimmer, wanted: false, tolerances)], tolerances, ref failure);

        // A flaw or a long miter puts wanted segments on the far side of the source, and they may be most or all of a loop there.
        var winding = new WindingNumber(raw.SourceSegments, tolerances.LinkGap);
        return loops?.FindAll(loop => loop.WantedLength > tolerances.PointSize
            && (winding.Around(loop.Start) > (source.Area > 0 ? 0 : -1) || !source.HasInside));
    }

    // The loops that the chains of both sides make together, or null and a loose end.
    private static List<OffsetChain>? Loops(List<OffsetChain> both, OffsetTolerances tolerances, ref Vec2 failure)
    {
        var mixed = Stitching.Link([.. both.Where(chain => !chain.IsClosed).SelectMany(chain => chain.Segments)], tolerances);
        List<OffsetChain> loops = [.. both.Concat(mixed).Where(chain => chain.IsClosed)];

        // What is still open must be a second copy of part of a loop, as beside a spike.
        var index = new OffsetSegmentIndex([.. loops.SelectMany(chain => chain.Segments)]);
        foreach (var chain in mixed.Where(chain => !chain.IsClosed))
        {
            failure = chain.End;
            if (chain.Segments.Exists(segment =>
                segment.Source.IsWanted && index.Near(segment.At(segment.Range.Middle), tolerances.LinkGap).Count == 0))
                return null;
        }

        return loops;
    }

    private static List<OffsetChain> Trace(Trimmer trimmer, bool wanted, OffsetTolerances tolerances)
    {
        trimmer.FindIntersections(wanted);
        var segments = trimmer.ClearParts(wanted);
        var chains = Stitching.Link(segments, tolerances);
        for (int round = 0, known = -1; round < MostRefinements && segments.Count != known; round++)
        {
            var open = chains.FindAll(chain => !chain.IsClosed);
            if (open.Count == 0)
                break;

            foreach (var chain in open)
            {
                trimmer.RefineNear(chain.Start);
                trimmer.RefineNear(chain.End);
            }

            known = segments.Count;
            segments = trimmer.ClearParts(wanted);
            chains = Stitching.Link(segments, tolerances);
        }

        return chains;
    }
}
