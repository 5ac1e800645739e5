namespace Batten;

/// <summary>Affine maps of surfaces.</summary>
public static class SurfaceTransforming
{
    /// <summary>The image of a surface under an affine map. It is exact but for the rounding of the control points.</summary>
    /// <remarks>The parameters are kept, so a mirror image of a closed surface has its normal on the other side.</remarks>
    /// <exception cref="ArgumentException">The map takes a control point out of the range of doubles.</exception>
    public static NurbsSurface Transform(this NurbsSurface surface, Transform3 transform)
    {
        ArgumentNullException.ThrowIfNull(surface);
        return new NurbsSurface(
            surface.KnotsU, surface.KnotsV, Array.ConvertAll(surface.Net.Points, transform.Apply), surface.Weights);
    }
}
