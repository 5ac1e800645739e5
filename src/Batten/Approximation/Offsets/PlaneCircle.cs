namespace Batten.Offsets;

/// <summary>A circle in the plane z = 0.</summary>
internal readonly record struct PlaneCircle(Vec3 Center, double Radius)
{
    /// <summary>The center of a circle this much wider than the sheet has too few digits left to be of use.</summary>
    public const double WidestRadius = 16;

    /// <summary>The circle through three points, or null if there is none or it is too wide.</summary>
    public static PlaneCircle? Through(Vec3 first, Vec3 second, Vec3 third)
    {
        Vec3 a = second - first, b = third - first;
        var arm = (b.LengthSquared * a - a.LengthSquared * b).Left() / (2 * a.Wedge(b));
        return arm.Length <= WidestRadius ? new PlaneCircle(first + arm, arm.Length) : null;
    }

    /// <summary>The two points at which it crosses another, or else twice its point that comes nearest to that.</summary>
    public (Vec3 Left, Vec3 Right) Meet(PlaneCircle other)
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
