using Rhino;
using static Batten.Formats.LengthUnit;

namespace Batten.Formats;

/// <summary>The units that Rhino has a name for.</summary>
internal static class RhinoUnits
{
    private static readonly (UnitSystem System, LengthUnit Unit)[] Pairs =
    [
        (UnitSystem.Angstroms, Angstrom), (UnitSystem.Nanometers, Nanometer), (UnitSystem.Microns, Micrometer),
        (UnitSystem.Millimeters, Millimeter), (UnitSystem.Centimeters, Centimeter), (UnitSystem.Decimeters, Decimeter),
        (UnitSystem.Meters, Meter), (UnitSystem.Dekameters, Decameter), (UnitSystem.Hectometers, Hectometer),
        (UnitSystem.Kilometers, Kilometer), (UnitSystem.Megameters, Megameter), (UnitSystem.Gigameters, Gigameter),
        (UnitSystem.Microinches, Microinch), (UnitSystem.Mils, Mil), (UnitSystem.Inches, Inch), (UnitSystem.Feet, Foot),
        (UnitSystem.Yards, Yard), (UnitSystem.Miles, Mile), (UnitSystem.PrinterPoints, Point), (UnitSystem.PrinterPicas, Pica),
        (UnitSystem.NauticalMiles, NauticalMile), (UnitSystem.AstronomicalUnits, AstronomicalUnit),
        (UnitSystem.LightYears, LightYear), (UnitSystem.Parsecs, Parsec),
    ];

    public static LengthUnit? UnitOf(UnitSystem system) => Array.Find(Pairs, pair => pair.System == system).Unit;

    /// <summary>The distance within which Rhino joins and intersects: the power of ten that is nearest to a micrometer.</summary>
    /// <remarks>It is kept from 1e-9 to 1e-3 of the unit, where Rhino's own algorithms work.</remarks>
    public static double ToleranceIn(LengthUnit? unit)
    {
        double decimals = Math.Round(Math.Log10((unit ?? Millimeter).Convert(1, Micrometer)));
        return 1 / Math.Pow(10, Math.Clamp(decimals, 3, 9));
    }

    /// <summary>Rhino's name for a unit, or <see cref="UnitSystem.None"/>.</summary>
    public static UnitSystem SystemOf(LengthUnit? unit) => Array.Find(Pairs, pair => pair.Unit == unit).System;
}
