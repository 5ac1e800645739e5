namespace Batten;

/// <summary>Filtered geometric predicates (as in Shewchuk), whose signs are exact for all finite doubles.</summary>
/// <remarks>Floating point decides where its error bound proves the sign, and exact fractions decide the rest.</remarks>
internal static class Predicates
{
    // No term passes through more than eight roundings; the bound itself is rounded too.
    private const double RelativeError = 16 * Rounding.Unit;

    // Covers products that underflow. Overflow needs no case: nothing exceeds an infinite or NaN bound.
    private const double AbsoluteError = 1e-300;

    /// <summary>1 if the way through three points turns left, seen from +z; -1 if it turns right; else 0.</summary>
    public static int Turn(Point3 a, Point3 b, Point3 c) => Turn(a, b, c, Vec3.UnitZ);

    /// <summary>The turn seen from the tip of <paramref name="view"/>, a vector no longer than about 1.</summary>
    public static int Turn(Point3 a, Point3 b, Point3 c, Vec3 view)
    {
        Vec3 first = b - a, second = c - a, u = Abs(first), v = Abs(second);
        double value = view.Dot(first.Cross(second));
        double terms = Abs(view).Dot(new Vec3(u.Y * v.Z + u.Z * v.Y, u.Z * v.X + u.X * v.Z, u.X * v.Y + u.Y * v.X));
        return IsCertain(value, terms)
            ? Math.Sign(value)
            : Exact.Of(view).Dot(Exact.Between(a, b).Cross(Exact.Between(a, c))).Sign;
    }

    /// <summary>1 for a point in front of a plane, -1 behind it, and 0 on it.</summary>
    public static int Side(Plane3 plane, Point3 point)
    {
        var offset = point - plane.Origin;
        double value = plane.Normal.Dot(offset);
        return IsCertain(value, Abs(plane.Normal).Dot(Abs(offset)))
            ? Math.Sign(value)
            : Exact.Of(plane.Normal).Dot(Exact.Between(plane.Origin, point)).Sign;
    }

    /// <summary>Whether all <paramref name="points"/> lie in the plane through three points that are not collinear.</summary>
    public static bool AreCoplanar(Point3 a, Point3 b, Point3 c, ReadOnlySpan<Point3> points)
    {
        // No filter: it could only ever prove the first point that ends the loop.
        var normal = Exact.Between(a, b).Cross(Exact.Between(a, c));
        foreach (var point in points)
        {
            if (normal.Dot(Exact.Between(a, point)).Sign != 0)
                return false;
        }

        return true;
    }

    private static bool IsCertain(double value, double terms) => Math.Abs(value) > RelativeError * terms + AbsoluteError;

    private static Vec3 Abs(Vec3 vector) => new(Math.Abs(vector.X), Math.Abs(vector.Y), Math.Abs(vector.Z));

    private readonly record struct Exact(Rational X, Rational Y, Rational Z)
    {
        public static Exact Of(Vec3 vector) => new((Rational)vector.X, (Rational)vector.Y, (Rational)vector.Z);

        public static Exact Between(Point3 from, Point3 to) => new(Minus(to.X, from.X), Minus(to.Y, from.Y), Minus(to.Z, from.Z));

        public Rational Dot(Exact other) => X * other.X + Y * other.Y + Z * other.Z;

        public Exact Cross(Exact other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

        private static Rational Minus(double left, double right) =>
            left == right ? Rational.Zero : (Rational)left - (Rational)right;
    }
}
