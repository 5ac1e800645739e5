namespace Batten.Formats;

/// <summary>The two layouts of airfoil coordinates.</summary>
/// <remarks>
/// Selig's runs from the trailing edge over the top to the leading edge and back underneath. Lednicer's gives the number of
/// points on each side, and then each side from the leading edge.
/// </remarks>
internal static class Airfoil
{
    // How far apart in x the two sides may start or end, as a share of the chord.
    private const double EdgeTolerance = 0.05;

    // A row of counts, and two points on each side.
    private const int FewestLednicerRows = 5;

    /// <summary>Says whether the points are an airfoil, and if so leaves them in Selig's order.</summary>
    public static bool Arrange(List<Point3> points, TableRow first, DrawingBuilder log)
    {
        var (upper, lower, _) = points[0];
        if (points.Count < FewestLednicerRows || !IsCount(upper) || !IsCount(lower))
            return IsSelig(points);

        // The second side starts where x falls back.
        int split = Enumerable.Range(2, points.Count - 2).MinBy(i => points[i].X - points[i - 1].X);
        List<Point3> top = points[1..split], bottom = points[split..];
        top.Reverse();
        List<Point3> outline = [.. top, .. bottom.Skip(bottom[0] == top[^1] ? 1 : 0)];
        double chord = top[0].X - top[^1].X;
        if (!IsSelig(outline) || Math.Abs(bottom[0].X - top[^1].X) > EdgeTolerance * chord)
            return IsSelig(points);
        if (top.Count != upper || bottom.Count != lower)
            throw log.Error(
                first.Place,
                Invariant($"{first.Quoted} seems to count an airfoil's sides, but they have {top.Count} and {bottom.Count}. ")
                + "Correct the counts, or give --columns 1,2 if this is a point.");

        points.Clear();
        points.AddRange(outline);
        return true;

        static bool IsCount(double value) => value >= 2 && double.IsInteger(value);
    }

    private static bool IsSelig(List<Point3> points)
    {
        double leadingEdge = points.Min(point => point.X), trailingEdge = points.Max(point => point.X);
        double tolerance = EdgeTolerance * (trailingEdge - leadingEdge);
        return tolerance > 0 && Math.Abs(leadingEdge) <= tolerance
            && trailingEdge - Math.Min(points[0].X, points[^1].X) <= tolerance;
    }
}
