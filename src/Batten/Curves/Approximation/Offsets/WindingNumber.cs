namespace Batten.Offsets;

/// <summary>Counts how often a closed source goes counterclockwise round a point that is well clear of it.</summary>
internal sealed class WindingNumber
{
    private readonly OffsetSegment[] segments;
    private readonly BoxTree tree;
    private readonly double gap;

    /// <summary>For source segments in order, each of which ends within a gap of the start of the next.</summary>
    public WindingNumber(List<SourceSegment> source, double gap)
    {
        segments = [.. source.Select(segment => new OffsetSegment(segment, new Interval(0, 1), 0))];
        this.gap = gap;
        tree = new BoxTree([.. segments.Select(segment => segment.Box)]);
    }

    /// <summary>The crossings of the ray to +x, upward less downward.</summary>
    public int Around(Vec2 point)
    {
        int count = 0;
        var ray = new BoxTree([Vec2.BoxAround(point, point with { X = tree.Bounds.Max.X }, 0)]);
        tree.FindPairs(ray, gap, (i, _) => count += Crossings(segments[i], segments[(i + 1) % segments.Length].Start, point));
        return count;
    }

    // A segment counts as its chord once the point cannot lie between them. Chords share their ends, so no ray slips through.
    private static int Crossings(OffsetSegment segment, Vec2 end, Vec2 point)
    {
        if (Segments.Distance(point - segment.Start, segment.End - segment.Start) < segment.Bulge)
        {
            var (first, second) = segment.Halves;
            return Crossings(first, second.Start, point) + Crossings(second, end, point);
        }

        int rise = (end.Y > point.Y ? 1 : 0) - (segment.Start.Y > point.Y ? 1 : 0);
        return rise * (end - segment.Start).Cross(point - segment.Start) > 0 ? rise : 0;
    }
}
