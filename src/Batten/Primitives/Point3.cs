namespace Batten;

/// <summary>A position in space. Equality is exact.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate.</param>
public readonly record struct Point3(double X, double Y, double Z) : IFormattable
{
    /// <summary>The point (0, 0, 0).</summary>
    public static Point3 Origin => default;

    /// <summary>Whether no coordinate is infinite or NaN.</summary>
    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y) && double.IsFinite(Z);

    /// <summary>The largest absolute coordinate, which sets how finely doubles can place this point.</summary>
    internal double Magnitude => (this - Origin).Magnitude;

    /// <summary>The projection onto z = 0.</summary>
    internal Vec2 Xy => new(X, Y);

    /// <summary>Moves a point by a vector.</summary>
    public static Point3 operator +(Point3 point, Vec3 shift) => new(point.X + shift.X, point.Y + shift.Y, point.Z + shift.Z);

    /// <summary>Moves a point against a vector.</summary>
    public static Point3 operator -(Point3 point, Vec3 shift) => new(point.X - shift.X, point.Y - shift.Y, point.Z - shift.Z);

    /// <summary>The vector that leads from <paramref name="from"/> to <paramref name="to"/>.</summary>
    public static Vec3 operator -(Point3 to, Point3 from) => new(to.X - from.X, to.Y - from.Y, to.Z - from.Z);

    /// <summary>The point a fraction of the way along a segment: exactly its ends at 0 and 1.</summary>
    public static Point3 Lerp(Point3 from, Point3 to, double fraction) =>
        fraction <= 0.5 ? from + fraction * (to - from) : to + (1 - fraction) * (from - to);

    /// <summary>The Euclidean distance to another point.</summary>
    public double DistanceTo(Point3 other) => (other - this).Length;

    /// <summary>The coordinates as <c>(x, y, z)</c>, the same in every culture.</summary>
    public override string ToString() => ToString(null);

    /// <summary>The same in a format of numbers, such as <c>F3</c>.</summary>
    public string ToString(string? format) => (this - Origin).ToString(format);

    /// <inheritdoc cref="ToString(string)"/>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString(format);
}
