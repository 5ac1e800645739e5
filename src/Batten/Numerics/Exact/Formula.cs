namespace Batten;

/// <summary>A computation that may cancel too many digits for doubles.</summary>
internal interface IFormula
{
    TField[] Apply<TField>(TField[] inputs)
        where TField : IField<TField>;
}

/// <summary>Evaluates an <see cref="IFormula"/> exactly for fractions, and with adaptive precision for doubles.</summary>
internal static class Formula
{
    /// <summary>The base-2 logarithm of an error that no double can show.</summary>
    public const int BelowSubnormals = -1080;

    // A formula of degree 64 takes seconds at this precision, and four times as long at each doubling.
    private const int MostPrecision = 8192;

    private const int WantedBits = 64;

    /// <summary>Applies a formula. Each double is the exact result rounded, to within 2^-64 of it or 2^negligibleLog2.</summary>
    /// <exception cref="InvalidOperationException">A result overflows a double, or too many digits cancel.</exception>
    public static T[] Evaluate<T>(this IFormula formula, Rational[] inputs, int negligibleLog2 = BelowSubnormals)
        where T : INumber<T>
    {
        RequireSupported<T>();
        if (typeof(T) == typeof(double))
            return (T[])(object)Rounded(formula, inputs, negligibleLog2);
        var results = formula.Apply(Array.ConvertAll(inputs, UnreducedFraction.Of));
        return (T[])(object)Array.ConvertAll(results, result => result.Reduced);
    }

    /// <summary>The exact values of some numbers, which must be finite.</summary>
    public static Rational[] Exact<T>(ReadOnlySpan<T> values, string name)
        where T : INumber<T>
    {
        var exact = new Rational[values.Length];
        for (int i = 0; i < exact.Length; i++)
        {
            exact[i] = T.IsFinite(values[i])
                ? Rational.CreateChecked(values[i])
                : throw Guard.Invalid(name, $"Item {i} of the {name} is {values[i]}; it must be finite.");
        }

        return exact;
    }

    public static void RequireSupported<T>()
    {
        if (typeof(T) != typeof(double) && typeof(T) != typeof(Rational))
            throw new NotSupportedException($"The type of number is {typeof(T).Name}; it must be Double or Rational.");
    }

    private static double[] Rounded(IFormula formula, Rational[] inputs, int negligibleLog2)
    {
        for (int precision = BallFloat.LeastPrecision; precision <= MostPrecision; precision *= 2)
        {
            var results = formula.Apply(Array.ConvertAll(inputs, input => BallFloat.Of(input, precision)));
            if (!results.All(result => result.ErrorLog2 <= Math.Max(result.Log2 - WantedBits, negligibleLog2)))
                continue;

            var rounded = Array.ConvertAll(results, result => result.ToDouble());
            return rounded.All(double.IsFinite)
                ? rounded
                : throw new InvalidOperationException("The result is beyond the range of doubles; exact fractions can hold it.");
        }

        throw new InvalidOperationException(Invariant(
            $"This formula cancels more than {MostPrecision} bits on these knots; use another method, or exact fractions."));
    }
}
