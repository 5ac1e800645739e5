using System.Globalization;

namespace Batten;

/// <summary>A small matrix of doubles, exact fractions or any other number. Immutable. Equality is exact.</summary>
/// <typeparam name="T">The type of the entries.</typeparam>
public sealed class DenseMatrix<T> : IEquatable<DenseMatrix<T>>
    where T : INumber<T>
{
    private readonly T[] entries;

    /// <summary>Copies the entries, row after row.</summary>
    /// <exception cref="ArgumentException">A count is negative, or there are not rows times columns entries.</exception>
    public DenseMatrix(int rowCount, int columnCount, ReadOnlySpan<T> entries)
    {
        if (entries.Length != CheckedSize(rowCount, columnCount))
            throw Guard.Invalid(nameof(entries), $"There are {entries.Length} entries for {rowCount} rows of {columnCount}.");
        (RowCount, ColumnCount, this.entries) = (rowCount, columnCount, entries.ToArray());
    }

    /// <summary>Computes each entry from its row and its column, both from 0.</summary>
    /// <exception cref="ArgumentException">A count is negative, or there would be over 100 million entries.</exception>
    public DenseMatrix(int rowCount, int columnCount, Func<int, int, T> entry)
    {
        ArgumentNullException.ThrowIfNull(entry);
        (RowCount, ColumnCount, entries) = (rowCount, columnCount, new T[CheckedSize(rowCount, columnCount)]);
        for (int i = 0; i < entries.Length; i++)
            entries[i] = entry(i / columnCount, i % columnCount);
    }

    /// <summary>The number of rows.</summary>
    public int RowCount { get; }

    /// <summary>The number of columns.</summary>
    public int ColumnCount { get; }

    /// <summary>The entry in a row and a column, both from 0.</summary>
    public T this[int row, int column]
    {
        get
        {
            Guard.InRange(column, 0, ColumnCount - 1);
            return Row(row)[column];
        }
    }

    /// <summary>The matrix product.</summary>
    /// <exception cref="ArgumentException">The left matrix has not as many columns as the right one has rows.</exception>
    public static DenseMatrix<T> operator *(DenseMatrix<T> left, DenseMatrix<T> right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        if (left.ColumnCount != right.RowCount)
            throw Guard.Invalid(
                nameof(right), $"A matrix of {left.ColumnCount} columns cannot multiply one of {right.RowCount} rows.");

        return new(left.RowCount, right.ColumnCount, (row, column) =>
        {
            var factors = left.Row(row);
            var sum = T.Zero;
            for (int i = 0; i < factors.Length; i++)
                sum += factors[i] * right.entries[i * right.ColumnCount + column];
            return sum;
        });
    }

    /// <summary>The entries of one row, without a copy.</summary>
    public ReadOnlySpan<T> Row(int row)
    {
        Guard.InRange(row, 0, RowCount - 1);
        return entries.AsSpan(row * ColumnCount, ColumnCount);
    }

    /// <summary>All the entries, row after row, without a copy.</summary>
    public ReadOnlySpan<T> AsSpan() => entries;

    /// <summary>The matrix with rows and columns exchanged.</summary>
    public DenseMatrix<T> Transposed() => new(ColumnCount, RowCount, (row, column) => this[column, row]);

    /// <summary>The same matrix in another type of number. From fractions to doubles, each entry is correctly rounded.</summary>
    public DenseMatrix<TOther> ConvertTo<TOther>()
        where TOther : INumber<TOther> => new(RowCount, ColumnCount, (row, column) => TOther.CreateChecked(this[row, column]));

    /// <inheritdoc/>
    public bool Equals(DenseMatrix<T>? other) =>
        other is not null && RowCount == other.RowCount && ColumnCount == other.ColumnCount
        && AsSpan().SequenceEqual(other.entries);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as DenseMatrix<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => entries.Aggregate(HashCode.Combine(RowCount, ColumnCount), HashCode.Combine);

    /// <summary>The rows as <c>[1 0; -1 1]</c>, the same in every culture.</summary>
    public override string ToString()
    {
        var texts = entries.Select(entry => entry.ToString(null, CultureInfo.InvariantCulture));
        return $"[{string.Join("; ", texts.Chunk(Math.Max(ColumnCount, 1)).Select(row => string.Join(' ', row)))}]";
    }

    private static int CheckedSize(int rowCount, int columnCount)
    {
        Guard.InRange(rowCount, 0, Limits.MaxPoints);
        Guard.InRange(columnCount, 0, Limits.MaxPoints / Math.Max(rowCount, 1));
        return rowCount * columnCount;
    }
}
