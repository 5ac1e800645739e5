namespace Batten;

/// <summary>The symmetric polynomials from which Marsden's identity is built.</summary>
public static class SymmetricPolynomials
{
    /// <summary>The elementary symmetric polynomials of n values: item μ, from 0 to n, sums all products of μ of them.</summary>
    /// <typeparam name="T"><see cref="Rational"/>, or <see cref="double"/> for results good to an ulp.</typeparam>
    /// <exception cref="ArgumentException">A value is not finite, or there are more than 64.</exception>
    /// <exception cref="InvalidOperationException">A result is beyond the range of doubles.</exception>
    public static IReadOnlyList<T> Elementary<T>(ReadOnlySpan<T> values)
        where T : INumber<T>
    {
        Guard.InRange(values.Length, 0, Limits.MaxDegree, "number of values");
        return new ElementaryFormula().Evaluate<T>(Formula.Exact(values, nameof(values)));
    }

    /// <summary>The coefficients of Π (1 + value · x).</summary>
    internal static T[] Expand<T>(T[] values)
        where T : IField<T>
    {
        var sums = Field.Powers(T.Of(0), values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            for (int count = i + 1; count > 0; count--)
                sums[count] += values[i] * sums[count - 1];
        }

        return sums;
    }

    private sealed class ElementaryFormula : IFormula
    {
        T[] IFormula.Apply<T>(T[] inputs) => Expand(inputs);
    }
}
