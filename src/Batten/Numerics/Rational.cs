namespace Batten;

/// <summary>An exact fraction of any size, always in lowest terms. The default value is 0.</summary>
/// <remarks>There is no infinity and no NaN: dividing by zero throws <see cref="DivideByZeroException"/>.</remarks>
public readonly partial struct Rational : INumber<Rational>, ISignedNumber<Rational>, IField<Rational>
{
    // Zero stands for 1, so that the default value is a number.
    private readonly BigInteger denominator;

    /// <summary>Reduces a fraction to lowest terms.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException("The denominator of a fraction must not be zero.");

        var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (Numerator, this.denominator) = (numerator / common, denominator / common);
    }

    // For a fraction that is known to be in lowest terms, with a positive denominator.
    private Rational((BigInteger Numerator, BigInteger Denominator) reduced) => (Numerator, denominator) = reduced;

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => 1;

    /// <summary>The number -1.</summary>
    public static Rational NegativeOne => -1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, which is positive.</summary>
    public BigInteger Denominator => denominator.IsZero ? BigInteger.One : denominator;

    /// <summary>-1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>The sum.</summary>
    public static Rational operator +(Rational left, Rational right)
    {
        if (left.Sign == 0 || right.Sign == 0)
            return left.Sign == 0 ? right : left;

        // Only a factor that the denominators share can cancel, which keeps both divisors small (Knuth, TAOCP 4.5.1).
        var shared = BigInteger.GreatestCommonDivisor(left.Denominator, right.Denominator);
        var leftRest = left.Denominator / shared;
        var sum = left.Numerator * (right.Denominator / shared) + right.Numerator * leftRest;
        var common = BigInteger.GreatestCommonDivisor(sum, shared);
        return new((sum / common, leftRest * (right.Denominator / common)));
    }

    /// <summary>The difference.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>The product.</summary>
    public static Rational operator *(Rational left, Rational right)
    {
        if (left.Sign == 0 || right.Sign == 0)
            return Zero;

        var first = BigInteger.GreatestCommonDivisor(left.Numerator, right.Denominator);
        var second = BigInteger.GreatestCommonDivisor(right.Numerator, left.Denominator);
        return new(
            (left.Numerator / first * (right.Numerator / second), left.Denominator / second * (right.Denominator / first)));
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator /(Rational left, Rational right) => right.Sign == 0
        ? throw new DivideByZeroException()
        : left * new Rational((right.Denominator * right.Sign, BigInteger.Abs(right.Numerator)));

    /// <summary>The remainder of a division truncated toward zero. It has the sign of <paramref name="left"/>.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator %(Rational left, Rational right) => left - (BigInteger)(left / right) * right;

    /// <summary>The value itself.</summary>
    public static Rational operator +(Rational value) => value;

    /// <summary>The opposite.</summary>
    public static Rational operator -(Rational value) => new((-value.Numerator, value.Denominator));

    /// <summary>The value plus 1.</summary>
    public static Rational operator ++(Rational value) => value + One;

    /// <summary>The value minus 1.</summary>
    public static Rational operator --(Rational value) => value - One;

    /// <inheritdoc/>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <inheritdoc/>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <inheritdoc/>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <inheritdoc/>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <inheritdoc/>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <inheritdoc/>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>The absolute value.</summary>
    public static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    /// <summary>Whether the denominator is 1.</summary>
    public static bool IsInteger(Rational value) => value.Denominator.IsOne;

    /// <inheritdoc/>
    public int CompareTo(Rational other) => Sign != other.Sign
        ? Sign.CompareTo(other.Sign)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && Denominator == other.Denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, Denominator);

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        Rational other => CompareTo(other),
        _ => throw Guard.Invalid(nameof(obj), $"A {obj.GetType().Name} cannot be compared with a Rational."),
    };

    // What generic math asks of every number. Most answers are the same for all fractions, so they stay out of sight.
    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;
    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;
    static int INumberBase<Rational>.Radix => 2;
    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;
    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;
    static bool INumberBase<Rational>.IsEvenInteger(Rational value) => IsInteger(value) && value.Numerator.IsEven;
    static bool INumberBase<Rational>.IsFinite(Rational value) => true;
    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;
    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;
    static bool INumberBase<Rational>.IsNaN(Rational value) => false;
    static bool INumberBase<Rational>.IsNegative(Rational value) => value.Sign < 0;
    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;
    static bool INumberBase<Rational>.IsNormal(Rational value) => value.Sign != 0;
    static bool INumberBase<Rational>.IsOddInteger(Rational value) => IsInteger(value) && !value.Numerator.IsEven;
    static bool INumberBase<Rational>.IsPositive(Rational value) => value.Sign >= 0;
    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;
    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;
    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;
    static bool INumberBase<Rational>.IsZero(Rational value) => value.Sign == 0;
    static Rational INumberBase<Rational>.MaxMagnitude(Rational x, Rational y) => HasLessMagnitude(x, y) ? y : x;
    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => HasLessMagnitude(x, y) ? y : x;
    static Rational INumberBase<Rational>.MinMagnitude(Rational x, Rational y) => HasLessMagnitude(x, y) ? x : y;
    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => HasLessMagnitude(x, y) ? x : y;

    double IField<Rational>.Log2 => Sign == 0 ? double.NegativeInfinity : Numerator.GetBitLength() - Denominator.GetBitLength();

    static Rational IField<Rational>.Of(BigInteger value) => value;

    private static bool HasLessMagnitude(Rational x, Rational y) => Abs(x) == Abs(y) ? x < y : Abs(x) < Abs(y);
}
