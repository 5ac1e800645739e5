namespace Batten.Offsets;

/// <summary>The untrimmed offsets of both sides of the source, with what goes round its outer corners and its ends.</summary>
/// <remarks>They hold the whole edge of the band within the distance of the source, and have it on their right.</remarks>
internal sealed class RawOffset
{
    // The sine of the angle within which the tangents cannot be trusted to tell which way the source doubles back.
    private const double Hairpin = 1e-8;

    private readonly OffsetTolerances tolerances;
    private readonly List<Miter> miters = [];

    public RawOffset(OffsetSource source, OffsetTolerances tolerances, double? miterLimit)
    {
        this.tolerances = tolerances;
        var components = CurvatureSplitting.Components(source);
        if (components.TrueForAll(component => component.SourceSegments.Count == 0))
            throw OffsetSource.NoSide(source.Frame.ToWorld(components[0].Start));

        foreach (var (start, segments) in components)
        {
            List<SourceSegment> back = [.. Enumerable.Reverse(segments).Select(segment => segment.Reversed())];
            AddSide(segments, source.IsClosed, wanted: true, miterLimit);
            AddSide(back, source.IsClosed, wanted: false, miterLimit: null);
            if (!source.IsClosed)
            {
                AddCap(segments.Count > 0 ? (segments[^1].PointAt(1), segments[^1].TangentAt(1)) : (start, Vec2.UnitX));
                AddCap(segments.Count > 0 ? (back[^1].PointAt(1), back[^1].TangentAt(1)) : (start, -Vec2.UnitX));
            }
        }

        SourceSegments = [.. components.SelectMany(component => component.SourceSegments)];
        Clearance = new Clearance(source.Curve, miters, tolerances);
    }

    /// <summary>What runs forward, in order along each side.</summary>
    public List<OffsetSegment> Segments { get; } = [];

    /// <summary>The source, in order.</summary>
    public List<SourceSegment> SourceSegments { get; }

    public Clearance Clearance { get; }

    private void AddSide(List<SourceSegment> segments, bool closed, bool wanted, double? miterLimit)
    {
        for (int i = 0; i < segments.Count; i++)
        {
            foreach (var range in CurvatureSplitting.ForwardRanges(segments[i], tolerances.Trimming))
                Add(segments[i], range, wanted);
            if (i + 1 < segments.Count || closed)
                AddCorner(segments[i], segments[(i + 1) % segments.Count], wanted, miterLimit);
        }
    }

    // An inner corner needs nothing: the offsets of its two sides cross.
    private void AddCorner(SourceSegment before, SourceSegment after, bool wanted, double? miterLimit)
    {
        Vec2 corner = before.PointAt(1), from = before.TangentAt(1), to = after.TangentAt(0);
        double sweep = -from.AngleTo(to);
        if (from.Dot(to) < 0 && Math.Abs(from.Cross(to)) <= Hairpin)
            sweep = IsOutsideOfHairpin(before, after) ? Math.PI - (-from).AngleTo(to) : 0;
        if (sweep * tolerances.Distance <= tolerances.Noise)
            return;

        // A miter that stands out from the arc by less than the noise is the arc.
        if (miterLimit is not { } limit || sweep * sweep * tolerances.Distance / 8 <= tolerances.Noise)
        {
            AddRoundJoin(corner, from, to, sweep, wanted);
            return;
        }

        miters.Add(new Miter(corner, from, to, sweep, limit, tolerances.Trimming));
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
        double u = longer.Project(end, new Interval(0, 1)), aside = longer.TangentAt(u).Cross(end - longer.PointAt(u));
        return (goesFarther ? -aside : aside) >= -tolerances.Noise;
    }

    private void AddCap((Vec2 Point, Vec2 Tangent) end) =>
        AddRoundJoin(end.Point, end.Tangent, -end.Tangent, Math.PI, wanted: false);

    private void AddRoundJoin(Vec2 corner, Vec2 from, Vec2 to, double sweep, bool wanted)
    {
        var feature = new Feature(SegmentKind.RoundJoin);
        int count = (int)Math.Ceiling(sweep / (Math.PI / 3));
        for (int i = 0; i < count; i++)
            Add(SourceSegment.Turn(feature, corner, Tangent(i), Tangent(i + 1)), new Interval(0, 1), wanted);

        Vec2 Tangent(int i) => i == count ? to : from.Rotated(-sweep * i / count);
    }

    private void Add(SourceSegment segment, Interval range, bool wanted)
    {
        segment.IsWanted = wanted;
        Segments.Add(new OffsetSegment(segment, range, tolerances.Trimming));
    }
}
