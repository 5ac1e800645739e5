using System.Buffers.Text;
using System.Numerics;
using System.Text;

namespace Batten.Formats;

/// <summary>Spells a finite double with the fewest digits that read back as the same double.</summary>
/// <remarks>
/// The runtime's own shortest form is slower, and loses the last bit of some powers of two: it prints 2^-25 as
/// 2.980232238769531E-08, which is the double below. The method here is Schubfach (Giulietti, "The Schubfach way to render
/// doubles", 2020).
/// </remarks>
internal static class DecimalText
{
    /// <summary>The room that any number fits in.</summary>
    public const int MaxLength = 32;

    /// <summary>No double needs more digits.</summary>
    public const int AllDigits = 17;

    private const int FractionBits = 52;

    // The bias of the exponent, when the significand is read as a whole number.
    private const int ExponentBias = 1023 + FractionBits;

    // The powers of ten that the largest and the smallest double need.
    private const int LeastPower = -292;
    private const int GreatestPower = 324;

    // Filled as needed, because a file uses few of them. Threads that race store equal values.
    private static readonly PowerOfTen?[] Powers = new PowerOfTen?[GreatestPower - LeastPower + 1];

    public static string Of(double value, int mostDigits = AllDigits)
    {
        Span<byte> text = stackalloc byte[MaxLength];
        return Encoding.ASCII.GetString(text[..Write(value, text, mostDigits)]);
    }

    /// <summary>Writes the number, rounded if it has more digits than wanted, and returns its length.</summary>
    public static int Write(double value, Span<byte> text, int mostDigits = AllDigits)
    {
        if (!double.IsFinite(value))
            return Encoding.ASCII.GetBytes(Invariant($"{value}"), text);

        int sign = double.IsNegative(value) ? 1 : 0;
        text[0] = (byte)'-';
        var (digits, exponent) = value == 0 ? (0, 0) : Shortest(Math.Abs(value));
        if (mostDigits < AllDigits)
            Round(ref digits, ref exponent, mostDigits);
        for (; digits != 0 && digits % 10 == 0; digits /= 10)
            exponent++;
        return sign + Format(digits, exponent, text[sign..]);
    }

    /// <summary>Writes a finite number with the point by which STEP and IGES know a real: <c>2.</c> or <c>1.E-07</c>.</summary>
    public static int WriteWithPoint(double value, Span<byte> text)
    {
        int length = Write(value, text);
        if (text[..length].Contains((byte)'.'))
            return length;

        int point = text[..length].IndexOf((byte)'E') is >= 0 and int exponent ? exponent : length;
        text[point..length].CopyTo(text[(point + 1)..]);
        text[point] = (byte)'.';
        return length + 1;
    }

    /// <summary>
    /// The decimal digits × 10^exponent with the fewest digits among those that round to the value, and of those the nearest.
    /// </summary>
    private static (ulong Digits, int Exponent) Shortest(double value)
    {
        if (value < 1L << FractionBits && value == (long)value)
            return ((ulong)(long)value, 0);

        // The value is significand × 2^binary.
        ulong bits = BitConverter.DoubleToUInt64Bits(value), fraction = bits & ((1UL << FractionBits) - 1);
        int biased = (int)(bits >> FractionBits), binary = Math.Max(biased, 1) - ExponentBias;
        ulong significand = biased == 0 ? fraction : fraction | (1UL << FractionBits);

        // Below a power of two the doubles stand twice as close.
        bool isAsymmetric = fraction == 0 && biased > 1;

        // In steps of 10^exponent, the range that rounds to the value is from 1 to 10 wide. The integers are log10(2) and
        // log10(4/3) in 22 fractional bits.
        int exponent = (binary * 1262611 - (isAsymmetric ? 524031 : 0)) >> 22;
        var power = Powers[-exponent - LeastPower] ??= new PowerOfTen(-exponent);
        int shift = binary + power.Log2 + 1;

        // The value and the ends of that range, in quarter steps. Ties round to even, so an odd significand owns neither end.
        ulong odd = significand & 1;
        ulong middle = power.Times((4 * significand) << shift);
        ulong low = power.Times((4 * significand - (isAsymmetric ? 1UL : 2UL)) << shift) + odd;
        ulong high = power.Times((4 * significand + 2) << shift) - odd;

        // The range holds at most one multiple of ten steps, and at least one of the two whole steps around the value.
        ulong below = middle / 4, tens = below / 10;
        if (tens > 0 && (low <= 40 * tens) != (40 * tens + 40 <= high))
            return (low <= 40 * tens ? tens : tens + 1, exponent + 1);
        if ((low <= 4 * below) != (4 * below + 4 <= high))
            return (low <= 4 * below ? below : below + 1, exponent);
        return (middle + (below & 1) > 4 * below + 2 ? below + 1 : below, exponent);
    }

    private static void Round(ref ulong digits, ref int exponent, int mostDigits)
    {
        ulong bound = 1, dropped = 0;
        for (int i = 0; i < mostDigits; i++)
            bound *= 10;
        for (; digits >= bound; exponent++)
            (digits, dropped) = Math.DivRem(digits, 10);
        digits += dropped >= 5 ? 1UL : 0;
    }

    // The forms are the runtime's: 1500, 1.5, 0.0015, 1.5E-05 and 1.5E+15.
    private static int Format(ulong digits, int exponent, Span<byte> text)
    {
        Utf8Formatter.TryFormat(digits, text, out int count);
        int whole = count + exponent;
        if (whole is > 15 or < -3)
        {
            int length = count == 1 ? 1 : Insert("."u8, 1, text, count);
            (whole > 0 ? "E+"u8 : "E-"u8).CopyTo(text[length..]);
            Utf8Formatter.TryFormat(Math.Abs(whole - 1), text[(length + 2)..], out int power, new('D', 2));
            return length + 2 + power;
        }

        return exponent >= 0 ? Insert("00000000000000"u8[..exponent], count, text, count)
            : whole > 0 ? Insert("."u8, whole, text, count)
            : Insert("0.000"u8[..(2 - whole)], 0, text, count);
    }

    private static int Insert(ReadOnlySpan<byte> part, int at, Span<byte> text, int length)
    {
        text[at..length].CopyTo(text[(at + part.Length)..]);
        part.CopyTo(text[at..]);
        return length + part.Length;
    }

    /// <summary>The leading 128 bits of a power of ten, rounded up.</summary>
    private sealed class PowerOfTen
    {
        private readonly ulong upper;
        private readonly ulong lower;

        public PowerOfTen(int exponent)
        {
            // The integer is log2(10) in 19 fractional bits.
            Log2 = (exponent * 1741647) >> 19;
            var above = BigInteger.Pow(10, Math.Max(exponent, 0)) << Math.Max(127 - Log2, 0);
            var below = BigInteger.Pow(10, Math.Max(-exponent, 0)) << Math.Max(Log2 - 127, 0);
            var leading = (above + below - 1) / below;
            (upper, lower) = ((ulong)(leading >> 64), (ulong)(leading & ulong.MaxValue));
        }

        /// <summary>The base-2 logarithm, rounded down.</summary>
        public int Log2 { get; }

        /// <summary>
        /// The top 64 bits of the product, made odd if it is inexact, so that it compares with even numbers as the exact one
        /// would.
        /// </summary>
        public ulong Times(ulong factor)
        {
            ulong carried = Math.BigMul(lower, factor, out _);
            ulong top = Math.BigMul(upper, factor, out ulong rest);
            rest += carried;
            return (top + (rest < carried ? 1UL : 0)) | (rest > 1 ? 1UL : 0);
        }
    }
}
