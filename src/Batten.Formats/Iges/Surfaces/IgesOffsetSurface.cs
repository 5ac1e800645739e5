namespace Batten.Formats;

/// <summary>The surface at a distance along the normal of another, on the same parameters.</summary>
internal sealed class IgesOffsetSurface(IgesSurface basis, double distance) : IgesSurface
{
    public override NurbsSurface? Nurbs => field ??= basis.Nurbs is { } nurbs ? OffsetPatch.Fit(nurbs, distance) : null;

    public override (Interval U, Interval V)? Range => basis.Range;

    /// <summary>The offset toward the side to which an indicator points in the middle of a surface.</summary>
    public static IgesSurface Toward(Vec3 indicator, IgesSurface basis, double distance)
    {
        var normal = basis.NormalAt(basis.Range?.U.Middle ?? 0, basis.Range?.V.Middle ?? 0);
        return distance == 0 ? basis : new IgesOffsetSurface(basis, indicator.Dot(normal) < 0 ? -distance : distance);
    }

    public override Point3 PointAt(double u, double v) => basis.PointAt(u, v) + distance * basis.NormalAt(u, v);

    public override Vec3 NormalAt(double u, double v) => basis.NormalAt(u, v);

    public override FaceSupport Under(FaceOutline outline)
    {
        var support = basis.Under(outline);
        var surface = support.Surface;
        var (origin, axis, by) = (surface.Origin, surface.Axis, support.IsFlipped ? -distance : distance);
        return support with
        {
            Surface = surface.Kind switch
            {
                SurfaceKind.Plane => FaceSurface.Plane(origin + by * axis, axis),
                SurfaceKind.Cylinder => FaceSurface.Cylinder(origin, axis, surface.Radius + by),
                SurfaceKind.Cone =>
                    FaceSurface.Cone(origin - by / Math.Sin(surface.HalfAngle) * axis, axis, surface.Radius, surface.HalfAngle),
                SurfaceKind.Sphere => FaceSurface.Sphere(origin, surface.Radius + by),
                SurfaceKind.Torus => FaceSurface.Torus(origin, axis, surface.Radius, surface.MinorRadius + by),
                _ => new(OffsetPatch.Under(outline, surface.Nurbs!, SideOf(outline, surface.Nurbs!) ?? by)),
            },
        };
    }

    /// <summary>The distance with the sign that the edges show, since programs differ in where they take the indicator.</summary>
    private double? SideOf(FaceOutline outline, NurbsSurface nurbs)
    {
        if (outline.IsEmpty || basis is IgesOffsetSurface)
            return null;

        var point = outline.Samples[1];
        var foot = nurbs.ClosestPoint(point);
        return Math.CopySign(distance, (point - foot.Point).Dot(nurbs.NormalAt(foot.U, foot.V)));
    }
}
