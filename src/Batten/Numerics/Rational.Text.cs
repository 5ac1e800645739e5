using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Batten;

// Text is the same in every culture, so format providers and number styles are accepted and not used.
public readonly partial struct Rational
{
    // Far beyond any double, yet quick to expand: 1e999999999 would take hours.
    private const int MaxExponent = 10_000;

    /// <summary>Reads exactly an integer, a decimal such as <c>0.1</c> or <c>1e-8</c>, or a quotient like <c>1/3</c>.</summary>
    /// <exception cref="FormatException">
    /// The text is none of these, divides by zero, or has an exponent beyond ±10000.
    /// </exception>
    public static Rational Parse(string s)
    {
        ArgumentNullException.ThrowIfNull(s);
        return ReadOrThrow(s);
    }

    /// <summary>Reads what <see cref="Parse(string)"/> reads, and returns whether it could.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Rational result) => Read(s, out result) is null;

    /// <summary>The fraction as <c>-1/6</c>, or as <c>2</c> if it is an integer.</summary>
    public override string ToString() => IsInteger(this) ? Invariant($"{Numerator}") : Invariant($"{Numerator}/{Denominator}");

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString();

    bool ISpanFormattable.TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString();
        charsWritten = text.TryCopyTo(destination) ? text.Length : 0;
        return charsWritten > 0;
    }

    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => ReadOrThrow(s);

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s);

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        ReadOrThrow(s);

    static bool IParsable<Rational>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    static bool ISpanParsable<Rational>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) =>
        Read(s, out result) is null;

    static bool INumberBase<Rational>.TryParse(
        [NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        Read(s, out result) is null;

    private static Rational ReadOrThrow(ReadOnlySpan<char> text) =>
        Read(text, out var value) is { } fault ? throw new FormatException($"'{text}' {fault}.") : value;

    // Returns what is wrong with the text, or null.
    private static string? Read(ReadOnlySpan<char> text, out Rational value)
    {
        int slash = text.IndexOf('/');
        if (slash < 0)
            return ReadDecimal(text.Trim(), out value);

        value = Zero;
        if (ReadDecimal(text[..slash].Trim(), out var dividend) is { } dividendFault)
            return dividendFault;
        if (ReadDecimal(text[(slash + 1)..].Trim(), out var divisor) is { } divisorFault)
            return divisorFault;
        if (divisor.Sign == 0)
            return "divides by zero";

        value = dividend / divisor;
        return null;
    }

    private static string? ReadDecimal(ReadOnlySpan<char> text, out Rational value)
    {
        value = Zero;
        int mark = text.IndexOfAny('e', 'E');
        var mantissa = mark < 0 ? text : text[..mark];
        var power = mark < 0 ? "0" : text[(mark + 1)..];
        var unsigned = WithoutSign(mantissa);
        int point = unsigned.IndexOf('.');
        var fraction = point < 0 ? [] : unsigned[(point + 1)..];
        string digits = string.Concat(point < 0 ? unsigned : unsigned[..point], fraction);
        if (!IsDigits(digits) || !IsDigits(WithoutSign(power)))
            return "is not a number such as 2, 0.1, 1e-8 or 1/3";
        if (!int.TryParse(power, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int exponent)
            || exponent is < -MaxExponent or > MaxExponent)
            return Invariant($"has an exponent outside -{MaxExponent} to {MaxExponent}");

        exponent -= fraction.Length;
        var integer = BigInteger.Parse(digits, CultureInfo.InvariantCulture) * (mantissa[0] == '-' ? -1 : 1);
        var scale = BigInteger.Pow(10, Math.Abs(exponent));
        value = exponent >= 0 ? integer * scale : new Rational(integer, scale);
        return null;
    }

    private static ReadOnlySpan<char> WithoutSign(ReadOnlySpan<char> text) => text is ['+' or '-', .. var rest] ? rest : text;

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');
}
