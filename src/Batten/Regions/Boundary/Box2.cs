namespace Batten.Regions;

/// <summary>An axis-aligned box in a plane.</summary>
internal readonly record struct Box2(double Left, double Bottom, double Right, double Top)
{
    public static Box2 Empty => new(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box2 Around(Vec2 one, Vec2 other) =>
        new(Min(one.X, other.X), Min(one.Y, other.Y), Max(one.X, other.X), Max(one.Y, other.Y));

    /// <summary>The box around the control points of a Bézier curve.</summary>
    public static Box2 Around(ReadOnlySpan<Homogeneous> points)
    {
        Homogeneous low = points[0].Unweighted, high = low;
        foreach (var weighted in points[1..])
        {
            var point = weighted.Unweighted;
            (low, high) = (Homogeneous.Min(low, point), Homogeneous.Max(high, point));
        }

        return new(low.X, low.Y, high.X, high.Y);
    }

    public double Extent => Max(Right - Left, Top - Bottom);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box2 Union(in Box2 other) =>
        new(Min(Left, other.Left), Min(Bottom, other.Bottom), Max(Right, other.Right), Max(Top, other.Top));

    public Box2 Grown(double margin) => new(Left - margin, Bottom - margin, Right + margin, Top + margin);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(in Box2 other) => Left <= other.Right & other.Left <= Right & Bottom <= other.Top & other.Bottom <= Top;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Vec2 point) => Left <= point.X & point.X <= Right & Bottom <= point.Y & point.Y <= Top;

    /// <summary>The margin by which another box must grow to hold this one. It is negative if that has room to spare.</summary>
    public double ExcessOver(in Box2 other) =>
        Max(Max(other.Left - Left, Right - other.Right), Max(other.Bottom - Bottom, Top - other.Top));

    public Box3 InSpace() => new(new Point3(Left, Bottom, 0), new Point3(Right, Top, 0));

    // Math.Min and Math.Max pay for their care of NaN and of the sign of zero.
    private static double Min(double a, double b) => a < b ? a : b;

    private static double Max(double a, double b) => a > b ? a : b;
}
