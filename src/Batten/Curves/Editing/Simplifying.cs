namespace Batten;

/// <summary>Knot removal.</summary>
public static class Simplifying
{
    /// <summary>Removes the knots, and so the control points, that a curve can do without. This undoes refinement.</summary>
    /// <param name="curve">Any curve.</param>
    /// <param name="tolerance">A bound, in model units, on how far the point at any parameter moves.</param>
    /// <returns>
    /// A curve with the same degree and domain, and the bound reached. A periodic curve stays periodic; any other comes back
    /// clamped, with the same end points. If no knot can go, the curve itself and 0.
    /// </returns>
    /// <remarks>
    /// The parametrization is kept, so a knot stays where only the speed changes, as between collinear segments of a polyline
    /// that are run through at different speeds. <c>FindLinesAndArcs</c> goes by the shape alone, and merges those.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The tolerance is not positive and finite, or is finer than the coordinates.
    /// </exception>
    public static BoundedCurve Simplify(this NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Tolerance(tolerance, curve.Magnitude);
        var clamped = curve.Clamp();
        double error = clamped == curve ? 0 : Deviation.Bound(curve, clamped, curve.Domain, double.PositiveInfinity);
        var thinned = KnotRemover.Remove(new(clamped, error), curve, tolerance);
        return thinned.Curve.Points.Length < curve.Points.Length && thinned.Bound <= tolerance ? thinned : new(curve, 0);
    }
}
