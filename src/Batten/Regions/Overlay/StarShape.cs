namespace Batten.Regions;

/// <summary>Proves from its control polygon that a contour is simple, as most outlines and nearly all holes can be.</summary>
/// <remarks>
/// Seen from a center, let the polygon go round once and never back, and let each span's points lie within half a turn. Knot
/// insertion keeps both true, so they hold for the curve: it meets each ray from the center once.
/// </remarks>
internal static class StarShape
{
    /// <summary>The contour's winding number about its inside, 1 or −1, if it is star-shaped about its middle. Else 0.</summary>
    /// <param name="contour">A closed curve in the frame's plane.</param>
    /// <param name="frame">The frame.</param>
    /// <param name="center">The middle, in the frame.</param>
    /// <param name="clearance">How far every tangent must stay from the middle, which rules out slivers.</param>
    public static int WindingOf(NurbsCurve contour, in PlaneFrame frame, Vec2 center, double clearance)
    {
        int period = PeriodOf(contour), degree = contour.Degree;
        if (period == 0)
            return 0;

        // The arms of the last points, in a ring.
        Span<Vec2> arms = stackalloc Vec2[degree];
        var points = contour.Points;
        var previous = arms[0] = frame.ToPlane(points[0]) - center;
        int sense = Math.Sign(previous.Cross(frame.ToPlane(points[1]) - center)), turns = 0;
        for (int i = 1, slot = 0; i < points.Length; i++)
        {
            var arm = frame.ToPlane(points[i]) - center;
            foreach (var earlier in arms[..Math.Min(i, degree)])
            {
                double area = sense * earlier.Cross(arm);
                if (!(area > 0 && area * area > clearance * clearance * (arm - earlier).Dot(arm - earlier)))
                    return 0;
            }

            turns += i <= period && previous.Y <= 0 && arm.Y > 0 ? 1 : 0;
            slot = slot + 1 < degree ? slot + 1 : 0;
            previous = arms[slot] = arm;
        }

        return turns == 1 ? sense : 0;
    }

    // After how many control points the polygon is back at its first, or 0 if the curve closes in some other way.
    private static int PeriodOf(NurbsCurve contour)
    {
        var (knots, points) = (contour.Knots, contour.Polygon.Points);
        int degree = contour.Degree, last = points.Length - 1;
        if (knots[1] == knots[degree] && knots[degree] < knots[degree + 1]
            && knots[last + degree] == knots[last + 1] && knots[last] < knots[last + 1])
            return points[0] == points[last] ? last : 0;

        return points[0] == points[^degree] && contour.IsPeriodic ? points.Length - degree : 0;
    }
}
