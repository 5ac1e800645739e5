namespace Batten.Offsets;

/// <summary>Counts how often a closed source goes counterclockwise round a point that is well clear of it.</summary>
internal sealed class WindingNumber
{
    private readonly OffsetSegment[] sections;
    private readonly BoxTree tree;
    private readonly double gap;

    /// <summary>For guides in order, each of which ends within a gap of the start of the next.</summary>
    public WindingNumber(List<SourceSegment> guides, double gap)
    {
        (sections, this.gap) = ([.. guides.Select(guide => new OffsetSegment(guide, new Interval(0, 1), 0))], gap);
        tree = new BoxTree([.. sections.Select(section => section.Box)]);
    }

    /// <summary>The crossings of the ray to +x, upward less downward.</summary>
    public int Around(Vec2 point)
    {
        int count = 0;
        var ray = new BoxTree([Vec2.BoxAround(point, point with { X = tree.Bounds.Max.X }, 0)]);
        tree.FindPairs(ray, gap, (i, _) => count += Crossings(sections[i], sections[(i + 1) % sections.Length].Start, point));
        return count;
    }

    // A section counts as its chord once the point cannot lie between them. Chords share their ends, so no ray slips through.
    private static int Crossings(OffsetSegment section, Vec2 end, Vec2 point)
    {
        if (Segments.Distance(point - section.Start, section.End - section.Start) < section.Bulge)
        {
            var (first, second) = section.Halves;
            return Crossings(first, second.Start, point) + Crossings(second, end, point);
        }

        int rise = (end.Y > point.Y ? 1 : 0) - (section.Start.Y > point.Y ? 1 : 0);
        return rise * (end - section.Start).Cross(point - section.Start) > 0 ? rise : 0;
    }
}
