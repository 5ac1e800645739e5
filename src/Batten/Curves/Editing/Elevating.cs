namespace Batten;

/// <summary>Degree elevation.</summary>
public static class Elevating
{
    /// <summary>The same curve, with the same parametrization and smoothness, in a higher degree.</summary>
    /// <param name="curve">Any curve. An unclamped one stays unclamped, and a periodic one periodic.</param>
    /// <param name="by">How much to add to the degree. Every knot is repeated that many times more.</param>
    /// <exception cref="ArgumentException">The step is negative, or the degree would pass 64.</exception>
    public static NurbsCurve ElevateDegree(this NurbsCurve curve, int by = 1)
    {
        ArgumentNullException.ThrowIfNull(curve);
        if (by == 0)
            return curve;

        var knots = DiscreteBSplines.ElevatedKnots(curve.Degree, curve.Knots.AsSpan(), by);
        var raised = curve.OnKnots(curve.Degree + by, knots);
        return !curve.Knots.IsClamped && curve.IsPeriodic
            ? Seams.Rewrapped(raised, period: curve.Points.Length - curve.Degree + by * curve.Knots.Spans.Count)
            : raised;
    }
}
