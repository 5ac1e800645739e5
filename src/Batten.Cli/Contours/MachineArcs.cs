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
        // Numbers without a unit are most often millimeters.
        var options = OptionsFor(unit ?? LengthUnit.Millimeter);
        double shortest = unit is null ? Math.Min(options.ShortestArc, 4 * tolerance) : options.ShortestArc;
        var pieces = curve.Degree == 2 ? curve.FindLinesAndArcs() : [];
        return pieces.All(piece => piece.Segment is not null) && pieces.Any(piece => IsTiny(piece.Segment!.Value))
            ? curve.FlattenToArcs(Math.Min(tolerance, shortest / 2), options with { ShortestArc = shortest }).ToCurve()
            : curve;

        bool IsTiny(ArcSegment segment) => !segment.IsLine && segment.Length < shortest;
    }
}
