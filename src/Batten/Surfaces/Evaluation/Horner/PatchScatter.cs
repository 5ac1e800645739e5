using System.Runtime.InteropServices;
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
        Unsafe.SkipInit(out Places places);
        for (int start = 0, count; start < us.Length; start += count)
        {
            count = Math.Min(Block, us.Length - start);
            ulong missed = table.U.Locate(us.Slice(start, count), places.PiecesU, places.X);
            missed |= table.V.Locate(vs.Slice(start, count), places.PiecesV, places.Y);
            missed |= Sum<TDegree>(in table, net.KnotsU.Degree, net.KnotsV.Degree, ref places, points.Slice(start, count));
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

    // Returns a bit for each place whose patch has no record yet, or never will.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static ulong Sum<TDegree>(in PatchTable table, nint p, nint q, ref Places places, Span<Point3> points)
        where TDegree : IDegree
    {
        ulong missed = 0;
        ref var target = ref MemoryMarshal.GetReference(points);
        for (nint k = 0; k < points.Length; k++, target = ref Unsafe.Add(ref target, 1))
        {
            nuint index = table.IndexOf(Unsafe.Add(ref places.PiecesU[0], k), Unsafe.Add(ref places.PiecesV[0], k));
            if (table.Built(index) is not { } patch)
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
    }

    [InlineArray(Block)]
    private struct OfBlock<T>
    {
        private T first;
    }
}
