namespace Batten;

/// <summary>Decides whether two opposite edges of a surface meet, and whether it wraps round.</summary>
internal static class SurfaceClosure
{
    /// <summary>Whether the edges at both ends of a direction have the same point at each parameter.</summary>
    public static bool IsClosed(NurbsSurface surface, SurfaceDirection direction)
    {
        var domain = surface.KnotsOf(direction).Domain;
        NurbsCurve first = surface.IsocurveAt(direction, domain.Start), last = surface.IsocurveAt(direction, domain.End);
        double slack = Slack(surface);

        // The bound counts the rounding of its own work, which at a high degree is a good share of the slack.
        return Deviation.Bound(first, last, first.Domain, 2 * slack) <= 2 * slack || IsPeriodic(surface, direction);
    }

    public static bool IsPeriodic(NurbsSurface surface, SurfaceDirection direction)
    {
        double slack = Slack(surface);
        return ShapingLines(surface, direction).All(index => Closure.IsPeriodic(surface.LineOf(direction, index), slack));
    }

    // A knot repeated more than degree + 1 times leaves a line that shapes nothing.
    private static IEnumerable<int> ShapingLines(NurbsSurface surface, SurfaceDirection along)
    {
        var knots = surface.KnotsOf(ControlNet.Across(along));
        return knots.SpanIndices.SelectMany(span => Enumerable.Range(span - knots.Degree, knots.Degree + 1)).Distinct();
    }

    private static double Slack(NurbsSurface surface) => 2 * Accuracy.Within(Box3.Around(surface.Points));
}
