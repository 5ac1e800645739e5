using System.Buffers.Text;

namespace Batten.Formats;

/// <summary>
/// Parses decimal numbers to the nearest double, with a short cut for the plain ones that CAD files hold by the million.
/// </summary>
/// <remarks>The short cut is the fast path of Clinger (1990), with a correction for up to 18 digits.</remarks>
internal static class DecimalParser
{
    // So many digits fit in a long.
    private const int MostDigits = 18;

    // The correction below is rounded twice, which this generously covers.
    private const double CorrectionError = 1e-15;

    private static readonly double[] PowersOfTen =
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    /// <summary>Parses all of a text, with a point for the decimals and an optional exponent.</summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out double value) =>
        TryParsePlain(text, out value) || (Utf8Parser.TryParse(text, out value, out int used) && used == text.Length);

    private static bool TryParsePlain(ReadOnlySpan<byte> text, out double value)
    {
        value = 0;
        bool negative = text is [(byte)'-', ..];
        var digits = negative ? text[1..] : text;
        long whole = 0;
        int point = -1;
        for (int i = 0; i < digits.Length; i++)
        {
            uint digit = (uint)(digits[i] - '0');
            if (digit <= 9)
                whole = 10 * whole + digit;
            else if (digits[i] == '.' && point < 0)
                point = i;
            else
                return false;
        }

        if (digits.Length - (point < 0 ? 0 : 1) is 0 or > MostDigits)
            return false;

        // Up to 2^53 both operands are exact, so the quotient is the nearest double.
        double rounded = whole, power = PowersOfTen[point < 0 ? 0 : digits.Length - 1 - point], quotient = rounded / power;
        if (whole > 1L << 53)
        {
            // The remainder of a division is exact, and so is what the conversion lost. Only a near tie stays undecided.
            double correction = (Math.FusedMultiplyAdd(-quotient, power, rounded) + (whole - (long)rounded)) / power;
            if (quotient + correction * (1 - CorrectionError) != quotient + correction * (1 + CorrectionError))
                return false;
            quotient += correction;
        }

        value = negative ? -quotient : quotient;
        return true;
    }
}
