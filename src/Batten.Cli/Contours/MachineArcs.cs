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
}
