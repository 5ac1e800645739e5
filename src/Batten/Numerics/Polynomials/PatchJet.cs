namespace Batten;

/// <summary>A point of a patch, as an offset from the patch's origin, with its first and second partial derivatives.</summary>
internal readonly record struct PatchJet(Vec3 Point, Vec3 U, Vec3 V, Vec3 UU, Vec3 UV, Vec3 VV)
{
    /// <summary>The quotient rule: from a homogeneous point and its derivatives to Cartesian ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PatchJet Project(
        Homogeneous value, Homogeneous du, Homogeneous dv, Homogeneous duu, Homogeneous duv, Homogeneous dvv)
    {
        var reciprocal = Homogeneous.All(1) / value.SpreadW;
        var point = value * reciprocal;
        var u = (du - du.SpreadW * point) * reciprocal;
        var v = (dv - dv.SpreadW * point) * reciprocal;
        var uu = (duu - duu.SpreadW * point - 2 * du.SpreadW * u) * reciprocal;
        var uv = (duv - duv.SpreadW * point - du.SpreadW * v - dv.SpreadW * u) * reciprocal;
        var vv = (dvv - dvv.SpreadW * point - 2 * dv.SpreadW * v) * reciprocal;
        return new(point.Xyz, u.Xyz, v.Xyz, uu.Xyz, uv.Xyz, vv.Xyz);
    }
}
