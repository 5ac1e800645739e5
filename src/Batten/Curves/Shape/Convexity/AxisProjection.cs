namespace Batten;

/// <summary>Maps nearly coplanar points into z = 0, about the origin and at a size of about 1.</summary>
/// <remarks>It drops the coordinate nearest to the normal. That map is affine, so it keeps convexity and inflections.</remarks>
internal sealed class AxisProjection
{
    /// <exception cref="InvalidOperationException">
    /// The points are not coplanar; the message calls them <paramref name="subject"/>.
    /// </exception>
    public AxisProjection(ReadOnlySpan<Point3> points, double tolerance, string subject)
    {
        var hull = Box3.Around(points);
        double scale = hull.Size.Magnitude > 0 ? hull.Size.Magnitude : 1;
        Frame = PlaneFrame.AlongNearestAxis(hull.Center, NormalOf(points, tolerance, subject), scale);
        Noise = Rounding.Resolution(hull.Magnitude / scale + 1);
        Tolerance = Math.Max(Math.Max(tolerance, Accuracy.Within(hull)) / scale, Accuracy.Relative);
    }

    public PlaneFrame Frame { get; }

    /// <summary>How far rounding may have moved a mapped point.</summary>
    public double Noise { get; }

    /// <summary>The caller's tolerance after mapping, and never less than the accuracy of evaluation.</summary>
    public double Tolerance { get; }

    /// <summary>The normal of points that are coplanar within a tolerance or the accuracy of evaluation.</summary>
    public static Vec3 NormalOf(ReadOnlySpan<Point3> points, double tolerance, string subject)
    {
        double distance = PlaneFit.Through(points, out var plane);
        return distance <= Math.Max(tolerance, Accuracy.Within(Box3.Around(points)))
            ? plane.Normal
            : throw new InvalidOperationException(
                Invariant(
                    $"The {subject} is not planar: its control points are up to {distance:G3} from the plane that fits them."));
    }

    /// <summary>An axis along which the points can be projected without loss, if they are exactly coplanar.</summary>
    public static Vec3? ExactAxis(ReadOnlySpan<Point3> points)
    {
        var size = Box3.Around(points).Size;
        if (size.Z == 0 || size.Y == 0 || size.X == 0)
            return size.Z == 0 ? Vec3.UnitZ : size.Y == 0 ? Vec3.UnitY : Vec3.UnitX;

        Point3 first = points[0], second = PlaneFit.Farthest(points, first, Vec3.Zero);
        foreach (var third in points)
        {
            foreach (var axis in (ReadOnlySpan<Vec3>)[Vec3.UnitZ, Vec3.UnitY, Vec3.UnitX])
            {
                if (Predicates.Turn(first, second, third, axis) != 0)
                    return Predicates.AreCoplanar(first, second, third, points) ? axis : null;
            }
        }

        return Vec3.UnitZ;
    }
}
