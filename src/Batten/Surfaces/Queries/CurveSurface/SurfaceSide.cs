namespace Batten.CurveSurface;

/// <summary>Tells on which side of a surface a point lies, also where its nearest point is a crease, a seam or an apex.</summary>
/// <remarks>
/// There several pieces are equally near, and the normal of one may point away from a point that is in front. The normal that is
/// most nearly parallel to the offset has the right sign.
/// </remarks>
internal struct SurfaceSide(PatchTree surface, Point3 point, double limit) : INearestSearch
{
    // Normals are taken this far inside a piece, where a collapsed edge has opened enough to have one.
    private const double Inset = 1e-8;

    // Tangents that are more nearly parallel than this belong to a patch without area, which has no sides.
    private const double LeastSine = 1e-7;

    private double height;
    private Vec3 normal;

    /// <summary>The point's height along the normal at its nearest point. Both are zero where there is no area.</summary>
    public static (double Height, Vec3 Normal) Of(PatchTree surface, Point3 point, double noise)
    {
        NearestPiece.TryFind(surface, point, double.PositiveInfinity, out var foot);
        var search = new SurfaceSide(surface, point, foot.Distance + noise + Accuracy.Relative * surface.Radius);
        surface.Boxes.FindNearest(point, ref search);
        return (search.height, search.normal);
    }

    /// <summary>The unit normal to two tangents, or zero where they span no area.</summary>
    public static Vec3 NormalOf(Vec3 alongU, Vec3 alongV) =>
        alongU.NormalizedOrZero().Cross(alongV.NormalizedOrZero()) is { Length: > LeastSine } across
            ? across.Normalized() : default;

    public double Visit(int item)
    {
        var local = point - surface.OriginOf(item);
        var net = surface[item];
        if (double.IsInfinity(PatchProjection.Find(net, surface.OrderV, local, limit, out var at, out _)))
            return limit;

        double u = Math.Clamp(at.X, Inset, 1 - Inset), v = Math.Clamp(at.Y, Inset, 1 - Inset);
        BezierPatch.At(net, surface.OrderV, u, v, out var alongU, out var alongV);
        var direction = NormalOf(alongU, alongV);
        double above = direction.Dot(local - BezierPatch.At(net, surface.OrderV, at.X, at.Y).Projected);
        if (Math.Abs(above) > Math.Abs(height) || normal == Vec3.Zero)
            (height, normal) = (above, direction);
        return limit;
    }
}
