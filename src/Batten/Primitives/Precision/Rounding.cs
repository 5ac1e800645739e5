using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Batten;

/// <summary>What doubles can resolve. These are facts of the number format, not modelling tolerances.</summary>
internal static class Rounding
{
    /// <summary>The unit roundoff, 2^-53: the largest relative error of one operation.</summary>
    public const double Unit = DoublePrecision.UnitRoundoff;

    /// <summary>The distance within which results of a given magnitude cannot be told apart: 4 to 8 ulps.</summary>
    public static double Resolution(double magnitude) => 8 * Unit * magnitude;

    /// <summary>The greatest power of two up to a size, kept within 2^±1000. Dividing by it is exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PowerOfTwoNear(double size) =>
        BitConverter.Int64BitsToDouble(Math.Clamp(BitConverter.DoubleToInt64Bits(size) >> 52, 1023 - 1000, 1023 + 1000) << 52);

    /// <summary>a·b + c, rounded once where the processor can fuse the two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MultiplyAdd(double a, double b, double c) =>
        Fma.IsSupported || AdvSimd.Arm64.IsSupported ? Math.FusedMultiplyAdd(a, b, c) : a * b + c;
}
