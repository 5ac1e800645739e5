namespace Batten.Offsets;

/// <summary>The polygon that a mitered corner adds to the band round the source. The rest of the offset goes round it.</summary>
internal sealed class Miter
{
    private readonly Vec2 corner, from, to, outward;
    private readonly double distance, extent;

    /// <summary>The miter where the tangent turns clockwise through a sweep of up to about half a turn.</summary>
    public Miter(Vec2 corner, Vec2 from, Vec2 to, double sweep, double limit, double distance)
    {
        var across = from.Rotated(-sweep / 2);
        (this.corner, this.from, this.to, this.distance) = (corner, from, to, distance);
        outward = across.Left();
        extent = limit * distance;
        var (sine, cosine) = Math.SinCos(sweep / 2);
        bool isCut = limit * cosine < 1;
        double side = distance * (isCut ? (limit - cosine) / sine : sine / cosine);
        Sides = [Side(corner, from, side), Side(corner - side * to, to, side)];
        if (isCut)
        {
            double half = distance * sine - side * cosine;
            Sides.Insert(1, Side(corner + (extent - distance) * outward - half * across, across, 2 * half));
        }

        Box = Vec2.BoxAround(corner, corner, double.Hypot(distance, side));

        static SourceSegment Side(Vec2 start, Vec2 tangent, double length) =>
            SourceSegment.Straight(new(SegmentKind.Miter), start, tangent, length);
    }

    /// <summary>The source segments whose offsets are its outer sides, in order.</summary>
    public List<SourceSegment> Sides { get; }

    public Box3 Box { get; }

    /// <summary>How far a point is inside the outer sides, or 0 if it is not between the corner's two normals.</summary>
    public double DepthOf(Vec2 point)
    {
        var arm = point - corner;
        return arm.Dot(from) < 0 || arm.Dot(to) > 0 || arm.Dot(outward) < 0
            ? 0
            : Math.Min(distance - Math.Max(from.Cross(arm), to.Cross(arm)), extent - arm.Dot(outward));
    }
}
