namespace Batten;

/// <summary>Decides whether a curve's ends meet, and whether it wraps round.</summary>
internal static class Closure
{
    public static bool IsClosed(NurbsCurve curve) =>
        curve.StartPoint.DistanceTo(curve.EndPoint) <= Slack(curve) || IsPeriodic(curve);

    public static bool IsPeriodic(NurbsCurve curve) => IsPeriodic(curve, slack: null);

    /// <summary>Takes points within <paramref name="slack"/> as equal, or else within the curve's own accuracy.</summary>
    public static bool IsPeriodic(NurbsCurve curve, double? slack)
    {
        var knots = curve.Knots;
        int degree = curve.Degree, period = curve.Points.Length - degree;

        // A seam repeated more than degree times, the two outermost knots aside, allows a discontinuity there.
        if (knots.SpanAt(curve.Domain.Start) - degree + curve.Points.Length - 1 - knots.SpanAt(curve.Domain.End) >= degree)
            return false;

        slack ??= Slack(curve);
        for (int i = 0; i < degree; i++)
        {
            if (curve.Points[i].DistanceTo(curve.Points[i + period]) > slack
                || Math.Abs(curve.Weights[i] - curve.Weights[i + period]) > Accuracy.Relative * curve.Weights[i])
                return false;
        }

        // The first and the last knot shape nothing inside the domain.
        double length = curve.Domain.Length;
        double knotSlack = Rounding.Resolution(Math.Abs(knots[1]) + Math.Abs(knots[^2]));
        for (int i = 1; i < 2 * degree; i++)
        {
            if (Math.Abs(knots[i + period] - knots[i] - length) > knotSlack + Accuracy.Relative * (knots[2 * degree] - knots[1]))
                return false;
        }

        return true;
    }

    private static double Slack(NurbsCurve curve) =>
        Accuracy.Within(EffectiveHull.Of(curve.Polygon, curve.Knots.SpanAt(curve.Domain.Start)))
        + Accuracy.Within(EffectiveHull.Of(curve.Polygon, curve.Knots.SpanAt(curve.Domain.End)));
}
