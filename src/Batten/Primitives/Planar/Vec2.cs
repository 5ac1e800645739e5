namespace Batten;

/// <summary>A position or a direction in a plane. As a <see cref="Vec3"/>, it lies in z = 0.</summary>
internal readonly record struct Vec2(double X, double Y)
{
    public static Vec2 Zero => default;

    public static Vec2 UnitX => new(1, 0);

    public double Length => ((Vec3)this).Length;

    public static implicit operator Vec3(Vec2 vector) => new(vector.X, vector.Y, 0);

    public static Vec2 operator +(Vec2 left, Vec2 right) => new(left.X + right.X, left.Y + right.Y);

    public static Vec2 operator -(Vec2 left, Vec2 right) => new(left.X - right.X, left.Y - right.Y);

    public static Vec2 operator -(Vec2 vector) => Zero - vector;

    public static Vec2 operator *(double factor, Vec2 vector) => new(factor * vector.X, factor * vector.Y);

    public static Vec2 operator /(Vec2 vector, double divisor) => new(vector.X / divisor, vector.Y / divisor);

    public double Dot(Vec2 other) => X * other.X + Y * other.Y;

    /// <summary>The cross product's z: positive if the other points to the left of this one.</summary>
    public double Cross(Vec2 other) => X * other.Y - Y * other.X;

    /// <summary>The counterclockwise angle to another vector, from -π to π.</summary>
    public double AngleTo(Vec2 other) => Math.Atan2(Cross(other), Dot(other));

    /// <summary>The vector rotated a quarter turn counterclockwise.</summary>
    public Vec2 Left() => new(-Y, X);

    public Vec2 Rotated(double angle) => Math.Cos(angle) * this + Math.Sin(angle) * Left();

    public Point3 AsPoint() => new(X, Y, 0);

    /// <summary>The box around two positions and everything within a margin of them.</summary>
    public static Box3 BoxAround(Vec2 one, Vec2 other, double margin) => new(
        new Point3(Math.Min(one.X, other.X) - margin, Math.Min(one.Y, other.Y) - margin, 0),
        new Point3(Math.Max(one.X, other.X) + margin, Math.Max(one.Y, other.Y) + margin, 0));
}
