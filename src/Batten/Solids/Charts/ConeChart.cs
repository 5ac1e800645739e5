namespace Batten;

/// <summary>A cylinder, or one nappe of a cone: u is the angle about the axis, and v the length along a generator.</summary>
internal sealed class ConeChart : Chart
{
    private readonly AxisFrame frame;
    private readonly double radius, sin, cos;

    /// <param name="frame">The axis, along which the cone widens.</param>
    /// <param name="radius">The radius at v = 0.</param>
    /// <param name="halfAngle">0 for a cylinder.</param>
    public ConeChart(AxisFrame frame, double radius, double halfAngle)
    {
        (this.frame, this.radius) = (frame, radius);
        (sin, cos) = Math.SinCos(halfAngle);
        DomainU = new(-Math.PI, Math.PI);
        Period = new(Math.Tau, 0);
        if (halfAngle > 0)
        {
            DomainV = Unbounded with { Start = -radius / sin };
            LowerPole = frame.Origin + DomainV.Start * cos * frame.Axis;
        }
    }

    /// <summary>The half of a double cone on which some points lie.</summary>
    public static ConeChart OfNappeThrough(IEnumerable<Point3> points, FaceSurface cone)
    {
        var chart = new ConeChart(new(cone.Origin, cone.Axis), cone.Radius, cone.HalfAngle);
        var apex = chart.LowerPole!.Value;
        return points.Sum(point => (point - apex).Dot(cone.Axis)) >= 0 ? chart : new(new(apex, -cone.Axis), 0, cone.HalfAngle);
    }

    public override Point3 PointAt(Vec2 at) => PointAt(frame.Outward(at.X), at.Y);

    public override Point3 TangentsAt(Vec2 at, out Vec3 alongU, out Vec3 alongV)
    {
        var outward = frame.Outward(at.X);
        alongU = (radius + at.Y * sin) * frame.Axis.Cross(outward);
        alongV = sin * outward + cos * frame.Axis;
        return PointAt(outward, at.Y);
    }

    public override Point3 NormalAt(Vec2 at, out Vec3 normal)
    {
        var outward = frame.Outward(at.X);
        normal = cos * outward - sin * frame.Axis;
        return PointAt(outward, at.Y);
    }

    public override Vec2 Project(Point3 point)
    {
        var (distance, height) = frame.Meridional(point);
        return new(frame.AngleOf(point - frame.Origin), Math.Max((distance - radius) * sin + height * cos, DomainV.Start));
    }

    public override double DistanceTo(Point3 point, Vec2 guess, double slip = 0)
    {
        var (distance, height) = frame.Meridional(point);
        return (distance - radius) * cos - height * sin;
    }

    public override double[] Breaks(SurfaceDirection direction, Interval range) =>
        direction == SurfaceDirection.U ? Octants(range) : [range.Start, range.End];

    public override NurbsSurface ToNurbs(Interval rangeU, Interval rangeV) =>
        frame.Revolve(Lines.Segment(PointAt(new(rangeU.Start, rangeV.Start)), PointAt(new(rangeU.Start, rangeV.End))), rangeU);

    // Every point of the face lies on a generator between two points of the boundary, or between one and the apex.
    public override Box3 HullOf(Interval rangeU, Interval rangeV, Box3? boundary) =>
        rangeV.Start <= DomainV.Start && LowerPole is { } apex ? boundary!.Value.Union(new(apex, apex)) : boundary!.Value;

    private Point3 PointAt(Vec3 outward, double v) => frame.Origin + ((radius + v * sin) * outward + v * cos * frame.Axis);
}
