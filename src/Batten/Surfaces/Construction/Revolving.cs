namespace Batten;

/// <summary>Surfaces of revolution.</summary>
public static class Revolving
{
    /// <summary>The exact surface that a curve sweeps as it turns about an axis (Piegl and Tiller, A8.1).</summary>
    /// <param name="profile">Any curve. Where it touches the axis, the surface has a pole.</param>
    /// <param name="origin">A point of the axis.</param>
    /// <param name="axis">The direction of the axis.</param>
    /// <param name="angle">In radians, counterclockwise as seen from the axis's tip. Not zero, and at most a full turn.</param>
    /// <returns>
    /// A surface whose u goes round from 0 to 1, as on <see cref="Conics.Arc"/>, and whose v is the profile's parameter. With a
    /// positive angle, the normal points away from the axis where the profile runs the way that the axis does.
    /// </returns>
    /// <exception cref="ArgumentException">
    /// A value is not finite, the axis is zero, the angle is out of range, or the profile is a point or lies on the axis.
    /// </exception>
    public static NurbsSurface Revolve(this NurbsCurve profile, Point3 origin, Vec3 axis, double angle = Math.Tau)
    {
        ArgumentNullException.ThrowIfNull(profile);
        Guard.Finite(origin);
        var direction = Guard.Direction(axis);
        if (angle == 0 || !(Math.Abs(angle) <= Math.Tau + Rounding.Resolution(Math.PI)))
            throw Guard.OutOfRange(nameof(angle), $"The angle is {angle}; it must be from -2π to 2π radians, and not zero.");

        // A point that only rounding keeps off the axis stays where it is, so that a pole is one point bit for bit.
        double rounding = 2 * Rounding.Resolution(Math.Max(profile.Magnitude, origin.Magnitude));
        var radii = Array.ConvertAll(profile.Polygon.Points, point =>
            (point - origin).Across(direction) is var radius && radius.Length > rounding ? radius : Vec3.Zero);
        if (radii.All(radius => radius == Vec3.Zero) || Box3.Around(profile.Points).Size == Vec3.Zero)
            throw Guard.Invalid(nameof(profile), $"The profile is a point or lies on the axis, so it sweeps no area.");

        var arc = Conics.Arc(Point3.Origin, 1, 0, angle);
        var points = new Point3[arc.Points.Length * radii.Length];
        var weights = new double[points.Length];
        for (int i = 0, next = 0; i < arc.Points.Length; i++)
        {
            var (cos, sin, _) = arc.Points[i];
            for (int j = 0; j < radii.Length; j++, next++)
            {
                points[next] = profile.Points[j] + ((cos - 1) * radii[j] + sin * direction.Cross(radii[j]));
                weights[next] = arc.Weights[i] * profile.Weights[j];
            }
        }

        return new NurbsSurface(arc.Knots, profile.Knots, points, weights);
    }
}
