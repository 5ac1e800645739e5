namespace Batten.Offsets;

/// <summary>The untrimmed offsets of both sides of the source, with what goes round its outer corners and its ends.</summary>
/// <remarks>They hold the whole edge of the band within the distance of the source, and have it on their right.</remarks>
internal sealed class RawOffset
{
    // The sine of the angle within which the tangents cannot be trusted to tell which way the source doubles back.
    private const double Hairpin = 1e-8;

    private readonly OffsetTolerances margins;
    private readonly List<Miter> miters = [];

    public RawOffset(OffsetSource sheet, OffsetTolerances margins, double? miterLimit)
    {
        this.margins = margins;
        var strands = CurvatureSplitting.Strands(sheet);
        if (strands.TrueForAll(strand => strand.Guides.Count == 0))
            throw OffsetSource.NoSide(sheet.Frame.ToWorld(strands[0].Start));

        foreach (var (start, guides) in strands)
        {
            List<SourceSegment> back = [.. Enumerable.Reverse(guides).Select(guide => guide.Reversed())];
            AddSide(guides, sheet.IsClosed, wanted: true, miterLimit);
            AddSide(back, sheet.IsClosed, wanted: false, miterLimit: null);
            if (!sheet.IsClosed)
            {
                AddCap(guides.Count > 0 ? (guides[^1].PointAt(1), guides[^1].TangentAt(1)) : (start, Vec2.UnitX));
                AddCap(guides.Count > 0 ? (back[^1].PointAt(1), back[^1].TangentAt(1)) : (start, -Vec2.UnitX));
            }
        }

        Guides = [.. strands.SelectMany(strand => strand.Guides)];
        Clearance = new Clearance(sheet.Curve, miters, margins);
    }

    /// <summary>What runs forward, in order along each side.</summary>
    public List<OffsetSegment> Sections { get; } = [];

    /// <summary>The source, in order.</summary>
    public List<SourceSegment> Guides { get; }

    public Clearance Clearance { get; }

    private void AddSide(List<SourceSegment> guides, bool closed, bool wanted, double? miterLimit)
    {
        for (int i = 0; i < guides.Count; i++)
        {
            foreach (var range in CurvatureSplitting.ForwardRanges(guides[i], margins.Trimming))
                Add(guides[i], range, wanted);
            if (i + 1 < guides.Count || closed)
                AddCorner(guides[i], guides[(i + 1) % guides.Count], wanted, miterLimit);
        }
    }

    // An inner corner needs nothing: the offsets of its two sides cross.
    private void AddCorner(SourceSegment before, SourceSegment after, bool wanted, double? miterLimit)
    {
        Vec2 corner = before.PointAt(1), from = before.TangentAt(1), to = after.TangentAt(0);
        double sweep = -from.AngleTo(to);
        if (from.Dot(to) < 0 && Math.Abs(from.Cross(to)) <= Hairpin)
            sweep = IsOutsideOfHairpin(before, after) ? Math.PI - (-from).AngleTo(to) : 0;
        if (sweep * margins.Distance <= margins.Noise)
            return;

        // A miter that stands out from the arc by less than the noise is the arc.
        if (miterLimit is not { } limit || sweep * sweep * margins.Distance / 8 <= margins.Noise)
        {
            AddRoundJoin(corner, from, to, sweep, wanted);
            return;
        }

        miters.Add(new Miter(corner, from, to, sweep, limit, margins.Trimming));
        foreach (var side in miters[^1].Sides)
            Add(side, new Interval(0, 1), wanted);
    }

    // The way back lies on the right of the way there. If it lies on top of it, both sides go round the tip.
    private bool IsOutsideOfHairpin(SourceSegment before, SourceSegment after)
    {
        var back = before.Reversed();
        var corner = after.PointAt(0);
        bool goesFarther = (after.PointAt(1) - corner).Length > (back.PointAt(1) - corner).Length;
        var (shorter, longer) = goesFarther ? (back, after) : (after, back);
        var end = shorter.PointAt(1);
        double u = longer.Abreast(end, new Interval(0, 1)), aside = longer.TangentAt(u).Cross(end - longer.PointAt(u));
        return (goesFarther ? -aside : aside) >= -margins.Noise;
    }

    private void AddCap((Vec2 Point, Vec2 Tangent) end) => AddRoundJoin(end.Point, end.Tangent, -end.Tangent, Math.PI, wanted: false);

    private void AddRoundJoin(Vec2 corner, Vec2 from, Vec2 to, double sweep, bool wanted)
    {
        var feature = new Feature(SegmentKind.RoundJoin);
        int count = (int)Math.Ceiling(sweep / (Math.PI / 3));
        for (int i = 0; i < count; i++)
            Add(SourceSegment.Turn(feature, corner, Heading(i), Heading(i + 1)), new Interval(0, 1), wanted);

        Vec2 Heading(int i) => i == count ? to : from.Rotated(-sweep * i / count);
    }

    private void Add(SourceSegment guide, Interval range, bool wanted)
    {
        guide.IsWanted = wanted;
        Sections.Add(new OffsetSegment(guide, range, margins.Trimming));
    }
}
