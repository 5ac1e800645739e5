namespace Batten;

/// <summary>The arithmetic that lets a formula be written once for both fractions and <see cref="BallFloat"/>.</summary>
internal interface IField<T> :
    IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>
    where T : IField<T>
{
    /// <summary>About the base-2 logarithm of the absolute value. Minus infinity for zero, and only for zero.</summary>
    double Log2 { get; }

    /// <summary>An integer.</summary>
    static abstract T Of(BigInteger value);

    /// <summary>The same number, in the form that is cheapest to multiply or divide by many times.</summary>
    static virtual T InLowestTerms(T value) => value;

    /// <summary>The same numbers, in the form in which multiples of them are cheapest to add up many times.</summary>
    static virtual T[] OverOneDenominator(T[] values) => values;
}

/// <summary>Arithmetic that every <see cref="IField{T}"/> shares.</summary>
internal static class Field
{
    public static bool AreEqual<T>(T first, T second)
        where T : IField<T> => double.IsNegativeInfinity((first - second).Log2);

    /// <summary>The powers 0 to <paramref name="highest"/>.</summary>
    public static T[] Powers<T>(T value, int highest)
        where T : IField<T>
    {
        var powers = new T[highest + 1];
        powers[0] = T.Of(1);
        for (int i = 1; i <= highest; i++)
            powers[i] = powers[i - 1] * value;
        return powers;
    }

    /// <summary>n (n - 1) .. (n - count + 1), which is n! if the count is n.</summary>
    public static BigInteger FallingFactorial(int n, int count)
    {
        var product = BigInteger.One;
        for (int i = 0; i < count; i++)
            product *= n - i;
        return product;
    }

    /// <summary>(-1)^<paramref name="exponent"/>.</summary>
    public static int Alternating(int exponent) => exponent % 2 == 0 ? 1 : -1;
}
