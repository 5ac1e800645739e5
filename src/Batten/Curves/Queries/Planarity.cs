namespace Batten;

/// <summary>Whether a curve lies in a plane, and in which. Straight curves and single points do.</summary>
public static class Planarity
{
    /// <summary>Whether the curve lies in one plane, to within the accuracy of evaluation.</summary>
    /// <remarks>That is 1e-12 of its size plus the rounding of its coordinates, so moving a curve keeps it planar.</remarks>
    public static bool IsPlanar(this NurbsCurve curve) => curve.TryGetPlane(out _);

    /// <summary>Whether the curve lies within a tolerance of one plane.</summary>
    /// <inheritdoc cref="TryGetPlane(NurbsCurve, double, out Plane3)" path="/remarks|/exception"/>
    public static bool IsPlanar(this NurbsCurve curve, double tolerance) => curve.TryGetPlane(tolerance, out _);

    /// <summary>Finds the plane that the curve lies in, to within the accuracy of evaluation.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="plane">
    /// The plane, with a unit normal that points to +z where it can, else to +y, else to +x. Of the planes through a straight
    /// curve, it is the one nearest to horizontal.
    /// </param>
    public static bool TryGetPlane(this NurbsCurve curve, out Plane3 plane)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Point3[] points = [.. EffectiveHull.PointsOf(curve.Polygon)];
        return PlaneFit.Through(points, out plane) <= Accuracy.Within(Box3.Around(points));
    }

    /// <summary>Finds a plane that the curve stays within a tolerance of.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="tolerance">The distance allowed, in model units.</param>
    /// <param name="plane"><inheritdoc cref="TryGetPlane(NurbsCurve, out Plane3)" path="/param[@name='plane']"/></param>
    /// <remarks>
    /// The tolerance is a bound: it is met by the control points, and so by the curve. The plane is fitted to them by least
    /// squares unless it is horizontal or faces along an axis, so a curve that barely fits some other plane may be refused.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    public static bool TryGetPlane(this NurbsCurve curve, double tolerance, out Plane3 plane)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Tolerance(tolerance, curve.Magnitude);
        return PlaneFit.Through(ShapingPoints(curve), out plane) <= tolerance;
    }

    /// <summary>The control points without those whose basis function is zero on the whole domain.</summary>
    internal static ReadOnlySpan<Point3> ShapingPoints(NurbsCurve curve)
    {
        var points = new List<Point3>(curve.Points.Length);
        var (start, end) = curve.Domain;
        for (int i = 0; i < curve.Points.Length; i++)
        {
            if (Math.Max(curve.Knots[i], start) < Math.Min(curve.Knots[i + curve.Degree + 1], end))
                points.Add(curve.Points[i]);
        }

        return System.Runtime.InteropServices.CollectionsMarshal.AsSpan(points);
    }
}
