namespace Batten.Formats;

/// <summary>Makes regions of a drawing's filled shapes and hatches.</summary>
public static class FilledAreas
{
    /// <summary>One region for each filled area, by that area's own rule, in the order of their first curves.</summary>
    /// <param name="curves">Curves of one drawing. Those with no <see cref="DrawingCurve.Fill"/> are passed over.</param>
    /// <param name="tolerance">As for <see cref="Region.FromContours"/>.</param>
    /// <remarks>An open curve is closed by a line, as SVG does to fill it. DXF needs <see cref="ReadOptions.Hatches"/>.</remarks>
    /// <inheritdoc cref="Region.FromContours" path="/exception"/>
    public static IReadOnlyList<Region> FilledRegions(this IEnumerable<DrawingCurve> curves, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curves);
        return
        [
            .. curves.Where(item => item.Fill is not null)
                .GroupBy(item => item.Fill!.Value, item => Closed(item.Curve, tolerance))
                .Select(area => Region.FromContours(area, tolerance, area.Key.Rule)),
        ];
    }

    private static NurbsCurve Closed(NurbsCurve curve, double tolerance) =>
        curve.EndPoint.DistanceTo(curve.StartPoint) <= tolerance
            ? curve
            : new[] { curve, Lines.Segment(curve.EndPoint, curve.StartPoint) }.Join(tolerance);
}
