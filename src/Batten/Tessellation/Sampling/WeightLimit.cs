namespace Batten;

/// <summary>Refuses a surface whose weights are too far apart for a mesh.</summary>
/// <remarks>
/// Weights that differ by a factor r can press a whole side of a patch into 1/r of its span. Doubles are 1e-16 apart near the
/// span's end, so as r nears 1e16 no parameters are left for the vertices there, and the mesh would have holes.
/// </remarks>
internal static class WeightLimit
{
    private const double MostRatio = 1e12;

    public static void Require(NurbsSurface surface)
    {
        foreach (int spanU in surface.KnotsU.SpanIndices)
        {
            foreach (int spanV in surface.KnotsV.SpanIndices)
            {
                var (lightest, heaviest) = surface.Net.WeightRange(spanU, spanV);
                if (heaviest / lightest > MostRatio)
                {
                    throw new InvalidOperationException(
                        Invariant($"The patch from u = {surface.KnotsU[spanU]}, v = {surface.KnotsV[spanV]} ")
                        + Invariant($"has weights from {lightest} to {heaviest}; ")
                        + Invariant($"for a mesh, those of a patch may differ by a factor of at most {MostRatio:0e0}."));
                }
            }
        }
    }
}
