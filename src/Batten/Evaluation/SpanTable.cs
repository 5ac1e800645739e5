using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Batten;

/// <summary>A curve as polynomials in the power basis, with a grid that finds the one for a parameter in constant time.</summary>
/// <remarks>
/// The pieces are records of equal size in one array, in order. Each cell of an even grid over the domain names the piece at
/// its middle. With 16 cells a piece, that is the right one for all but about 1 in 64 scattered parameters, however uneven the
/// knots. The check is then a branch that the processor predicts, so it starts on the polynomial without waiting for it.
/// </remarks>
internal readonly struct SpanTable
{
    private const int CellsPerPiece = 16;

    private readonly Homogeneous[] slots;
    private readonly int[] cells;
    private readonly double start;
    private readonly double cellsPerUnit;

    public SpanTable(ControlPolygon polygon)
    {
        Stride = Piece.Slots + polygon.Degree + 1;
        IsRational = polygon.IsRational;
        slots = SpanExpansion.Records(polygon);

        var domain = polygon.Knots.Domain;
        cells = new int[PieceCount == 1 ? 1 : checked(CellsPerPiece * PieceCount)];
        start = domain.Start;
        cellsPerUnit = Math.Min(cells.Length / domain.Length, double.MaxValue);
        for (int piece = 0, filled = 0; piece < PieceCount; piece++)
        {
            int reached = piece == PieceCount - 1 ? cells.Length : (int)((this[piece].To - start) * cellsPerUnit + 0.5);
            cells.AsSpan(filled..reached).Fill(piece * (int)Stride);
            filled = reached;
        }
    }

    /// <summary>The slots that each record takes.</summary>
    public nint Stride { get; }

    public bool IsRational { get; }

    public int PieceCount => slots.Length / (int)Stride;

    public ref readonly Piece this[int piece] => ref Piece.At(in slots[piece * Stride]);

    /// <summary>
    /// Nearly always the piece of <paramref name="t"/>, and some piece for any value, NaN included. Ask it whether it serves.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Piece Guess(double t) => ref PieceAt(GuessSlot(t));

    /// <summary>The first half of <see cref="Guess"/>, for kernels that look ahead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint GuessSlot(double t)
    {
        nuint cell = CellOf(t);
        return cell < (uint)cells.Length ? (uint)Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(cells), cell) : 0;
    }

    /// <summary>The piece at a slot that <see cref="GuessSlot"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Piece PieceAt(uint slot) =>
        ref Piece.At(in Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(slots), slot));

    /// <summary>Writes each lane's cell, and some cell for a value that has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreCells<TLanes, TRows, T>(T t, ref uint destination)
        where TLanes : ILanes<T>
        where TRows : IRows<T> => TRows.StoreIndices(
            TLanes.Multiply(TLanes.Subtract(t, TLanes.All(start)), TLanes.All(cellsPerUnit)), (uint)cells.Length - 1,
            ref destination);

    /// <summary>How many bytes after the first piece lies the guess for a cell that <see cref="StoreCells"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint OffsetOf(uint cell) =>
        (uint)Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(cells), cell) * (nuint)Unsafe.SizeOf<Homogeneous>();

    /// <summary>
    /// The piece of a parameter of the domain, by bisection between those of the neighbouring cells; some piece for any other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Piece Find(double t)
    {
        nuint cell = Math.Min(CellOf(t), (uint)cells.Length - 1);
        int stride = (int)Stride;
        int low = cell > 0 ? cells[cell - 1] : 0, high = cell + 1 < (uint)cells.Length ? cells[cell + 1] : slots.Length - stride;
        while (low < high)
        {
            int middle = high - low == stride ? low : low + (high - low) / (2 * stride) * stride;
            (low, high) = t >= Piece.At(in slots[middle]).To ? (middle + stride, high) : (low, middle);
        }

        return ref Piece.At(in slots[low]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nuint CellOf(double t) =>
#if NET9_0_OR_GREATER
        (nuint)double.ConvertToIntegerNative<nint>((t - start) * cellsPerUnit);
#else
        (nuint)(nint)((t - start) * cellsPerUnit);
#endif
}
