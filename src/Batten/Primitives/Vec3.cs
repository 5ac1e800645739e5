using System.Globalization;

namespace Batten;

/// <summary>A direction with a length: a difference of points, or a derivative. Equality is exact.</summary>
/// <param name="X">The first component.</param>
/// <param name="Y">The second component.</param>
/// <param name="Z">The third component.</param>
public readonly record struct Vec3(double X, double Y, double Z) : IFormattable
{
    /// <summary>The vector (0, 0, 0).</summary>
    public static Vec3 Zero => default;

    /// <summary>The vector (1, 0, 0).</summary>
    public static Vec3 UnitX => new(1, 0, 0);

    /// <summary>The vector (0, 1, 0).</summary>
    public static Vec3 UnitY => new(0, 1, 0);

    /// <summary>The vector (0, 0, 1).</summary>
    public static Vec3 UnitZ => new(0, 0, 1);

    /// <summary>Whether no component is infinite or NaN.</summary>
    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y) && double.IsFinite(Z);

    /// <summary>The Euclidean length, right also where its square would overflow or underflow.</summary>
    public double Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => LengthSquared is > 1e-290 and < 1e290 and var square ? Math.Sqrt(square) : ScaledLength(X, Y, Z);
    }

    /// <summary>The square of the length.</summary>
    public double LengthSquared => Dot(this);

    /// <summary>The largest absolute component.</summary>
    internal double Magnitude => Math.Max(Math.Abs(X), Math.Max(Math.Abs(Y), Math.Abs(Z)));

    /// <summary>The projection onto z = 0.</summary>
    internal Vec2 Xy => new(X, Y);

    /// <summary>The sum.</summary>
    public static Vec3 operator +(Vec3 left, Vec3 right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    /// <summary>The difference.</summary>
    public static Vec3 operator -(Vec3 left, Vec3 right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>The opposite vector.</summary>
    public static Vec3 operator -(Vec3 vector) => Zero - vector;

    /// <summary>The vector scaled.</summary>
    public static Vec3 operator *(double factor, Vec3 vector) => new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    /// <summary>The vector scaled.</summary>
    public static Vec3 operator *(Vec3 vector, double factor) => factor * vector;

    /// <summary>The vector scaled by a reciprocal.</summary>
    public static Vec3 operator /(Vec3 vector, double divisor) => new(vector.X / divisor, vector.Y / divisor, vector.Z / divisor);

    /// <summary>The dot product.</summary>
    public double Dot(Vec3 other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The right-handed cross product.</summary>
    public Vec3 Cross(Vec3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>The vector of length 1 in the same direction.</summary>
    /// <exception cref="InvalidOperationException">The vector is zero or not finite.</exception>
    public Vec3 Normalized() => Length is > 0 and < double.PositiveInfinity and var length
        ? this / length
        : throw new InvalidOperationException($"The vector {this} has no direction.");

    /// <summary>The components as <c>(x, y, z)</c>, the same in every culture.</summary>
    public override string ToString() => ToString(null);

    /// <summary>The same in a format of numbers, such as <c>F3</c>.</summary>
    public string ToString(string? format) =>
        $"({string.Join(", ", new[] { X, Y, Z }.Select(value => value.ToString(format, CultureInfo.InvariantCulture)))})";

    /// <inheritdoc cref="ToString(string)"/>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString(format);

    /// <summary>Like <see cref="Normalized"/>, but the zero vector stays as it is.</summary>
    internal Vec3 NormalizedOrZero() => this == Zero ? this : Normalized();

    /// <summary>The part of this vector at right angles to a direction of length 1; all of it for a zero direction.</summary>
    internal Vec3 Across(Vec3 direction) => this - Dot(direction) * direction;

    /// <summary>The counterclockwise angle to another vector about a unit normal of both, from -π to π.</summary>
    internal double AngleTo(Vec3 other, Vec3 normal) => Math.Atan2(Cross(other).Dot(normal), Dot(other));

    /// <summary>Some unit vector at right angles to this one, which must not be zero.</summary>
    internal Vec3 AnyPerpendicular() => (Math.Abs(X) > Math.Abs(Z) ? new Vec3(-Y, X, 0) : new Vec3(0, -Z, Y)).Normalized();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ScaledLength(double x, double y, double z) =>
        x == 0 && y == 0 && z == 0 ? 0 : double.Hypot(double.Hypot(x, y), z);
}
