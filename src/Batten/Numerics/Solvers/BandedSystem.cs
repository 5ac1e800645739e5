namespace Batten;

/// <summary>A square linear system whose entries lie near the diagonal, solved in time and memory linear in its size.</summary>
/// <remarks>
/// Gaussian elimination with partial pivoting. A cyclic band, which wraps into the corners, is folded: in the order
/// 0, n-1, 1, n-2, .. neighbors on the ring stay neighbors, so it becomes an ordinary band of twice the bandwidth.
/// </remarks>
internal sealed class BandedSystem
{
    private readonly int size, bandwidth;
    private readonly bool cyclic;

    // Row i holds columns i - bandwidth to i + 2·bandwidth; exchanging rows fills the last third.
    private readonly double[] entries;
    private readonly Vec3[] rightSides;

    /// <summary>A system of zeros.</summary>
    /// <param name="size">The number of equations and of unknowns.</param>
    /// <param name="bandwidth">How far from the diagonal an entry may lie.</param>
    /// <param name="cyclic">Whether that distance is measured round a ring.</param>
    /// <exception cref="InvalidOperationException">The band does not fit in an array.</exception>
    public BandedSystem(int size, int bandwidth, bool cyclic = false)
    {
        (this.size, this.cyclic) = (size, cyclic);
        this.bandwidth = Math.Min(cyclic ? 2 * bandwidth : bandwidth, size - 1);
        long count = size * (3L * this.bandwidth + 1);
        if (count > Array.MaxLength)
            throw new InvalidOperationException(Invariant($"{size} equations need {count} numbers, more than an array holds."));

        entries = new double[count];
        rightSides = new Vec3[size];
    }

    /// <summary>Adds to an entry of the matrix. Zero may be added anywhere.</summary>
    public void Add(int row, int column, double value)
    {
        if (value == 0)
            return;

        (row, column) = (Fold(row), Fold(column));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Abs(row - column), bandwidth);
        entries[IndexOf(row, column)] += value;
    }

    /// <summary>Adds to the right-hand side of an equation.</summary>
    public void AddRight(int row, Vec3 value) => rightSides[Fold(row)] += value;

    /// <summary>Solves the system and uses it up. If it is singular, some unknowns are not finite.</summary>
    public Vec3[] Solve()
    {
        for (int column = 0; column < size; column++)
            EliminateBelow(column);

        for (int row = size - 1; row >= 0; row--)
        {
            var upper = From(row, row);
            var rest = rightSides[row];
            for (int i = 1; i < upper.Length; i++)
                rest -= upper[i] * rightSides[row + i];
            rightSides[row] = rest / upper[0];
        }

        if (!cyclic)
            return rightSides;

        var unfolded = new Vec3[size];
        for (int i = 0; i < size; i++)
            unfolded[i] = rightSides[Fold(i)];
        return unfolded;
    }

    private void EliminateBelow(int column)
    {
        int last = Math.Min(column + bandwidth, size - 1), best = column;
        for (int row = column + 1; row <= last; row++)
        {
            if (Math.Abs(entries[IndexOf(row, column)]) > Math.Abs(entries[IndexOf(best, column)]))
                best = row;
        }

        var pivot = From(column, column);
        if (best != column)
        {
            var other = From(best, column);
            for (int i = 0; i < pivot.Length; i++)
                (pivot[i], other[i]) = (other[i], pivot[i]);
            (rightSides[column], rightSides[best]) = (rightSides[best], rightSides[column]);
        }

        for (int row = column + 1; row <= last; row++)
        {
            var target = From(row, column);
            double factor = target[0] / pivot[0];

            // The two halves of a folded ring couple ever more weakly, and subnormal arithmetic is slow.
            if (factor == 0 || double.IsSubnormal(factor))
                continue;

            for (int i = 1; i < pivot.Length; i++)
                target[i] -= factor * pivot[i];
            rightSides[row] -= factor * rightSides[column];
        }
    }

    // A row's entries from one column to the last that the pivot of that column can have.
    private Span<double> From(int row, int column) =>
        entries.AsSpan(IndexOf(row, column), Math.Min(2 * bandwidth + 1, size - column));

    private int IndexOf(int row, int column) => row * (3 * bandwidth + 1) + (column - row + bandwidth);

    private int Fold(int index) => !cyclic ? index : 2 * index < size ? 2 * index : 2 * (size - index) - 1;
}
