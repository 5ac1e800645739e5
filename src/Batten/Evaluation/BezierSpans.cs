namespace Batten;

/// <summary>A curve as one rational Bézier curve for each span that is not empty.</summary>
/// <remarks>
/// Each piece has its own origin and its own scale of weights, so neighbours do not share their end weights. Neighbours do
/// not even meet where a knot repeated more than degree times lets the curve jump.
/// </remarks>
internal sealed class BezierSpans
{
    private readonly ControlPolygon polygon;
    private readonly int[] spans;
    private readonly Homogeneous[] points;

    public BezierSpans(ControlPolygon polygon)
    {
        this.polygon = polygon;
        spans = polygon.Knots.SpanIndices;
        Order = polygon.Degree + 1;
        points = new Homogeneous[checked(spans.Length * Order)];
        for (int piece = 0; piece < spans.Length; piece++)
        {
            polygon.RequireWeighable(spans[piece]);
            Extract(polygon, spans[piece], IntervalOf(piece), OriginOf(piece), points.AsSpan(piece * Order, Order));
        }
    }

    public int Count => spans.Length;

    /// <summary>The number of control points of each piece.</summary>
    public int Order { get; }

    /// <summary>A piece's control points over [0, 1], relative to <see cref="OriginOf"/>.</summary>
    public ReadOnlySpan<Homogeneous> this[int piece] => points.AsSpan(piece * Order, Order);

    /// <summary>
    /// Writes the Bézier points of any <paramref name="part"/> of a span, relative to <paramref name="origin"/>.
    /// </summary>
    public static void Extract(ControlPolygon polygon, int span, Interval part, Point3 origin, Span<Homogeneous> destination)
    {
        int degree = polygon.Degree;
        polygon.Localize(span, origin, destination);
        ToBezier(polygon.Knots, span, part, destination[..(degree + 1)]);

        // Blending leaves unit weights an ulp from 1; exact ones let callers skip the division.
        if (!polygon.IsRational)
        {
            foreach (ref var point in destination[..(degree + 1)])
                point = point.Unweighted;
        }
    }

    /// <summary>Turns a span's control points, of the knots' degree or a lower one, into the Bézier points of a part.</summary>
    public static void ToBezier(KnotVector knots, int span, Interval part, Span<Homogeneous> points)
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

    public Interval IntervalOf(int piece) => polygon.Knots.IntervalOf(spans[piece]);

    /// <summary>The first control point of the piece's span.</summary>
    public Point3 OriginOf(int piece) => polygon.Points[spans[piece] - polygon.Degree];

    /// <summary>Whether the next piece starts at another point than this one ends.</summary>
    public bool JumpsAfter(int piece) => polygon.JumpsAfter(spans[piece]);

    private static Homogeneous Between(double low, Homogeneous atLow, double high, Homogeneous atHigh, double t) =>
        Homogeneous.Blend((high - t) / (high - low), atLow, (t - low) / (high - low), atHigh);
}
