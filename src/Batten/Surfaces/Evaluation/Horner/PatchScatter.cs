using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

/// <summary>Evaluates pairs of parameters that may each lie in a different patch.</summary>
/// <remarks>
/// Each point is one long chain of dependent steps. Locating a whole block first shortens the chains, so more of them overlap.
/// </remarks>
[SkipLocalsInit]
internal static class PatchScatter
{
    private const int Block = 64;

    /// <summary>Returns how many pairs came before the first that is not of the domain.</summary>
    public static int Evaluate<TDegree>(
        SurfaceEvaluator evaluator, ControlNet net, in PatchTable table, ReadOnlySpan<double> us, ReadOnlySpan<double> vs,
        Span<Point3> points)
        where TDegree : IDegree
    {
        int p = net.KnotsU.Degree, q = net.KnotsV.Degree;
        Unsafe.SkipInit(out Places places);
        for (int start = 0, count; start < us.Length; start += count)
        {
            count = Math.Min(Block, us.Length - start);
            ulong missed = table.U.Locate(us.Slice(start, count), places.PiecesU, places.X);
            missed |= table.V.Locate(vs.Slice(start, count), places.PiecesV, places.Y);
            var block = points.Slice(start, count);
            int done = Avx2.IsSupported ? SumByFours<TDegree>(in table, p, q, ref places, block) : 0;
            if (done < count)
                missed |= Sum<TDegree>(in table, p, q, ref places, block, done);
            for (; missed != 0; missed &= missed - 1)
            {
                int k = start + BitOperations.TrailingZeroCount(missed);
                if (!net.Accepts(us[k], vs[k]))
                    return k;
                points[k] = evaluator.PointAt(us[k], vs[k], Side.Right, Side.Right);
            }
        }

        return us.Length;
    }

    // Stops at four places of which one has no record, and returns how many came before.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static int SumByFours<TDegree>(in PatchTable table, nint p, nint q, ref Places places, Span<Point3> points)
        where TDegree : IDegree
    {
        nint k = 0;
        for (; k + Lanes4.Count <= points.Length; k += Lanes4.Count)
        {
            Homogeneous[]? a = places.RecordOf(k, in table), b = places.RecordOf(k + 1, in table);
            Homogeneous[]? c = places.RecordOf(k + 2, in table), d = places.RecordOf(k + 3, in table);
            if (a is null || b is null || c is null || d is null)
                break;

            PatchHorner.FourPoints<TDegree>(
                ref Aligned.First(a), ref Aligned.First(b), ref Aligned.First(c), ref Aligned.First(d), p, q,
                ref Unsafe.Add(ref places.X[0], k), ref Unsafe.Add(ref places.Y[0], k),
                ref Unsafe.Add(ref MemoryMarshal.GetReference(points), k));
        }

        return (int)k;
    }

    // Returns a bit for each place whose patch has no record yet, or never will.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static ulong Sum<TDegree>(in PatchTable table, nint p, nint q, ref Places places, Span<Point3> points, nint first)
        where TDegree : IDegree
    {
        ulong missed = 0;
        ref var target = ref Unsafe.Add(ref MemoryMarshal.GetReference(points), first);
        for (nint k = first; k < points.Length; k++, target = ref Unsafe.Add(ref target, 1))
        {
            if (places.RecordOf(k, in table) is not { } patch)
            {
                missed |= 1ul << (int)k;
                continue;
            }

            var point = PatchHorner.Point<TDegree>(patch, p, q, Unsafe.Add(ref places.X[0], k), Unsafe.Add(ref places.Y[0], k));
            HornerScatter.Store(point, ref target);
        }

        return missed;
    }

    private struct Places
    {
        public OfBlock<uint> PiecesU, PiecesV;
        public OfBlock<double> X, Y;

        [MethodImpl(AggressiveInlining)]
        public Homogeneous[]? RecordOf(nint k, in PatchTable table) =>
            table.Built(table.IndexOf(Unsafe.Add(ref PiecesU[0], k), Unsafe.Add(ref PiecesV[0], k)));
    }

    [InlineArray(Block)]
    private struct OfBlock<T>
    {
        private T first;
    }
}
