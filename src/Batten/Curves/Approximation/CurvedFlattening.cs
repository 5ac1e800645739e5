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
    /// The exceptions are arcs that a machine may misread. Lines replace an arc whose ends are less than twice the tolerance
    /// apart, and one that turns less than 0.01 radians and is within the tolerance of its chord. A nearly closed arc is halved.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">
    /// The curve is not planar, or the chain would pass <see cref="Limits.MaxPoints"/>.
    /// </exception>
    public static ArcChain FlattenToArcs(this NurbsCurve curve, double tolerance) => curve.FlattenToArcs(tolerance, new());

    /// <summary>Lines and arcs for a machine that prints few digits, or from a curve that was faceted.</summary>
    /// <inheritdoc cref="FlattenToArcs(NurbsCurve, double)" path="/remarks|/exception"/>
    public static ArcChain FlattenToArcs(this NurbsCurve curve, double tolerance, ArcOptions options)
    {
        ArgumentNullException.ThrowIfNull(curve);
        ArgumentNullException.ThrowIfNull(options);
        if (!(options.ShortestArc >= 0 && double.IsFinite(options.ShortestArc)))
            throw Guard.OutOfRange(
                nameof(options), $"The shortest arc is {options.ShortestArc}; it must be finite and not negative.");

        options = options with { ShortestArc = Math.Max(options.ShortestArc, 2 * tolerance) };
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

        return new ArcChain(new ArcSplineFit(curve, plane.Normal, tolerance, options).Run(), plane);
    }

    /// <summary>Few polynomial cubic Béziers that stay within a tolerance of the curve, which need not be planar.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="tolerance"><inheritdoc cref="FlattenToArcs(NurbsCurve, double)" path="/param[@name='tolerance']"/></param>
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
