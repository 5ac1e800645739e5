using System.Runtime.InteropServices;

namespace Batten;

/// <summary>Finds in constant time which of some consecutive intervals holds a parameter.</summary>
/// <remarks>
/// Each cell of a uniform grid over the domain names the interval at its middle. With 16 cells an interval, that is the right one
/// for all but about 1 in 64 scattered parameters, however uneven the knots. The caller's check is then a branch that the
/// processor predicts. An interval is named by its index times a stride, which is where its record starts in the caller's table.
/// </remarks>
internal readonly struct SpanLookup
{
    private readonly int[] cells;
    private readonly double[] ends;
    private readonly double start, cellsPerUnit;
    private readonly int stride;
    private readonly long inverseStride;

    /// <summary>Takes the start of the first interval and the end of each.</summary>
    public SpanLookup(double start, double[] ends, int stride, int cellsPerInterval = 16)
    {
        (this.start, this.ends, this.stride) = (start, ends, stride);
        inverseStride = (1L << 32) / stride + 1;
        cells = new int[ends.Length == 1 ? 1 : checked(cellsPerInterval * ends.Length)];
        cellsPerUnit = Math.Min(cells.Length / (ends[^1] - start), double.MaxValue);
        for (int index = 0, filled = 0; index < ends.Length; index++)
        {
            int reached = index == ends.Length - 1 ? cells.Length : (int)((ends[index] - start) * cellsPerUnit + 0.5);
            cells.AsSpan(filled..reached).Fill(index * stride);
            filled = reached;
        }
    }

    /// <summary>Nearly always the interval of <paramref name="t"/>, and some interval for any value, NaN included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Guess(double t)
    {
        nuint cell = CellOf(t);
        return cell < (uint)cells.Length ? GuessIn(cell) : 0;
    }

    /// <summary>Writes each lane's cell, and some cell for a value that has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreCells<TLanes, TRows, T>(T t, ref uint destination)
        where TLanes : ILanes<T>
        where TRows : IRows<T> =>
        TRows.StoreIndices(
            TLanes.Multiply(TLanes.Subtract(t, TLanes.All(start)), TLanes.All(cellsPerUnit)),
            (uint)cells.Length - 1, ref destination);

    /// <summary>The guess for a cell that <see cref="StoreCells"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint GuessIn(nuint cell) => (uint)Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(cells), cell);

    /// <summary>The interval of a parameter, by bisection between neighboring cells. Arbitrary outside the domain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Find(double t)
    {
        nuint cell = Math.Min(CellOf(t), (uint)cells.Length - 1);
        int low = cell > 0 ? IndexOf(cells[cell - 1]) : 0;
        int high = cell + 1 < (uint)cells.Length ? IndexOf(cells[cell + 1]) : ends.Length - 1;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = t >= ends[middle] ? (middle + 1, high) : (low, middle);
        }

        return (uint)(low * stride);
    }

    // Exact for a multiple of the stride, and much quicker than dividing.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(int name) => (int)(name * inverseStride >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nuint CellOf(double t) =>
#if NET9_0_OR_GREATER
        (nuint)double.ConvertToIntegerNative<nint>((t - start) * cellsPerUnit);
#else
        (nuint)(nint)((t - start) * cellsPerUnit);
#endif
}
