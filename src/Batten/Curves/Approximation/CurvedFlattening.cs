namespace Batten;

/// <summary>Replaces a curve by circular arcs, for cutting machines, or by cubics, for SVG and fonts.</summary>
public static class CurvedFlattening
{
    /// <summary>Few lines and circular arcs that stay within a tolerance of a planar curve, in any plane.</summary>
    /// <param name="curve">A curve that lies within a quarter of the tolerance of one plane.</param>
    /// <param name="tolerance">
    /// A bound, in model units: no point of the curve is farther from the chain, and no point of the chain from the curve.
    /// </param>
    /// <remarks>
    /// The ends, corners and cusps are kept with their tangents, and everywhere else the chain is tangent-continuous. What
    /// <see cref="Recognizing.FindLinesAndArcs(NurbsCurve)"/> finds comes out as it is, so a circle is one segment.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">
    /// The curve is not planar, or the chain would pass <see cref="Limits.MaxPoints"/>.
    /// </exception>
    public static ArcChain FlattenToArcs(this NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        curve = TightPolygon.Of(curve, out double hidden);
        Guard.Tolerance(tolerance, Math.Max(curve.Magnitude, hidden));
        double height = PlaneFit.Through(Planarity.ShapingPoints(curve), out var plane);
        if (height > Rounding.Resolution(curve.Magnitude))
        {
            double limit = PlaneTolerances.OutOfPlane * tolerance;
            if (height > limit)
                throw new InvalidOperationException(Invariant(
                    $"The curve is not planar: its control points lie {height:G3} off their plane; arcs allow {limit:G3}."));
            curve = curve.WithPoints(
                [.. curve.Points.ToArray().Select(point => point - plane.SignedDistanceTo(point) * plane.Normal)]);
            tolerance -= height + Rounding.Resolution(curve.Magnitude);
        }

        return new ArcChain(new ArcSplineFit(curve, plane.Normal, tolerance).Run(), plane);
    }

    /// <summary>Few polynomial cubic Béziers that stay within a tolerance of the curve, which need not be planar.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="tolerance"><inheritdoc cref="FlattenToArcs" path="/param[@name='tolerance']"/></param>
    /// <remarks>
    /// A span that is a polynomial of degree 3 or less becomes one cubic, exactly. The ends, corners and cusps are kept with
    /// their tangents, and everywhere else the chain is tangent-continuous.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">The chain would pass <see cref="Limits.MaxPoints"/>.</exception>
    public static CubicChain FlattenToCubics(this NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return new CubicChain(new CubicSplineFit(curve, tolerance).Run());
    }
}
