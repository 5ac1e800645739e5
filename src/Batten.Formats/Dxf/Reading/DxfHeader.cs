using static Batten.Formats.LengthUnit;

namespace Batten.Formats;

/// <summary>Picks the unit, the scale of line types and the text encoding out of the header's variables.</summary>
internal sealed class DxfHeader(DxfNames names, DrawingBuilder drawing)
{
    private string? variable;

    /// <summary>The units by their value of $INSUNITS.</summary>
    public static IReadOnlyList<LengthUnit?> Units { get; } =
    [
        null, Inch, Foot, Mile, Millimeter, Centimeter, Meter, Kilometer, Microinch, Mil, Yard, Angstrom, Nanometer, Micrometer,
        Decimeter, Decameter, Hectometer, Gigameter, AstronomicalUnit, LightYear, Parsec,
        SurveyFoot, SurveyInch, SurveyYard, SurveyMile,
    ];

    /// <summary>The factor on every line type's pattern.</summary>
    public double LineScale { get; private set; } = 1;

    /// <summary>The value of $ACADVER.</summary>
    public static string CodeOf(DxfVersion version) => version switch
    {
        DxfVersion.R12 => "AC1009",
        DxfVersion.R2000 => "AC1015",
        DxfVersion.R2004 => "AC1018",
        DxfVersion.R2007 => "AC1021",
        DxfVersion.R2010 => "AC1024",
        DxfVersion.R2013 => "AC1027",
        _ => "AC1032",
    };

    public void Take(GroupReader group)
    {
        switch (group.Code, variable)
        {
            case (9, _):
                variable = names.Decode(group.Text).ToUpperInvariant();
                break;
            case (1, "$ACADVER"):
                names.IsUnicode |= string.CompareOrdinal(names.Decode(group.Text), CodeOf(DxfVersion.R2007)) >= 0;
                break;
            case (3, "$DWGCODEPAGE"):
                names.UseCodePage(names.Decode(group.Text));
                break;
            case (40, "$LTSCALE") when group.Number() is > 0 and var scale:
                LineScale = scale;
                break;
            case (70, "$MEASUREMENT") when group.Number() is (0 or 1) and var system:
                drawing.Measurement = system == 0 ? MeasurementSystem.Imperial : MeasurementSystem.Metric;
                break;
            case (70, "$INSUNITS"):
                double number = group.Number();
                if (double.IsInteger(number) && number >= 0 && number < Units.Count)
                    drawing.Units = Units[(int)number];
                else
                    drawing.Warn(group.PlaceOf(group.Position), Invariant($"$INSUNITS is {number}, which names no unit."));
                break;
        }
    }
}
