namespace Batten;

/// <summary>The integrals of the monomials up to degree 2 against some measure.</summary>
/// <param name="Linear">Of x, y, z and 1.</param>
/// <param name="Squares">Of x², y² and z².</param>
/// <param name="Products">Of yz, zx and xy.</param>
internal readonly record struct Moments(Homogeneous Linear, Homogeneous Squares, Homogeneous Products)
{
    /// <summary>The integral of 1.</summary>
    public double Total => Linear.W;

    /// <summary>The monomials at a point.</summary>
    public static Moments At(Vec3 r)
    {
        var linear = new Homogeneous(r.X, r.Y, r.Z, 1);
        return new(linear, linear * linear, new(r.Y * r.Z, r.Z * r.X, r.X * r.Y, 0));
    }

    public static Moments operator +(in Moments a, in Moments b) =>
        new(a.Linear + b.Linear, a.Squares + b.Squares, a.Products + b.Products);

    public static Moments operator *(double factor, in Moments a) =>
        new(factor * a.Linear, factor * a.Squares, factor * a.Products);
}
