namespace Batten;

/// <summary>The recurrence with extra precision, for the knots on which doubles are not enough.</summary>
/// <remarks>
/// Knots that cluster at both ends of a span make coefficients as large as 3^m on the way up, m being the size of each cluster.
/// If the knots beyond are far away, those cancel again and leave only their rounding errors.
/// </remarks>
internal sealed class RecurrenceFormula : SpanFormula
{
    private const double PromisedAccuracy = 1e-10;

    // Three in a factor, one in its product, and the sums.
    private const int RoundingsPerLevel = 8;

    /// <summary>Whether an error bound proves that a matrix from the recurrence in doubles is accurate enough.</summary>
    public static bool IsAccurate(ReadOnlySpan<double> knots, DenseMatrix<double> matrix)
    {
        // A level multiplies the sum of all absolute coefficients by at most 1 + 2h / width.
        int order = matrix.RowCount;
        double step = knots[order] - knots[order - 1], growth = 1;
        for (int degree = 1; degree < order; degree++)
        {
            double narrowest = double.PositiveInfinity;
            for (int i = 0; i < degree; i++)
                narrowest = Math.Min(narrowest, knots[order + i] - knots[order + i - degree]);
            growth *= 1 + 2 * (step / narrowest);
        }

        return RoundingsPerLevel * order * Rounding.Unit * growth <= PromisedAccuracy * Bernstein.Magnitude(matrix.AsSpan());
    }

    protected override T[][] Columns<T>(T[] knots, int degree) => SpanRecurrence<T>.Power(knots, T.Of(0), T.Of(1));
}
