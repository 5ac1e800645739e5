namespace Batten;

/// <summary>The second fundamental form as a symmetric matrix, in the orthonormal frame of X and Normal × X.</summary>
/// <remarks>Its eigenvalues keep all their digits at an umbilic, where H ± √(H² − K) would lose half of them.</remarks>
internal readonly record struct ShapeOperator(Vec3 Normal, Vec3 X, double XX, double XY, double YY)
{
    /// <summary>At a point whose tangents are independent.</summary>
    public static ShapeOperator Of(in PatchJet jet, Vec3 normal)
    {
        // Su is (speed, 0) in the frame, and Sv is (shear·speed, height).
        double speed = jet.U.Length;
        var x = jet.U / speed;
        double shear = jet.V.Dot(x) / speed, height = jet.V.Dot(normal.Cross(x));
        double l = jet.UU.Dot(normal), m = jet.UV.Dot(normal), n = jet.VV.Dot(normal);
        return new(
            normal, x, l / speed / speed, (m - shear * l) / speed / height, (n - shear * (2 * m - shear * l)) / height / height);
    }

    public SurfaceCurvature Curvature()
    {
        double mean = (XX + YY) / 2, radius = double.Hypot((XX - YY) / 2, XY);
        var (sin, cos) = Math.SinCos(Math.Atan2(2 * XY, XX - YY) / 2);
        return new SurfaceCurvature
        {
            Normal = Normal,
            Max = mean + radius,
            Min = mean - radius,
            Mean = mean,
            Gaussian = XX * YY - XY * XY,
            MaxDirection = cos * X + sin * Normal.Cross(X),
        };
    }
}
