using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Ymm = System.Runtime.Intrinsics.Vector256<double>;
using Zmm = System.Runtime.Intrinsics.Vector512<double>;

namespace Batten;

/// <summary>The moves between a register with one parameter in each lane, and rows: whole slots of the span table.</summary>
/// <remarks>
/// Four registers hold a row for each lane. Register k has the row of lane k and, if it has eight lanes, that of lane k + 4.
/// These need AVX2 or AVX-512; narrower registers gain nothing from them.
/// </remarks>
internal interface IRows<T>
{
    /// <summary>Loads the slot that lies so many bytes on, and a second one if there is room.</summary>
    static abstract T Load(ref readonly Homogeneous slots, nuint first, nuint second);

    /// <summary>Fills each lane's row with that lane's value.</summary>
    static abstract (T, T, T, T) Spread(T lanes);

    /// <summary>Turns rows into lanes: the first number of every row, then the second, and so on.</summary>
    static abstract (T X, T Y, T Z, T W) Transpose(T a, T b, T c, T d);

    /// <summary>Writes each lane's whole part, or <paramref name="last"/> where that is not from 0 to it.</summary>
    static abstract void StoreIndices(T lanes, uint last, ref uint destination);
}

internal readonly struct Rows4 : IRows<Ymm>
{
    [MethodImpl(AggressiveInlining)]
    public static Ymm Load(ref readonly Homogeneous slots, nuint first, nuint second) =>
        Unsafe.AddByteOffset(ref Unsafe.AsRef(in slots), first).Lanes;

    [MethodImpl(AggressiveInlining)]
    public static (Ymm, Ymm, Ymm, Ymm) Spread(Ymm lanes) => (
        Avx2.Permute4x64(lanes, 0x00), Avx2.Permute4x64(lanes, 0x55),
        Avx2.Permute4x64(lanes, 0xAA), Avx2.Permute4x64(lanes, 0xFF));

    [MethodImpl(AggressiveInlining)]
    public static (Ymm X, Ymm Y, Ymm Z, Ymm W) Transpose(Ymm a, Ymm b, Ymm c, Ymm d)
    {
        (a, b, c, d) = (Avx.UnpackLow(a, b), Avx.UnpackHigh(a, b), Avx.UnpackLow(c, d), Avx.UnpackHigh(c, d));
        return (
            Avx.Permute2x128(a, c, 0x20), Avx.Permute2x128(b, d, 0x20),
            Avx.Permute2x128(a, c, 0x31), Avx.Permute2x128(b, d, 0x31));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreIndices(Ymm lanes, uint last, ref uint destination) =>
        Vector128.Min(Avx.ConvertToVector128Int32WithTruncation(lanes).AsUInt32(), Vector128.Create(last))
            .StoreUnsafe(ref destination);
}

internal readonly struct Rows8 : IRows<Zmm>
{
    [MethodImpl(AggressiveInlining)]
    public static Zmm Load(ref readonly Homogeneous slots, nuint first, nuint second) =>
        Avx512F.InsertVector256(Rows4.Load(in slots, first, 0).ToVector512Unsafe(), Rows4.Load(in slots, second, 0), 1);

    [MethodImpl(AggressiveInlining)]
    public static (Zmm, Zmm, Zmm, Zmm) Spread(Zmm lanes) => (
        Avx512F.Permute4x64(lanes, 0x00), Avx512F.Permute4x64(lanes, 0x55),
        Avx512F.Permute4x64(lanes, 0xAA), Avx512F.Permute4x64(lanes, 0xFF));

    [MethodImpl(AggressiveInlining)]
    public static (Zmm X, Zmm Y, Zmm Z, Zmm W) Transpose(Zmm a, Zmm b, Zmm c, Zmm d)
    {
        (a, b, c, d) = (Avx512F.UnpackLow(a, b), Avx512F.UnpackHigh(a, b), Avx512F.UnpackLow(c, d), Avx512F.UnpackHigh(c, d));
        Vector512<long> low = Vector512.Create(0L, 1, 8, 9, 4, 5, 12, 13), high = Vector512.Create(2L, 3, 10, 11, 6, 7, 14, 15);
        return (
            Avx512F.PermuteVar8x64x2(a, low, c), Avx512F.PermuteVar8x64x2(b, low, d),
            Avx512F.PermuteVar8x64x2(a, high, c), Avx512F.PermuteVar8x64x2(b, high, d));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreIndices(Zmm lanes, uint last, ref uint destination) =>
        Vector256.Min(Avx512F.ConvertToVector256Int32WithTruncation(lanes).AsUInt32(), Vector256.Create(last))
            .StoreUnsafe(ref destination);
}
