namespace Batten;

/// <summary>A half-line.</summary>
/// <param name="Origin">The point at parameter 0.</param>
/// <param name="Direction">The step to the point at parameter 1. Any length but zero.</param>
public readonly record struct Ray3(Point3 Origin, Vec3 Direction)
{
    /// <summary>The point at a parameter.</summary>
    public Point3 PointAt(double t) => Origin + t * Direction;
}
