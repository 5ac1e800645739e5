namespace Batten;

/// <summary>Coordinates in a plane: an origin, two orthonormal axes, and the length that counts as 1.</summary>
internal readonly record struct PlaneFrame(Point3 Origin, Vec3 XAxis, Vec3 YAxis, double Unit)
{
    /// <summary>The right-handed frame about a unit normal. For +z, the axes are those of the world.</summary>
    public static PlaneFrame About(Point3 origin, Vec3 normal, double unit)
    {
        var xAxis = normal == Vec3.UnitZ ? Vec3.UnitX : normal.AnyPerpendicular();
        return new(origin, xAxis, normal.Cross(xAxis), unit);
    }

    /// <summary>The frame that drops the coordinate nearest to a normal. Projecting along an axis rounds nothing.</summary>
    public static PlaneFrame AlongNearestAxis(Point3 origin, Vec3 normal, double unit) =>
        Math.Abs(normal.Z) == normal.Magnitude ? new(origin, Vec3.UnitX, Vec3.UnitY, unit)
        : Math.Abs(normal.Y) == normal.Magnitude ? new(origin, Vec3.UnitZ, Vec3.UnitX, unit)
        : new(origin, Vec3.UnitY, Vec3.UnitZ, unit);

    public Vec2 ToPlane(Point3 point) => Components(point - Origin) / Unit;

    /// <summary>The components of a vector along the axes, not scaled.</summary>
    public Vec2 Components(Vec3 vector) => new(vector.Dot(XAxis), vector.Dot(YAxis));

    public Point3 ToWorld(Vec2 point) => Origin + Unit * (point.X * XAxis + point.Y * YAxis);
}
