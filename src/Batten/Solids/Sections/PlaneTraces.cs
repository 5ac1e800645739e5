namespace Batten;

/// <summary>
/// The curves in which a plane meets a face's whole surface: lines and conics in closed form, and the rest by tracing.
/// </summary>
internal static class PlaneTraces
{
    // An ellipse this many times as long as the face is too flat to be placed accurately.
    private const double LongestEllipse = 1e4;

    /// <summary>Whether a plane with this normal may need tracing, which cannot tell a near tangency from a true one.</summary>
    public static bool MayNeedTracing(FaceSurface surface, Vec3 normal) =>
        surface.Kind == SurfaceKind.Nurbs || (surface.Kind == SurfaceKind.Torus && normal.Cross(surface.Axis).Length > 1e-9);

    /// <param name="face">The face, which the curves need only cover.</param>
    /// <param name="plane">A plane with a unit normal.</param>
    /// <param name="tolerance">How far a curve may be from the surface.</param>
    /// <param name="touches">Whether the plane is tangent to the surface all along a traced curve.</param>
    public static IReadOnlyList<NurbsCurve> Of(BodyFace face, Plane3 plane, double tolerance, out bool touches)
    {
        touches = false;
        if (InClosedForm(face, plane, tolerance) is { } curves)
            return curves;

        var traced = face.ToNurbs().Intersect(plane, tolerance);
        touches = traced.Branches.Any(branch => branch.Kind == IntersectionKind.Touching);
        return traced.Curves;
    }

    private static NurbsCurve[]? InClosedForm(BodyFace face, Plane3 plane, double tolerance)
    {
        var surface = face.Surface;
        var hull = face.Domain.Hull;
        var (size, normal, axis) = (hull.Size.Length, plane.Normal, surface.Axis);
        double height = normal.Dot(surface.Origin - plane.Origin), cosine = normal.Dot(axis);
        var sideways = normal.Cross(axis);
        bool isAcross = sideways.Length * (size + Math.Abs(surface.Radius)) <= tolerance;
        var foot = surface.Origin - height * normal;
        return surface.Kind switch
        {
            SurfaceKind.Plane => sideways.Length > 0 ? [Line(OnBothPlanes(), sideways.Normalized())] : [],
            SurfaceKind.Sphere => Circles(foot, normal, Leg(surface.Radius, height)),
            SurfaceKind.Cylinder when Math.Abs(cosine) * size <= Math.Min(tolerance, surface.Radius / LongestEllipse) =>
                Rulings(),
            SurfaceKind.Cylinder when Math.Abs(cosine) * LongestEllipse * size >= surface.Radius => [Ellipse()],
            SurfaceKind.Cone when Math.Abs(normal.Dot(Apex() - plane.Origin)) <= tolerance => Generators(),
            SurfaceKind.Cone when isAcross =>
                Circles(OnAxis(), normal, OnAxis().DistanceTo(Apex()) * Math.Tan(surface.HalfAngle)),
            SurfaceKind.Torus when isAcross && Leg(surface.MinorRadius, height) is var half =>
                Circles(OnAxis(), normal, surface.Radius + half, surface.Radius - half),
            SurfaceKind.Torus when Math.Abs(height) + Math.Abs(cosine) * (size + Math.Abs(surface.Radius)) <= 4 * tolerance =>
                Meridians(),
            _ => null,
        };

        Point3 OnAxis() => surface.Origin - height / cosine * axis;

        Point3 Apex() => face.Domain.Chart.LowerPole!.Value;

        NurbsCurve Line(Point3 through, Vec3 along)
        {
            var middle = through + along.Dot(hull.Center - through) * along;
            return Lines.Segment(middle - size * along, middle + size * along);
        }

        Point3 OnBothPlanes()
        {
            var start = hull.Center - axis.Dot(hull.Center - surface.Origin) * axis;
            var uphill = normal.Across(axis);
            return start - normal.Dot(start - plane.Origin) / sideways.LengthSquared * uphill;
        }

        NurbsCurve[] Rulings()
        {
            var center = surface.Origin + axis.Dot(hull.Center - surface.Origin) * axis;
            double distance = normal.Dot(center - plane.Origin), half = Leg(surface.Radius, distance);
            var (middle, offset) = (center - distance * normal, half * sideways.Normalized());
            return half > 0 ? [Line(middle + offset, axis), Line(middle - offset, axis)] : [];
        }

        NurbsCurve Ellipse()
        {
            var minor = sideways.Length > 1e-12 ? sideways.Normalized() : normal.AnyPerpendicular();
            return Conics.Ellipse(OnAxis(), surface.Radius * minor, surface.Radius / Math.Abs(cosine) * normal.Cross(minor));
        }

        // Where a torus passes its axis, the two meridians are arcs that meet at the poles.
        NurbsCurve[] Meridians()
        {
            Vec3 outward = sideways.Normalized(), up = outward.Cross(normal);
            var range = face.Domain.Chart.DomainV;
            NurbsCurve[] both = [Meridian(outward, up), Meridian(-outward, -up)];
            return range.Length < Math.Tau ? [both.Join(tolerance)] : both;

            NurbsCurve Meridian(Vec3 x, Vec3 y) =>
                Conics.EllipticArc(
                    foot + surface.Radius * x, surface.MinorRadius * x, surface.MinorRadius * y, range.Start, range.Length);
        }

        // The two generators that lie in a plane through the apex, as one polyline.
        NurbsCurve[] Generators()
        {
            var toFace = hull.Center - Apex();
            var middle = (axis.Dot(toFace) < 0 ? -axis : axis).Across(normal);
            double along = Math.Cos(surface.HalfAngle) / middle.Length, reach = toFace.Length + size;
            if (!(along < 1))
                return [];

            Vec3 forward = reach * along * middle.Normalized(), aside = reach * Leg(1, along) * sideways.Normalized();
            return [Lines.Polyline([Apex() + forward + aside, Apex(), Apex() + forward - aside])];
        }
    }

    /// <summary>The other leg of a right triangle, or NaN if there is none to speak of.</summary>
    private static double Leg(double hypotenuse, double leg) =>
        hypotenuse - Math.Abs(leg) > Accuracy.Relative * hypotenuse
            ? Math.Sqrt((hypotenuse - leg) * (hypotenuse + leg)) : double.NaN;

    private static NurbsCurve[] Circles(Point3 center, Vec3 normal, params double[] radii) =>
        [.. radii.Where(radius => radius > 0).Select(radius => Conics.Circle(center, radius, normal))];
}
