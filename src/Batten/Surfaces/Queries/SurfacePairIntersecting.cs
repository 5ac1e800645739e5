using Batten.SurfacePairs;

namespace Batten;

/// <summary>Intersection of a surface with another surface and with a plane.</summary>
/// <remarks>
/// Each connected place where the two are within the tolerance gives one result: a branch, a point or an overlap. A branch runs
/// on through seams, creases and poles, and straight through a point where it crosses another. One that is a line or a circular
/// arc is exact, and any other is a cubic spline.
/// </remarks>
public static class SurfacePairIntersecting
{
    /// <summary>Finds every curve, point and area where two surfaces meet.</summary>
    /// <param name="surface">The first surface.</param>
    /// <param name="other">The other surface.</param>
    /// <param name="tolerance">
    /// The distance within which surfaces meet, in model units; a gap within a tenth of it either way may or may not count. Each
    /// curve stays within it of both surfaces, which is checked at samples of every span.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">
    /// The intersection cannot be resolved, as where a surface has no area. The message gives the place.
    /// </exception>
    public static SurfacePairIntersections Intersect(this NurbsSurface surface, NurbsSurface other, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentNullException.ThrowIfNull(other);
        return Intersector.Run(new SurfacePair(surface, other, tolerance));
    }

    /// <summary>Finds every curve, point and area where a surface meets an unbounded plane.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="plane">The plane.</param>
    /// <param name="tolerance">
    /// <inheritdoc cref="Intersect(NurbsSurface, NurbsSurface, double)" path="/param[@name='tolerance']/node()"/>
    /// </param>
    /// <exception cref="ArgumentException">
    /// The plane is not finite or has no normal, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// The intersection cannot be resolved, as where the surface has no area. The message gives the place.
    /// </exception>
    public static SurfacePairIntersections Intersect(this NurbsSurface surface, Plane3 plane, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.Finite(plane.Origin, "plane's origin");
        var normal = Guard.Direction(plane.Normal, "plane's normal");
        var box = surface.Tree.Boxes.Bounds;
        SurfacePair.RequireResolvable(tolerance, Math.Max(box.Magnitude, plane.Origin.Magnitude));

        // A square that reaches well past the surface on all sides stands for the plane.
        double height = normal.Dot(box.Center - plane.Origin), half = box.Size.Length + 16 * tolerance;
        if (Math.Abs(height) > half)
            return SurfacePairIntersections.None;

        var axes = PlaneFrame.About(plane.Origin, normal, 1);
        var (x, y) = axes.ToPlane(box.Center);
        var square = ElementarySurfaces
            .Plane(axes.ToWorld(new(x - half, y - half)), 2 * half * axes.XAxis, 2 * half * axes.YAxis)
            .WithDomain(SurfaceDirection.U, new(x - half, x + half))
            .WithDomain(SurfaceDirection.V, new(y - half, y + half));
        return surface.Intersect(square, tolerance);
    }
}
