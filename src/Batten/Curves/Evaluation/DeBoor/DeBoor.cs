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
        var shaping = (span - polygon.Degree)..(span + 1);
        return WeightedPointAt(polygon.Knots, span, t, polygon.Points.AsSpan(shaping), polygon.Weights.AsSpan(shaping)).Point;
    }

    /// <summary>
    /// The point and its weight, from the degree + 1 control points of a span. Equal weights come through exactly.
    /// </summary>
    public static (Point3 Point, double Weight) WeightedPointAt(
        KnotVector knots, int span, double t, Strided<Point3> points, Strided<double> weights)
    {
        int degree = knots.Degree;
        if (knots.InterpolatedAt(span, t) is >= 0 and int index)
            return (points[index - span + degree], weights[index - span + degree]);

        Span<Vec3> offsets = stackalloc Vec3[degree + 1];
        Span<double> blended = stackalloc double[degree + 1];
        Span<double> ratios = stackalloc double[degree];
        var origin = Start(points, weights, offsets, blended);
        bool rational = blended.ContainsAnyExcept(weights[0]);
        for (int count = degree; count > 0; count--)
            Cut(knots, span, t, offsets, blended, ratios[..count]);
        return (origin + offsets[0], rational ? blended[0] : weights[0]);
    }

    /// <summary>Writes level 0 as offsets from the returned origin, which lies among the points to preserve digits.</summary>
    public static Point3 Start(ControlPolygon polygon, int span, Span<Vec3> offsets, Span<double> weights)
    {
        var shaping = (span - polygon.Degree)..(span + 1);
        return Start(polygon.Points.AsSpan(shaping), polygon.Weights.AsSpan(shaping), offsets, weights);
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

    private static Point3 Start(Strided<Point3> points, Strided<double> weights, Span<Vec3> offsets, Span<double> copies)
    {
        var box = new Box3(points[0], points[0]);
        for (int i = 1; i < points.Length; i++)
            box = box.Union(new Box3(points[i], points[i]));

        var origin = box.Center;
        for (int i = 0; i < points.Length; i++)
            (offsets[i], copies[i]) = (points[i] - origin, weights[i]);
        return origin;
    }
}
