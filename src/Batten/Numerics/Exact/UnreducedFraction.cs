namespace Batten;

/// <summary>An exact fraction that is not kept in lowest terms. Its denominator is positive.</summary>
/// <remarks>
/// Reducing a long fraction costs far more than adding it, and within a formula little ever cancels. A sum is taken over the
/// least common denominator, which keeps the numbers short and is quick to find where two denominators share most factors.
/// </remarks>
internal readonly struct UnreducedFraction(BigInteger numerator, BigInteger denominator) : IField<UnreducedFraction>
{
    private readonly BigInteger numerator = numerator, denominator = denominator;

    public Rational Reduced => new(numerator, denominator);

    public double Log2 => numerator.IsZero ? double.NegativeInfinity : numerator.GetBitLength() - denominator.GetBitLength();

    public static UnreducedFraction operator +(UnreducedFraction left, UnreducedFraction right)
    {
        if (left.numerator.IsZero || right.numerator.IsZero)
            return left.numerator.IsZero ? right : left;
        if (left.denominator == right.denominator)
            return new(left.numerator + right.numerator, left.denominator);

        var shared = BigInteger.GreatestCommonDivisor(left.denominator, right.denominator);
        BigInteger forLeft = right.denominator / shared, forRight = left.denominator / shared;
        return new(left.numerator * forLeft + right.numerator * forRight, left.denominator * forLeft);
    }

    public static UnreducedFraction operator -(UnreducedFraction left, UnreducedFraction right) =>
        left + new UnreducedFraction(-right.numerator, right.denominator);

    public static UnreducedFraction operator *(UnreducedFraction left, UnreducedFraction right) =>
        new(left.numerator * right.numerator, left.denominator * right.denominator);

    public static UnreducedFraction operator /(UnreducedFraction left, UnreducedFraction right) =>
        left * new UnreducedFraction(right.numerator.Sign * right.denominator, BigInteger.Abs(right.numerator));

    public static UnreducedFraction Of(BigInteger value) => new(value, 1);

    public static UnreducedFraction Of(Rational value) => new(value.Numerator, value.Denominator);

    public static UnreducedFraction InLowestTerms(UnreducedFraction value) => Of(value.Reduced);

    public static UnreducedFraction[] OverOneDenominator(UnreducedFraction[] values)
    {
        var reduced = Array.ConvertAll(values, InLowestTerms);
        var common = BigInteger.One;
        foreach (var value in reduced)
            common *= value.denominator / BigInteger.GreatestCommonDivisor(common, value.denominator);
        return Array.ConvertAll(reduced, value => new UnreducedFraction(value.numerator * (common / value.denominator), common));
    }
}
