namespace Batten;

/// <summary>Finds the points that were taken twice, a little apart.</summary>
/// <remarks>An interpolant must run from one to the other, so the direction of their noise would bend it far around.</remarks>
internal static class NearRepeats
{
    /// <summary>A cluster this small, as a share of the steps to it and from it, is one point beyond doubt.</summary>
    public const double Certain = 1e-5;

    /// <summary>Up to this share, a cluster is one point unless it lies along the path.</summary>
    public const double Possible = 0.02;

    // More than two points may be a small feature, unless they are as close as this.
    private const double Crowded = 1e-3;

    private const int MostInCluster = 64;

    // How far two points may be out of line with their neighbors, in radians: a little anywhere, and more at an open end.
    private const double Misalignment = 0.02, MisalignmentAtEnd = 0.5;

    /// <summary>The points without those that are repeats beyond doubt.</summary>
    public static Point3[] Without(ReadOnlySpan<Point3> points, bool closed)
    {
        Point3[] all = [.. points];
        return [.. Distinct(points, closed, Certain).Select(index => all[index])];
    }

    /// <summary>The indices of the points that remain. They include the first, and the last of an open path.</summary>
    public static List<int> Distinct(ReadOnlySpan<Point3> points, bool closed, double share)
    {
        Point3[] path = closed ? [.. points, points[0]] : [.. points];
        Point3? beforeSeam = closed ? path.LastOrDefault(point => point != path[0], path[0]) : null;
        Point3? afterSeam = closed ? path.FirstOrDefault(point => point != path[0], path[0]) : null;
        List<int> kept = [];
        for (int first = 0, last; first < path.Length; first = last + 1)
        {
            last = EndOfCluster(path, kept.Count > 0 ? path[kept[^1]] : beforeSeam, afterSeam, first, share);
            kept.Add(last == path.Length - 1 && first > 0 ? last : first);
        }

        kept.Remove(points.Length);
        return kept;
    }

    private static int EndOfCluster(Point3[] path, Point3? before, Point3? afterAll, int first, double share)
    {
        var arriving = path[first] - before;
        double extent = 0, widest = share * (arriving?.Length ?? double.PositiveInfinity);
        int end = first;
        for (int last = first + 1, distinct = 1; last < path.Length && distinct < MostInCluster; last++)
        {
            extent = Math.Max(extent, path[last].DistanceTo(path[first]));
            distinct += path[last] == path[last - 1] ? 0 : 1;
            var leaving = (last + 1 < path.Length ? path[last + 1] : afterAll) - path[last];
            if (extent > widest || (arriving ?? leaving) is null)
                break;

            double step = Math.Min(arriving?.Length ?? double.PositiveInfinity, leaving?.Length ?? double.PositiveInfinity);
            if (extent <= Certain * step || (extent <= (distinct > 2 ? Math.Min(share, Crowded) : share) * step
                && !LiesAlong(arriving, path[last] - path[first], leaving)))
                end = last;
        }

        return end;
    }

    private static bool LiesAlong(Vec3? arriving, Vec3 across, Vec3? leaving)
    {
        if (arriving is not { } before || leaving is not { } after)
            return Angles.Between(across, (arriving ?? leaving)!.Value) <= MisalignmentAtEnd;

        // The tangent of the circle through the cluster and its neighbors.
        var tangent = after.Length * before.NormalizedOrZero() + before.Length * after.NormalizedOrZero();
        return Angles.Between(across, tangent) <= Misalignment + Angles.Between(before, after) / 4;
    }
}
