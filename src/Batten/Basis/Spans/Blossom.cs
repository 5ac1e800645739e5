namespace Batten;

/// <summary>Blossoming (Ramshaw): steps of de Boor's algorithm on one span, each at its own parameter.</summary>
/// <remarks>Outside the span a step extrapolates and weights take any sign, so nothing here is divided by a weight.</remarks>
internal static class Blossom
{
    /// <summary>Takes some de Boor steps at <paramref name="t"/> in place, and returns the points that are left.</summary>
    public static Strided<Homogeneous> Cut(KnotVector knots, int span, double t, int levels, Strided<Homogeneous> row)
    {
        for (int level = 0; level < levels; level++, row = row[..^1])
        {
            for (int i = 0; i < row.Length - 1; i++)
            {
                // Stepping from the nearer end keeps equal weights equal, however far the parameter lies outside the interval.
                double low = knots[span + 2 - row.Length + i], high = knots[span + 1 + i];
                var (from, knot) = t - low <= high - t ? (row[i], low) : (row[i + 1], high);
                row[i] = from + (t - knot) / (high - low) * (row[i + 1] - row[i]);
            }
        }

        return row;
    }

    /// <summary>The derivative of one de Boor step with respect to its parameter.</summary>
    public static Strided<Homogeneous> Differentiate(KnotVector knots, int span, Strided<Homogeneous> row)
    {
        for (int i = 0; i < row.Length - 1; i++)
            row[i] = (row[i + 1] - row[i]) / Homogeneous.All(knots[span + 1 + i] - knots[span + 2 - row.Length + i]);
        return row[..^1];
    }

    /// <summary>Bézier extraction in place, for any part of a span. The points may be of a lower degree than the knots.</summary>
    public static void ToBezier(KnotVector knots, int span, Interval part, Strided<Homogeneous> points)
    {
        int degree = points.Length - 1;
        var (start, end) = part;
        var lows = knots.AsSpan().Slice(span - degree + 1, degree);
        var highs = knots.AsSpan().Slice(span + 1, degree);

        // Point i is the blossom at lows[i..] and highs[..i]. Low knots become the start, then high knots the end.
        for (int level = 0; level < degree; level++)
        {
            for (int i = 0; i < degree - level && lows[i + level] < start; i++)
                points[i] = Between(lows[i + level], points[i], highs[i], points[i + 1], start);
        }

        for (int level = 0; level < degree; level++)
        {
            for (int i = degree; i > level && highs[i - 1 - level] > end; i--)
                points[i] = Between(start, points[i - 1], highs[i - 1 - level], points[i], end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Homogeneous Between(double low, Homogeneous atLow, double high, Homogeneous atHigh, double t) =>
        Homogeneous.Blend((high - t) / (high - low), atLow, (t - low) / (high - low), atHigh);
}
