namespace Batten;

/// <summary>The span matrix from Marsden's identity (Liu and Wang): u^μ = Σ g(μ, i) N_i, so row i of G⁻¹ is N_i.</summary>
internal sealed class MarsdenFormula : SpanFormula
{
    /// <summary>G itself, for any 2p + 2 knots around a span: they need not be mapped.</summary>
    public static SpanFormula G { get; } = new SymmetricMeans();

    // The cofactors over the determinant are the inverse. Neville's elimination finds it in cubic time from differences of
    // neighboring columns of G. Each pivot is then a multiple of the width of some knots around the span, so none is zero.
    protected override T[][] Columns<T>(T[] knots, int degree)
    {
        var g = ColumnsOfG(knots, degree);
        var rows = Each(degree, i => (T[])[.. g[i], .. Each(degree, c => T.Of(c == i ? 1 : 0))]);
        for (int step = 1; step <= degree; step++)
        {
            for (int i = degree; i >= step; i--)
            {
                var pivot = T.InLowestTerms(rows[i][step] - rows[i - 1][step]);
                for (int column = step + 1; column < rows[i].Length; column++)
                    rows[i][column] = (rows[i][column] - rows[i - 1][column]) / pivot;
            }
        }

        // The left half is now triangular, with a diagonal of ones.
        for (int power = degree - 1; power >= 0; power--)
        {
            for (int higher = power + 1; higher <= degree; higher++)
            {
                var factor = T.InLowestTerms(rows[power][higher]);
                for (int column = degree + 1; column < rows[power].Length; column++)
                    rows[power][column] -= factor * rows[higher][column];
            }
        }

        return Each(degree, i => Each(degree, power => rows[power][degree + 1 + i]));
    }

    private static T[][] ColumnsOfG<T>(T[] knots, int degree)
        where T : IField<T> => Each(degree, i =>
        {
            var sums = SymmetricPolynomials.Expand(knots[(i + 1)..(i + 1 + degree)]);
            return Each(degree, power => sums[power] / T.Of(Binomial.Exact(degree, power)));
        });

    private sealed class SymmetricMeans : SpanFormula
    {
        protected override T[][] Columns<T>(T[] knots, int degree) => ColumnsOfG(knots, degree);
    }
}
