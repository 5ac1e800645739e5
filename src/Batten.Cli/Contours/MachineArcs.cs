namespace Batten.Cli;

/// <summary>What the tool assumes of the machine that will read its arcs.</summary>
internal static class MachineArcs
{
    // Controllers take three decimals of a millimeter or four of an inch. These are two steps of each, in meters.
    private const double ShortestMetric = 0.002e-3, ShortestImperial = 0.0002 * 0.0254;

    /// <summary>Options under which no arc's ends print alike. Without a unit, the tolerance alone decides.</summary>
    public static ArcOptions OptionsFor(LengthUnit? unit) => unit is null
        ? new()
        : new() { ShortestArc = (unit.Symbol is "in" or "ft" ? ShortestImperial : ShortestMetric) / unit.Meters };

    /// <summary>A curve of lines and arcs, with lines for the arcs whose ends print alike. Others are unchanged.</summary>
    public static NurbsCurve WithoutTinyArcs(NurbsCurve curve, double tolerance, LengthUnit? unit)
    {
        double shortest = Shortest(tolerance, unit);
        return FindTinyArc(curve, tolerance, unit) is null
            ? curve
            : curve.FlattenToArcs(Math.Min(tolerance, shortest / 2), new ArcOptions { ShortestArc = shortest }).ToCurve();
    }

    /// <summary>In a curve of lines and arcs, the first arc whose ends print alike.</summary>
    public static ArcSegment? FindTinyArc(NurbsCurve curve, double tolerance, LengthUnit? unit)
    {
        double shortest = Shortest(tolerance, unit);
        var pieces = curve.Degree == 2 && HasLegUnder(shortest, curve.Points) ? curve.FindLinesAndArcs() : [];
        return pieces.All(piece => piece.Segment is not null)
            ? pieces.Select(piece => piece.Segment).FirstOrDefault(arc => arc is { IsLine: false } && arc.Value.Length < shortest)
            : null;
    }

    // Numbers without a unit are most often millimeters.
    private static double Shortest(double tolerance, LengthUnit? unit) =>
        unit is null ? Math.Min(OptionsFor(LengthUnit.Millimeter).ShortestArc, 4 * tolerance) : OptionsFor(unit).ShortestArc;

    private static bool HasLegUnder(double length, ReadOnlySpan<Point3> points)
    {
        for (int i = 1; i < points.Length; i++)
        {
            if (points[i].DistanceTo(points[i - 1]) < length)
                return true;
        }

        return false;
    }
}
