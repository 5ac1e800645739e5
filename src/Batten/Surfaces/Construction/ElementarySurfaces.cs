namespace Batten;

/// <summary>Makes planes, cylinders, cones, spheres and tori as exact, clamped surfaces on [0, 1] × [0, 1].</summary>
/// <remarks>
/// On the round ones the normal points outward, and u goes counterclockwise about the axis from where
/// <see cref="Conics.Circle(Point3, double, Vec3)"/> starts. Cylinders and cones have no caps.
/// </remarks>
public static class ElementarySurfaces
{
    /// <summary>The parallelogram corner + u·sideU + v·sideV.</summary>
    /// <exception cref="ArgumentException">A value is not finite, or the sides are zero or parallel.</exception>
    public static NurbsSurface Plane(Point3 corner, Vec3 sideU, Vec3 sideV)
    {
        Guard.Finite(corner);
        if (Guard.Direction(sideU).Cross(Guard.Direction(sideV)).Length <= Accuracy.Relative)
            throw Guard.Invalid(nameof(sideV), $"The sides {sideU} and {sideV} are parallel, so they span no plane.");
        return Lines.Segment(corner, corner + sideU).Extrude(sideV);
    }

    /// <summary>The circular cylinder from <paramref name="baseCenter"/> to baseCenter + <paramref name="axis"/>.</summary>
    /// <exception cref="ArgumentException">A value is not finite, the axis is zero, or the radius is not positive.</exception>
    public static NurbsSurface Cylinder(Point3 baseCenter, Vec3 axis, double radius)
    {
        Guard.FiniteAndPositive(radius);
        return Cone(baseCenter, axis, radius, radius);
    }

    /// <summary>A circular cone, or a frustum of one.</summary>
    /// <param name="baseCenter">The center of the circle at v = 0.</param>
    /// <param name="axis">From there to the center of the circle at v = 1.</param>
    /// <param name="baseRadius">The radius at v = 0.</param>
    /// <param name="topRadius">The radius at v = 1. One of the two may be 0, for an apex.</param>
    /// <exception cref="ArgumentException">A value is not finite, the axis is zero, or a radius is out of range.</exception>
    public static NurbsSurface Cone(Point3 baseCenter, Vec3 axis, double baseRadius, double topRadius = 0)
    {
        if (!(baseRadius >= 0 && topRadius >= 0 && baseRadius + topRadius is > 0 and < double.PositiveInfinity))
            throw Guard.OutOfRange(
                nameof(baseRadius),
                $"The radii are {baseRadius} and {topRadius}; they must be finite, not negative, and not both 0.");

        var outward = Outward(axis);
        var generator = Lines.Segment(Point3.Origin + baseRadius * outward, Point3.Origin + axis + topRadius * outward);
        return Placed(generator, axis, baseCenter);
    }

    /// <summary>The sphere whose v runs from the pole at -z to the pole at +z.</summary>
    /// <exception cref="ArgumentException">The center is not finite, or the radius is not positive and finite.</exception>
    public static NurbsSurface Sphere(Point3 center, double radius)
    {
        Guard.FiniteAndPositive(radius);
        var meridian = Conics.EllipticArc(Point3.Origin, -radius * Vec3.UnitZ, radius * Vec3.UnitX, 0, Math.PI);
        return Placed(meridian, Vec3.UnitZ, center);
    }

    /// <summary>The torus whose v goes round the tube from its outer equator.</summary>
    /// <param name="center">The center of the ring.</param>
    /// <param name="axis">The direction of its axis.</param>
    /// <param name="majorRadius">From the axis to the middle of the tube.</param>
    /// <param name="minorRadius">The radius of the tube: no more than the major radius, or it would pass through itself.</param>
    /// <exception cref="ArgumentException">A value is not finite, the axis is zero, or a radius is out of range.</exception>
    public static NurbsSurface Torus(Point3 center, Vec3 axis, double majorRadius, double minorRadius)
    {
        Guard.FiniteAndPositive(majorRadius, "major radius");
        Guard.FiniteAndPositive(minorRadius, "minor radius");
        if (minorRadius > majorRadius)
            throw Guard.OutOfRange(
                nameof(minorRadius), $"The minor radius is {minorRadius}; it must not exceed the major radius, {majorRadius}.");

        var outward = Outward(axis);
        var tube = Conics.Ellipse(Point3.Origin + majorRadius * outward, minorRadius * outward, minorRadius * axis.Normalized());
        return Placed(tube, axis, center);
    }

    private static Vec3 Outward(Vec3 axis) => Conics.Circle(Point3.Origin, 1, Guard.Direction(axis)).StartPoint - Point3.Origin;

    // Made at the origin and then moved, a distant surface has each control point rounded once.
    private static NurbsSurface Placed(NurbsCurve profile, Vec3 axis, Point3 center)
    {
        Guard.Finite(center);
        return profile.Revolve(Point3.Origin, axis).Transform(Transform3.Translation(center - Point3.Origin));
    }
}
