using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

/// <summary>Evaluates a block of parameters that may each lie in a different piece.</summary>
/// <remarks>
/// Each point is one long chain of dependent steps. Guessing the whole block first shortens the chains, so more of them overlap.
/// </remarks>
[SkipLocalsInit]
internal static class HornerScatter
{
    /// <summary>The most parameters in a block: one for each bit of a mask.</summary>
    public const int LongestBlock = 64;

    /// <summary>Returns how many parameters came before the first that the table does not cover.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nint Evaluate<TLanes, T, TOrder>(
        in SpanTable table, ref double source, nint count, ref Point3 points, ref Vec3 vectors)
        where TLanes : ILanes<T>
        where TOrder : IOrder
    {
        if (TOrder.Value == 0 && count % TLanes.Count == 0)
        {
            if (TLanes.Count == Lanes8.Count && Avx512F.IsSupported)
                return SideBySide<Lanes8, Rows8, Vector512<double>>(in table, ref source, count, ref points);
            if (TLanes.Count == Lanes4.Count && Avx2.IsSupported)
                return SideBySide<Lanes4, Rows4, Vector256<double>>(in table, ref source, count, ref points);
        }

        return OneByOne<TOrder>(in table, ref source, count, ref points, ref vectors);
    }

    // Evaluates every guess without a branch, and then corrects the few points whose guess was wrong.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static nint SideBySide<TLanes, TRows, T>(in SpanTable shared, ref double source, nint count, ref Point3 points)
        where TLanes : ILanes<T>
        where TRows : IRows<T>
    {
        // A local copy stays in registers; through the reference, every store would make the JIT read it again.
        var table = shared;
        Unsafe.SkipInit(out Guesses cells);
        for (nint i = 0; i < count; i += TLanes.Count)
            table.Lookup.StoreCells<TLanes, TRows, T>(TLanes.Load(in Unsafe.Add(ref source, i)), ref Unsafe.Add(ref cells[0], i));

        ulong covered = 0;
        for (nint i = 0; i < count; i += TLanes.Count)
        {
            covered |= (ulong)Guessed<TLanes, TRows, T>(
                in table, ref Unsafe.Add(ref cells[0], i), TLanes.Load(in Unsafe.Add(ref source, i)),
                ref Unsafe.Add(ref points, i)) << (int)i;
        }

        for (int i; (i = BitOperations.TrailingZeroCount(~covered)) < count; covered |= covered + 1)
        {
            double t = Unsafe.Add(ref source, i);
            ref readonly var piece = ref shared.Find(t);
            if (!piece.Covers(t))
                return i;
            Store(Horner.Point(in piece, shared.Stride, t), ref Unsafe.Add(ref points, i));
        }

        return count;
    }

    // Writes a point for each lane, and returns a bit for each that is right. The polynomials are summed as they lie in the
    // table, in rows; only the heads and the sums are transposed, so a higher degree costs no more shuffles.
    [MethodImpl(AggressiveInlining)]
    private static uint Guessed<TLanes, TRows, T>(in SpanTable table, ref uint cells, T t, ref Point3 points)
        where TLanes : ILanes<T>
        where TRows : IRows<T>
    {
        ref uint upper = ref Unsafe.Add(ref cells, TLanes.Count - 4);
        nuint a = table.OffsetOf(cells), e = table.OffsetOf(upper);
        nuint b = table.OffsetOf(Unsafe.Add(ref cells, 1)), f = table.OffsetOf(Unsafe.Add(ref upper, 1));
        nuint c = table.OffsetOf(Unsafe.Add(ref cells, 2)), g = table.OffsetOf(Unsafe.Add(ref upper, 2));
        nuint d = table.OffsetOf(Unsafe.Add(ref cells, 3)), h = table.OffsetOf(Unsafe.Add(ref upper, 3));

        ref var slot = ref Unsafe.AsRef(in SpanRecord.Slot(in table.PieceAt(0), 0));
        var (from, to, middle, scale) = TRows.Transpose(
            TRows.Load(in slot, a, e), TRows.Load(in slot, b, f), TRows.Load(in slot, c, g), TRows.Load(in slot, d, h));
        var (uA, uB, uC, uD) = TRows.Spread(TLanes.Multiply(TLanes.Subtract(t, middle), scale));

        slot = ref Unsafe.Add(ref slot, 1);
        var origin = TRows.Transpose(
            TRows.Load(in slot, a, e), TRows.Load(in slot, b, f), TRows.Load(in slot, c, g), TRows.Load(in slot, d, h));

        slot = ref Unsafe.Add(ref slot, 1);
        T sumA = TRows.Load(in slot, a, e), sumB = TRows.Load(in slot, b, f);
        T sumC = TRows.Load(in slot, c, g), sumD = TRows.Load(in slot, d, h);
        nint left = table.Stride - SpanRecord.Slots - 1;
        do
        {
            slot = ref Unsafe.Add(ref slot, 1);
            sumA = TLanes.MultiplyAdd(sumA, uA, TRows.Load(in slot, a, e));
            sumB = TLanes.MultiplyAdd(sumB, uB, TRows.Load(in slot, b, f));
            sumC = TLanes.MultiplyAdd(sumC, uC, TRows.Load(in slot, c, g));
            sumD = TLanes.MultiplyAdd(sumD, uD, TRows.Load(in slot, d, h));
        }
        while (--left > 0);

        var (x, y, z, w) = TRows.Transpose(sumA, sumB, sumC, sumD);
        Horner.Place<TLanes, T>(x, y, z, TLanes.Reciprocal(w), (origin.X, origin.Y, origin.Z), ref points);
        return TLanes.Within(t, from, to);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static nint OneByOne<TOrder>(in SpanTable shared, ref double source, nint count, ref Point3 points, ref Vec3 vectors)
        where TOrder : IOrder
    {
        var table = shared;
        Unsafe.SkipInit(out Guesses guesses);
        for (nint i = 0; i < count; i++)
            Unsafe.Add(ref guesses[0], i) = table.Lookup.Guess(Unsafe.Add(ref source, i));

        for (nint i = 0; i < count; i++)
        {
            double t = Unsafe.Add(ref source, i);
            ref readonly var piece = ref table.PieceAt(Unsafe.Add(ref guesses[0], i));
            if (!piece.Covers(t))
            {
                piece = ref table.Find(t);
                if (!piece.Covers(t))
                    return i;
            }

            if (TOrder.Value > 0)
            {
                Store(Horner.Jet(in piece, table.Stride, t, out var first, out var second), ref Unsafe.Add(ref points, i));
                Store(first, ref Unsafe.Add(ref vectors, i * TOrder.Value));
                if (TOrder.Value > 1)
                    Store(second, ref Unsafe.Add(ref vectors, 2 * i + 1));
            }
            else if (Vector128.IsHardwareAccelerated)
            {
                Store(Horner.Point(in piece, table.Stride, t), ref Unsafe.Add(ref points, i));
            }
            else
            {
                Unsafe.Add(ref points, i) = Horner.ScalarPoint(in piece, table.Stride, t);
            }
        }

        return count;
    }

    /// <summary>Writes three lanes to a Point3 or a Vec3.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Store<TTriple>(Homogeneous value, ref TTriple triple)
    {
        ref double x = ref Unsafe.As<TTriple, double>(ref triple);
        value.Lanes.GetLower().StoreUnsafe(ref x);
        Unsafe.Add(ref x, 2) = value.Lanes.GetUpper().ToScalar();
    }

    [InlineArray(LongestBlock)]
    private struct Guesses
    {
        private uint first;
    }
}
