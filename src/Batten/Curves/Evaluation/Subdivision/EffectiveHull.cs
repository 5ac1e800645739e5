namespace Batten;

/// <summary>A curve's control points, without what would overstate its size and so pass for rounding.</summary>
/// <remarks>
/// Points that shape nothing are left out. A point of small weight inside a Bézier span is drawn toward the span's start, as far
/// as its weight allows: nearly half a circle in one span has a middle point at any distance, which has hardly any influence.
/// This reads only the control points, so it serves single spans and <see cref="SpanWalk"/> itself. A distant point of a smooth
/// spline still counts in full; <see cref="CurveScale"/> walks the curve to discount that too.
/// </remarks>
internal static class EffectiveHull
{
    /// <summary>A point is left this many times as far out as it could move the curve.</summary>
    public const double Margin = 16;

    public static IEnumerable<Point3> PointsOf(ControlPolygon polygon)
    {
        int next = 0;
        foreach (int span in polygon.Knots.SpanIndices)
        {
            for (next = Math.Max(next, span - polygon.Degree); next <= span; next++)
                yield return PointOf(polygon, span, next);
        }
    }

    /// <summary>A box that tells the curve's size. The curve may leave it by a small share of that.</summary>
    public static Box3 Of(ControlPolygon polygon)
    {
        var box = Of(polygon, polygon.Knots.SpanIndices[0]);
        foreach (var point in PointsOf(polygon))
            box = box.Union(new Box3(point, point));
        return box;
    }

    /// <summary>The same for one span.</summary>
    public static Box3 Of(ControlPolygon polygon, int span)
    {
        var box = Box3.Around(polygon.Points[span]);
        for (int index = span - polygon.Degree; index < span; index++)
            box = box.Union(Box3.Around(PointOf(polygon, span, index)));
        return box;
    }

    /// <summary>The share of a control point's distance from the span's first that counts: 1 for all but small weights.</summary>
    public static double ShareOf(ControlPolygon polygon, int span, int index)
    {
        int degree = polygon.Degree, first = span - degree;
        if (!polygon.IsRational || index == first || index == span || !polygon.IsBezier(span))
            return 1;

        // The ends' weights can be made 1 by a Möbius reparametrization. The denominator is then at least 2^(1 - degree).
        double[] weights = polygon.Weights;
        double boosted = Margin * Math.ScaleB(weights[index], degree - 1), along = (double)(index - first) / degree;
        return boosted >= Math.Max(weights[first], weights[span])
            ? 1
            : Math.Min(1, boosted / (Math.Pow(weights[first], 1 - along) * Math.Pow(weights[span], along)));
    }

    // Nothing is gained by drawing a point nearer than the span's end, and its direction would lose digits.
    private static Point3 PointOf(ControlPolygon polygon, int span, int index)
    {
        var (first, point) = (polygon.Points[span - polygon.Degree], polygon.Points[index]);
        double share = ShareOf(polygon, span, index);
        if (share < 1)
            share = Math.Max(share, first.DistanceTo(polygon.Points[span]) / first.DistanceTo(point));
        return share < 1 ? Point3.Lerp(first, point, share) : point;
    }
}
