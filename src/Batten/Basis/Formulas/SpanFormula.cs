namespace Batten;

/// <summary>A formula for a span matrix, from the 2p + 2 knots around a span that has been mapped to [0, 1].</summary>
/// <remarks>With t_r = 0 and h = 1, the factors h^j drop out of every formula, and so do the powers of t_r.</remarks>
internal abstract class SpanFormula : IFormula
{
    /// <summary>Log2 of the error allowed in an entry. Row 0 sums to 1, so the largest entry is at least 1/65.</summary>
    public const int NegligibleLog2 = -72;

    /// <summary>The entries, row after row.</summary>
    public T[] Apply<T>(T[] inputs)
        where T : IField<T>
    {
        var columns = Columns(inputs, inputs.Length / 2 - 1);
        return [.. Enumerable.Range(0, columns.Length).SelectMany(j => columns.Select(column => column[j]))];
    }

    /// <summary>The same formula, followed by the change from powers to Bernstein polynomials.</summary>
    public SpanFormula InBernsteinBasis() => new BernsteinFormula(this);

    /// <summary>Each basis function as a polynomial, from the left. Function c starts at knot c.</summary>
    protected abstract T[][] Columns<T>(T[] knots, int degree)
        where T : IField<T>;

    /// <summary>The items 0 to <paramref name="degree"/> of a row or a column.</summary>
    protected static TItem[] Each<TItem>(int degree, Func<int, TItem> item) => [.. Enumerable.Range(0, degree + 1).Select(item)];

    private sealed class BernsteinFormula(SpanFormula power) : SpanFormula
    {
        // Coefficient b is Σ C(b, j) a_j / C(p, j); Pascal's rule builds the sums.
        protected override T[][] Columns<T>(T[] knots, int degree) => Array.ConvertAll(power.Columns(knots, degree), column =>
        {
            var sums = Each(degree, j => column[j] / T.Of(Binomial.Exact(degree, j)));
            for (int pass = 1; pass <= degree; pass++)
            {
                for (int b = degree; b >= pass; b--)
                    sums[b] += sums[b - 1];
            }

            return sums;
        });
    }
}
