namespace Batten;

/// <summary>Where straight segments come nearest to points and to one another.</summary>
internal static class Segments
{
    /// <summary>The distance from a point to a segment, which may have no length. Both are relative to its start.</summary>
    public static double Distance(Vec3 point, Vec3 end)
    {
        double length = end.Length;
        return length == 0 ? point.Length : (point - Math.Clamp(point.Dot(end / length) / length, 0, 1) * end).Length;
    }

    /// <summary>The distance from a point to the segment between two others.</summary>
    public static double Distance(Point3 point, Point3 start, Point3 end) => Distance(point - start, end - start);

    /// <summary>
    /// The s and t in their ranges that minimise
    /// |s·<paramref name="first"/> - (<paramref name="offset"/> + t·<paramref name="second"/>)|.
    /// Each direction has length 1 or 0.
    /// </summary>
    /// <remarks>
    /// Cross products keep the distance accurate for nearly parallel segments, where the normal equations lose half its digits.
    /// </remarks>
    public static (double S, double T) Nearest(Vec3 first, Interval firstRange, Vec3 offset, Vec3 second, Interval secondRange)
    {
        var normal = first.Cross(second);
        double sineSquared = normal.LengthSquared, cosine = first.Dot(second);
        double s = Clamp(sineSquared > 0 ? offset.Cross(second).Dot(normal) / sineSquared : 0, firstRange);
        double t = Clamp(s * cosine - offset.Dot(second), secondRange);
        return (Clamp(t * cosine + offset.Dot(first), firstRange), t);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Clamp(double value, Interval range) =>
        value < range.Start ? range.Start : value > range.End ? range.End : value;
}
