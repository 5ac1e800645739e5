using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

/// <summary>Horner's rule on a record of <see cref="PatchExpansion"/>: in u for each power of v, and then in v.</summary>
/// <remarks>
/// Every kernel does the same operations in the same order, and ends as <see cref="Horner"/> does, so all give the same bits. The
/// degrees are p and q, and the local parameters x and y.
/// </remarks>
internal static class PatchHorner
{
    /// <summary>The point, in the first three lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Homogeneous Point<TDegree>(Homogeneous[] patch, nint p, nint q, double x, double y)
        where TDegree : IDegree
    {
        ref var origin = ref Aligned.First(patch);
        if (!Vector128.IsHardwareAccelerated)
            return ScalarPoint(patch, (int)p, x, y);

        ref var next = ref Unsafe.Add(ref origin, 1);
        Vector256<double> atX = Vector256.Create(x), atY = Vector256.Create(y), sum = InU<TDegree>(ref next, p, atX);
        for (; q > 0; q--)
        {
            next = ref Unsafe.Add(ref next, (TDegree.Value > 0 ? TDegree.Value : p) + 1);
            sum = Lanes4.MultiplyAdd(sum, atY, InU<TDegree>(ref next, p, atX));
        }

        return Homogeneous.MultiplyAdd(new(sum), Homogeneous.All(1) / new Homogeneous(sum).SpreadW, origin);
    }

    /// <summary>Writes the points of four patches, given their first slots. It needs AVX2.</summary>
    /// <remarks>
    /// One point has nearly as many steps as the processor can keep waiting, so points in turn hardly overlap. Here their steps
    /// alternate, and one division serves all four.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    public static void FourPoints<TDegree>(
        ref Homogeneous a, ref Homogeneous b, ref Homogeneous c, ref Homogeneous d, nint p, nint q,
        ref double xs, ref double ys, ref Point3 points)
        where TDegree : IDegree
    {
        Vector256<double> xA = Spread(ref xs, 0), xB = Spread(ref xs, 1), xC = Spread(ref xs, 2), xD = Spread(ref xs, 3);
        ref Homogeneous nextA = ref Unsafe.Add(ref a, 1), nextB = ref Unsafe.Add(ref b, 1);
        ref Homogeneous nextC = ref Unsafe.Add(ref c, 1), nextD = ref Unsafe.Add(ref d, 1);
        Vector256<double> sumA = InU<TDegree>(ref nextA, p, xA), sumB = InU<TDegree>(ref nextB, p, xB);
        Vector256<double> sumC = InU<TDegree>(ref nextC, p, xC), sumD = InU<TDegree>(ref nextD, p, xD);
        Vector256<double> yA = Spread(ref ys, 0), yB = Spread(ref ys, 1), yC = Spread(ref ys, 2), yD = Spread(ref ys, 3);
        for (nint order = (TDegree.Value > 0 ? TDegree.Value : p) + 1; q > 0; q--)
        {
            nextA = ref Unsafe.Add(ref nextA, order);
            nextB = ref Unsafe.Add(ref nextB, order);
            nextC = ref Unsafe.Add(ref nextC, order);
            nextD = ref Unsafe.Add(ref nextD, order);
            sumA = Lanes4.MultiplyAdd(sumA, yA, InU<TDegree>(ref nextA, p, xA));
            sumB = Lanes4.MultiplyAdd(sumB, yB, InU<TDegree>(ref nextB, p, xB));
            sumC = Lanes4.MultiplyAdd(sumC, yC, InU<TDegree>(ref nextC, p, xC));
            sumD = Lanes4.MultiplyAdd(sumD, yD, InU<TDegree>(ref nextD, p, xD));
        }

        var (x, y, z, w) = Rows4.Transpose(sumA, sumB, sumC, sumD);
        var origin = Rows4.Transpose(a.Lanes, b.Lanes, c.Lanes, d.Lanes);
        Horner.Place<Lanes4, Vector256<double>>(x, y, z, Lanes4.Reciprocal(w), (origin.X, origin.Y, origin.Z), ref points);

        [MethodImpl(AggressiveInlining)]
        static Vector256<double> Spread(ref double values, nint k) => Vector256.Create(Unsafe.Add(ref values, k));
    }

    /// <summary>Writes the curve in v that has a constant x, as a span's record from its origin on.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Contract<TDegree>(Homogeneous[] patch, nint p, nint q, double x, ref Homogeneous curve)
        where TDegree : IDegree
    {
        ref var origin = ref Aligned.First(patch);
        ref var next = ref Unsafe.Add(ref origin, 1);
        var atX = Vector256.Create(x);
        curve = origin;
        for (; q >= 0; q--)
        {
            curve = ref Unsafe.Add(ref curve, 1);
            curve = new Homogeneous(InU<TDegree>(ref next, p, atX));
            next = ref Unsafe.Add(ref next, (TDegree.Value > 0 ? TDegree.Value : p) + 1);
        }
    }

    /// <summary>The point, in the first three lanes, with its first derivatives in x and y.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Homogeneous Tangents(Homogeneous[] patch, nint p, nint q, double x, double y, out Vec3 alongX, out Vec3 alongY)
    {
        ref var origin = ref Aligned.First(patch);
        ref var next = ref origin;
        Homogeneous atX = Homogeneous.All(x), atY = Homogeneous.All(y), sum = default, dx = default, dy = default;
        for (nint l = 0; l <= q; l++)
        {
            next = ref Unsafe.Add(ref next, 1);
            Homogeneous value = next, slope = default;
            for (nint k = 0; k < p; k++)
            {
                next = ref Unsafe.Add(ref next, 1);
                slope = Homogeneous.MultiplyAdd(slope, atX, value);
                value = Homogeneous.MultiplyAdd(value, atX, next);
            }

            dy = Homogeneous.MultiplyAdd(dy, atY, sum);
            dx = Homogeneous.MultiplyAdd(dx, atY, slope);
            sum = Homogeneous.MultiplyAdd(sum, atY, value);
        }

        var reciprocal = Homogeneous.All(1) / sum.SpreadW;
        var offset = sum * reciprocal;
        alongX = ((dx - dx.SpreadW * offset) * reciprocal).Xyz;
        alongY = ((dy - dy.SpreadW * offset) * reciprocal).Xyz;
        return Homogeneous.MultiplyAdd(sum, reciprocal, origin);
    }

    /// <summary>The derivatives in x and y up to the second.</summary>
    public static PatchJet Jet(Homogeneous[] patch, int p, int q, double x, double y)
    {
        Homogeneous atX = Homogeneous.All(x), atY = Homogeneous.All(y);
        Homogeneous sum = default, dx = default, dy = default, halfXX = default, dxy = default, halfYY = default;
        for (int l = 0; l <= q; l++)
        {
            Homogeneous value = default, slope = default, quadratic = default;
            foreach (var coefficient in Aligned.SlotsOf(patch).Slice(1 + l * (p + 1), p + 1))
            {
                quadratic = Homogeneous.MultiplyAdd(quadratic, atX, slope);
                slope = Homogeneous.MultiplyAdd(slope, atX, value);
                value = Homogeneous.MultiplyAdd(value, atX, coefficient);
            }

            halfYY = Homogeneous.MultiplyAdd(halfYY, atY, dy);
            dxy = Homogeneous.MultiplyAdd(dxy, atY, dx);
            halfXX = Homogeneous.MultiplyAdd(halfXX, atY, quadratic);
            dy = Homogeneous.MultiplyAdd(dy, atY, sum);
            dx = Homogeneous.MultiplyAdd(dx, atY, slope);
            sum = Homogeneous.MultiplyAdd(sum, atY, value);
        }

        return PatchJet.Project(sum, dx, dy, 2 * halfXX, dxy, 2 * halfYY);
    }

    // For processors without vector registers: one coordinate at a time.
    private static Homogeneous ScalarPoint(Homogeneous[] patch, int p, double x, double y)
    {
        var numbers = MemoryMarshal.Cast<Homogeneous, double>(Aligned.SlotsOf(patch));
        Span<double> sums = [0, 0, 0, 0];
        for (int axis = 0; axis < sums.Length; axis++)
        {
            for (int next = 4 + axis; next < numbers.Length;)
            {
                double inU = 0;
                for (int k = 0; k <= p; k++, next += 4)
                    inU = Rounding.MultiplyAdd(inU, x, numbers[next]);
                sums[axis] = Rounding.MultiplyAdd(sums[axis], y, inU);
            }
        }

        double reciprocal = 1 / sums[3];
        for (int axis = 0; axis < 3; axis++)
            sums[axis] = Rounding.MultiplyAdd(sums[axis], reciprocal, numbers[axis]);
        return new Homogeneous(sums[0], sums[1], sums[2], 0);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> InU<TDegree>(ref Homogeneous highest, nint p, Vector256<double> x)
        where TDegree : IDegree
    {
        var sum = Step(highest.Lanes, x, ref highest, 1);
        if (TDegree.Value >= 2)
            sum = Step(sum, x, ref highest, 2);
        if (TDegree.Value >= 3)
            sum = Step(sum, x, ref highest, 3);
        if (TDegree.Value >= 4)
            sum = Step(sum, x, ref highest, 4);
        if (TDegree.Value >= 5)
            sum = Step(sum, x, ref highest, 5);
        for (nint k = 2; TDegree.Value == 0 && k <= p; k++)
            sum = Step(sum, x, ref highest, k);
        return sum;
    }

    // The JIT folds the load into the multiply-add only where the two stand in one expression.
    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> Step(Vector256<double> sum, Vector256<double> x, ref Homogeneous highest, nint k) =>
        Fma.IsSupported
            ? Fma.MultiplyAdd(sum, x, Unsafe.Add(ref highest, k).Lanes)
            : Lanes4.MultiplyAdd(sum, x, Unsafe.Add(ref highest, k).Lanes);
}
