namespace Batten;

/// <summary>Finds the elementary surface that a NURBS surface is.</summary>
/// <remarks>
/// Candidates are made from a few points of the two middle parameter lines, of which one must be a circle about the axis or a
/// line along it. Each is then tried on a grid in every patch, and the first point that misses refuses it.
/// </remarks>
internal sealed class SurfaceRecognition(NurbsSurface surface, double tolerance)
{
    // A radius of more than this many times the size only shows that the surface is nearly flat.
    private const double LargestRadius = 1e4;

    // Shares of a domain: far apart, also on a closed line, and in no simple ratio to its knots.
    private const double First = 0.04, Second = 0.41, Third = 0.77, Fourth = 0.6;

    // The cosine of the angle by which the normals may differ. It refuses a surface that folds back on itself.
    private const double LeastAgreement = 0.99;

    private readonly double size = Box3.Around(surface.Points).Size.Length;

    /// <summary>The surface and whether its normal is against Su × Sv, or null.</summary>
    public (FaceSurface Surface, bool IsReversed)? Find()
    {
        if (size <= tolerance)
            return null;

        if (PlaneFit.Through(surface.Points, out var plane) <= tolerance)
        {
            double agreement = Spread(surface.DomainU).Zip(Spread(surface.DomainV), NormalAt).Sum(plane.Normal.Dot);
            return agreement == 0 ? null : (FaceSurface.Plane(plane.Origin, Math.Sign(agreement) * plane.Normal), false);
        }

        Point3[] alongU = [.. Spread(surface.DomainU).Select(u => surface.PointAt(u, surface.DomainV.At(Second)))];
        Point3[] alongV = [.. Spread(surface.DomainV).Select(v => surface.PointAt(surface.DomainU.At(Second), v))];
        return Verify(Cylinder(alongU, alongV)) ?? Verify(Cylinder(alongV, alongU))
            ?? Verify(Revolution(alongU, alongV)) ?? Verify(Revolution(alongV, alongU));
    }

    private static double[] Spread(Interval domain) => [domain.At(First), domain.At(Second), domain.At(Third), domain.At(Fourth)];

    private static IEnumerable<double> Samples(KnotVector knots)
    {
        int count = 2 * knots.Degree + 1;
        return from span in knots.SpanIndices
               from k in Enumerable.Range(0, count)
               select knots.IntervalOf(span).At((k + 0.5) / count);
    }

    private Vec3 NormalAt(double u, double v)
    {
        Span<Vec3> tangents = stackalloc Vec3[2];
        surface.DerivativesAt(u, v, 1, tangents);
        return tangents[0].NormalizedOrZero().Cross(tangents[1].NormalizedOrZero()).NormalizedOrZero();
    }

    /// <summary>The direction of the line that four points lie on, if there is one.</summary>
    private Vec3? LineThrough(Point3[] points)
    {
        var direction = (points[2] - points[0]).NormalizedOrZero();
        return direction != Vec3.Zero && points.All(point => (point - points[0]).Across(direction).Length <= tolerance)
            ? direction
            : null;
    }

    /// <summary>The circle that four points lie on, if there is one.</summary>
    private (Point3 Center, Vec3 Normal, double Radius)? CircleThrough(Point3[] points)
    {
        var circle = Circumcircle.Along(points[1] - points[0], points[2] - points[1]);
        double radius = 1 / circle.Curvature;
        if (!(radius > tolerance && radius < LargestRadius * size))
            return null;

        var center = points[0] + radius * circle.Normal.Cross(circle.Tangent);
        var (distance, height) = new AxisFrame(center, circle.Normal).Meridional(points[3]);
        return double.Hypot(distance - radius, height) <= 2 * tolerance ? (center, circle.Normal, radius) : null;
    }

    private FaceSurface? Cylinder(Point3[] section, Point3[] generator) =>
        LineThrough(generator) is { } axis
        && CircleThrough(Array.ConvertAll(section, point => section[0] + (point - section[0]).Across(axis))) is { } circle
            ? FaceSurface.Cylinder(circle.Center, axis, circle.Radius)
            : null;

    private FaceSurface? Revolution(Point3[] parallel, Point3[] across)
    {
        if (CircleThrough(parallel) is not var (origin, axis, radius))
            return null;

        var frame = new AxisFrame(origin, axis);
        var meridian = Array.ConvertAll(across, point => frame.Meridional(point).AsPoint());
        if (LineThrough(meridian) is var (outward, upward, _))
        {
            double halfAngle = Math.Atan2(Math.Abs(outward), Math.Abs(upward));
            return Math.Abs(outward) * size <= tolerance ? FaceSurface.Cylinder(origin, axis, radius)
                : halfAngle < Math.PI / 2 ? FaceSurface.Cone(origin, Math.CopySign(1, outward * upward) * axis, radius, halfAngle)
                : null;
        }

        if (CircleThrough(meridian) is not var ((major, height, _), _, minor) || major <= -minor)
            return null;

        // On a small patch the center is known less well than the points are.
        var center = origin + height * axis;
        var sphere = FaceSurface.Sphere(center, center.DistanceTo(parallel[1]));
        return Verify(sphere) is null ? FaceSurface.Torus(center, axis, major, minor) : sphere;
    }

    private (FaceSurface, bool)? Verify(FaceSurface? candidate)
    {
        if (candidate is null)
            return null;

        var chart = Chart.Of(candidate, [], 0);
        bool? isReversed = null;
        foreach (double u in Samples(surface.KnotsU))
        {
            foreach (double v in Samples(surface.KnotsV))
            {
                if (!(Math.Abs(chart.DistanceTo(surface.PointAt(u, v), default)) <= tolerance))
                    return null;
            }
        }

        foreach (double u in Spread(surface.DomainU))
        {
            foreach (double v in Spread(surface.DomainV))
            {
                chart.NormalAt(chart.Project(surface.PointAt(u, v)), out var normal);
                double agreement = normal.Dot(NormalAt(u, v));
                isReversed ??= agreement < 0;
                if ((isReversed.Value ? -agreement : agreement) < LeastAgreement)
                    return null;
            }
        }

        return (candidate, isReversed == true);
    }
}
