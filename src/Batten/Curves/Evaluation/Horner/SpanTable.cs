using System.Runtime.InteropServices;

namespace Batten;

/// <summary>A curve as polynomials in the power basis: records of equal size in one array, in order.</summary>
internal readonly struct SpanTable
{
    public readonly SpanLookup Lookup;

    private readonly Homogeneous[] slots;

    public SpanTable(ControlPolygon polygon)
    {
        Stride = SpanRecord.Slots + polygon.Degree + 1;
        IsRational = polygon.IsRational;
        slots = SpanExpansion.Records(polygon);
        var ends = new double[PieceCount];
        for (int piece = 0; piece < ends.Length; piece++)
            ends[piece] = this[piece].To;
        Lookup = new SpanLookup(polygon.Knots.Domain.Start, ends, (int)Stride);
    }

    /// <summary>The slots that each record takes.</summary>
    public nint Stride { get; }

    public bool IsRational { get; }

    public int PieceCount => slots.Length / (int)Stride;

    public ref readonly SpanRecord this[int piece] => ref SpanRecord.At(in slots[piece * Stride]);

    /// <summary>Nearly always the piece of <paramref name="t"/>, but the caller must check that the piece covers it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly SpanRecord Guess(double t) => ref PieceAt(Lookup.Guess(t));

    /// <summary>The piece of a parameter of the domain, and some piece for any other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly SpanRecord Find(double t) => ref PieceAt(Lookup.Find(t));

    /// <summary>The piece at a slot that the look-up gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly SpanRecord PieceAt(uint slot) =>
        ref SpanRecord.At(in Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(slots), slot));

    /// <summary>How many bytes after the first piece lies the guess for a cell of the look-up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint OffsetOf(uint cell) => Lookup.GuessIn(cell) * (nuint)Unsafe.SizeOf<Homogeneous>();
}
