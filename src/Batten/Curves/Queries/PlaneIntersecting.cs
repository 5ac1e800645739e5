namespace Batten;

/// <summary>Intersection of a curve with a plane.</summary>
public static class PlaneIntersecting
{
    /// <summary>Finds every point and stretch where a curve meets a plane.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="plane">The plane.</param>
    /// <param name="tolerance">
    /// The distance within which the curve meets the plane, in model units. Each visit within it gives one point or one overlap.
    /// It does not limit the accuracy: a crossing is placed on the plane, and a touch where the curve turns back.
    /// </param>
    /// <remarks>The seam of a closed curve is one point. A curve that jumps across the plane does not meet it there.</remarks>
    /// <exception cref="ArgumentException">
    /// The plane is not finite or has no normal, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    public static PlaneIntersections Intersect(this NurbsCurve curve, Plane3 plane, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var heightOf = SignedDistance.Above(plane);
        Guard.Tolerance(tolerance, Math.Max(curve.Magnitude, plane.Origin.Magnitude));
        tolerance = Math.Max(tolerance, SignedDistance.Noise(curve, plane.Origin));

        var meetings = SignedDistance.Meetings(curve, heightOf, tolerance, joinEnds: curve.IsClosed);
        meetings.RemoveAll(meeting => !meeting.InPlane);
        return new PlaneIntersections(
            meetings.Where(meeting => meeting.Parameters.Length == 0).Select(ToPoint),
            meetings.Select(meeting => meeting.Parameters).Where(parameters => parameters.Length > 0));
    }

    private static PlaneIntersection ToPoint(PlaneContact meeting) => new(
        meeting.Parameters.Start,
        meeting.Point,
        meeting.Before * meeting.After < 0 && !meeting.AtJump ? IntersectionKind.Crossing : IntersectionKind.Touching);
}
