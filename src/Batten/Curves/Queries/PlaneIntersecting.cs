namespace Batten;

/// <summary>Intersection of a curve with a plane.</summary>
public static class PlaneIntersecting
{
    /// <summary>Finds every point and stretch where a curve meets a plane.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="plane">The plane.</param>
    /// <param name="tolerance">
    /// The distance within which the curve meets the plane, in model units. Each connected stretch within it gives one point or
    /// one overlap. It does not limit the accuracy: a crossing is placed on the plane, and a touch where the curve turns back.
    /// </param>
    /// <remarks>The seam of a closed curve is one point. Passing the plane at a discontinuity is no intersection.</remarks>
    /// <exception cref="ArgumentException">
    /// The plane is not finite or has no normal, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    public static PlaneIntersections Intersect(this NurbsCurve curve, Plane3 plane, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var heightOf = SignedDistance.Above(plane);
        Guard.Tolerance(tolerance, Math.Max(curve.Magnitude, plane.Origin.Magnitude));
        tolerance = Math.Max(tolerance, SignedDistance.Noise(curve, plane.Origin));

        var contacts = SignedDistance.Meetings(curve, heightOf, tolerance, joinEnds: curve.IsClosed);
        contacts.RemoveAll(contact => !contact.InPlane);
        return new PlaneIntersections(
            contacts.Where(contact => contact.Parameters.Length == 0).Select(ToPoint),
            contacts.Select(contact => contact.Parameters).Where(parameters => parameters.Length > 0));
    }

    private static PlaneIntersection ToPoint(PlaneContact contact) => new(
        contact.Parameters.Start,
        contact.Point,
        contact.Before * contact.After < 0 && !contact.AtJump ? IntersectionKind.Crossing : IntersectionKind.Touching);
}
