namespace Batten.Offsets;

/// <summary>A range of a source segment's offset that runs forward and bends one way, by no more than a quarter turn.</summary>
/// <remarks>Such a curve lies in the triangle of its chord and its end tangents, so it is bounded without being fitted.</remarks>
internal sealed class OffsetSegment
{
    private readonly double distance;
    private (OffsetSegment First, OffsetSegment Second) halves;

    public OffsetSegment(SourceSegment source, Interval range, double distance)
    {
        (Source, Range, this.distance) = (source, range, distance);
        (StartTangent, EndTangent) = (source.TangentAt(range.Start), source.TangentAt(range.End));
        Start = source.PointAt(range.Start) + distance * StartTangent.Left();
        End = source.PointAt(range.End) + distance * EndTangent.Left();
        Chord = (End - Start).Length;
        Bulge = Chord / 2 * Math.Abs(StartTangent.Cross(EndTangent)) / (1 + StartTangent.Dot(EndTangent));
    }

    public SourceSegment Source { get; }

    public Interval Range { get; }

    public Vec2 Start { get; }

    public Vec2 End { get; }

    public Vec2 StartTangent { get; }

    public Vec2 EndTangent { get; }

    /// <summary>The distance between the ends.</summary>
    public double Chord { get; }

    /// <summary>No point is farther from the chord.</summary>
    public double Bulge { get; }

    /// <summary>The direction of the chord, or zero if the ends meet.</summary>
    public Vec2 Axis => Chord > 0 ? (End - Start) / Chord : Vec2.Zero;

    public Box3 Box => Vec2.BoxAround(Start, End, Bulge);

    public SegmentKind Kind => Source.Feature.Kind;

    /// <summary>Kept, because an offset segment meets several others.</summary>
    public (OffsetSegment First, OffsetSegment Second) Halves =>
        halves.First is null ? halves = (Part(Range.Start, Range.Middle), Part(Range.Middle, Range.End)) : halves;

    public Vec2 At(double u) => Source.OffsetAt(u, distance);

    public double Project(Vec2 point) => Source.Project(point, Range);

    /// <summary>The circle of a round join or an arc, or null if the segment is too flat or deviates from it.</summary>
    public Circle2? CircleWithin(double margin)
    {
        if (Kind == SegmentKind.RoundJoin)
            return new Circle2(Source.PointAt(0), distance);

        double radius = Chord / (EndTangent - StartTangent).Length;
        var center = Start + double.CopySign(radius, StartTangent.Cross(EndTangent)) * StartTangent.Left();
        return radius <= Circle2.WidestRadius && IsOnCircle(End) && IsOnCircle(Halves.First.End)
            ? new Circle2(center, radius)
            : null;

        bool IsOnCircle(Vec2 point) => Math.Abs((point - center).Length - radius) <= margin;
    }

    public OffsetSegment Part(double low, double high) =>
        low == Range.Start && high == Range.End ? this : new(Source, new Interval(low, high), distance);

    public OffsetSegment AtDistance(double other) => new(Source, Range, other);
}
