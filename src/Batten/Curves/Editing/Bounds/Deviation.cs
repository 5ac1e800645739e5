namespace Batten;

/// <summary>Bounds the distance between the points that two curves have at the same parameter.</summary>
/// <remarks>
/// Between knots, the difference X/w − Y/v = (Xv − Yw)/(wv) is a rational Bézier curve with positive weights, so it is no longer
/// than its longest control point. Halving it brings that bound close to the truth.
/// </remarks>
internal static class Deviation
{
    private const int MaxHalvings = 4;

    // A bound this near a value that the difference really takes is not worth improving.
    private const double Tight = 1.05;

    /// <summary>The bound over a range of both domains. It stops early if NaN or above <paramref name="limit"/>.</summary>
    public static double Bound(NurbsCurve first, NurbsCurve second, Interval range, double limit)
    {
        Span<Homogeneous> a = stackalloc Homogeneous[first.Degree + 1], b = stackalloc Homogeneous[second.Degree + 1];
        bool linear = first.Degree == second.Degree && !first.IsRational && !second.IsRational;
        Span<Homogeneous> difference = stackalloc Homogeneous[linear ? a.Length : a.Length + b.Length - 1];
        double bound = 0, reached = 0;
        int i = first.Knots.SpanAt(range.Start), j = second.Knots.SpanAt(range.Start);
        for (double t = range.Start; t < range.End && bound <= limit;)
        {
            while (first.Knots[i + 1] <= t)
                i++;
            while (second.Knots[j + 1] <= t)
                j++;

            var part = new Interval(t, Math.Min(range.End, Math.Min(first.Knots[i + 1], second.Knots[j + 1])));
            var origin = first.Points[i];
            first.Polygon.ExtractBezier(i, part, origin, a);
            second.Polygon.ExtractBezier(j, part, origin, b);
            if (linear)
                Subtract(a, b, difference);
            else
                BezierAlgebra.Subtract(a, b, difference);

            double rounding = RoundingOf(first.Polygon.PointsOf(i), origin, first.Degree)
                + RoundingOf(second.Polygon.PointsOf(j), origin, second.Degree);
            reached = Math.Max(reached, rounding);
            bound = Math.Max(bound, Longest(difference, MaxHalvings, ref reached) + rounding);
            t = part.End;
        }

        return bound;
    }

    /// <summary>Whether two Bézier curves in one frame are proved to stay within a limit of each other, rounding aside.</summary>
    public static bool IsWithin(ReadOnlySpan<Homogeneous> first, ReadOnlySpan<Homogeneous> second, double limit)
    {
        Span<Homogeneous> difference = stackalloc Homogeneous[first.Length + second.Length - 1];
        BezierAlgebra.Subtract(first, second, difference);
        double goodEnough = limit / Tight;
        return Longest(difference, MaxHalvings, ref goodEnough) <= limit;
    }

    private static void Subtract(ReadOnlySpan<Homogeneous> a, ReadOnlySpan<Homogeneous> b, Span<Homogeneous> difference)
    {
        for (int i = 0; i < a.Length; i++)
            difference[i] = Homogeneous.Weighted((a[i] - b[i]).Xyz, 1);
    }

    private static double Longest(ReadOnlySpan<Homogeneous> points, int halvings, ref double reached)
    {
        double longest = 0;
        foreach (var point in points)
            longest = Math.Max(longest, point.Projected.Length);
        reached = Math.Max(reached, Math.Max(points[0].Projected.Length, points[^1].Projected.Length));
        if (halvings == 0 || !(longest > Tight * reached))
            return longest;

        Span<Homogeneous> left = stackalloc Homogeneous[points.Length], right = stackalloc Homogeneous[points.Length];
        Bezier.Split(points, 0.5, left, right);
        return Math.Max(Longest(left, halvings - 1, ref reached), Longest(right, halvings - 1, ref reached));
    }

    /// <summary>The rounding error of blending some control points, as offsets from an origin: a few ulps a level.</summary>
    public static double RoundingOf(ReadOnlySpan<Point3> points, Point3 origin, int degree)
    {
        double radius = 0;
        foreach (var point in points)
            radius = Math.Max(radius, (point - origin).Magnitude);
        return degree * Rounding.Resolution(radius);
    }
}
