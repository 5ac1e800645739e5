using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

/// <summary>How many derivatives a kernel writes, as a type, so that the JIT compiles a kernel for each.</summary>
internal interface IOrder
{
    static abstract int Value { get; }
}

/// <summary>Walks a batch of parameters, as runs in one piece and blocks of scattered ones.</summary>
/// <remarks>
/// Stops at the first parameter that the table does not cover, and returns its index. Output from there on is undefined.
/// </remarks>
[SkipLocalsInit]
internal static class HornerBatch
{
    private const int MostLanes = 8;

    /// <summary>Writes points and up to two derivatives, in the widest registers that the processor has.</summary>
    public static int Evaluate(
        in SpanTable table, ReadOnlySpan<double> parameters, int order, Span<Point3> points, Span<Vec3> derivatives) =>
        Vector512.IsHardwareAccelerated ? Evaluate<Lanes8, Vector512<double>>(in table, parameters, order, points, derivatives)
        : Vector256.IsHardwareAccelerated ? Evaluate<Lanes4, Vector256<double>>(in table, parameters, order, points, derivatives)
        : Vector128.IsHardwareAccelerated ? Evaluate<Lanes2, Vector128<double>>(in table, parameters, order, points, derivatives)
        : Evaluate<Lanes1, double>(in table, parameters, order, points, derivatives);

    public static int Evaluate<TLanes, T>(
        in SpanTable table, ReadOnlySpan<double> parameters, int order, Span<Point3> points, Span<Vec3> derivatives)
        where TLanes : ILanes<T> => order switch
        {
            0 => Walk<TLanes, T, Order0>(in table, parameters, points, derivatives),
            1 => Walk<TLanes, T, Order1>(in table, parameters, points, derivatives),
            2 => Walk<TLanes, T, Order2>(in table, parameters, points, derivatives),
            _ => throw new ArgumentOutOfRangeException(nameof(order)),
        };

    // The slices below check every length once; the kernels then read and write unchecked.
    [MethodImpl(AggressiveOptimization)]
    private static int Walk<TLanes, T, TOrder>(
        in SpanTable table, ReadOnlySpan<double> parameters, Span<Point3> points, Span<Vec3> derivatives)
        where TLanes : ILanes<T>
        where TOrder : IOrder
    {
        ref double source = ref MemoryMarshal.GetReference(parameters);
        ref var target = ref MemoryMarshal.GetReference(points[..parameters.Length]);
        ref var vectors = ref MemoryMarshal.GetReference(derivatives[..checked(parameters.Length * TOrder.Value)]);
        nint done = 0, count = parameters.Length, block = 0;
        while (done < count)
        {
            nint runs = Runs<TLanes, T, TOrder>(
                in table, ref Unsafe.Add(ref source, done), count - done,
                ref Unsafe.Add(ref target, done), ref Unsafe.Add(ref vectors, done * TOrder.Value));
            done += runs;

            // Look for a run again soon after one, and ever later while the parameters prove scattered.
            block = runs > 0 ? MostLanes : Math.Clamp(2 * block, MostLanes, HornerScatter.LongestBlock);
            nint left = count - done, wanted = Math.Min(block, left < MostLanes ? left : left & -MostLanes);
            nint scattered = HornerScatter.Evaluate<TLanes, T, TOrder>(
                in table, ref Unsafe.Add(ref source, done), wanted,
                ref Unsafe.Add(ref target, done), ref Unsafe.Add(ref vectors, done * TOrder.Value));
            done += scattered;
            if (scattered < wanted)
                break;
        }

        return (int)done;
    }

    // Takes one run after another, until one fills no more than half a step. The last step of a run is written whole, though
    // only its first lanes count: the next run overwrites the others.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static nint Runs<TLanes, T, TOrder>(
        in SpanTable table, ref double source, nint count, ref Point3 points, ref Vec3 vectors)
        where TLanes : ILanes<T>
        where TOrder : IOrder
    {
        Unsafe.SkipInit(out LaneVectors firsts);
        Unsafe.SkipInit(out LaneVectors seconds);
        var (stride, rational) = (table.Stride, table.IsRational);
        int step = TOrder.Value == 0 ? 2 * TLanes.Count : TLanes.Count;
        nint done = 0;
        while (done + step <= count)
        {
            // A run's first parameter lies at the edge of its piece, where guesses fail.
            ref readonly var piece = ref table.Guess(Unsafe.Add(ref source, done + step / 4));
            uint covered = Covered<TLanes, T, TOrder>(in piece, ref Unsafe.Add(ref source, done));
            if (BitOperations.TrailingZeroCount(~covered) <= step / 2)
                break;

            while (true)
            {
                ref double t = ref Unsafe.Add(ref source, done);
                ref var target = ref Unsafe.Add(ref points, done);
                if (TOrder.Value == 0)
                {
                    Horner.Run<TLanes, T>(in piece, stride, rational, ref t, ref target);
                }
                else if (TOrder.Value == 1)
                {
                    Horner.RunJets<TLanes, T, TOrder>(
                        in piece, stride, in t, ref target, ref Unsafe.Add(ref vectors, done), ref seconds[0]);
                }
                else
                {
                    Horner.RunJets<TLanes, T, TOrder>(in piece, stride, in t, ref target, ref firsts[0], ref seconds[0]);
                    ref var pair = ref Unsafe.Add(ref vectors, 2 * done);
                    for (int lane = 0; lane < TLanes.Count; lane++, pair = ref Unsafe.Add(ref pair, 2))
                    {
                        pair = firsts[lane];
                        Unsafe.Add(ref pair, 1) = seconds[lane];
                    }
                }

                if (covered != (1u << step) - 1)
                    break;
                done += step;
                if (done + step > count)
                    return done;
                covered = Covered<TLanes, T, TOrder>(in piece, ref Unsafe.Add(ref source, done));
            }

            done += BitOperations.TrailingZeroCount(~covered);
        }

        return done;
    }

    // A bit for each parameter of a step that the piece covers.
    [MethodImpl(AggressiveInlining)]
    private static uint Covered<TLanes, T, TOrder>(ref readonly SpanRecord piece, ref double t)
        where TLanes : ILanes<T>
        where TOrder : IOrder
    {
        T from = TLanes.All(piece.From), to = TLanes.All(piece.To);
        uint covered = TLanes.Within(TLanes.Load(in t), from, to);
        return TOrder.Value > 0
            ? covered
            : covered | TLanes.Within(TLanes.Load(in Unsafe.Add(ref t, TLanes.Count)), from, to) << TLanes.Count;
    }

    private readonly struct Order0 : IOrder
    {
        public static int Value => 0;
    }

    private readonly struct Order1 : IOrder
    {
        public static int Value => 1;
    }

    private readonly struct Order2 : IOrder
    {
        public static int Value => 2;
    }

    [InlineArray(MostLanes)]
    private struct LaneVectors
    {
        private Vec3 first;
    }
}
