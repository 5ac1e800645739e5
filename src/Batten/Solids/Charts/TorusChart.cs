namespace Batten;

/// <summary>A torus or a sphere: u is the angle about the axis, and v the angle about the tube from its outer equator.</summary>
internal sealed class TorusChart : Chart
{
    // A hole narrower than this share of the tube is a file's rounding of a horn torus.
    private const double SmallestHole = 1e-7;

    // A cube's axes and diagonals, so that any boundary leaves one of them clear.
    private static readonly Vec3[] CandidateAxes =
    [
        .. new Vec3[]
        {
            new(0, 0, 1), new(1, 0, 0), new(0, 1, 0), new(1, 1, 0), new(1, -1, 0), new(1, 0, 1), new(1, 0, -1), new(0, 1, 1),
            new(0, 1, -1), new(1, 1, 1), new(1, 1, -1), new(1, -1, 1), new(-1, 1, 1),
        }.Select(axis => axis.Normalized()),
    ];

    private readonly AxisFrame frame;
    private readonly double major, minor;

    public TorusChart(AxisFrame frame, double major, double minor)
    {
        (this.frame, this.major, this.minor) = (frame, major, minor);
        DomainU = DomainV = new(-Math.PI, Math.PI);
        Period = new(Math.Tau, Math.Tau);
        if (major <= (1 + SmallestHole) * minor)
        {
            double reach = Math.Acos(Math.Max(-1, -major / minor));
            DomainV = new(-reach, reach);
            Period = new(Math.Tau, 0);
            LowerPole = frame.Origin - minor * Math.Sin(reach) * frame.Axis;
            UpperPole = frame.Origin + minor * Math.Sin(reach) * frame.Axis;
        }
    }

    /// <summary>A sphere has no axis of its own, so its poles are put as far as they can be from a face's boundary.</summary>
    public static TorusChart OfSphereAvoiding(IEnumerable<Point3> boundary, FaceSurface sphere)
    {
        Vec3[] offsets = [.. boundary.Select(point => point - sphere.Origin)];
        var axis = offsets.Length == 0
            ? sphere.Axis
            : CandidateAxes.MinBy(candidate => offsets.Max(offset => Math.Abs(offset.Dot(candidate))));
        return new(new(sphere.Origin, axis), 0, sphere.Radius);
    }

    /// <summary>
    /// The points at which the normal is a given unit vector: one on the outer side of the tube and one on the inner.
    /// </summary>
    public IEnumerable<Vec2> WhereNormalIs(Vec3 normal)
    {
        double u = frame.AngleOf(normal), v = Math.Atan2(normal.Dot(frame.Axis), normal.Cross(frame.Axis).Length);
        Vec2[] both = [new(u, v), new(u + Math.PI, Math.CopySign(Math.PI, v) - v)];
        return both.Where(at => DomainV.Contains(at.Y));
    }

    public override Point3 PointAt(Vec2 at) => NormalAt(at, out _);

    public override Point3 TangentsAt(Vec2 at, out Vec3 alongU, out Vec3 alongV)
    {
        var outward = frame.Outward(at.X);
        var (sin, cos) = Math.SinCos(at.Y);
        alongU = (major + minor * cos) * frame.Axis.Cross(outward);
        alongV = minor * (cos * frame.Axis - sin * outward);
        return frame.Origin + ((major + minor * cos) * outward + minor * sin * frame.Axis);
    }

    public override Point3 NormalAt(Vec2 at, out Vec3 normal)
    {
        var outward = frame.Outward(at.X);
        var (sin, cos) = Math.SinCos(at.Y);
        normal = cos * outward + sin * frame.Axis;
        return frame.Origin + (major * outward + minor * normal);
    }

    public override Vec2 Project(Point3 point)
    {
        var (distance, height) = frame.Meridional(point);
        return new(
            frame.AngleOf(point - frame.Origin), Math.Clamp(Math.Atan2(height, distance - major), DomainV.Start, DomainV.End));
    }

    public override double DistanceTo(Point3 point, Vec2 guess, double slip = 0) =>
        (frame.Meridional(point) - new Vec2(major, 0)).Length - minor;

    public override double[] Breaks(SurfaceDirection direction, Interval range) => Octants(range);

    public override NurbsSurface ToNurbs(Interval rangeU, Interval rangeV)
    {
        var outward = frame.Outward(rangeU.Start);
        var meridian = Conics.EllipticArc(
            frame.Origin + major * outward, minor * outward, minor * frame.Axis, rangeV.Start, Math.Min(rangeV.Length, Math.Tau));
        return frame.Revolve(meridian, rangeU);
    }

    // A grid of points, and a margin for what bulges between them.
    public override Box3 HullOf(Interval rangeU, Interval rangeV, Box3? boundary)
    {
        double[] us = Octants(rangeU), vs = Octants(rangeV);
        double stepU = us[1] - us[0], stepV = vs[1] - vs[0];
        var grid = Box3.Around([.. us.SelectMany(u => vs.Select(v => PointAt(new(u, v))))]);
        var hull = grid.Inflate(((Math.Abs(major) + minor) * stepU * stepU + minor * stepV * stepV) / 8);
        return boundary?.Union(hull) ?? hull;
    }
}
