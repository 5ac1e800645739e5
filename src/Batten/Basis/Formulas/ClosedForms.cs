namespace Batten;

/// <summary>The closed forms of the span matrix for Bézier, uniform and simple knots.</summary>
internal static class ClosedForms
{
    /// <summary>Picks the form that a span's knots allow. Only the 2p knots that shape the span are looked at.</summary>
    /// <exception cref="InvalidOperationException">No form applies; the message says why for each.</exception>
    public static SpanFormula For<T>(SplineBasis<T> basis, int span)
        where T : INumber<T>
    {
        var knots = basis.Knots;
        int first = span - basis.Degree + 1, last = span + basis.Degree;
        if (knots[first] == knots[span] && knots[span + 1] == knots[last])
            return new BezierKnots();

        var gaps = Enumerable.Range(first, last - first)
            .Select(i => Rational.CreateChecked(knots[i + 1]) - Rational.CreateChecked(knots[i]))
            .ToList();
        if (gaps.TrueForAll(gap => gap == gaps[0]))
            return new UniformKnots();
        if (!gaps.Contains(Rational.Zero))
            return new SimpleKnots();

        int repeat = first + gaps.IndexOf(Rational.Zero);
        var (low, high) = knots[first] != knots[span] ? (first, span) : (span + 1, last);
        throw new InvalidOperationException(
            Invariant($"Span {span} has no closed form. Its knots are neither simple nor uniform, ")
            + Invariant($"because knots {repeat} and {repeat + 1} are both {knots[repeat]}; they are not Bézier knots, ")
            + Invariant($"because knot {low} is {knots[low]} and knot {high} is {knots[high]}. ")
            + "The other methods take any knots.");
    }

    private sealed class BezierKnots : SpanFormula
    {
        protected override T[][] Columns<T>(T[] knots, int degree) => Each(degree, c => Each(degree, j =>
            T.Of(c <= j ? Field.Alternating(j + c) * Binomial.Exact(degree, j) * Binomial.Exact(j, c) : 0)));
    }

    private sealed class UniformKnots : SpanFormula
    {
        protected override T[][] Columns<T>(T[] knots, int degree)
        {
            var factorial = T.Of(Field.FallingFactorial(degree, degree));
            return Each(degree, c => Each(degree, j =>
            {
                var sum = BigInteger.Zero;
                for (int l = 0; l <= c; l++)
                    sum += Field.Alternating(l) * Binomial.Exact(degree + 1, l) * BigInteger.Pow(c - l + 1, degree - j);
                return T.Of(Field.Alternating(j) * Binomial.Exact(degree, j) * sum) / factorial;
            }));
        }
    }

    private sealed class SimpleKnots : SpanFormula
    {
        protected override T[][] Columns<T>(T[] knots, int degree)
        {
            // The two outermost knots cancel out of the result, but the formula needs them to differ from their neighbours.
            knots = [knots[1] - T.Of(1), .. knots[1..^1], knots[^2] + T.Of(1)];
            return Each(degree, c =>
            {
                int first = degree + 1, last = c + degree + 1;
                var terms = T.OverOneDenominator(Each(last - first, i =>
                {
                    var term = knots[last] - knots[c];
                    for (int v = c, l = first + i; v <= last; v++)
                        term = v == l ? term : term / (knots[l] - knots[v]);
                    return term;
                }));

                var sums = Each(degree, _ => T.Of(0));
                for (int i = 0; i < terms.Length; i++)
                {
                    for (int j = degree; j >= 0; j--, terms[i] *= knots[first + i])
                        sums[j] += terms[i];
                }

                return Each(degree, j => T.Of(Field.Alternating(j) * Binomial.Exact(degree, j)) * sums[j]);
            });
        }
    }
}
