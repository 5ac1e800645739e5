namespace Batten.Regions;

/// <summary>The plane that some contours share, with a frame in which they have a size of about 1.</summary>
/// <param name="Plane">The plane, with a unit normal that points to +z if it can, else +y, else +x.</param>
/// <param name="Frame">Its unit is a power of two, and horizontal contours lose no digit in it.</param>
/// <param name="Magnitude">The largest coordinate of a control point.</param>
/// <param name="Center">The middle of the control points' box, in the frame.</param>
internal readonly record struct RegionPlane(Plane3 Plane, PlaneFrame Frame, double Magnitude, Vec2 Center = default)
{
    // A plane may count as horizontal up to this slope.
    private const double MostHorizontalSlope = 1e-3;

    /// <summary>How far rounding may have moved a control point, in the frame's units.</summary>
    public double Noise => Rounding.Resolution(4 + Magnitude / Frame.Unit);

    /// <summary>The finest tolerance that an operation can keep to, in model units.</summary>
    public double Finest => Accuracy.Relative * Frame.Unit + Rounding.Resolution(Magnitude);

    /// <summary>Fits the plane to one or more contours.</summary>
    /// <exception cref="InvalidOperationException">The contours are not within the tolerance of one plane.</exception>
    public static RegionPlane Of(ReadOnlySpan<NurbsCurve> contours, double tolerance)
    {
        var hull = HullOf(contours);
        double size = hull.Size.Magnitude, unit = size == 0 ? 1 : Math.ScaleB(1, Math.ILogB(size));
        Guard.Finite(size, "extent of the contours");
        var plane = new Plane3(hull.Center, Vec3.UnitZ);
        if (hull.Size.Z > Math.Min(tolerance, MostHorizontalSlope * size))
            plane = Fit(contours, Math.Max(tolerance, Accuracy.Within(hull)));

        var origin = plane.Normal == Vec3.UnitZ
            ? new Point3(ExactOrigin(hull.Center.X, size), ExactOrigin(hull.Center.Y, size), plane.Origin.Z)
            : hull.Center - plane.SignedDistanceTo(hull.Center) * plane.Normal;
        var frame = PlaneFrame.About(origin, plane.Normal, unit);
        return new(plane with { Origin = origin }, frame, hull.Magnitude, frame.ToPlane(hull.Center));
    }

    // Subtracting a number within a factor of 2 rounds nothing (Sterbenz), and nor does subtracting 0.
    private static double ExactOrigin(double center, double size) => Math.Abs(center) > 2 * size ? center : 0;

    public static Box3 HullOf(ReadOnlySpan<NurbsCurve> contours)
    {
        Homogeneous low = Homogeneous.All(double.PositiveInfinity), high = Homogeneous.All(double.NegativeInfinity);
        foreach (var contour in contours)
        {
            foreach (var point in contour.Points)
            {
                var lanes = new Homogeneous(point.X, point.Y, point.Z, 0);
                (low, high) = (Homogeneous.Min(low, lanes), Homogeneous.Max(high, lanes));
            }
        }

        return new Box3(Point3.Origin + low.Xyz, Point3.Origin + high.Xyz);
    }

    private static Plane3 Fit(ReadOnlySpan<NurbsCurve> contours, double allowed)
    {
        List<Point3> points = [];
        foreach (var contour in contours)
            points.AddRange(Planarity.ShapingPoints(contour));

        double deviation = PlaneFit.Through([.. points], out var plane);
        if (deviation <= allowed)
            return plane;

        var farthest = points.MaxBy(point => Math.Abs(plane.SignedDistanceTo(point)));
        throw new InvalidOperationException(Invariant(
            $"The contours do not lie in one plane: the control point {farthest} is {deviation:G3} from the nearest."));
    }
}
