namespace Batten;

/// <summary>The sparse matrix from a spline's control points to those of the same spline in a larger basis. Immutable.</summary>
/// <remarks>
/// New point j is the sum over i of entry (j, i) times old point i; for a rational curve the points are homogeneous. Each row is
/// one run of at most old degree + 1 entries, which are not negative and sum to 1. <see cref="DiscreteBSplines"/> makes these.
/// </remarks>
/// <typeparam name="T">The type of the knots and the entries: <see cref="double"/> or <see cref="Rational"/>.</typeparam>
public sealed class RefinementMatrix<T>
    where T : INumber<T>
{
    private readonly (int FirstColumn, T[] Entries)[] rows;

    internal RefinementMatrix(int degree, ReadOnlySpan<T> knots, int newDegree, T[] newKnots)
    {
        (NewDegree, NewKnots, ColumnCount) = (newDegree, Array.AsReadOnly(newKnots), knots.Length - degree - 1);
        rows = new (int, T[])[newKnots.Length - newDegree - 1];
        var source = new DiscreteBSplineRows<T>(degree, knots, newDegree, newKnots, firstSpan: 0);
        foreach (ref var row in rows.AsSpan())
            row.Entries = source.Next(out row.FirstColumn).ToArray();
    }

    /// <summary>The degree of the larger basis.</summary>
    public int NewDegree { get; }

    /// <summary>The full knot vector of the larger basis.</summary>
    public IReadOnlyList<T> NewKnots { get; }

    /// <summary>The number of new control points.</summary>
    public int RowCount => rows.Length;

    /// <summary>The number of old control points.</summary>
    public int ColumnCount { get; }

    /// <summary>The entry in a row and a column, both from 0.</summary>
    public T this[int row, int column]
    {
        get
        {
            Guard.InRange(column, 0, ColumnCount - 1);
            int index = column - FirstColumnOf(row);
            return index >= 0 && index < rows[row].Entries.Length ? rows[row].Entries[index] : T.Zero;
        }
    }

    /// <summary>The column of a row's first entry that is not zero.</summary>
    public int FirstColumnOf(int row)
    {
        Guard.InRange(row, 0, RowCount - 1);
        return rows[row].FirstColumn;
    }

    /// <summary>A row from its first entry that is not zero to its last, without a copy.</summary>
    public ReadOnlySpan<T> EntriesOf(int row)
    {
        Guard.InRange(row, 0, RowCount - 1);
        return rows[row].Entries;
    }

    /// <summary>The same matrix with its zeros written out.</summary>
    /// <exception cref="ArgumentException">It would have more than 100 million entries.</exception>
    public DenseMatrix<T> ToDense() => new(RowCount, ColumnCount, (row, column) => this[row, column]);
}
