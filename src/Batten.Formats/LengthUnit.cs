using System.Diagnostics.CodeAnalysis;

namespace Batten.Formats;

/// <summary>A unit of length that a file can name. The set is closed, and each unit is one object.</summary>
public sealed partial class LengthUnit
{
    // Seven digits allow for single precision, and still tell the survey foot from the foot.
    private const double FactorTolerance = 2e-7;

    // The length in meters is digits × 10^exponent / divisor, kept in whole numbers so that an inch is exactly 25.4 mm.
    private readonly double digits;
    private readonly int exponent;
    private readonly int divisor;

    private LengthUnit(string symbol, string name, long digits, int exponent, int divisor = 1)
    {
        Symbol = symbol;
        Name = name;
        this.digits = digits;
        this.exponent = exponent;
        this.divisor = divisor;
        Meters = Quotient(digits, divisor, exponent);
    }

    /// <summary>The symbol in the curve file and on the command line, such as <c>mm</c>.</summary>
    public string Symbol { get; }

    /// <summary>The name, such as <c>millimeter</c>.</summary>
    public string Name { get; }

    /// <summary>The length of the unit in meters.</summary>
    public double Meters { get; }

    /// <summary>Finds a unit by symbol or name: <c>mm</c>, <c>MM</c>, <c>millimetres</c>, <c>µm</c>, <c>feet</c>.</summary>
    /// <remarks>Letter case counts only where it tells two symbols apart, as with <c>mm</c> and <c>Mm</c>.</remarks>
    /// <exception cref="FormatException">The text names no unit.</exception>
    public static LengthUnit Parse(string text) => TryParse(text, out var unit)
        ? unit
        : throw new FormatException($"{Message.Quote(text)} is not a unit of length; the units are {string.Join(", ", All)}.");

    /// <summary>Finds a unit as <see cref="Parse"/> does, and says whether there is one.</summary>
    public static bool TryParse(string? text, [NotNullWhen(true)] out LengthUnit? unit)
    {
        string symbol = text?.Trim().Replace('\u00B5', 'u').Replace('\u03BC', 'u') ?? "";
        string name = symbol.ToLowerInvariant().Replace("metre", "meter").Replace("feet", "foot").Replace("inches", "inch");
        unit = All.FirstOrDefault(known => known.Symbol == symbol)
            ?? All.FirstOrDefault(known => Same(known.Symbol, symbol) || Same(known.Name, name) || Same(known.Name + "s", name))
            ?? name switch { "micron" or "microns" => Micrometer, "thou" => Mil, "å" => Angstrom, _ => null };
        return unit is not null;

        static bool Same(string first, string second) => first.Equals(second, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The unit of a given length, for files that state a factor, or null if there is none.</summary>
    /// <remarks>Seven digits must agree: that allows for single precision, and tells the survey foot from the foot.</remarks>
    public static LengthUnit? FromMeters(double meters) =>
        All.FirstOrDefault(unit => Math.Abs(meters / unit.Meters - 1) <= FactorTolerance);

    /// <summary>Expresses a length given in this unit in another.</summary>
    public double Convert(double length, LengthUnit target)
    {
        ArgumentNullException.ThrowIfNull(target);

        // Doubles tend to hold the ratio above 1 exactly: dividing by 1000 rounds once, multiplying by 0.001 twice.
        return Meters >= target.Meters ? length * Ratio(this, target) : length / Ratio(target, this);
    }

    /// <summary>The symbol.</summary>
    public override string ToString() => Symbol;

    private static double Ratio(LengthUnit first, LengthUnit second) =>
        Quotient(first.digits * second.divisor, second.digits * first.divisor, first.exponent - second.exponent);

    private static double Quotient(double above, double below, int exponent) =>
        exponent >= 0 ? above * Math.Pow(10, exponent) / below : above / (below * Math.Pow(10, -exponent));
}
