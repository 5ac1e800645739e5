namespace Batten.Formats;

/// <summary>A plane, cylinder, cone, sphere or torus as such. Its angles are in degrees.</summary>
/// <param name="support">The geometry.</param>
/// <param name="pointAt">The point for two parameters, or null if the entity's form has none.</param>
internal sealed class IgesElementarySurface(FaceSupport support, Func<double, double, Point3>? pointAt) : IgesSurface
{
    // A rotation may be rounded to so few digits and still keep a cylinder round.
    private const double RoundedRotation = 1e-4;

    /// <summary>Reads the entity 108: Ax + By + Cz = D.</summary>
    public static IgesElementarySurface ReadPlane(IgesParameters parameters, Transform3 map)
    {
        var normal = parameters.Point() - Point3.Origin;
        double level = parameters.Real();
        var axis = normal.Length > 0 ? normal.Normalized() : throw new InvalidDataException("The plane's normal is zero.");
        return new(Plane(Frame(Point3.Origin + level / normal.Length * axis, axis, null).Then(map)), null);
    }

    /// <summary>Reads an entity from 190 to 198.</summary>
    public static IgesElementarySurface Read(IgesEntity entity, IgesParameters parameters, IgesGeometry geometry, Transform3 map)
    {
        var type = entity.Type;
        bool isSphere = type == IgesType.SphericalSurface, hasParameters = entity.Form == 1;
        var origin = geometry.Point(parameters.Integer());
        var axis = isSphere ? Vec3.UnitZ : geometry.Direction(parameters.Integer());
        double radius = type == IgesType.PlaneSurface ? 0 : parameters.Real();
        double second = type is IgesType.ConicalSurface or IgesType.ToroidalSurface ? parameters.Real() : 0;
        axis = isSphere && hasParameters ? geometry.Direction(parameters.Integer()) : axis;

        var frame = Frame(origin, axis, hasParameters ? geometry.Direction(parameters.Integer()) : null).Then(map);
        var support = type == IgesType.PlaneSurface ? Plane(frame) : Round(type, frame, radius, second);
        return new(support, hasParameters ? (u, v) => frame.Apply(LocalPoint(type, radius, second, u, v)) : null);
    }

    public override Point3 PointAt(double u, double v) => pointAt?.Invoke(u, v)
        ?? throw new InvalidDataException("A boundary is given in parameters, which its surface does not have.");

    public override Vec3 NormalAt(double u, double v)
    {
        const double Step = 1e-3;
        return support.Surface.Kind == SurfaceKind.Plane || pointAt is null
            ? (support.IsFlipped ? -1 : 1) * support.Surface.Axis
            : (pointAt(u + Step, v) - pointAt(u - Step, v)).Cross(pointAt(u, v + Step) - pointAt(u, v - Step)).Normalized();
    }

    // A torus that crosses its axis has a second sheet within the first, on which Su × Sv points inward.
    public override FaceSupport Under(FaceOutline outline)
    {
        var torus = support.Surface;
        if (torus.Kind != SurfaceKind.Torus || !(Math.Abs(torus.Radius) < torus.MinorRadius) || outline.IsEmpty)
            return support;

        return Miss(-torus.Radius) < Miss(torus.Radius)
            ? new(FaceSurface.Torus(torus.Origin, torus.Axis, -torus.Radius, torus.MinorRadius), !support.IsFlipped)
            : support;

        double Miss(double major) => outline.Samples.Select(point => point - torus.Origin).Max(offset =>
            Math.Abs(double.Hypot(offset.Cross(torus.Axis).Length - major, offset.Dot(torus.Axis)) - torus.MinorRadius));
    }

    private static Transform3 Frame(Point3 origin, Vec3 axis, Vec3? reference)
    {
        var y = axis.Cross(reference ?? (Math.Abs(axis.X) < 0.5 ? Vec3.UnitX : Vec3.UnitY));
        return y.Length > 0
            ? new(y.Normalized().Cross(axis), y.Normalized(), axis, origin)
            : throw new InvalidDataException("The surface's reference direction is along its axis.");
    }

    private static FaceSupport Plane(Transform3 frame) => new(FaceSurface.Plane(frame.Origin, frame.XAxis.Cross(frame.YAxis)));

    private static FaceSupport Round(IgesType type, Transform3 frame, double radius, double second)
    {
        var (x, y, axis, origin) = frame;
        double scale = Math.Cbrt(Math.Abs(frame.Determinant()));
        if (!(Math.Max(x.Length, Math.Max(y.Length, axis.Length)) <= (1 + RoundedRotation) * scale))
            throw new InvalidDataException("The surface's matrix scales it unevenly.");

        var surface = type switch
        {
            IgesType.SphericalSurface => FaceSurface.Sphere(origin, scale * radius),
            IgesType.ToroidalSurface => FaceSurface.Torus(origin, axis, scale * radius, scale * second),
            _ when second == 0 => FaceSurface.Cylinder(origin, axis, scale * radius),
            _ => FaceSurface.Cone(origin, Math.Sign(second) * axis, scale * radius, double.DegreesToRadians(Math.Abs(second))),
        };
        return new(surface, IsFlipped: frame.Determinant() < 0);
    }

    private static Point3 LocalPoint(IgesType type, double radius, double second, double u, double v)
    {
        var (sinU, cosU) = double.SinCosPi(u / 180);
        var (sinV, cosV) = double.SinCosPi(v / 180);
        double width = radius + v * double.TanPi(second / 180), reach = radius + second * cosU;
        return type switch
        {
            IgesType.PlaneSurface => new(u, v, 0),
            IgesType.SphericalSurface => new(radius * cosV * cosU, radius * cosV * sinU, radius * sinV),
            IgesType.ToroidalSurface => new(reach * cosV, -reach * sinV, second * sinU),
            _ => new(width * cosU, width * sinU, v),
        };
    }
}
