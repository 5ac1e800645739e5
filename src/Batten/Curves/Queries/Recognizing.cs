namespace Batten;

/// <summary>Tells whether a curve, or a piece of one, is a line, a circular arc or an ellipse.</summary>
/// <remarks>
/// Only the shape counts, not the degree, the knots, the weights or the parametric speed. The curve must run along the shape
/// once, from end to end: one that doubles back or is discontinuous is refused. A tolerance is a bound on the distance in both
/// directions. The shape tried is one through points of the curve, so a curve that barely fits some other one may be refused.
/// Without a tolerance, only rounding is accepted: 4e-12 of the curve's size, and 16 to 32 ulps of its coordinates.
/// </remarks>
public static class Recognizing
{
    /// <summary>Finds the straight segment that the curve is, to within rounding. A single point is none.</summary>
    public static bool TryGetLine(this NurbsCurve curve, out ArcSegment line) => TryGetLine(curve, null, out line);

    /// <summary>Finds whether the curve is within a tolerance of the line segment between its ends, which must differ.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    public static bool TryGetLine(this NurbsCurve curve, double tolerance, out ArcSegment line) =>
        TryGetLine(curve, Checked(curve, tolerance), out line);

    /// <summary>Finds the circular arc or the whole circle that the curve is, to within rounding. A line is none.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="arc">The arc, with the curve's ends. Its normal points to +z where it can, else to +y, else to +x.</param>
    public static bool TryGetArc(this NurbsCurve curve, out ArcSegment arc) => TryGetArc(curve, null, out arc);

    /// <summary>Finds a circular arc or a whole circle that the curve stays within a tolerance of.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    public static bool TryGetArc(this NurbsCurve curve, double tolerance, out ArcSegment arc) =>
        TryGetArc(curve, Checked(curve, tolerance), out arc);

    /// <summary>Finds the ellipse or elliptic arc that the curve is, to within rounding. Circles count; lines do not.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="ellipse">The ellipse, in the curve's direction. Its normal points to +z if it can, else +y, else +x.</param>
    public static bool TryGetEllipse(this NurbsCurve curve, out EllipticArc ellipse) => TryGetEllipse(curve, null, out ellipse);

    /// <summary>Finds an ellipse or an elliptic arc that the curve stays within a tolerance of.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    public static bool TryGetEllipse(this NurbsCurve curve, double tolerance, out EllipticArc ellipse) =>
        TryGetEllipse(curve, Checked(curve, tolerance), out ellipse);

    /// <summary>Cuts a curve into its longest lines, its longest circular arcs, and the free-form pieces between them.</summary>
    /// <remarks>
    /// The pieces are in order and cover the domain. A segment starts exactly where the one before it ends,
    /// unless the curve is discontinuous there; no piece holds a discontinuity. A curve that is a single point is one line of no
    /// length.
    /// </remarks>
    public static IReadOnlyList<CurvePiece> FindLinesAndArcs(this NurbsCurve curve) => FindLinesAndArcs(curve, null).AsReadOnly();

    /// <summary>Cuts a curve whose data are known only to a tolerance into lines, circular arcs and free-form pieces.</summary>
    /// <remarks>
    /// A piece that needs the tolerance starts and ends at knots repeated degree times, so a smooth spline is not chopped up,
    /// and a curve of degree 1 has only lines.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    public static IReadOnlyList<CurvePiece> FindLinesAndArcs(this NurbsCurve curve, double tolerance) =>
        FindLinesAndArcs(curve, Checked(curve, tolerance)).AsReadOnly();

    private static double? Checked(NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Tolerance(tolerance, CurveScale.Of(curve).Magnitude);
        return tolerance;
    }

    private static bool TryGetLine(NurbsCurve curve, double? tolerance, out ArcSegment line)
    {
        var fit = new SegmentFit(curve);
        line = fit.Line(curve.Domain, curve.StartPoint, curve.EndPoint, tolerance ?? fit.Exact) ?? default;
        return line.Length > 0;
    }

    private static bool TryGetArc(NurbsCurve curve, double? tolerance, out ArcSegment arc)
    {
        var fit = new SegmentFit(curve);
        var (start, end, within) = (curve.StartPoint, curve.EndPoint, tolerance ?? fit.Exact);
        bool isStraight = fit.Line(curve.Domain, start, end, Math.Min(within, fit.Exact)) is not null;
        arc = isStraight ? default : fit.Arc(curve.Domain, start, end, within) ?? default;
        return !arc.IsLine;
    }

    private static bool TryGetEllipse(NurbsCurve curve, double? tolerance, out EllipticArc ellipse)
    {
        var fit = new SegmentFit(curve);
        double within = tolerance ?? fit.Exact, exact = Math.Min(within, fit.Exact);
        var found = fit.LineOrArc(curve.Domain, curve.StartPoint, curve.EndPoint, exact) switch
        {
            { IsLine: true } => null,
            { } arc => EllipseFit.Of(arc, within),
            null => curve.IsRational || within > exact ? EllipseFit.Of(curve, fit, within) : null,
        };
        ellipse = found ?? default;
        return found is not null;
    }

    private static List<CurvePiece> FindLinesAndArcs(NurbsCurve curve, double? tolerance)
    {
        var fit = new SegmentFit(curve);
        return new Segmentation(curve, fit, tolerance ?? fit.Exact).Run();
    }
}
