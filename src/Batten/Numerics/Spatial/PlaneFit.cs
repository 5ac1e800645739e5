namespace Batten;

/// <summary>Fits a plane to points that nearly lie in one.</summary>
internal static class PlaneFit
{
    /// <summary>Finds the plane, and returns the greatest distance of a point from it.</summary>
    public static double Through(ReadOnlySpan<Point3> points, out Plane3 plane)
    {
        var hull = Box3.Around(points);
        if (hull.Size.Z == 0)
        {
            plane = new Plane3(points[0], Vec3.UnitZ);
            return 0;
        }

        var start = Farthest(points, points[0], Vec3.Zero);
        var along = (Farthest(points, start, Vec3.Zero) - start).Normalized();
        var across = (Farthest(points, start, along) - start).Across(along);
        if (across.Length <= Accuracy.Within(hull) / 2)
        {
            var side = Vec3.UnitZ.Cross(along);
            return MidPlane(points, side == Vec3.Zero ? Vec3.UnitY : along.Cross(side.Normalized()), out plane);
        }

        // None of these is always the thinnest. The first that fits but for rounding wins: rounding must not tilt a vertical
        // plane, because the tilt would decide which side is its front.
        var normal = along.Cross(across.Normalized()).Normalized();
        var vertical = normal is { X: 0, Y: 0 } ? normal : normal with { Z = 0 };
        double least = MidPlane(points, Vec3.UnitZ, out plane), rounding = Rounding.Resolution(hull.Magnitude) / 2;
        ReadOnlySpan<Vec3> candidates = [Vec3.UnitY, Vec3.UnitX, vertical, normal, LeastSquares(points, hull, along, normal)];
        foreach (var candidate in candidates)
        {
            double distance = MidPlane(points, candidate, out var other);
            if (distance < least && least > rounding)
                (least, plane) = (distance, other);
        }

        return least;
    }

    /// <summary>The point farthest from a line along a unit vector, or from <paramref name="origin"/> if that is zero.</summary>
    public static Point3 Farthest(ReadOnlySpan<Point3> points, Point3 origin, Vec3 along)
    {
        var (farthest, greatest) = (origin, 0.0);
        foreach (var point in points)
        {
            double distance = (point - origin).Across(along).Length;
            if (distance > greatest)
                (farthest, greatest) = (point, distance);
        }

        return farthest;
    }

    /// <summary>Tilts a normal by regressing the heights over its plane.</summary>
    private static Vec3 LeastSquares(ReadOnlySpan<Point3> points, Box3 hull, Vec3 along, Vec3 normal)
    {
        Vec3 across = normal.Cross(along), mean = Vec3.Zero, timesX = Vec3.Zero, timesY = Vec3.Zero;
        foreach (var point in points)
            mean += Local(point) / points.Length;
        foreach (var point in points)
        {
            var offset = Local(point) - mean;
            timesX += offset.X * offset;
            timesY += offset.Y * offset;
        }

        // Cramer's rule on the normal equations.
        var tilted = timesX.Cross(timesY);
        return tilted.Z > 0 ? tilted.X * along + tilted.Y * across + tilted.Z * normal : normal;

        Vec3 Local(Point3 point)
        {
            var offset = (point - hull.Center) / hull.Size.Magnitude;
            return new Vec3(offset.Dot(along), offset.Dot(across), offset.Dot(normal));
        }
    }

    /// <summary>Places a plane halfway between the outermost points, and returns their distance from it.</summary>
    private static double MidPlane(ReadOnlySpan<Point3> points, Vec3 normal, out Plane3 plane)
    {
        normal = Upward(normal.Normalized());
        double low = 0, high = 0;
        foreach (var point in points)
        {
            double height = normal.Dot(point - points[0]);
            (low, high) = (Math.Min(low, height), Math.Max(high, height));
        }

        plane = new Plane3(points[0] + (low + high) / 2 * normal, normal);
        return (high - low) / 2;
    }

    // A component that is only rounding must not decide which side is the front.
    public static Vec3 Upward(Vec3 normal)
    {
        double leading = Math.Abs(normal.Z) > PlaneTolerances.NormalRounding
            ? normal.Z
            : Math.Abs(normal.Y) > PlaneTolerances.NormalRounding ? normal.Y : normal.X;
        return leading < 0 ? -normal : normal + Vec3.Zero;
    }
}
