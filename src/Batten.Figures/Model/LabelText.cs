using System.Globalization;

namespace Batten.Figures;

/// <summary>Writes numbers as a reader wants them in a label.</summary>
internal static class LabelText
{
    // These digits place a parameter to a thousandth of its range, and no double has more than those.
    private const int ParameterDigits = 4, AllDigits = 17;

    /// <summary>A number rounded to some significant digits, with a typographic minus.</summary>
    public static string Of(double value, int digits = 3)
    {
        var culture = CultureInfo.InvariantCulture;
        double rounded = double.Parse(value.ToString(Invariant($"E{digits - 1}"), culture), culture) + 0;
        return rounded.ToString(culture).Replace('-', '−').Replace('E', 'e');
    }

    /// <summary>A parameter, with enough digits to place it in its range however far that lies from 0.</summary>
    public static string Of(double t, Interval range)
    {
        double leadingDigits = Math.Ceiling(Math.Log10(Math.Abs(t) / range.Length));
        return Of(t, ParameterDigits + (int)Math.Clamp(leadingDigits, 0, AllDigits - ParameterDigits));
    }
}
