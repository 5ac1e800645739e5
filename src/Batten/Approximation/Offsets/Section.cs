namespace Batten.Offsets;

/// <summary>A range of a guide's offset that runs forward and bends one way, by no more than a quarter turn.</summary>
/// <remarks>Such a curve lies in the triangle of its chord and its end tangents, so it is bounded without being fitted.</remarks>
internal sealed class Section
{
    private readonly double distance;
    private (Section First, Section Second) halves;

    public Section(Guide guide, Interval range, double distance)
    {
        (Guide, Range, this.distance) = (guide, range, distance);
        (StartTangent, EndTangent) = (guide.TangentAt(range.Start), guide.TangentAt(range.End));
        Start = guide.PointAt(range.Start) + distance * StartTangent.Left();
        End = guide.PointAt(range.End) + distance * EndTangent.Left();
        Chord = (End - Start).Length;
        Bulge = Chord / 2 * Math.Abs(StartTangent.Cross(EndTangent)) / (1 + StartTangent.Dot(EndTangent));
    }

    public Guide Guide { get; }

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

    public Form Form => Guide.Feature.Form;

    /// <summary>Kept, because a section meets several others.</summary>
    public (Section First, Section Second) Halves =>
        halves.First is null ? halves = (Part(Range.Start, Range.Middle), Part(Range.Middle, Range.End)) : halves;

    public Vec2 At(double u) => Guide.OffsetAt(u, distance);

    public double Abreast(Vec2 point) => Guide.Abreast(point, Range);

    /// <summary>The circle that a fan or an arc follows, or null if it is too flat, or strays from it in the middle.</summary>
    public PlaneCircle? CircleWithin(double margin)
    {
        if (Form == Form.Fan)
            return new PlaneCircle(Guide.PointAt(0), distance);

        double radius = Chord / (EndTangent - StartTangent).Length;
        var center = Start + double.CopySign(radius, StartTangent.Cross(EndTangent)) * StartTangent.Left();
        return radius <= PlaneCircle.WidestRadius && IsOnCircle(End) && IsOnCircle(Halves.First.End)
            ? new PlaneCircle(center, radius)
            : null;

        bool IsOnCircle(Vec2 point) => Math.Abs((point - center).Length - radius) <= margin;
    }

    public Section Part(double low, double high) =>
        low == Range.Start && high == Range.End ? this : new(Guide, new Interval(low, high), distance);

    public Section AtDistance(double other) => new(Guide, Range, other);
}
