namespace Batten.SurfacePairs;

/// <summary>A place on each of two patches, or a change of both: four numbers, indexed as u, v, other u, other v.</summary>
internal readonly record struct Parameters(Vec2 First, Vec2 Second)
{
    public const int Count = 4;

    public double this[int index] => Of(index / 2).Get(index % 2);

    public static Parameters operator +(Parameters left, Parameters right) =>
        new(left.First + right.First, left.Second + right.Second);

    public static Parameters operator -(Parameters left, Parameters right) =>
        new(left.First - right.First, left.Second - right.Second);

    public static Parameters operator *(double factor, Parameters value) => new(factor * value.First, factor * value.Second);

    /// <summary>Those of operand 0 or 1.</summary>
    public Vec2 Of(int operand) => operand == 0 ? First : Second;

    public Parameters With(int index, double value) =>
        index < 2 ? new(First.With(index, value), Second) : new(First, Second.With(index - 2, value));

    public Parameters Clamped() => new(Patch.Clamp(First), Patch.Clamp(Second));

    /// <summary>How far one of them lies outside [0, 1]: negative inside.</summary>
    public double Excess(int index) => Math.Abs(this[index] - 0.5) - 0.5;
}
