namespace Batten;

/// <summary>The points inside a face that reach farthest in a direction.</summary>
internal static class FaceExtremes
{
    // Seen from this many sizes away, the nearest point of a face is its farthest one that way, to half the inverse of it.
    private const double Far = 1e6;

    /// <summary>
    /// Points of the face, among them each inner maximum of the height along a unit vector that is above a height.
    /// </summary>
    /// <param name="domain">The face.</param>
    /// <param name="up">The direction.</param>
    /// <param name="floor">A point at the height that has been reached already.</param>
    public static IEnumerable<Point3> Above(FaceDomain domain, Vec3 up, Point3 floor)
    {
        var (center, half) = (domain.Hull.Center, 0.5 * domain.Hull.Size);
        if (up.Dot(center - floor) + Math.Abs(up.X) * half.X + Math.Abs(up.Y) * half.Y + Math.Abs(up.Z) * half.Z <= 0)
            return [];

        switch (domain.Chart)
        {
            case TorusChart torus:
                return torus.WhereNormalIs(up).Where(domain.Contains).Select(torus.PointAt).Concat(domain.PolePoints);
            case SplineChart:
                double size = domain.Hull.Size.Length;
                var target = center + Far * size * up;
                double limit = Far * size - up.Dot(floor - center) - 0.1 * size / Far;
                return FaceProjection.Find(domain, target, limit) is { } top ? [top] : [];
            default:
                return domain.PolePoints;
        }
    }
}
