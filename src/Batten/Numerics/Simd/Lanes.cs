using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

/// <summary>The few operations that Horner's rule needs of a register that holds one parameter in each lane.</summary>
/// <remarks>
/// The runtime has no public interface over its vector widths, and .NET 8 has no portable fused multiply-add. Every width
/// rounds alike, so a point's bits do not depend on which of them computed it.
/// </remarks>
internal interface ILanes<T>
{
    static abstract int Count { get; }

    static abstract T All(double value);

    static abstract T Load(ref readonly double source);

    /// <summary>A bit for each lane that is at least <paramref name="from"/> and less than <paramref name="to"/>.</summary>
    static abstract uint Within(T t, T from, T to);

    static abstract T Subtract(T a, T b);

    static abstract T Multiply(T a, T b);

    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Reciprocal(T value);

    /// <summary>Writes <see cref="Count"/> points, x, y and z in turn.</summary>
    static abstract void StorePoints(T x, T y, T z, ref double destination);
}

internal readonly struct Lanes1 : ILanes<double>
{
    public static int Count => 1;

    public static double All(double value) => value;

    public static double Load(ref readonly double source) => source;

    public static uint Within(double t, double from, double to) => t >= from && t < to ? 1u : 0;

    public static double Subtract(double a, double b) => a - b;

    public static double Multiply(double a, double b) => a * b;

    [MethodImpl(AggressiveInlining)]
    public static double MultiplyAdd(double a, double b, double c) => Rounding.MultiplyAdd(a, b, c);

    public static double Reciprocal(double value) => 1 / value;

    [MethodImpl(AggressiveInlining)]
    public static void StorePoints(double x, double y, double z, ref double destination) =>
        Unsafe.As<double, Point3>(ref destination) = new Point3(x, y, z);
}

internal readonly struct Lanes2 : ILanes<Vector128<double>>
{
    public static int Count => 2;

    public static Vector128<double> All(double value) => Vector128.Create(value);

    public static Vector128<double> Load(ref readonly double source) => Vector128.LoadUnsafe(in source);

    [MethodImpl(AggressiveInlining)]
    public static uint Within(Vector128<double> t, Vector128<double> from, Vector128<double> to) =>
        (Vector128.GreaterThanOrEqual(t, from) & Vector128.LessThan(t, to)).ExtractMostSignificantBits();

    public static Vector128<double> Subtract(Vector128<double> a, Vector128<double> b) => a - b;

    public static Vector128<double> Multiply(Vector128<double> a, Vector128<double> b) => a * b;

    [MethodImpl(AggressiveInlining)]
    public static Vector128<double> MultiplyAdd(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        Fma.IsSupported
            ? Fma.MultiplyAdd(a, b, c)
            : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.FusedMultiplyAdd(c, a, b) : a * b + c;

    public static Vector128<double> Reciprocal(Vector128<double> value) => Vector128<double>.One / value;

    [MethodImpl(AggressiveInlining)]
    public static void StorePoints(Vector128<double> x, Vector128<double> y, Vector128<double> z, ref double destination)
    {
        var first = Vector128.Create(-1L, 0).AsDouble();
        y = Vector128.Shuffle(y, Vector128.Create(1L, 0));
        Vector128.ConditionalSelect(first, x, y).StoreUnsafe(ref destination);
        Vector128.ConditionalSelect(first, z, x).StoreUnsafe(ref destination, 2);
        Vector128.ConditionalSelect(first, y, z).StoreUnsafe(ref destination, 4);
    }
}

internal readonly struct Lanes4 : ILanes<Vector256<double>>
{
    public static int Count => 4;

    public static Vector256<double> All(double value) => Vector256.Create(value);

    public static Vector256<double> Load(ref readonly double source) => Vector256.LoadUnsafe(in source);

    [MethodImpl(AggressiveInlining)]
    public static uint Within(Vector256<double> t, Vector256<double> from, Vector256<double> to) =>
        (Vector256.GreaterThanOrEqual(t, from) & Vector256.LessThan(t, to)).ExtractMostSignificantBits();

    public static Vector256<double> Subtract(Vector256<double> a, Vector256<double> b) => a - b;

    public static Vector256<double> Multiply(Vector256<double> a, Vector256<double> b) => a * b;

    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Homogeneous.MultiplyAdd(new(a), new(b), new(c)).Lanes;

    public static Vector256<double> Reciprocal(Vector256<double> value) => Vector256<double>.One / value;

    // Coordinate c of point i goes to place 3i + c. Those places fall in different lanes, so one shuffle of each
    // coordinate serves all three stores, which then only select.
    [MethodImpl(AggressiveInlining)]
    public static void StorePoints(Vector256<double> x, Vector256<double> y, Vector256<double> z, ref double destination)
    {
        x = Vector256.Shuffle(x, Vector256.Create(0L, 3, 2, 1));
        y = Vector256.Shuffle(y, Vector256.Create(1L, 0, 3, 2));
        z = Vector256.Shuffle(z, Vector256.Create(2L, 1, 0, 3));
        InTurn(x, y, z).StoreUnsafe(ref destination);
        InTurn(y, z, x).StoreUnsafe(ref destination, 4);
        InTurn(z, x, y).StoreUnsafe(ref destination, 8);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> InTurn(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Avx.IsSupported ? Avx.Blend(Avx.Blend(c, b, 0b0010), a, 0b1001) : Vector256.Create(a[0], b[1], c[2], a[3]);
}

internal readonly struct Lanes8 : ILanes<Vector512<double>>
{
    public static int Count => 8;

    public static Vector512<double> All(double value) => Vector512.Create(value);

    public static Vector512<double> Load(ref readonly double source) => Vector512.LoadUnsafe(in source);

    [MethodImpl(AggressiveInlining)]
    public static uint Within(Vector512<double> t, Vector512<double> from, Vector512<double> to) =>
        (uint)(Vector512.GreaterThanOrEqual(t, from) & Vector512.LessThan(t, to)).ExtractMostSignificantBits();

    public static Vector512<double> Subtract(Vector512<double> a, Vector512<double> b) => a - b;

    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Avx512F.IsSupported
            ? Avx512F.FusedMultiplyAdd(a, b, c)
            : Vector512.Create(
                Lanes4.MultiplyAdd(a.GetLower(), b.GetLower(), c.GetLower()),
                Lanes4.MultiplyAdd(a.GetUpper(), b.GetUpper(), c.GetUpper()));

    public static Vector512<double> Reciprocal(Vector512<double> value) => Vector512<double>.One / value;

    [MethodImpl(AggressiveInlining)]
    public static void StorePoints(Vector512<double> x, Vector512<double> y, Vector512<double> z, ref double destination)
    {
        if (!Avx512F.IsSupported)
        {
            Lanes4.StorePoints(x.GetLower(), y.GetLower(), z.GetLower(), ref destination);
            Lanes4.StorePoints(x.GetUpper(), y.GetUpper(), z.GetUpper(), ref Unsafe.Add(ref destination, 12));
            return;
        }

        // Indices from 8 pick from the second register: first y beside x, and then z into the gaps.
        var first = Avx512F.PermuteVar8x64x2(x, Vector512.Create(0L, 8, 0, 1, 9, 0, 2, 10), y);
        var second = Avx512F.PermuteVar8x64x2(x, Vector512.Create(0L, 3, 11, 0, 4, 12, 0, 5), y);
        var third = Avx512F.PermuteVar8x64x2(x, Vector512.Create(13L, 0, 6, 14, 0, 7, 15, 0), y);
        Avx512F.PermuteVar8x64x2(first, Vector512.Create(0L, 1, 8, 3, 4, 9, 6, 7), z).StoreUnsafe(ref destination);
        Avx512F.PermuteVar8x64x2(second, Vector512.Create(10L, 1, 2, 11, 4, 5, 12, 7), z).StoreUnsafe(ref destination, 8);
        Avx512F.PermuteVar8x64x2(third, Vector512.Create(0L, 13, 2, 3, 14, 5, 6, 15), z).StoreUnsafe(ref destination, 16);
    }
}
