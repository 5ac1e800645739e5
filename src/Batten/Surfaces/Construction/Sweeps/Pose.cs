namespace Batten;

/// <summary>An affine map of a profile's offsets from the rail's start, or a rate of change of one.</summary>
/// <remarks>A spline of poses, applied to each control point of the profile, gives the lines of the swept net.</remarks>
internal readonly record struct Pose(Vec3 X, Vec3 Y, Vec3 Z, Vec3 Shift)
{
    public static Pose operator +(Pose a, Pose b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z, a.Shift + b.Shift);

    public static Pose operator -(Pose a, Pose b) => a + -1 * b;

    public static Pose operator *(double factor, Pose a) => new(factor * a.X, factor * a.Y, factor * a.Z, factor * a.Shift);

    /// <summary>The rotation that takes one pair of orthonormal vectors to another, followed by a shift.</summary>
    public static Pose Turning((Vec3 First, Vec3 Second) from, (Vec3 First, Vec3 Second) to, Vec3 shift) =>
        Outer(to.First, from.First) + Outer(to.Second, from.Second)
        + Outer(to.First.Cross(to.Second), from.First.Cross(from.Second)) with { Shift = shift };

    /// <summary>The map from q to (measure · q) times a direction.</summary>
    public static Pose Outer(Vec3 direction, Vec3 measure) =>
        new(measure.X * direction, measure.Y * direction, measure.Z * direction, Vec3.Zero);

    public Vec3 Apply(Vec3 offset) => Shift + offset.X * X + offset.Y * Y + offset.Z * Z;

    /// <summary>The vector whose dot product with q is that of <paramref name="measure"/> with the turned q.</summary>
    public Vec3 PullBack(Vec3 measure) => new(X.Dot(measure), Y.Dot(measure), Z.Dot(measure));

    /// <summary>How this pose changes under an angular velocity and a velocity.</summary>
    public Pose RateUnder(Vec3 spin, Vec3 velocity) => new(spin.Cross(X), spin.Cross(Y), spin.Cross(Z), velocity);
}
