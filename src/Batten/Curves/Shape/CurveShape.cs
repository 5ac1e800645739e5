namespace Batten;

/// <summary>Convexity and inflections of a curve in any plane.</summary>
public static class CurveShape
{
    // Moving the points of a cusp by e opens it to an angle of about the square root of e; this is the margin on that.
    private const double CuspMargin = 16;

    /// <summary>Decides whether the curve is convex, whether or not its control polygon is.</summary>
    /// <remarks>Faults within the accuracy of evaluation are ignored, so a straight piece is straight in any direction.</remarks>
    /// <exception cref="InvalidOperationException">The curve is not planar.</exception>
    public static Convexity Convexity(this NurbsCurve curve) => Classify(Project(curve));

    /// <summary>Decides whether the curve is convex, overlooking faults smaller than a tolerance.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="tolerance">
    /// How far the control points may be from their plane, and the size of the dents to overlook, in model units. For dents it
    /// is an estimate: they are measured on control polygons.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">The control points are not within the tolerance of a plane.</exception>
    public static Convexity Convexity(this NurbsCurve curve, double tolerance) => Classify(Project(curve, tolerance));

    /// <summary>The parameters at which the curvature changes sign, in increasing order.</summary>
    /// <remarks>
    /// A change at a knot counts, and one across a straight stretch is placed at its middle. A change across the seam of a closed
    /// curve counts once, unless the seam is a corner. Bends within the accuracy of evaluation are straight.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The curve is not planar.</exception>
    public static IReadOnlyList<double> Inflections(this NurbsCurve curve) => Inflections(Project(curve));

    /// <summary>The parameters at which the curvature changes sign, taking bends smaller than a tolerance as straight.</summary>
    /// <inheritdoc cref="Convexity(NurbsCurve, double)" path="/param|/exception"/>
    public static IReadOnlyList<double> Inflections(this NurbsCurve curve, double tolerance) =>
        Inflections(Project(curve, tolerance));

    private static (NurbsCurve Curve, AxisProjection View) Project(NurbsCurve curve, double? tolerance = null)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var tight = TightPolygon.Of(curve, out double roundingScale);
        if (tolerance is { } given)
            Guard.Tolerance(given, tight.Magnitude, nameof(tolerance));
        double overlooked = Math.Max(tolerance ?? 0, Accuracy.Relative * roundingScale);
        return (tight, new AxisProjection(Planarity.ShapingPoints(tight), overlooked, "curve"));
    }

    private static Convexity Classify((NurbsCurve Curve, AxisProjection View) projected)
    {
        var (curve, view) = projected;
        var flat = curve.ToPlane(view.Frame);
        var bends = Bends.Of(flat, view);
        if (bends.Count > 1)
            return Faulty(ConvexityFault.Inflection, Between(bends[0], bends[1]));

        var polygon = new RefinedPolygon(flat, view.Tolerance);
        bool closed = IsClosed(curve, view);
        var vertices = closed ? polygon.Vertices[..^1] : polygon.Vertices;
        var fault = ConvexChain.Check(vertices, closed, view.Tolerance, bends is [var only] ? only.Sense : 0);
        return fault.Kind switch
        {
            ConvexityFault.None => Batten.Convexity.Convex,
            ConvexityFault.Winding => Faulty(fault.Kind, polygon.ConvexUntil()),
            _ when polygon.IsDiscontinuousAt(fault.Parameter) => Faulty(ConvexityFault.Jump, fault.Parameter),
            _ when IsSpike(fault, view.Tolerance) && bends is [var bend] && bend.Parameters.Contains(fault.Parameter) =>
                Faulty(ConvexityFault.Cusp, fault.Parameter),
            _ => Faulty(fault.Kind, fault.Parameter),
        };

        Convexity Faulty(ConvexityFault kind, double t) => new(kind, t, curve.PointAt(t), isConvexWithinRounding: false);
    }

    private static IReadOnlyList<double> Inflections((NurbsCurve Curve, AxisProjection View) projected)
    {
        var (curve, view) = projected;
        var flat = curve.ToPlane(view.Frame);
        var bends = Bends.Of(flat, view);
        var inflections = bends.Zip(bends.Skip(1), Between);
        if (bends is [var first, .., var last] && first.Sense != last.Sense && IsClosed(curve, view)
            && IsSmoothAtSeam(flat, view))
        {
            var (start, end) = curve.Domain;
            double shift = (first.Parameters.Start - start - (end - last.Parameters.End)) / 2;
            inflections = shift >= 0 ? inflections.Prepend(start + shift) : inflections.Append(end + shift);
        }

        return [.. inflections];
    }

    private static double Between(Bend first, Bend second) => new Interval(first.Parameters.End, second.Parameters.Start).Middle;

    private static bool IsClosed(NurbsCurve curve, AxisProjection view) =>
        curve.IsClosed || (view.Frame.ToPlane(curve.EndPoint) - view.Frame.ToPlane(curve.StartPoint)).Length <= view.Tolerance;

    private static bool IsSmoothAtSeam(NurbsCurve flat, AxisProjection view)
    {
        var seam = flat.StartPoint;
        var vertices = new RefinedPolygon(flat, view.Tolerance).Vertices;
        var away = vertices.FindAll(vertex => vertex.Point.DistanceTo(seam) > 2 * view.Tolerance);
        return away.Count > 0 && ConvexChain.IsBetween(away[^1].Point, seam, away[0].Point, view.Tolerance);
    }

    private static bool IsSpike(ChainFault corner, double tolerance)
    {
        double sine = corner.Incoming.Normalized().Cross(corner.Outgoing.Normalized()).Length;
        double shorter = Math.Min(corner.Incoming.Length, corner.Outgoing.Length);
        return corner.Incoming.Dot(corner.Outgoing) < 0 && sine <= CuspMargin * Math.Sqrt(tolerance / shorter);
    }
}
