namespace Batten;

/// <summary>A circle in the plane z = 0.</summary>
internal readonly record struct Circle2(Vec2 Center, double Radius)
{
    /// <summary>The center of a circle whose radius exceeds this many units of its plane frame has too few digits left.</summary>
    public const double WidestRadius = 16;

    /// <summary>The circle through three points, or null if there is none or it is too wide.</summary>
    public static Circle2? Through(Vec2 first, Vec2 second, Vec2 third)
    {
        var (normal, tangent, curvature, _) = Circumcircle.Along(second - first, third - second);
        return normal != Vec2.Zero && curvature >= 1 / WidestRadius
            ? new Circle2(first + normal.Cross(tangent).Xy / curvature, 1 / curvature)
            : null;
    }

    /// <summary>The two points at which it crosses another, or else twice its point that comes nearest to that.</summary>
    public (Vec2 Left, Vec2 Right) Meet(Circle2 other)
    {
        double apart = (other.Center - Center).Length;
        if (apart == 0)
            return (Center, Center);

        var axis = (other.Center - Center) / apart;
        double along = Math.Clamp((apart + (Radius - other.Radius) * (Radius + other.Radius) / apart) / 2, -Radius, Radius);
        var across = Math.Sqrt((Radius - along) * (Radius + along)) * axis.Left();
        return (Center + along * axis + across, Center + along * axis - across);
    }
}
