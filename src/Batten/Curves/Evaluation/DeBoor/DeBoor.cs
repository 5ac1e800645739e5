namespace Batten;

/// <summary>The rational de Boor algorithm (de Boor, 1972): the reference evaluator.</summary>
/// <remarks>
/// Every step is a convex combination, with each of its two coefficients taken from its own difference of knots, so the error
/// is a few roundings a level whatever the knots and weights are.
/// </remarks>
internal static class DeBoor
{
    public static Point3 PointAt(ControlPolygon polygon, int span, double t)
    {
        if (polygon.InterpolatedAt(span, t) is >= 0 and int index)
            return polygon.Points[index];

        int degree = polygon.Degree;
        Span<Vec3> offsets = stackalloc Vec3[degree + 1];
        Span<double> weights = stackalloc double[degree + 1];
        Span<double> ratios = stackalloc double[degree];
        var origin = Start(polygon, span, offsets, weights);
        for (int count = degree; count > 0; count--)
            Cut(polygon.Knots, span, t, offsets, weights, ratios[..count]);
        return origin + offsets[0];
    }

    /// <summary>Writes level 0 as offsets from the returned origin, which lies among the points to preserve digits.</summary>
    public static Point3 Start(ControlPolygon polygon, int span, Span<Vec3> offsets, Span<double> weights)
    {
        var points = polygon.PointsOf(span);
        var origin = Box3.Around(points).Center;
        for (int i = 0; i < points.Length; i++)
            offsets[i] = points[i] - origin;
        polygon.WeightsOf(span).CopyTo(weights);
        return origin;
    }

    /// <summary>Replaces one level by the next, which has as many points as <paramref name="ratios"/> has room for.</summary>
    public static void Cut(KnotVector knots, int span, double t, Span<Vec3> offsets, Span<double> weights, Span<double> ratios)
    {
        var lows = knots.AsSpan().Slice(span + 1 - ratios.Length, ratios.Length);
        var highs = knots.AsSpan().Slice(span + 1, ratios.Length);
        for (int i = 0; i < ratios.Length; i++)
        {
            double width = highs[i] - lows[i];
            double first = (highs[i] - t) / width * weights[i];
            double second = (t - lows[i]) / width * weights[i + 1];
            double weight = first + second;
            ratios[i] = second / weight;
            offsets[i] = first / weight * offsets[i] + ratios[i] * offsets[i + 1];
            weights[i] = weight;
        }
    }
}
