namespace Batten;

/// <summary>The point of a surface that is nearest to another point.</summary>
/// <param name="U">The surface's first parameter there, rounded to a double.</param>
/// <param name="V">Its second parameter.</param>
/// <param name="Point">The point of the surface.</param>
/// <param name="Distance">The distance from the point that was asked about.</param>
public readonly record struct ClosestSurfacePoint(double U, double V, Point3 Point, double Distance);

/// <summary>Closest points of surfaces.</summary>
public static class SurfaceProjecting
{
    /// <summary>Finds the point of the whole surface, edges and corners included, that is nearest to a point.</summary>
    /// <remarks>
    /// The answer is global and takes no tolerance: the distance is as accurate as an evaluated point. Where several points are
    /// equally near, as from a sphere's center, it is one of them, and always the same. After a surface's first search, which
    /// builds its bounds tree, nothing is allocated.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The point is not finite.</exception>
    public static ClosestSurfacePoint ClosestPoint(this NurbsSurface surface, Point3 point)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.Finite(point);
        return NearestPiece.TryFind(surface.Tree, point, double.PositiveInfinity, out var nearest)
            ? nearest
            : throw Guard.OutOfRange(nameof(point), $"The distance from {point} to the surface is beyond the range of doubles.");
    }

    /// <summary>Writes the <see cref="ClosestPoint(NurbsSurface, Point3)"/> of each point, on the calling thread.</summary>
    /// <exception cref="ArgumentException">A point is not finite, or the destination is too short.</exception>
    public static void ClosestPoints(
        this NurbsSurface surface, ReadOnlySpan<Point3> points, Span<ClosestSurfacePoint> destination)
    {
        Guard.Points(points, 0, "a search");
        Guard.Capacity(destination, points.Length);
        for (int i = 0; i < points.Length; i++)
            destination[i] = surface.ClosestPoint(points[i]);
    }
}
