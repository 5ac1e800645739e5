namespace Batten;

/// <summary>Generalized divided differences: a knot repeated m times also uses the first m - 1 derivatives.</summary>
/// <remarks>
/// Each method takes 1 to 66 finite knots in any order, as <see cref="double"/> or <see cref="Rational"/>, and throws
/// <see cref="ArgumentException"/> for other knots. Knots repeat only if they are exactly equal. A double result is the
/// exact one to within an ulp; <see cref="InvalidOperationException"/> says that it is beyond the range of doubles.
/// </remarks>
public static class DividedDifferences
{
    /// <summary>The explicit form [knots] f = Σ α f^(μ)(x): one term for each knot, by increasing knot and order.</summary>
    public static IReadOnlyList<DividedDifferenceTerm<T>> Terms<T>(ReadOnlySpan<T> knots)
        where T : INumber<T>
    {
        var sorted = Sorted(knots);
        var coefficients = new CoefficientFormula().Evaluate<T>(sorted);
        return [.. Orders(sorted).Select(
            (order, i) => new DividedDifferenceTerm<T>(T.CreateChecked(sorted[i]), order, coefficients[i]))];
    }

    /// <summary>The divided difference of a function.</summary>
    /// <param name="knots">The knots.</param>
    /// <param name="derivative">
    /// Given x and an order μ, returns f^(μ)(x). Order 0 is f itself, and is all that distinct knots need.
    /// </param>
    /// <remarks>The sum adds no error of its own, but close knots magnify whatever error the function's values have.</remarks>
    public static T Of<T>(ReadOnlySpan<T> knots, Func<T, int, T> derivative)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(derivative);
        var sorted = Sorted(knots);
        var values = Orders(sorted).Select((order, i) =>
        {
            T x = T.CreateChecked(sorted[i]), value = derivative(x, order);
            return T.IsFinite(value)
                ? Rational.CreateChecked(value)
                : throw Guard.Invalid(
                    nameof(derivative), $"Derivative {order} of the function is {value} at {x}; it must be finite.");
        });
        return new SumFormula().Evaluate<T>([.. sorted, .. values])[0];
    }

    /// <summary>
    /// The confluent Vandermonde matrix: each of the <see cref="Terms"/> has a row of that derivative of 1, x, ...
    /// </summary>
    public static DenseMatrix<T> Vandermonde<T>(ReadOnlySpan<T> knots)
        where T : INumber<T> => new(knots.Length, knots.Length, new VandermondeFormula().Evaluate<T>(Sorted(knots)));

    /// <summary>The determinant of <see cref="Vandermonde"/>, from its product formula.</summary>
    /// <remarks>It is never zero, so one too small for a double also throws <see cref="InvalidOperationException"/>.</remarks>
    public static T VandermondeDeterminant<T>(ReadOnlySpan<T> knots)
        where T : INumber<T>
    {
        var determinant = new DeterminantFormula().Evaluate<T>(Sorted(knots))[0];
        return T.IsNormal(determinant)
            ? determinant
            : throw new InvalidOperationException("The determinant is below the range of doubles; exact fractions can hold it.");
    }

    /// <summary>For each of some sorted knots, how many equal ones come before it.</summary>
    internal static int[] Orders<T>(T[] knots)
        where T : IField<T>
    {
        var orders = new int[knots.Length];
        for (int i = 1; i < knots.Length; i++)
            orders[i] = Field.AreEqual(knots[i], knots[i - 1]) ? orders[i - 1] + 1 : 0;
        return orders;
    }

    /// <summary>The coefficient α that goes with each of some sorted knots and its entry of <see cref="Orders"/>.</summary>
    /// <remarks>
    /// Each α is a cofactor of the Vandermonde matrix over its determinant. For a knot x of multiplicity m, that quotient
    /// reduces to the coefficient of s^(m - 1 - μ) in 1 / Π (x + s - y), over all other knots y, divided by μ!.
    /// </remarks>
    internal static T[] Coefficients<T>(T[] knots, int[] orders)
        where T : IField<T>
    {
        var coefficients = new T[knots.Length];
        for (int last = knots.Length - 1; last >= 0; last -= orders[last] + 1)
        {
            int first = last - orders[last];
            var series = Field.Powers(T.Of(0), orders[last]);
            foreach (var other in knots[..first].Concat(knots[(last + 1)..]))
            {
                var gap = knots[first] - other;
                for (int n = 0; n < series.Length; n++)
                    series[n] = (n == 0 ? series[n] : series[n] - series[n - 1]) / gap;
            }

            for (int order = 0; order < series.Length; order++)
                coefficients[first + order] = series[^(order + 1)] / T.Of(Field.FallingFactorial(order, order));
        }

        return coefficients;
    }

    private static Rational[] Sorted<T>(ReadOnlySpan<T> knots)
        where T : INumber<T>
    {
        Guard.InRange(knots.Length, 1, Limits.MaxOrder + 1, "number of knots");
        var sorted = Formula.Exact(knots, nameof(knots));
        Array.Sort(sorted);
        return sorted;
    }

    private sealed class CoefficientFormula : IFormula
    {
        T[] IFormula.Apply<T>(T[] inputs) => Coefficients(inputs, Orders(inputs));
    }

    // The inputs are the knots, and then the derivative that goes with each.
    private sealed class SumFormula : IFormula
    {
        T[] IFormula.Apply<T>(T[] inputs)
        {
            var knots = inputs[..(inputs.Length / 2)];
            var terms = Coefficients(knots, Orders(knots)).Zip(inputs[knots.Length..], (alpha, value) => alpha * value);
            return [terms.Aggregate((sum, term) => sum + term)];
        }
    }

    private sealed class VandermondeFormula : IFormula
    {
        T[] IFormula.Apply<T>(T[] inputs) =>
        [
            .. Orders(inputs).SelectMany((order, i) => Enumerable.Repeat(T.Of(0), order).Concat(
                Field.Powers(inputs[i], inputs.Length - 1 - order)
                    .Select((power, n) => T.Of(Field.FallingFactorial(n + order, order)) * power))),
        ];
    }

    private sealed class DeterminantFormula : IFormula
    {
        T[] IFormula.Apply<T>(T[] inputs)
        {
            var orders = Orders(inputs);
            var product = T.Of(1);
            for (int i = 0; i < inputs.Length; i++)
            {
                product *= T.Of(Field.FallingFactorial(orders[i], orders[i]));
                for (int smaller = 0; smaller < i - orders[i]; smaller++)
                    product *= inputs[i] - inputs[smaller];
            }

            return [product];
        }
    }
}
