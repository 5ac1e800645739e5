namespace Batten.CurveSurface;

/// <summary>A common point of a Bézier curve and a Bézier patch, as fractions of them.</summary>
/// <param name="T">The fraction of the curve.</param>
/// <param name="U">The first fraction of the patch.</param>
/// <param name="V">The second.</param>
/// <param name="Rate">How fast the curve leaves the tangent plane, by its fraction.</param>
internal readonly record struct PairRoot(double T, double U, double V, double Rate)
{
    private const int MostSteps = 12;

    /// <summary>Newton's method from the middle of both. Null if it leaves either, or does not close the gap to noise.</summary>
    public static PairRoot? Find(
        ReadOnlySpan<Homogeneous> patch, int countV, Vec3 shift, ReadOnlySpan<Homogeneous> curve, double noise)
    {
        double t = 0.5, u = 0.5, v = 0.5;
        for (int step = 0, outside = 0; step < MostSteps && outside < 3; step++)
        {
            var gap = Bezier.At(curve, t, out var velocity) - shift - BezierPatch.At(patch, countV, u, v, out var su, out var sv);

            // Cramer's rule on Su·du + Sv·dv - C'·dt = gap, in a unit that keeps the products in range.
            double unit = velocity.Magnitude, scale = 1 / unit;
            Vec3 a = scale * su, b = scale * sv, c = scale * velocity, normal = a.Cross(b), turned = c.Cross(scale * gap);
            double volume = normal.Dot(c);
            var next = new Vec3(t - scale * normal.Dot(gap) / volume, u + b.Dot(turned) / volume, v - a.Dot(turned) / volume);
            if (!next.IsFinite)
                return null;

            (t, u, v) = (Math.Clamp(next.X, 0, 1), Math.Clamp(next.Y, 0, 1), Math.Clamp(next.Z, 0, 1));
            bool isInside = next == new Vec3(t, u, v);
            if (gap.Magnitude <= noise && (isInside || (next - new Vec3(t, u, v)).Magnitude * (su.Length + sv.Length) <= noise))
                return new PairRoot(t, u, v, unit * Math.Abs(volume) / normal.Length);
            outside += isInside ? 0 : 1;
        }

        return null;
    }
}
