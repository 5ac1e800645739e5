namespace Batten;

/// <summary>Convexity of a curve's control polygon.</summary>
public static class PolygonShape
{
    /// <summary>Decides whether the control polygon is convex. If it is, so is the curve.</summary>
    /// <remarks>
    /// The answer is exact where the points are exactly coplanar, as they are in any plane parallel to two axes. Points that are
    /// coplanar only to rounding have no exact answer, and are judged to within the accuracy of evaluation. The points that a
    /// closed curve repeats at its seam count once.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The polygon is not planar.</exception>
    public static Convexity PolygonConvexity(this NurbsCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var rounded = Within(curve, 0);
        if (AxisProjection.ExactAxis(curve.Points) is not { } axis)
            return rounded;

        // Of several faults, name one that can be seen.
        var frame = PlaneFrame.AlongNearestAxis(Point3.Origin, axis, 1);
        var exact = Classify(curve, frame, 0, WrappedCount(curve, 0), convexWithinRounding: true);
        return exact.IsConvex || rounded.IsConvex ? exact : rounded;
    }

    /// <summary>Decides whether the control polygon is convex, overlooking faults smaller than a tolerance.</summary>
    /// <inheritdoc cref="CurveShape.Convexity(NurbsCurve, double)" path="/param|/exception"/>
    public static Convexity PolygonConvexity(this NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Tolerance(tolerance, curve.Magnitude);
        return Within(curve, tolerance);
    }

    private static Convexity Within(NurbsCurve curve, double tolerance)
    {
        var view = new AxisProjection(curve.Points, tolerance, "control polygon");
        return Classify(curve, view.Frame, view.Tolerance, WrappedCount(curve, tolerance), convexWithinRounding: false);
    }

    private static Convexity Classify(
        NurbsCurve curve, PlaneFrame frame, double tolerance, int wrapped, bool convexWithinRounding)
    {
        var points = curve.Polygon.Points[..^wrapped];
        List<ChainVertex> vertices = [.. points.Select((point, i) => new ChainVertex(frame.ToPlane(point).AsPoint(), i))];
        var fault = ConvexChain.Check(vertices, closed: wrapped > 0, tolerance);
        if (fault.Kind == ConvexityFault.None)
            return Convexity.Convex;

        int place = fault.Kind == ConvexityFault.Winding ? FirstTooFar(vertices, tolerance) : (int)fault.Parameter;
        return new Convexity(fault.Kind, place, curve.Points[place], convexWithinRounding);
    }

    /// <summary>How many points at the end of a closed curve repeat those at its start.</summary>
    private static int WrappedCount(NurbsCurve curve, double tolerance)
    {
        var points = curve.Polygon.Points;
        double slack = Math.Max(tolerance, Accuracy.Within(Box3.Around(points)));
        if (!curve.IsClosed && curve.StartPoint.DistanceTo(curve.EndPoint) > slack)
            return 0;

        int count = curve.Degree;
        while (count > 0 && Enumerable.Range(0, count).Any(i => points[i].DistanceTo(points[^(count - i)]) > slack))
            count--;
        return count;
    }

    // Every part of a convex polygon is convex, so bisection finds the shortest start that is not.
    private static int FirstTooFar(List<ChainVertex> vertices, double tolerance)
    {
        int convex = 0, tooFar = vertices.Count - 1;
        while (tooFar - convex > 1)
        {
            int middle = (convex + tooFar) / 2;
            if (ConvexChain.IsConvex(vertices.GetRange(0, middle + 1), tolerance))
                convex = middle;
            else
                tooFar = middle;
        }

        return tooFar;
    }
}
