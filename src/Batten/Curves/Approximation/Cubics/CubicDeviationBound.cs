namespace Batten;

/// <summary>Proves that a part of a curve keeps near a cubic.</summary>
/// <remarks>
/// Any pairing of points that runs forward on both curves bounds their distance in both directions. The ends and the middle of a
/// part are paired with their projections on the cubic. Weights 1, ρ, ρ², ρ³ (a Möbius reparametrization) make the cubic pass
/// those three at the same parameters, and leave its shape alone. The difference is then a rational curve, whose control points
/// bound it; where they fail, it is halved.
/// </remarks>
internal static class CubicDeviationBound
{
    private const int MostHalvings = 12;

    // How far from the middle of a stretch of the cubic its partner's middle may be put.
    private const double MostOffCenter = 0.4;

    /// <summary>Whether a part is within a tolerance of the cubic between two parameters.</summary>
    public static bool Follows(
        in Cubic cubic, ReadOnlySpan<Homogeneous> part, double from, double to, double tolerance, int halvings = 0)
    {
        var point = Bezier.At(part, 0.5).Projected;
        double middle = cubic.Project(point, (from + to) / 2, from, to);
        if (!(cubic.Residual(point, middle, out _).Length <= tolerance))
            return false;

        double share = to > from ? Math.Clamp((middle - from) / (to - from), 0.5 - MostOffCenter, 0.5 + MostOffCenter) : 0.5;
        Span<Homogeneous> matched = [Weighted(cubic.A), Weighted(cubic.B), Weighted(cubic.C), Weighted(cubic.D)];
        Bezier.Restrict(matched, from, to, matched);
        for (int i = 1; i < matched.Length; i++)
            matched[i] = Math.Pow(share / (1 - share), i) * matched[i];
        if (Deviation.IsWithin(part, matched, tolerance))
            return true;
        if (halvings == MostHalvings)
            return false;

        Span<Homogeneous> left = stackalloc Homogeneous[part.Length], right = stackalloc Homogeneous[part.Length];
        Bezier.Split(part, 0.5, left, right);
        return Follows(cubic, left, from, middle, tolerance, halvings + 1)
            && Follows(cubic, right, middle, to, tolerance, halvings + 1);
    }

    private static Homogeneous Weighted(Vec3 point) => Homogeneous.Weighted(point, 1);
}
