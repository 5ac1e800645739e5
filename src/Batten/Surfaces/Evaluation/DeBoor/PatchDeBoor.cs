namespace Batten;

/// <summary>De Boor's algorithm along each row of a patch, and then along the results: the reference evaluator.</summary>
internal static class PatchDeBoor
{
    public static Point3 PointAt(ControlNet net, PatchParameter at)
    {
        Span<Point3> points = stackalloc Point3[net.OrderU];
        Span<double> weights = stackalloc double[net.OrderU];
        for (int i = 0; i < points.Length; i++)
        {
            int row = net.RowStart(at.SpanU, at.SpanV, i);
            (points[i], weights[i]) = DeBoor.WeightedPointAt(
                net.KnotsV, at.SpanV, at.V, net.Points.AsSpan(row, net.OrderV), net.Weights.AsSpan(row, net.OrderV));
        }

        return DeBoor.WeightedPointAt(net.KnotsU, at.SpanU, at.U, points, weights).Point;
    }

    /// <summary>The control polygon of the curve on which the parameter <paramref name="constant"/> stays at t.</summary>
    public static ControlPolygon Isocurve(ControlNet net, SurfaceDirection constant, int span, double t)
    {
        var knots = net.KnotsOf(constant);
        int count = net.LineCount(constant), first = span - knots.Degree, order = knots.Degree + 1;
        var (points, weights) = (new Point3[count], new double[count]);
        for (int k = 0; k < count; k++)
        {
            (points[k], weights[k]) = DeBoor.WeightedPointAt(
                knots, span, t,
                ControlNet.Line(net.Points, net.CountV, constant, k).Slice(first, order),
                ControlNet.Line(net.Weights, net.CountV, constant, k).Slice(first, order));
        }

        return new ControlPolygon(net.KnotsOf(ControlNet.Across(constant)), points, weights);
    }
}
