namespace Batten;

/// <summary>A convex quadrilateral in z = 0, which may have collapsed to a triangle, a segment or a point.</summary>
internal readonly ref struct ConvexQuadrilateral
{
    private readonly ReadOnlySpan<Vec2> corners;

    // A corner that lies on the segment between its neighbors, or -1.
    private readonly int straight = -1;

    // The sign of the area, or 0 if the shape is too thin to tell its inside.
    private readonly double sense;

    /// <summary>Unless the corners are strictly convex, moves one onto the diagonal between its neighbors.</summary>
    public ConvexQuadrilateral(Span<Vec2> corners)
    {
        this.corners = corners;
        double area = (corners[2] - corners[0]).Cross(corners[3] - corners[1]);
        var move = new Vec2(double.PositiveInfinity, 0);
        for (int k = 0; k < 4; k++)
        {
            Vec2 before = corners[(k + 3) & 3], after = corners[(k + 1) & 3];
            if ((corners[k] - before).Cross(after - before) * area > 0)
                continue;

            var offset = ChordOf(before, after).OffsetTo(Homogeneous.Direction(corners[k])).Xyz.Xy;
            if (offset.Dot(offset) < move.Dot(move))
                (straight, move) = (k, offset);
        }

        if (straight >= 0)
            corners[straight] -= move;

        Vec2 diagonal = corners[2] - corners[0], other = corners[3] - corners[1];
        area = diagonal.Cross(other);
        sense = Math.Abs(area) > 1e-6 * (diagonal.Dot(diagonal) + other.Dot(other)) ? Math.CopySign(1, area) : 0;
    }

    /// <summary>Whether a point is certainly inside.</summary>
    public bool Contains(Vec2 point)
    {
        // The straight corner is passed over, since a side next to it may be too short to have a direction.
        var before = corners[straight == 3 ? 2 : 3];
        for (int k = 0; k < 4; k++)
        {
            if (k == straight)
                continue;
            if (sense * (corners[k] - before).Cross(point - before) <= 0)
                return false;
            before = corners[k];
        }

        return true;
    }

    /// <summary>The vector to a point in space from the nearest point of the outline.</summary>
    public Homogeneous OffsetTo(Homogeneous point)
    {
        var nearest = ChordOf(corners[3], corners[0]).OffsetTo(point);
        for (int k = 0; k < 3; k++)
        {
            var offset = ChordOf(corners[k], corners[k + 1]).OffsetTo(point);
            nearest = offset.Xyz.LengthSquared < nearest.Xyz.LengthSquared ? offset : nearest;
        }

        return nearest;
    }

    private static Chord ChordOf(Vec2 from, Vec2 to) => new(Homogeneous.Direction(from), Homogeneous.Direction(to));
}
