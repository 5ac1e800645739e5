namespace Batten.SurfacePairs;

/// <summary>A position in space with its parameters on both patches, or a change of them.</summary>
internal readonly record struct Sample(Vec3 Point, Parameters At)
{
    public static Sample operator +(Sample left, Sample right) => new(left.Point + right.Point, left.At + right.At);

    public static Sample operator -(Sample left, Sample right) => new(left.Point - right.Point, left.At - right.At);

    public static Sample operator *(double factor, Sample value) => new(factor * value.Point, factor * value.At);

    public Sample Clamped() => new(Point, At.Clamped());
}
