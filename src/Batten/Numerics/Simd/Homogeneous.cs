using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Batten;

/// <summary>A weighted point (wx, wy, wz, w), held in one vector register.</summary>
/// <remarks>Coordinates are relative to some nearby origin, which keeps the digits of a curve that lies far away.</remarks>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Homogeneous(Vector256<double> lanes)
    : IAdditionOperators<Homogeneous, Homogeneous, Homogeneous>,
    IMultiplyOperators<Homogeneous, Homogeneous, Homogeneous>,
    IMultiplyOperators<Homogeneous, double, Homogeneous>
{
    public readonly Vector256<double> Lanes = lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Homogeneous(double x, double y, double z, double w)
        : this(Vector256.Create(x, y, z, w))
    {
    }

    public double X => Lanes[0];

    public double Y => Lanes[1];

    public double Z => Lanes[2];

    public double W => Lanes[3];

    /// <summary>The first three lanes as they stand, still multiplied by the weight.</summary>
    public Vec3 Xyz
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(X, Y, Z);
    }

    /// <summary>The Cartesian offset from the origin.</summary>
    public Vec3 Projected
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unweighted.Xyz;
    }

    /// <summary>The Cartesian offset with 1 in the last lane, so that a difference of two has 0 there.</summary>
    public Homogeneous Unweighted
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => this / SpreadW;
    }

    /// <summary>The least of the four lanes.</summary>
    public double Least
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var pairs = Min(this, new(Vector256.Create(Lanes.GetUpper(), Lanes.GetLower())));
            return Min(pairs, pairs.SpreadW).X;
        }
    }

    /// <summary>The greatest of the four lanes.</summary>
    public double Greatest
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => -(default(Homogeneous) - this).Least;
    }

    /// <summary>The weight in all four lanes.</summary>
    public Homogeneous SpreadW
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Avx2.IsSupported ? new(Avx2.Permute4x64(Lanes, 0xFF)) : All(W);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous operator +(Homogeneous left, Homogeneous right) => new(left.Lanes + right.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous operator -(Homogeneous left, Homogeneous right) => new(left.Lanes - right.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous operator *(double factor, Homogeneous point) => new(Vector256.Create(factor) * point.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous operator *(Homogeneous point, double factor) => factor * point;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous operator *(Homogeneous left, Homogeneous right) => new(left.Lanes * right.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous operator /(Homogeneous left, Homogeneous right) => new(left.Lanes / right.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous All(double value) => new(Vector256.Create(value));

    /// <summary>A displacement, whose weight is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous Direction(Vec3 vector) => new(vector.X, vector.Y, vector.Z, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous Weighted(Vec3 offset, double weight) => weight * new Homogeneous(offset.X, offset.Y, offset.Z, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous Abs(Homogeneous value) => new(Vector256.Abs(value.Lanes));

    /// <summary>The lesser in each lane, by the processor's own instruction: what NaN gives is not defined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous Min(Homogeneous left, Homogeneous right) =>
        new(Avx.IsSupported ? Avx.Min(left.Lanes, right.Lanes) : Vector256.Min(left.Lanes, right.Lanes));

    /// <summary>The greater in each lane, by the processor's own instruction: what NaN gives is not defined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous Max(Homogeneous left, Homogeneous right) =>
        new(Avx.IsSupported ? Avx.Max(left.Lanes, right.Lanes) : Vector256.Max(left.Lanes, right.Lanes));

    /// <summary>The sum of the lanes' products, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous Dot(Homogeneous left, Homogeneous right) => All(Vector256.Dot(left.Lanes, right.Lanes));

    /// <summary>a·b + c in each lane, rounded once where the processor can fuse the two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous MultiplyAdd(Homogeneous a, Homogeneous b, Homogeneous c)
    {
        if (Fma.IsSupported)
            return new(Fma.MultiplyAdd(a.Lanes, b.Lanes, c.Lanes));
        if (AdvSimd.Arm64.IsSupported)
        {
            return new(Vector256.Create(
                AdvSimd.Arm64.FusedMultiplyAdd(c.Lanes.GetLower(), a.Lanes.GetLower(), b.Lanes.GetLower()),
                AdvSimd.Arm64.FusedMultiplyAdd(c.Lanes.GetUpper(), a.Lanes.GetUpper(), b.Lanes.GetUpper())));
        }

        return a * b + c;
    }

    /// <summary>The blend <paramref name="a"/>·first + <paramref name="b"/>·second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous Blend(double a, Homogeneous first, double b, Homogeneous second) =>
        MultiplyAdd(All(a), first, b * second);
}
