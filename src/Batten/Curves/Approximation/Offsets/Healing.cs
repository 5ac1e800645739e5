namespace Batten.Offsets;

/// <summary>Removes flaws of a source that are far below the tolerance, but would break its offset.</summary>
internal static class Healing
{
    // Rounding may take the tip of a hairpin this far past half a turn.
    private const double HalfTurn = Math.PI + 1e-6;

    /// <summary>A clamped horizontal curve without such gaps and tiny loops. Each moves it by no more than a gap.</summary>
    public static NurbsCurve Healed(NurbsCurve curve, double gap)
    {
        Point3[] points = [.. curve.Points];
        CollapseTinyLoops(points, gap);
        var spans = curve.Knots.SpanIndices;
        foreach (var (span, next) in spans.Zip(spans.Skip(1)))
        {
            if (next - span > curve.Degree && points[span].DistanceTo(points[next - curve.Degree]) <= gap)
                points[next - curve.Degree] = points[span];
        }

        return curve.WithPoints(points);
    }

    /// <summary>The curve with its end moved onto its start.</summary>
    public static NurbsCurve Closed(NurbsCurve curve)
    {
        var clamped = curve.Clamp();
        return clamped.WithPoints([.. clamped.Points[..^1], clamped.Points[0]]);
    }

    // Points that were meant to be one may curl round so that left and right change places. That takes more than half a turn.
    private static void CollapseTinyLoops(Point3[] points, double gap)
    {
        for (int first = 0, past; first < points.Length; first = past)
        {
            for (past = first + 1; past < points.Length && points[first].DistanceTo(points[past]) <= gap;)
                past++;
            if (past > first + 1 && Turning(points.AsSpan(Math.Max(first - 1, 0)..Math.Min(past + 1, points.Length))) > HalfTurn)
                points.AsSpan(first..past).Fill(past == points.Length ? points[^1] : points[first]);
        }
    }

    private static double Turning(ReadOnlySpan<Point3> polygon)
    {
        var (total, tangent) = (0.0, Vec2.Zero);
        for (int i = 1; i < polygon.Length; i++)
        {
            var side = (polygon[i] - polygon[i - 1]).Xy;
            if (side == Vec2.Zero)
                continue;
            total += tangent == Vec2.Zero ? 0 : Math.Abs(tangent.AngleTo(side));
            tangent = side;
        }

        return total;
    }
}
