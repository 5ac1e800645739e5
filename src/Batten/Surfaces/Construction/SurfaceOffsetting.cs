namespace Batten;

/// <summary>Surfaces at a distance from a surface.</summary>
public static class SurfaceOffsetting
{
    /// <summary>The surface moved along its normals: S(u, v) + distance·N(u, v), on the same parameters.</summary>
    /// <param name="surface">A surface without creases.</param>
    /// <param name="distance">Positive on the side of the normal.</param>
    /// <param name="tolerance">How far each point may be from the exact one: an estimate from samples, with a margin.</param>
    /// <returns>
    /// A clamped surface. The offsets of planes, cylinders, cones, spheres and tori are exact and have no more control points.
    /// Nothing is trimmed where distant parts of the offset cross each other.
    /// </returns>
    /// <exception cref="ArgumentException">The distance is not finite, or the tolerance is not valid.</exception>
    /// <exception cref="InvalidOperationException">
    /// The offset would fold, because the distance reaches a center of curvature, or would tear at a crease. The message gives
    /// the place.
    /// </exception>
    public static NurbsSurface Offset(this NurbsSurface surface, double distance, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.Finite(distance);
        Guard.Tolerance(tolerance, 8 * (surface.Magnitude + Math.Abs(distance)));
        if (distance == 0)
            return surface.Clamp();

        OffsetObstacles.RequireNoFold(surface, distance);
        OffsetObstacles.RequireNoCrease(surface, distance, tolerance);
        return new NormalOffset(surface, distance, tolerance).Fit();
    }
}
