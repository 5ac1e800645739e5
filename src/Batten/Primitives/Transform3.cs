namespace Batten;

/// <summary>An affine map of space, given by where it takes the axes and the origin. It may mirror, shear or flatten.</summary>
/// <param name="XAxis">The image of (1, 0, 0) as a vector.</param>
/// <param name="YAxis">The image of (0, 1, 0) as a vector.</param>
/// <param name="ZAxis">The image of (0, 0, 1) as a vector.</param>
/// <param name="Origin">The image of the origin.</param>
public readonly record struct Transform3(Vec3 XAxis, Vec3 YAxis, Vec3 ZAxis, Point3 Origin)
{
    /// <summary>The map that moves nothing.</summary>
    public static Transform3 Identity => Translation(Vec3.Zero);

    /// <summary>The factor by which volumes grow. It is negative for a map that mirrors.</summary>
    public double Determinant() => XAxis.Dot(YAxis.Cross(ZAxis));

    /// <summary>Whether the map keeps angles, to 1e-9: it moves, turns, mirrors, or scales alike in all directions.</summary>
    public bool IsSimilarity()
    {
        double square = XAxis.LengthSquared;
        var shear = new Vec3(XAxis.Dot(YAxis), YAxis.Dot(ZAxis), ZAxis.Dot(XAxis));
        var stretch = new Vec3(0, YAxis.LengthSquared - square, ZAxis.LengthSquared - square);
        return Math.Max(shear.Magnitude, stretch.Magnitude) < 1e-9 * square;
    }

    /// <summary>Moves everything by a vector.</summary>
    public static Transform3 Translation(Vec3 shift) => new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ, Point3.Origin + shift);

    /// <summary>Scales about the origin.</summary>
    public static Transform3 Scaling(double factor) => Scaling(factor, factor, factor);

    /// <summary>Scales each axis about the origin; a negative factor mirrors.</summary>
    public static Transform3 Scaling(double x, double y, double z) =>
        new(new(x, 0, 0), new(0, y, 0), new(0, 0, z), Point3.Origin);

    /// <summary>Turns about an axis through the origin, counterclockwise as seen from the axis's tip.</summary>
    /// <remarks>Multiples of <c>Math.PI / 2</c> turn by exact right angles.</remarks>
    /// <exception cref="ArgumentException">The axis has no direction.</exception>
    public static Transform3 Rotation(Vec3 axis, double radians)
    {
        var unit = Guard.Direction(axis);
        var (sin, cos) = double.SinCosPi(radians / Math.PI);
        return new(Turn(Vec3.UnitX), Turn(Vec3.UnitY), Turn(Vec3.UnitZ), Point3.Origin);

        Vec3 Turn(Vec3 vector)
        {
            var along = unit.Dot(vector) * unit;
            return along + cos * (vector - along) + sin * unit.Cross(vector);
        }
    }

    /// <summary>The image of a point.</summary>
    public Point3 Apply(Point3 point) => Origin + Apply(point - Point3.Origin);

    /// <summary>The image of a vector, which translation leaves alone.</summary>
    public Vec3 Apply(Vec3 vector) => vector.X * XAxis + vector.Y * YAxis + vector.Z * ZAxis;

    /// <summary>The map that applies this one first and then another.</summary>
    public Transform3 Then(Transform3 next) => new(next.Apply(XAxis), next.Apply(YAxis), next.Apply(ZAxis), next.Apply(Origin));

    /// <summary>The map that undoes this one.</summary>
    /// <exception cref="InvalidOperationException">This map flattens space.</exception>
    public Transform3 Inverse()
    {
        var (yz, zx, xy) = (YAxis.Cross(ZAxis), ZAxis.Cross(XAxis), XAxis.Cross(YAxis));
        double volume = Determinant();
        if (!double.IsNormal(volume))
            throw new InvalidOperationException(Invariant($"The transform scales volumes by {volume}, so it has no inverse."));

        var linear = new Transform3(
            new Vec3(yz.X, zx.X, xy.X) / volume, new Vec3(yz.Y, zx.Y, xy.Y) / volume,
            new Vec3(yz.Z, zx.Z, xy.Z) / volume, Point3.Origin);
        return Translation(Point3.Origin - Origin).Then(linear);
    }

    /// <summary>
    /// The direction that is normal to the image of a plane, on the side to which the plane's own normal is taken.
    /// </summary>
    internal Vec3 ApplyToNormal(Vec3 normal) =>
        Math.Sign(
            Determinant()) * (normal.X * YAxis.Cross(ZAxis) + normal.Y * ZAxis.Cross(XAxis) + normal.Z * XAxis.Cross(YAxis));
}
