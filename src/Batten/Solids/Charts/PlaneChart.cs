namespace Batten;

/// <summary>Cartesian coordinates in a plane.</summary>
internal sealed class PlaneChart(Point3 origin, Vec3 unitNormal) : Chart
{
    private readonly PlaneFrame frame = PlaneFrame.About(origin, unitNormal, 1);

    public override Point3 PointAt(Vec2 at) => frame.ToWorld(at);

    public override Point3 TangentsAt(Vec2 at, out Vec3 alongU, out Vec3 alongV)
    {
        (alongU, alongV) = (frame.XAxis, frame.YAxis);
        return PointAt(at);
    }

    public override Point3 NormalAt(Vec2 at, out Vec3 normal)
    {
        normal = unitNormal;
        return PointAt(at);
    }

    public override Vec2 Project(Point3 point) => frame.Components(point - origin);

    public override Vec2 Project(Point3 point, Vec2 guess) => Project(point);

    public override double DistanceTo(Point3 point, Vec2 guess, double slip = 0) => (point - origin).Dot(unitNormal);

    public override double[] Breaks(SurfaceDirection direction, Interval range) => [range.Start, range.End];

    public override NurbsSurface ToNurbs(Interval rangeU, Interval rangeV) => ElementarySurfaces.Plane(
        PointAt(new(rangeU.Start, rangeV.Start)), rangeU.Length * frame.XAxis, rangeV.Length * frame.YAxis);

    public override Box3 HullOf(Interval rangeU, Interval rangeV, Box3? boundary) => boundary!.Value;
}
