namespace Batten;

/// <summary>A binary floating-point number of any precision that carries a bound on its own error: ball arithmetic.</summary>
/// <remarks>
/// The value is mantissa · 2^exponent. A result is as precise as its more precise operand. Integers have precision 0, and
/// their sums and products are not rounded. Unlike fractions, these numbers do not grow as a formula runs.
/// </remarks>
internal readonly struct BallFloat : IField<BallFloat>
{
    /// <summary>The fewest bits that a quotient is given.</summary>
    public const int LeastPrecision = 128;

    private readonly BigInteger mantissa;
    private readonly int exponent, precision;

    private BallFloat(BigInteger mantissa, int exponent, int precision, double errorLog2)
    {
        int excess = precision == 0 ? 0 : (int)mantissa.GetBitLength() - precision;
        if (excess > 0)
        {
            if (BigInteger.TrailingZeroCount(mantissa) < excess)
                errorLog2 = LogOfSum(errorLog2, exponent + excess);
            (mantissa, exponent) = (mantissa >> excess, exponent + excess);
        }

        (this.mantissa, this.exponent, this.precision) = (mantissa, mantissa.IsZero ? 0 : exponent, precision);
        Log2 = mantissa.IsZero ? double.NegativeInfinity : BigInteger.Log(BigInteger.Abs(mantissa)) / Math.Log(2) + exponent;
        ErrorLog2 = errorLog2;
    }

    public double Log2 { get; }

    /// <summary>The base-2 logarithm of the error bound. Infinite or NaN after a division by what may be zero.</summary>
    public double ErrorLog2 { get; }

    public static BallFloat operator +(BallFloat left, BallFloat right) => Add(left, right.mantissa, right);

    public static BallFloat operator -(BallFloat left, BallFloat right) => Add(left, -right.mantissa, right);

    public static BallFloat operator *(BallFloat left, BallFloat right) => new(
        left.mantissa * right.mantissa,
        left.exponent + right.exponent,
        Math.Max(left.precision, right.precision),
        LogOfSum(left.Log2 + right.ErrorLog2, left.ErrorLog2 + LogOfSum(right.Log2, right.ErrorLog2)));

    public static BallFloat operator /(BallFloat left, BallFloat right)
    {
        int precision = Math.Max(LeastPrecision, Math.Max(left.precision, right.precision));
        if (!(right.ErrorLog2 < right.Log2 - 1))
            return new(BigInteger.Zero, 0, precision, double.PositiveInfinity);

        int shift = Math.Max(0, precision + (int)(right.mantissa.GetBitLength() - left.mantissa.GetBitLength()));
        var (quotient, remainder) = BigInteger.DivRem(left.mantissa << shift, right.mantissa);
        int exponent = left.exponent - right.exponent - shift;

        // The true divisor is at least half of the computed one.
        double error = LogOfSum(left.ErrorLog2, left.Log2 - right.Log2 + right.ErrorLog2) - (right.Log2 - 1);
        return new(quotient, exponent, precision, remainder.IsZero ? error : LogOfSum(error, exponent));
    }

    public static BallFloat Of(BigInteger value) => new(value, 0, 0, double.NegativeInfinity);

    public static BallFloat Of(Rational value, int precision) =>
        new BallFloat(value.Numerator, 0, precision, double.NegativeInfinity) / Of(value.Denominator);

    /// <summary>The nearest double, or 0 if the value is no larger than its error.</summary>
    public double ToDouble() => Log2 <= ErrorLog2
        ? 0
        : Rational.ToDouble(mantissa << Math.Max(exponent, 0), BigInteger.One << Math.Max(-exponent, 0));

    private static BallFloat Add(BallFloat left, BigInteger signedMantissa, BallFloat right)
    {
        int exponent = Math.Min(left.exponent, right.exponent);
        var sum = (left.mantissa << (left.exponent - exponent)) + (signedMantissa << (right.exponent - exponent));
        return new(sum, exponent, Math.Max(left.precision, right.precision), LogOfSum(left.ErrorLog2, right.ErrorLog2));
    }

    private static double LogOfSum(double first, double second)
    {
        double larger = Math.Max(first, second), gap = Math.Abs(first - second);
        return gap < double.PositiveInfinity ? larger + Math.Log2(1 + double.Exp2(-gap)) : larger;
    }
}
