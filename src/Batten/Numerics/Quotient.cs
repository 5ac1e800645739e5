namespace Batten;

/// <summary>An exact fraction that is not kept in lowest terms. Its denominator is positive.</summary>
/// <remarks>
/// Reducing a long fraction costs far more than adding it, and within a formula little ever cancels. A sum is taken over the
/// least common denominator, which keeps the numbers short and is quick to find where two denominators share most factors.
/// </remarks>
internal readonly struct Quotient(BigInteger numerator, BigInteger denominator) : IField<Quotient>
{
    private readonly BigInteger numerator = numerator, denominator = denominator;

    public Rational Reduced => new(numerator, denominator);

    public double Log2 => numerator.IsZero ? double.NegativeInfinity : numerator.GetBitLength() - denominator.GetBitLength();

    public static Quotient operator +(Quotient left, Quotient right)
    {
        if (left.numerator.IsZero || right.numerator.IsZero)
            return left.numerator.IsZero ? right : left;
        if (left.denominator == right.denominator)
            return new(left.numerator + right.numerator, left.denominator);

        var shared = BigInteger.GreatestCommonDivisor(left.denominator, right.denominator);
        BigInteger forLeft = right.denominator / shared, forRight = left.denominator / shared;
        return new(left.numerator * forLeft + right.numerator * forRight, left.denominator * forLeft);
    }

    public static Quotient operator -(Quotient left, Quotient right) => left + new Quotient(-right.numerator, right.denominator);

    public static Quotient operator *(Quotient left, Quotient right) =>
        new(left.numerator * right.numerator, left.denominator * right.denominator);

    public static Quotient operator /(Quotient left, Quotient right) =>
        left * new Quotient(right.numerator.Sign * right.denominator, BigInteger.Abs(right.numerator));

    public static Quotient Of(BigInteger value) => new(value, 1);

    public static Quotient Of(Rational value) => new(value.Numerator, value.Denominator);

    public static Quotient InLowestTerms(Quotient value) => Of(value.Reduced);

    public static Quotient[] OverOneDenominator(Quotient[] values)
    {
        var reduced = Array.ConvertAll(values, InLowestTerms);
        var common = BigInteger.One;
        foreach (var value in reduced)
            common *= value.denominator / BigInteger.GreatestCommonDivisor(common, value.denominator);
        return Array.ConvertAll(reduced, value => new Quotient(value.numerator * (common / value.denominator), common));
    }
}
