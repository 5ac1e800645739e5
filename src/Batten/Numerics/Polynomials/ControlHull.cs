namespace Batten;

/// <summary>Boxes around the control points of a rational Bézier curve or patch, which hold it.</summary>
internal static class ControlHull
{
    /// <summary>The least and the greatest of each Cartesian coordinate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Homogeneous Low, Homogeneous High) Of(ReadOnlySpan<Homogeneous> points)
    {
        Homogeneous low = points[0].Unweighted, high = low;
        foreach (var weighted in points[1..])
        {
            var point = weighted.Unweighted;
            (low, high) = (Homogeneous.Min(low, point), Homogeneous.Max(high, point));
        }

        return (low, high);
    }

    /// <summary>The box in space, widened by the rounding of so many <paramref name="blends"/> and of the origin.</summary>
    /// <remarks>The <paramref name="radius"/> is the largest local coordinate.</remarks>
    public static Box3 Around(ReadOnlySpan<Homogeneous> points, Point3 origin, int blends, out double radius)
    {
        var (low, high) = Of(points);
        var shift = Homogeneous.Direction(origin - Point3.Origin);
        radius = Homogeneous.Max(Homogeneous.Abs(low), Homogeneous.Abs(high)).Xyz.Magnitude;
        var margin = Rounding.Resolution(1) * (Homogeneous.Abs(shift) + Homogeneous.All(blends * radius));
        (low, high) = (shift + (low - margin), shift + (high + margin));
        return new Box3(new Point3(low.X, low.Y, low.Z), new Point3(high.X, high.Y, high.Z));
    }
}
