using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Batten;

public readonly partial struct Rational
{
    private static readonly BinaryFormat DoubleFormat = new(53, -1074);
    private static readonly BinaryFormat SingleFormat = new(24, -149);
    private static readonly BinaryFormat HalfFormat = new(11, -24);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(long value) => (BigInteger)value;

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => new((value, BigInteger.One));

    /// <summary>The exact value of a double: 0.1 gives 3602879701896397/2^55. See <see cref="FromShortestDecimal"/>.</summary>
    /// <exception cref="OverflowException">The value is infinite or NaN.</exception>
    public static explicit operator Rational(double value)
    {
        if (!double.IsFinite(value))
            throw new OverflowException(Invariant($"{value} is not a rational number."));
        if (value == 0)
            return Zero;

        int exponent = Math.ILogB(value) - (DoubleFormat.Precision - 1);
        long digits = (long)Math.ScaleB(value, -exponent);
        int zeros = BitOperations.TrailingZeroCount(digits);
        digits >>= zeros;
        exponent += zeros;
        return exponent >= 0 ? (BigInteger)digits << exponent : new Rational((digits, BigInteger.One << -exponent));
    }

    /// <summary>The exact value of a decimal.</summary>
    public static explicit operator Rational(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The nearest double, ties to even. A value beyond the range of doubles gives an infinity.</summary>
    public static explicit operator double(Rational value) => Round(value.Numerator, value.Denominator, DoubleFormat);

    /// <summary>The integer part, truncated toward zero.</summary>
    public static explicit operator BigInteger(Rational value) => value.Numerator / value.Denominator;

    /// <summary>The shortest decimal that reads back as a double, which is how people write it: 0.1 gives 1/10.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is infinite or NaN.</exception>
    public static Rational FromShortestDecimal(double value)
    {
        Guard.Finite(value);

        // The runtime's shortest form of a few powers of two, such as 2^-25, reads back as the double below.
        var shortest = Parse(value.ToString("R", CultureInfo.InvariantCulture));
        return (double)shortest == value ? shortest : Parse(value.ToString("G17", CultureInfo.InvariantCulture));
    }

    /// <summary>The exact value of any built-in real number.</summary>
    /// <exception cref="OverflowException">The value is infinite or NaN.</exception>
    /// <exception cref="NotSupportedException">There is no conversion from this type.</exception>
    public static Rational CreateChecked<TOther>(TOther value)
        where TOther : INumberBase<TOther> =>
        TryConvertFrom(value, out var result) || TOther.TryConvertToChecked(value, out result)
            ? result
            : throw new NotSupportedException($"A {typeof(TOther).Name} cannot be converted to a Rational.");

    /// <summary>The double nearest to a quotient, which need not be in lowest terms. The denominator must be positive.</summary>
    internal static double ToDouble(BigInteger numerator, BigInteger denominator) => Round(numerator, denominator, DoubleFormat);

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(value, out result);

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(TOther.IsNaN(value) ? TOther.Zero : value, out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(TOther.IsNaN(value) ? TOther.Zero : value, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result) =>
        TryConvertTo(value, TOther.CreateChecked, out result);

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result) =>
        TryConvertTo(value, TOther.CreateSaturating, out result);

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result) =>
        TryConvertTo(value, TOther.CreateTruncating, out result);

    private static bool TryConvertFrom<TOther>(TOther value, out Rational result)
        where TOther : INumberBase<TOther>
    {
        Rational? converted = value switch
        {
            Rational same => same,
            double or float or Half => (Rational)double.CreateChecked(value),
            decimal number => (Rational)number,
            _ when IsIntegerType<TOther>() => (Rational)BigInteger.CreateChecked(value),
            _ => null,
        };
        result = converted.GetValueOrDefault();
        return converted.HasValue;
    }

    private static bool TryConvertTo<TOther>(
        Rational value, Func<BigInteger, TOther> fromInteger, [MaybeNullWhen(false)] out TOther result)
        where TOther : INumberBase<TOther>
    {
        object? converted = TOther.Zero switch
        {
            Rational => value,
            double => (double)value,
            float => (float)Round(value.Numerator, value.Denominator, SingleFormat),
            Half => (Half)Round(value.Numerator, value.Denominator, HalfFormat),
            decimal when Abs(value) > (Rational)decimal.MaxValue => fromInteger((BigInteger)value),
            decimal => ToDecimal(value),
            _ when IsIntegerType<TOther>() => fromInteger((BigInteger)value),
            _ => null,
        };
        result = converted is null ? default : (TOther)converted;
        return converted is not null;
    }

    private static bool IsIntegerType<TOther>()
        where TOther : INumberBase<TOther> =>
        TOther.Zero is int or long or BigInteger or uint or ulong or short or ushort or sbyte or byte or char
            or nint or nuint or Int128 or UInt128;

    // A decimal has at most 28 places, and its parser rounds the rest away.
    private static decimal ToDecimal(Rational value) => decimal.Parse(
        Invariant($"{value.Numerator * BigInteger.Pow(10, 40) / value.Denominator}e-40"),
        NumberStyles.Float,
        CultureInfo.InvariantCulture);

    // Rounds once, in integers, at the place of the result's last bit. What follows is exact, or overflows.
    private static double Round(BigInteger numerator, BigInteger denominator, BinaryFormat format)
    {
        if (numerator.IsZero)
            return 0;

        var magnitude = BigInteger.Abs(numerator);
        int leading = (int)(magnitude.GetBitLength() - denominator.GetBitLength());
        if (leading >= 0 ? magnitude < denominator << leading : magnitude << -leading < denominator)
            leading--;

        int last = Math.Max(leading - format.Precision + 1, format.LeastExponent);
        var divisor = denominator << Math.Max(last, 0);
        var (digits, remainder) = BigInteger.DivRem(magnitude << Math.Max(-last, 0), divisor);
        int beyondHalf = (remainder << 1).CompareTo(divisor);
        if (beyondHalf > 0 || (beyondHalf == 0 && !digits.IsEven))
            digits++;
        return numerator.Sign * Math.ScaleB((long)digits, last);
    }

    /// <summary>The bits of a floating-point significand, and the exponent of the smallest subnormal.</summary>
    private readonly record struct BinaryFormat(int Precision, int LeastExponent);
}
