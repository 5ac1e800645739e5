namespace Batten;

public sealed partial class SplineBasis<T>
{
    /// <summary>The coordinates of a spline at a parameter.</summary>
    /// <param name="controlPoints">One row for each basis function.</param>
    /// <param name="t">A parameter of the domain.</param>
    /// <exception cref="ArgumentException">The parameter is outside the domain, or the points do not fit the basis.</exception>
    public IReadOnlyList<T> ValueAt(DenseMatrix<T> controlPoints, T t)
    {
        CheckRows(controlPoints, BasisCount, nameof(controlPoints));
        int span = SpanAt(t);
        var points = new DenseMatrix<T>(Order, controlPoints.ColumnCount, (i, axis) => controlPoints[span - Degree + i, axis]);
        return (new DenseMatrix<T>(1, Order, [.. BasisAt(t)]) * points).Row(0).ToArray();
    }

    /// <summary>A spline's power form on one span, A · Q: row j holds the coefficients of u^j of each coordinate.</summary>
    /// <param name="controlPoints">One row for each basis function.</param>
    /// <param name="span">One of <see cref="Spans"/>.</param>
    /// <exception cref="ArgumentException">The span is empty or outside the domain, or the points do not fit.</exception>
    /// <exception cref="InvalidOperationException">A coefficient is beyond the range of doubles.</exception>
    public DenseMatrix<T> ToPowerForm(DenseMatrix<T> controlPoints, int span)
    {
        CheckRows(controlPoints, BasisCount, nameof(controlPoints));
        var matrix = SpanMatrix(span);

        // A constant passes into row 0 alone. Taken out first, it costs a spline far from the origin no digits.
        int first = span - Degree, width = controlPoints.ColumnCount;
        var offsets = matrix * new DenseMatrix<T>(
            Order, width, (i, axis) => controlPoints[first + i, axis] - controlPoints[first, axis]);
        var piece = new DenseMatrix<T>(
            Order, width, (j, axis) => j == 0 ? controlPoints[first, axis] + offsets[0, axis] : offsets[j, axis]);
        return piece.AsSpan().ToArray().All(T.IsFinite)
            ? piece
            : throw new InvalidOperationException(Invariant(
                $"The power form of span {span} is not within the range of doubles."));
    }

    /// <summary>The control points of a spline that is given in piecewise power form, found through Marsden's matrix.</summary>
    /// <param name="pieces">What <see cref="ToPowerForm"/> gives, for each of <see cref="Spans"/> in turn.</param>
    /// <param name="tolerance">
    /// How far any coordinate of the result may be from the pieces: a bound, up to the rounding of the check. With exact
    /// fractions it may be 0.
    /// </param>
    /// <remarks>A control point that shapes no span cannot be recovered, and repeats a neighbor.</remarks>
    /// <exception cref="ArgumentException">The pieces have the wrong number or size, or the tolerance is negative.</exception>
    /// <exception cref="InvalidOperationException">
    /// The pieces do not join as smoothly as the knots demand, or doubles cannot hold a power form of this degree to the
    /// tolerance.
    /// </exception>
    public DenseMatrix<T> FromPowerForm(IReadOnlyList<DenseMatrix<T>> pieces, T tolerance)
    {
        CheckPieces(pieces);
        if (!(tolerance >= T.Zero))
            throw Guard.OutOfRange(nameof(tolerance), $"The tolerance is {tolerance}; it must not be negative.");

        var local = new DenseMatrix<T>?[spans.Length];
        int[] sources = [.. Enumerable.Range(0, BasisCount).Select(LongestPieceUnder)];
        var controlPoints = new DenseMatrix<T>(BasisCount, pieces[0].ColumnCount, (i, axis) =>
        {
            int piece = sources[i], span = spans[piece];
            return (local[piece] ??= InverseSpanMatrix(span) * pieces[piece])[Math.Clamp(i - span + Degree, 0, Degree), axis];
        });

        for (int piece = 0; piece < spans.Length; piece++)
        {
            var error = Distance(pieces[piece], ToPowerForm(controlPoints, spans[piece]));
            if (!(error <= tolerance))
            {
                throw new InvalidOperationException(
                    Invariant($"The spline misses the piece on span {spans[piece]} by up to {double.CreateChecked(error):G3}, ")
                    + Invariant($"more than the tolerance {tolerance}: ")
                    + "the pieces are less smooth than the knots demand, or were rounded too much.");
            }
        }

        return controlPoints;
    }

    private static void CheckRows(DenseMatrix<T> matrix, int needed, string name)
    {
        ArgumentNullException.ThrowIfNull(matrix, name);
        if (matrix.RowCount != needed)
            throw Guard.Invalid(name, $"The matrix has {matrix.RowCount} rows; this basis needs {needed}.");
    }

    // No power of u exceeds 1, so the differences of the coefficients add up to a bound.
    private static T Distance(DenseMatrix<T> first, DenseMatrix<T> second)
    {
        var largest = T.Zero;
        for (int axis = 0; axis < first.ColumnCount; axis++)
        {
            var sum = T.Zero;
            for (int j = 0; j < first.RowCount; j++)
                sum += T.Abs(first[j, axis] - second[j, axis]);
            largest = T.Max(largest, sum);
        }

        return largest;
    }

    private void CheckPieces(IReadOnlyList<DenseMatrix<T>> pieces)
    {
        ArgumentNullException.ThrowIfNull(pieces);
        if (pieces.Count != spans.Length)
            throw Guard.Invalid(
                nameof(pieces), $"There are {pieces.Count} pieces for {spans.Length} spans; each span needs one.");

        for (int i = 0; i < pieces.Count; i++)
        {
            CheckRows(pieces[i], Order, nameof(pieces));
            if (pieces[i].ColumnCount != pieces[0].ColumnCount)
                throw Guard.Invalid(
                    nameof(pieces), $"Piece {i} has {pieces[i].ColumnCount} columns, and piece 0 has {pieces[0].ColumnCount}.");
            if (!pieces[i].AsSpan().ToArray().All(T.IsFinite))
                throw Guard.Invalid(nameof(pieces), $"Piece {i} has a coefficient that is not finite.");
        }
    }

    // A control point is an extrapolation from any span that it shapes; the longest magnifies rounding least.
    private int LongestPieceUnder(int point)
    {
        int found = Array.BinarySearch(spans, point);
        int best = Math.Min(found < 0 ? ~found : found, spans.Length - 1);
        for (int piece = best + 1; piece < spans.Length && spans[piece] <= point + Degree; piece++)
            best = Length(piece) > Length(best) ? piece : best;
        return best;

        T Length(int piece) => knots[spans[piece] + 1] - knots[spans[piece]];
    }
}
