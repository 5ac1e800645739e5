namespace Batten;

/// <summary>An axis-aligned bounding box, its faces included.</summary>
/// <param name="Min">The corner with the least coordinates.</param>
/// <param name="Max">The corner with the greatest coordinates.</param>
public readonly record struct Box3(Point3 Min, Point3 Max)
{
    /// <summary>The diagonal, from <see cref="Min"/> to <see cref="Max"/>.</summary>
    public Vec3 Size => Max - Min;

    /// <summary>The middle of the box.</summary>
    public Point3 Center => new(Min.X / 2 + Max.X / 2, Min.Y / 2 + Max.Y / 2, Min.Z / 2 + Max.Z / 2);

    /// <summary>The largest absolute coordinate in the box.</summary>
    internal double Magnitude => Math.Max(Min.Magnitude, Max.Magnitude);

    /// <summary>The smallest box that holds some points.</summary>
    /// <exception cref="ArgumentException">There are no points.</exception>
    public static Box3 Around(params ReadOnlySpan<Point3> points)
    {
        if (points.IsEmpty)
            throw new ArgumentException("A box needs at least one point.", nameof(points));

        var box = new Box3(points[0], points[0]);
        foreach (var point in points[1..])
            box = box.Union(new Box3(point, point));
        return box;
    }

    // Before C# 13, which is the default on .NET 8, only an array takes loose arguments.
    /// <inheritdoc cref="Around(ReadOnlySpan{Point3})"/>
    public static Box3 Around(params Point3[] points) => Around(new ReadOnlySpan<Point3>(points));

    /// <summary>The smallest box that holds this one and another.</summary>
    public Box3 Union(Box3 other) => new(
        new Point3(Math.Min(Min.X, other.Min.X), Math.Min(Min.Y, other.Min.Y), Math.Min(Min.Z, other.Min.Z)),
        new Point3(Math.Max(Max.X, other.Max.X), Math.Max(Max.Y, other.Max.Y), Math.Max(Max.Z, other.Max.Z)));

    /// <summary>Whether a point lies in the box or on it.</summary>
    public bool Contains(Point3 point) =>
        Min.X <= point.X && point.X <= Max.X && Min.Y <= point.Y && point.Y <= Max.Y && Min.Z <= point.Z && point.Z <= Max.Z;

    /// <summary>The two corners, the same in every culture.</summary>
    public override string ToString() => $"{Min} to {Max}";

    /// <summary>The box with a margin on every side.</summary>
    internal Box3 Inflate(double margin) => new(Min - new Vec3(margin, margin, margin), Max + new Vec3(margin, margin, margin));
}
