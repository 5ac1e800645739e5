namespace Batten;

/// <summary>Knot removal on surfaces.</summary>
public static class SurfaceSimplifying
{
    /// <summary>
    /// Removes the knots, and so the lines of control points, that a surface can do without. This undoes refinement.
    /// </summary>
    /// <param name="surface">Any surface.</param>
    /// <param name="tolerance">A bound, in model units, on how far the point at any two parameters moves.</param>
    /// <returns>
    /// A clamped surface with the same degrees, domain and corners, and the bound reached. Poles stay poles, and a seam whose two
    /// lines of control points are equal stays closed. If no knot can go, the surface itself and 0.
    /// </returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The tolerance is not positive and finite, or is finer than the coordinates.
    /// </exception>
    public static BoundedSurface Simplify(this NurbsSurface surface, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.Tolerance(tolerance, surface.Magnitude);
        var target = surface.Clamp();
        double clamping = target == surface ? 0 : NetDistance.RoundingOf(surface), allowed = tolerance - clamping;

        // The directions take turns. The first may use half the tolerance, so that it cannot starve the second.
        var thinned = RowRemover.Remove(new(target, 0), target, allowed / 2);
        var swappedTarget = target.SwapDirections();
        for (int count = int.MaxValue; thinned.Surface.Points.Length < count;)
        {
            count = thinned.Surface.Points.Length;
            thinned = Swapped(RowRemover.Remove(Swapped(thinned), swappedTarget, allowed));
            thinned = RowRemover.Remove(thinned, target, allowed);
        }

        return thinned.Surface.Points.Length < surface.Points.Length && allowed >= 0
            ? thinned with { Bound = Math.Min(tolerance, thinned.Bound + clamping) }
            : new(surface, 0);
    }

    private static BoundedSurface Swapped(BoundedSurface bounded) => bounded with { Surface = bounded.Surface.SwapDirections() };
}
