namespace Batten.Offsets;

/// <summary>A moving point with a tangent, over [0, 1]. Its offset is the point moved to the left of the tangent.</summary>
/// <remarks>
/// This is a Bézier part of the source with its hodograph, or a corner at which only the tangent moves, or the straight line
/// that a side of a miter is the offset of. So all of a raw offset is evaluated exactly, and in one way.
/// </remarks>
/// <param name="feature">What it is a part of.</param>
/// <param name="origin">What the points are relative to.</param>
/// <param name="points">The Bézier points of the position.</param>
/// <param name="tangents">The Bézier vectors of the tangent. Those at an end are exactly zero if the source stops there.</param>
internal sealed class SourceSegment(Feature feature, Vec2 origin, Homogeneous[] points, Homogeneous[] tangents)
{
    public Feature Feature => feature;

    public Homogeneous[] Points => points;

    public Homogeneous[] Tangents => tangents;

    /// <summary>Whether it belongs to the side wanted, and not to the other side or to the cap round an end.</summary>
    public bool IsWanted { get; set; }

    public static SourceSegment Straight(Feature feature, Vec2 start, Vec2 tangent, double length) =>
        new(feature, start,
            [Homogeneous.Weighted(Vec2.Zero, 1), Homogeneous.Weighted(length * tangent, 1)], [Homogeneous.Direction(tangent)]);

    /// <summary>A turn of the tangent at a fixed point, of less than a half turn.</summary>
    public static SourceSegment Turn(Feature feature, Vec2 corner, Vec2 from, Vec2 to) =>
        new(feature, corner, [Homogeneous.Weighted(Vec2.Zero, 1)], [Homogeneous.Direction(from), Homogeneous.Direction(to)]);

    public Vec2 PointAt(double u) => origin + Bezier.At(points, u).Projected.Xy;

    public Vec2 OffsetAt(double u, double distance) => PointAt(u) + distance * TangentAt(u).Left();

    /// <summary>The unit tangent, which the offset shares. Where the source stops, it is the limit.</summary>
    public Vec2 TangentAt(double u)
    {
        var tangent = Bezier.At(tangents, u).Xyz.Xy;
        for (int i = 0; tangent == Vec2.Zero && i < tangents.Length; i++)
            tangent = tangents[u < 0.5 ? i : tangents.Length - 1 - i].Xyz.Xy;
        return tangent / tangent.Length;
    }

    /// <summary>The parameter in a range whose normal passes through a point near the offset, or else the nearer end.</summary>
    public double Project(Vec2 point, Interval range)
    {
        double behind = Lead(range.Start), ahead = Lead(range.End), lead;
        if (behind >= 0 || ahead <= 0)
            return behind >= 0 ? range.Start : range.End;

        var search = RootSearch.Between(range, behind, ahead, Rounding.Unit);
        do
            lead = Lead(search.X);
        while (Math.Abs(lead) > Rounding.Resolution(1) && search.Secant(lead));
        return search.X;

        double Lead(double at) => (PointAt(at) - point).Dot(TangentAt(at));
    }

    /// <summary>The part between two parameters, on [0, 1] again.</summary>
    public SourceSegment Part(double low, double high)
    {
        if (low == 0 && high == 1)
            return this;

        Homogeneous[] partPoints = new Homogeneous[points.Length], partTangents = new Homogeneous[tangents.Length];
        Bezier.Restrict(points, low, high, partPoints);
        Bezier.Restrict(tangents, low, high, partTangents);
        foreach (ref var tangent in partTangents.AsSpan())
            tangent = (high - low) * tangent;
        return new SourceSegment(feature, origin, partPoints, partTangents);
    }

    public SourceSegment Reversed() =>
        new(feature, origin, [.. Enumerable.Reverse(points)], [.. Enumerable.Reverse(tangents).Select(tangent => -1 * tangent)]);
}
