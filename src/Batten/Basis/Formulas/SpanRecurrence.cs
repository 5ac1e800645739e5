namespace Batten;

/// <summary>The Cox–de Boor recurrence on polynomials (Choi, Yoo and Lee; Grabowski and Li).</summary>
/// <remarks>Each method takes the 2p + 2 knots around a span, and returns the coefficients of each basis function.</remarks>
internal static class SpanRecurrence<T>
    where T : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>
{
    /// <summary>The coefficients of u^j. Doubles may lose digits: see <see cref="RecurrenceFormula.IsAccurate"/>.</summary>
    public static T[][] Power(ReadOnlySpan<T> knots, T zero, T one)
    {
        int order = knots.Length / 2;
        T start = knots[order - 1], step = knots[order] - start;
        return Run(knots, order, start, (_, _) => (step, zero - step), zero, one);
    }

    /// <summary>The coefficients of u^j (1 - u)^(p - j). Nothing is negative, so nothing cancels.</summary>
    public static T[][] ScaledBernstein(ReadOnlySpan<T> knots, T zero, T one)
    {
        // In this basis a linear factor is its values at the two ends of the span.
        int order = knots.Length / 2;
        T end = knots[order];
        return Run(knots, order, knots[order - 1], (low, high) => (end - low, high - end), zero, one);
    }

    /// <summary>The values at a parameter, which are the constant terms of an expansion there.</summary>
    public static T[] Values(ReadOnlySpan<T> knots, T t, T zero, T one) =>
        Array.ConvertAll(Run(knots, 1, t, (_, _) => (zero, zero), zero, one), polynomial => polynomial[0]);

    // The factors t - low and high - t have two coefficients each: their values at `origin`, and what `second` gives.
    private static T[][] Run(ReadOnlySpan<T> knots, int terms, T origin, Func<T, T, (T Rising, T Falling)> second, T zero, T one)
    {
        int order = knots.Length / 2;
        T[][] basis = [[one]];
        for (int degree = 1; degree < order; degree++)
        {
            var raised = new T[degree + 1][];
            for (int i = 0; i <= degree; i++)
                Array.Fill(raised[i] = new T[Math.Min(degree + 1, terms)], zero);

            for (int i = 0; i < degree; i++)
            {
                T low = knots[order + i - degree], high = knots[order + i], width = high - low;
                var (rising, falling) = second(low, high);
                AddProduct(basis[i], (high - origin) / width, falling / width, raised[i]);
                AddProduct(basis[i], (origin - low) / width, rising / width, raised[i + 1]);
            }

            basis = raised;
        }

        return basis;
    }

    private static void AddProduct(T[] polynomial, T first, T second, T[] sum)
    {
        for (int j = 0; j < polynomial.Length; j++)
        {
            sum[j] += first * polynomial[j];
            if (j + 1 < sum.Length)
                sum[j + 1] += second * polynomial[j];
        }
    }
}
