namespace Batten.Formats;

/// <summary>What relative lengths are relative to: the size of the nearest viewport and of the font, in user units.</summary>
internal readonly record struct SvgLengths(double Width, double Height, double FontSize)
{
    /// <summary>What a browser gives a drawing that states no size.</summary>
    public static SvgLengths Default => new(300, 150, 16);

    /// <summary>How many of the file's px make one px of CSS, which is 1/96 inch.</summary>
    public double Resolution { get; init; } = 1;

    /// <summary>What a percentage is of where it is neither a width nor a height.</summary>
    public double Diagonal => double.Hypot(Width, Height) / Math.Sqrt(2);

    /// <summary>The units that SVG can name.</summary>
    public static IReadOnlyList<LengthUnit> Units { get; } =
    [
        LengthUnit.Pixel, LengthUnit.Millimeter, LengthUnit.Centimeter, LengthUnit.Inch, LengthUnit.Point, LengthUnit.Pica,
    ];

    /// <summary>The <see cref="Default"/> for a file with so many px to the inch, or with those of CSS for null.</summary>
    public static SvgLengths At(double? dpi) =>
        Default with { Resolution = dpi / LengthUnit.Inch.Convert(1, LengthUnit.Pixel) ?? 1 };

    /// <summary>The unit of a length in lower case, or null if the text starts with no number.</summary>
    public static string? UnitOf(string text) =>
        new SvgScanner(text) is var scanner && scanner.TakeNumber(out _) ? scanner.TakeWord() : null;

    /// <summary>Whether a length has a true size whatever the size of a px.</summary>
    public static bool IsPhysical(string text) => PhysicalUnit(UnitOf(text)) is not null;

    /// <summary>Parses all of a text as one length in user units.</summary>
    public double? Parse(string text, double whole)
    {
        var scanner = new SvgScanner(text);
        return scanner.TakeNumber(out double number) && Resolve(number, scanner.TakeWord(), whole) is { } length && scanner.AtEnd
            ? length
            : null;
    }

    /// <summary>A number of some unit in user units, which count as px whatever the viewBox makes of them.</summary>
    public double? Resolve(double number, string unit, double whole) => unit switch
    {
        "" or "px" => number,
        "%" => number * whole / 100,
        "em" => number * FontSize,
        "ex" or "ch" => number * FontSize / 2,
        "rem" => number * Default.FontSize,
        _ => PhysicalUnit(unit)?.Convert(number, LengthUnit.Pixel) * Resolution,
    } is { } length && double.IsFinite(length) ? length : null;

    private static LengthUnit? PhysicalUnit(string? symbol) =>
        symbol == "q" ? LengthUnit.QuarterMillimeter : Units.FirstOrDefault(known => known.Symbol == symbol && symbol != "px");
}
