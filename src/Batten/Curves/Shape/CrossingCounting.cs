namespace Batten;

/// <summary>Variation diminishing: no line or plane crosses a curve more often than it crosses the control polygon.</summary>
/// <remarks>
/// The polygon's signs are exact. The curve is on a side only where it is farther away than the rounding of its coordinates, so
/// a tangent is a touch, and the inequality holds for the computed counts too.
/// </remarks>
public static class CrossingCounting
{
    /// <summary>The crossings and touches of a curve with a plane.</summary>
    /// <exception cref="ArgumentException">The plane is not finite, or its normal is zero.</exception>
    public static Crossings CrossingsWith(this NurbsCurve curve, Plane3 plane)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return OfCurve(curve, SignedDistance.Above(plane), plane.Origin);
    }

    /// <summary>The crossings and touches of a planar curve with a line, which is first projected onto its plane.</summary>
    /// <exception cref="ArgumentException">The line is not finite, or its two points are equal.</exception>
    /// <exception cref="InvalidOperationException">The curve is not planar, or the line is normal to its plane.</exception>
    public static Crossings CrossingsWith(this NurbsCurve curve, Line3 line) => OfCurve(curve, LeftOf(curve, line), line.From);

    /// <summary>The crossings and touches of the control polygon with a plane. Their number and kinds are exact.</summary>
    /// <inheritdoc cref="CrossingsWith(NurbsCurve, Plane3)" path="/exception"/>
    public static Crossings PolygonCrossingsWith(this NurbsCurve curve, Plane3 plane)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return OfPolygon(curve, SignedDistance.Above(plane));
    }

    /// <summary>The crossings and touches of a planar control polygon with a line. Their number and kinds are exact.</summary>
    /// <inheritdoc cref="CrossingsWith(NurbsCurve, Line3)" path="/exception"/>
    public static Crossings PolygonCrossingsWith(this NurbsCurve curve, Line3 line) => OfPolygon(curve, LeftOf(curve, line));

    private static Crossings OfCurve(NurbsCurve curve, Func<Point3, double> heightOf, Point3 origin)
    {
        var tight = TightPolygon.Of(curve, out double roundingScale);
        double noise = SignedDistance.Noise(tight, origin) + curve.Degree * Rounding.Resolution(roundingScale);
        return new Crossings(SignedDistance.Meetings(tight, heightOf, noise));
    }

    private static Crossings OfPolygon(NurbsCurve curve, Func<Point3, double> heightOf)
    {
        int last = curve.Points.Length - 1;
        var polygon = new NurbsCurve(1, [0, .. Enumerable.Range(0, last + 1).Select(index => (double)index), last], curve.Points);
        return new Crossings(SignedDistance.Meetings(polygon, heightOf, tolerance: 0));
    }

    private static Func<Point3, double> LeftOf(NurbsCurve curve, Line3 line)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Finite(line.From, "line's first point");
        Guard.Finite(line.To, "line's second point");
        var direction = Guard.Direction(line.Direction, "line's direction");

        // A straight curve lies in many planes, and the line picks one of them.
        var points = Planarity.ShapingPoints(curve);
        var normal = AxisProjection.NormalOf(points, 0, "curve");
        Point3[] both = [.. points, line.From, line.To];
        if (PlaneFit.Through(both, out var shared) <= Accuracy.Within(Box3.Around(both))
            && normal.Cross(shared.Normal).Length > Accuracy.Relative)
            normal = shared.Normal;

        return normal.Cross(direction).Length > Accuracy.Relative
            ? SignedDistance.LeftOf(line, normal)
            : throw new InvalidOperationException(
                $"The line from {line.From} to {line.To} is perpendicular to the curve's plane, so it has no sides there.");
    }
}
