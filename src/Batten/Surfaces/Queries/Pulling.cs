namespace Batten;

/// <summary>Pulls curves onto a surface.</summary>
public static class Pulling
{
    /// <summary>Finds the path of the surface's closest point to a curve, as curves in the surface's parameters.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="curve">The curve, which need not lie in the surface.</param>
    /// <param name="tolerance">
    /// How far the surface's point on the path may be from the closest point, in model units. It is checked at samples.
    /// </param>
    /// <returns>
    /// Cubics with u as x and v as y, which stay within the surface's domain. They have the curve's parameters, and their domains
    /// follow one another to make up its own. One ends and the next starts where the path crosses a seam, or where the closest
    /// point jumps to another part of the surface. Through a pole, the path runs along the collapsed edge.
    /// </returns>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">The closest point is too erratic to follow.</exception>
    public static IReadOnlyList<NurbsCurve> Pull(this NurbsSurface surface, NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentNullException.ThrowIfNull(curve);
        return new PulledPath(new FootTracker(surface, curve, tolerance)).Fit();
    }
}
