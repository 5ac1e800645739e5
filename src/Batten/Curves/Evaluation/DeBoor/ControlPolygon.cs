namespace Batten;

/// <summary>A curve's validated data, which the evaluators read. Its arrays are never written to.</summary>
internal sealed class ControlPolygon(KnotVector knots, Point3[] points, double[] weights)
{
    /// <summary>Products below this are about to lose digits to underflow.</summary>
    public const double Smallest = 1e-300;

    public KnotVector Knots { get; } = knots;

    public Point3[] Points { get; } = points;

    public double[] Weights { get; } = weights;

    public bool IsRational { get; } = weights.AsSpan().ContainsAnyExcept(weights[0]);

    public int Degree => Knots.Degree;

    /// <summary>The degree + 1 control points that shape a span.</summary>
    public ReadOnlySpan<Point3> PointsOf(int span) => Points.AsSpan(span - Degree, Degree + 1);

    public ReadOnlySpan<double> WeightsOf(int span) => Weights.AsSpan(span - Degree, Degree + 1);

    /// <summary>Writes a span's control points relative to <paramref name="origin"/>, with the largest weight made 1.</summary>
    public void Localize(int span, Point3 origin, Span<Homogeneous> destination)
    {
        var points = PointsOf(span);
        var weights = WeightsOf(span);
        double heaviest = 0;
        foreach (double weight in weights)
            heaviest = weight > heaviest ? weight : heaviest;
        for (int i = 0; i < points.Length; i++)
            destination[i] = Homogeneous.Weighted(points[i] - origin, weights[i] / heaviest);
    }

    /// <summary>Writes the Bézier points of any part of a span, relative to <paramref name="origin"/>.</summary>
    public void ExtractBezier(int span, Interval part, Point3 origin, Span<Homogeneous> destination)
    {
        Localize(span, origin, destination);
        Blossom.ToBezier(Knots, span, part, destination[..(Degree + 1)]);

        // Blending leaves unit weights an ulp from 1; exact ones let callers skip the division.
        for (int i = 0; i <= Degree && !IsRational; i++)
            destination[i] = destination[i].Unweighted;
    }

    /// <summary>The Bézier points of a whole span, relative to its first control point.</summary>
    public (Point3 Origin, Homogeneous[] Points) BezierOf(int span)
    {
        RequireNoUnderflow(span);
        var bezier = new Homogeneous[Degree + 1];
        ExtractBezier(span, Knots.IntervalOf(span), Points[span - Degree], bezier);
        return (Points[span - Degree], bezier);
    }

    /// <summary>The point at which a span starts.</summary>
    public Point3 StartOf(int span) => DeBoor.PointAt(this, span, Knots[span]);

    public Point3 EndOf(int span) => DeBoor.PointAt(this, span, Knots[span + 1]);

    /// <summary>Refuses a span whose lightest points <see cref="Localize"/> would lose to underflow.</summary>
    /// <exception cref="InvalidOperationException">The span is that small for its weights.</exception>
    public void RequireNoUnderflow(int span)
    {
        if (!IsRational)
            return;

        var points = PointsOf(span);
        var weights = WeightsOf(span);
        double lightest = weights[0], heaviest = lightest;
        foreach (double weight in weights)
            (lightest, heaviest) = (weight < lightest ? weight : lightest, weight > heaviest ? weight : heaviest);

        double ratio = lightest / heaviest;
        for (int i = 1; i < points.Length && ratio >= Smallest; i++)
        {
            var (x, y, z) = points[i] - points[0];
            if (ratio * (Math.Abs(x) + Math.Abs(y) + Math.Abs(z)) >= Smallest)
                return;
        }

        if (ratio < 1 && points.ContainsAnyExcept(points[0]))
        {
            throw new InvalidOperationException(Invariant(
                $"On {Knots.IntervalOf(span)}, weights from {lightest} to {heaviest} are too far apart for its size."));
        }
    }

    /// <summary>Whether the next span that is not empty starts at another point than this one ends.</summary>
    public bool IsDiscontinuousAfter(int span) => Knots[span + 1] < Knots.Domain.End
        && Knots[span + 1] == Knots[span + 1 + Degree]
        && Points[span] != Points[Knots.SpanAt(Knots[span + 1]) - Degree];

    /// <summary>Whether a span's control points are its Bézier points: both its knots are repeated degree times.</summary>
    public bool IsBezier(int span) => Knots[span - Degree + 1] == Knots[span] && Knots[span + 1] == Knots[span + Degree];

    /// <summary>Whether a span stays at one point.</summary>
    public bool IsStationary(int span) => !PointsOf(span).ContainsAnyExcept(Points[span]);

    /// <summary>
    /// The index of the control point that the curve passes through at an end <paramref name="t"/> of a span, where the knot
    /// is repeated degree times; otherwise -1.
    /// </summary>
    public int InterpolatedAt(int span, double t) => Knots.InterpolatedAt(span, t);
}
