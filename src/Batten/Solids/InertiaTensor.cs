namespace Batten;

/// <summary>The symmetric tensor of inertia about a centroid, at density 1.</summary>
/// <param name="XX">The integral of y² + z².</param>
/// <param name="YY">The integral of z² + x².</param>
/// <param name="ZZ">The integral of x² + y².</param>
/// <param name="XY">Minus the integral of xy.</param>
/// <param name="YZ">Minus the integral of yz.</param>
/// <param name="ZX">Minus the integral of zx.</param>
public readonly record struct InertiaTensor(double XX, double YY, double ZZ, double XY, double YZ, double ZX)
{
    /// <summary>The moment of inertia about the axis through the centroid in a direction.</summary>
    /// <exception cref="ArgumentException">The axis is zero or not finite.</exception>
    public double About(Vec3 axis) => Form(Guard.Direction(axis), Guard.Direction(axis));

    /// <summary>The bilinear form of two vectors.</summary>
    internal double Form(Vec3 a, Vec3 b) =>
        a.X * (XX * b.X + XY * b.Y + ZX * b.Z) + a.Y * (XY * b.X + YY * b.Y + YZ * b.Z) + a.Z * (ZX * b.X + YZ * b.Y + ZZ * b.Z);
}
