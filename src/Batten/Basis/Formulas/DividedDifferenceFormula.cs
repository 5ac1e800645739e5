namespace Batten;

/// <summary>The span matrix from B-splines as divided differences of truncated powers (Liu and Wang).</summary>
/// <remarks>
/// a(j, i) = (t_{i+k} - t_i) (-1)^j Σ α p! / (j! (p - μ - j)!) x^(p - μ - j), over the terms whose knot x is right of 0.
/// </remarks>
internal sealed class DividedDifferenceFormula : SpanFormula
{
    protected override T[][] Columns<T>(T[] knots, int degree) => Each(degree, column =>
    {
        var support = knots[column..(column + degree + 2)];
        var orders = DividedDifferences.Orders(support);
        int right = degree + 1 - column;
        var alphas = T.OverOneDenominator(DividedDifferences.Coefficients(support, orders)[right..]);
        var sums = Each(degree, _ => T.Of(0));
        foreach (var (alpha, knot, order) in alphas.Zip(support[right..], orders[right..]))
        {
            var term = alpha;
            for (int j = degree - order; j >= 0; j--, term *= knot)
                sums[j] += T.Of(Field.FallingFactorial(degree - j, order)) * term;
        }

        return Each(degree, j => (support[^1] - support[0]) * T.Of(Field.Alternating(j) * Binomial.Exact(degree, j)) * sums[j]);
    });
}
