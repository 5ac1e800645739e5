namespace Batten;

/// <summary>Cylindrical coordinates about an axis.</summary>
internal readonly struct AxisFrame
{
    private readonly Vec3 x, y;

    /// <param name="origin">The point of the axis at height 0.</param>
    /// <param name="axis">A unit vector.</param>
    public AxisFrame(Point3 origin, Vec3 axis)
    {
        (Origin, Axis) = (origin, axis);
        (_, x, y, _) = PlaneFrame.About(origin, axis, 1);
    }

    public Point3 Origin { get; }

    public Vec3 Axis { get; }

    /// <summary>The unit vector that points away from the axis at an angle.</summary>
    public Vec3 Outward(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return cos * x + sin * y;
    }

    public double AngleOf(Vec3 offset) => Math.Atan2(offset.Dot(y), offset.Dot(x));

    /// <summary>A point's distance from the axis, and its height.</summary>
    public Vec2 Meridional(Point3 point)
    {
        var offset = point - Origin;
        return new(new Vec2(offset.Dot(x), offset.Dot(y)).Length, offset.Dot(Axis));
    }

    /// <summary>The surface that a curve in the half-plane of a range's start sweeps over that range of angles.</summary>
    public NurbsSurface Revolve(NurbsCurve meridian, Interval angles) =>
        meridian.Revolve(Origin, Axis, Math.Min(angles.Length, Math.Tau));
}
