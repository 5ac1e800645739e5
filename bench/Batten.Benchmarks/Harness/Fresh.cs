namespace Batten.Benchmarks;

internal static class Fresh
{
    /// <summary>The same curve built anew from its numbers, with nothing cached.</summary>
    public static NurbsCurve Afresh(this NurbsCurve curve) =>
        new(curve.Degree, curve.Knots.AsSpan(), curve.Points, curve.Weights);

    /// <summary>The same for a surface.</summary>
    public static NurbsSurface Afresh(this NurbsSurface surface) => new(
        surface.DegreeU, surface.DegreeV, surface.KnotsU.AsSpan(), surface.KnotsV.AsSpan(), surface.Points, surface.Weights);
}
