namespace Batten.Formats;

/// <summary>The units of a representation's context.</summary>
/// <param name="Meters">The unit of length, or null if there is none.</param>
/// <param name="Turn">A full turn, in the unit of plane angle.</param>
internal sealed record StepUnits(double? Meters, double Turn)
{
    // Files give the degree to as few as four digits.
    private const double DegreeRounding = 1e-3;

    /// <summary>The prefixes of an SI_UNIT, with their factors.</summary>
    public static IReadOnlyList<(string? Prefix, double Factor)> Prefixes { get; } =
    [
        ("EXA", 1e18), ("PETA", 1e15), ("TERA", 1e12), ("GIGA", 1e9), ("MEGA", 1e6), ("KILO", 1e3), ("HECTO", 1e2), ("DECA", 1e1),
        (null, 1), ("DECI", 1e-1), ("CENTI", 1e-2), ("MILLI", 1e-3), ("MICRO", 1e-6), ("NANO", 1e-9), ("PICO", 1e-12),
        ("FEMTO", 1e-15), ("ATTO", 1e-18),
    ];

    public static StepUnits None { get; } = new(null, Math.Tau);

    /// <summary>The unit of length, if it is one that has a name.</summary>
    public LengthUnit? Length { get; } = Meters is { } meters ? LengthUnit.FromMeters(meters) : null;

    public static StepUnits Of(StepEntity context)
    {
        if (!context.Is("GLOBAL_UNIT_ASSIGNED_CONTEXT"))
            return None;

        double? meters = null, radians = null;
        foreach (var item in context.As("GLOBAL_UNIT_ASSIGNED_CONTEXT", 2)[0])
        {
            if (item.Entity.Is("LENGTH_UNIT"))
                meters ??= SizeOf(item.Entity);
            else if (item.Entity.Is("PLANE_ANGLE_UNIT"))
                radians ??= SizeOf(item.Entity);
        }

        double turn = Math.Tau / (radians ?? 1);
        return new(meters, Math.Abs(turn / 360 - 1) <= DegreeRounding ? 360 : turn);
    }

    /// <summary>The map from lengths in these units to lengths in others. A context without a unit agrees with any.</summary>
    public Transform3 ScalingTo(StepUnits target) =>
        Transform3.Scaling(Length is { } own && target.Length is { } other ? own.Convert(1, other) : Meters / target.Meters ?? 1);

    /// <summary>The size of a unit in meters or radians, through any chain of conversions.</summary>
    private static double? SizeOf(StepEntity unit)
    {
        using var visit = unit.File.Enter(unit);
        if (unit.Is("CONVERSION_BASED_UNIT"))
        {
            var measure = unit.As("CONVERSION_BASED_UNIT", 1)[1].Entity.As("MEASURE_WITH_UNIT", 0);
            double? size = measure[0].Number * SizeOf(measure[1].Entity);
            return size is null or (> 0 and < double.PositiveInfinity)
                ? size
                : throw unit.Fault(Invariant($"Its size is {size}"));
        }

        if (!unit.Is("SI_UNIT"))
            return null;

        string? prefix = unit.As("SI_UNIT", 1)[0].Word;
        return Prefixes.FirstOrDefault(known => known.Prefix == prefix).Factor is > 0 and double factor
            ? factor
            : throw unit.Fault($"{Message.Quote(prefix)} is not a prefix of a unit");
    }
}
