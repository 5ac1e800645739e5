namespace Batten;

/// <summary>Parameters spread over the spans of a knot vector.</summary>
internal static class SpanSamples
{
    /// <summary>The middles of equal parts of a span, enough of them for a polynomial of the knots' degree.</summary>
    public static double[] Inside(KnotVector knots, int span)
    {
        int count = Math.Max(5, knots.Degree + 2);
        return [.. Enumerable.Range(0, count).Select(k => knots.IntervalOf(span).At((k + 0.5) / count))];
    }

    /// <summary>The same with both ends of the span.</summary>
    public static double[] Over(KnotVector knots, int span) => [knots[span], .. Inside(knots, span), knots[span + 1]];

    /// <summary>The side from which a parameter of a span is seen within that span.</summary>
    public static Side SideWithin(Interval span, double t) => t == span.End ? Side.Left : Side.Right;
}
