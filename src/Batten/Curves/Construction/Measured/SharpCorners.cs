namespace Batten;

/// <summary>Finds the points at which a measured path turns on the spot.</summary>
internal static class SharpCorners
{
    // Over so many times the noise, it cannot fake a turn of more than about 20°. A longer stride would cut across the shape.
    private const double NoisesPerStride = 10, LongestStride = 1.0 / 20;

    /// <summary>The indices, in order, of the points that turn by more than an angle. Open ends are not among them.</summary>
    public static List<int> Find(Point3[] points, bool closed, double angle, double noise)
    {
        var box = Box3.Around(points);
        double stride = Math.Min(NoisesPerStride * noise, LongestStride * box.Size.Length) + Rounding.Resolution(box.Magnitude);
        double[] turns = [.. points.Select((point, i) => Angles.Between(-Toward(i, -1), Toward(i, 1)))];

        // The points within a stride of a corner seem to turn too, but less.
        List<int> corners = [];
        foreach (int i in Enumerable.Range(0, points.Length).Where(i => turns[i] > angle))
        {
            if (corners.Count == 0 || points[i].DistanceTo(points[corners[^1]]) > 2 * stride)
                corners.Add(i);
            else if (turns[i] > turns[corners[^1]])
                corners[^1] = i;
        }

        if (closed && corners is [var first, .., var last] && points[first].DistanceTo(points[last]) <= 2 * stride)
            corners.Remove(turns[last] > turns[first] ? first : last);
        return corners;

        // The vector to a point beyond the stride, found in leaps that grow. Zero if the path ends before.
        Vec3 Toward(int from, int direction)
        {
            for (int leap = 1; leap < points.Length; leap += (leap + 3) / 4)
            {
                int to = from + direction * leap;
                to = closed ? (to + points.Length) % points.Length : Math.Clamp(to, 0, points.Length - 1);
                var offset = points[to] - points[from];
                if (offset.Length > stride)
                    return offset;
            }

            return Vec3.Zero;
        }
    }
}
