namespace Batten;

/// <summary>The surface that a face lies on: a plane, cylinder, cone, sphere or torus, or a NURBS surface. Immutable.</summary>
/// <remarks>
/// The normal is a plane's axis. It points away from the axis of a cylinder or a cone, from the center of a sphere, and from the
/// middle of a torus's tube. On a NURBS surface it is along Su × Sv.
/// </remarks>
public sealed class FaceSurface
{
    // What files keep of a shape: shares of its size, and of its distance from the origin.
    private const double ShapeAccuracy = 1e-7, PlaceAccuracy = 2e-9;

    /// <summary>A NURBS surface as it is, whatever its shape.</summary>
    public FaceSurface(NurbsSurface surface)
    {
        ArgumentNullException.ThrowIfNull(surface);
        (Kind, Nurbs) = (SurfaceKind.Nurbs, surface);
    }

    private FaceSurface(SurfaceKind kind, Point3 origin, Vec3 axis, string name = "axis")
    {
        Guard.Finite(origin);

        // A unit vector is kept as it is, so that a surface that is saved and read again has the same bits.
        (Kind, Origin, Axis) = (kind, origin, Math.Abs(axis.LengthSquared - 1) <= 1e-15 ? axis : Guard.Direction(axis, name));
    }

    /// <summary>Which kind it is, and so which of the other properties apply. Those that do not are zero or null.</summary>
    public SurfaceKind Kind { get; }

    /// <summary>
    /// A point of the plane, a point of the axis of a cylinder or a cone, or the center of a sphere or a torus.
    /// </summary>
    public Point3 Origin { get; }

    /// <summary>The unit normal of a plane, or the unit direction of the axis. A sphere's is z.</summary>
    public Vec3 Axis { get; }

    /// <summary>
    /// The radius of a cylinder or a sphere, that of a cone at <see cref="Origin"/>, or a torus's major radius.
    /// </summary>
    public double Radius { get; private init; }

    /// <summary>The radius of a torus's tube.</summary>
    public double MinorRadius { get; private init; }

    /// <summary>The angle between a cone and its axis, in radians. The cone widens along <see cref="Axis"/>.</summary>
    public double HalfAngle { get; private init; }

    /// <summary>The NURBS surface.</summary>
    public NurbsSurface? Nurbs { get; }

    /// <summary>The plane through a point.</summary>
    /// <exception cref="ArgumentException">A value is not finite, or the normal is zero.</exception>
    public static FaceSurface Plane(Point3 origin, Vec3 normal) => new(SurfaceKind.Plane, origin, normal, nameof(normal));

    /// <summary>The cylinder about the line through a point.</summary>
    /// <exception cref="ArgumentException">A value is not finite, the axis is zero, or the radius is not positive.</exception>
    public static FaceSurface Cylinder(Point3 origin, Vec3 axis, double radius)
    {
        Guard.FiniteAndPositive(radius);
        return new(SurfaceKind.Cylinder, origin, axis) { Radius = radius };
    }

    /// <summary>The cone about the line through a point. A face lies on the side of the apex where its edges do.</summary>
    /// <param name="origin">A point of the axis.</param>
    /// <param name="axis">The direction in which the cone widens.</param>
    /// <param name="radius">The radius at <paramref name="origin"/>, which is 0 at the apex.</param>
    /// <param name="halfAngle">The angle between the cone and its axis, between 0 and π/2 radians.</param>
    /// <exception cref="ArgumentException">A value is not finite or out of its range, or the axis is zero.</exception>
    public static FaceSurface Cone(Point3 origin, Vec3 axis, double radius, double halfAngle)
    {
        if (radius is not (>= 0 and < double.PositiveInfinity))
            throw Guard.OutOfRange(nameof(radius), $"The radius is {radius}; it must be finite and not negative.");
        if (halfAngle is not (> 0 and < Math.PI / 2))
            throw Guard.OutOfRange(nameof(halfAngle), $"The half angle is {halfAngle}; it must be between 0 and π/2 radians.");
        return new(SurfaceKind.Cone, origin, axis) { Radius = radius, HalfAngle = halfAngle };
    }

    /// <summary>The sphere about a point.</summary>
    /// <exception cref="ArgumentException">The center is not finite, or the radius is not positive and finite.</exception>
    public static FaceSurface Sphere(Point3 center, double radius)
    {
        Guard.FiniteAndPositive(radius);
        return new(SurfaceKind.Sphere, center, Vec3.UnitZ) { Radius = radius };
    }

    /// <summary>
    /// The surface that a circle sweeps about an axis in its plane, as far as it stays on one side of the axis.
    /// </summary>
    /// <param name="center">The point of the axis that is nearest to the circle's center.</param>
    /// <param name="axis">The direction of the axis.</param>
    /// <param name="majorRadius">
    /// From the axis to the circle's center. Below the minor radius it gives the outer part of a spindle torus, the apple; and
    /// below zero the inner part, the lemon.
    /// </param>
    /// <param name="minorRadius">The circle's radius.</param>
    /// <exception cref="ArgumentException">A value is not finite, the axis is zero, or the radii leave no surface.</exception>
    public static FaceSurface Torus(Point3 center, Vec3 axis, double majorRadius, double minorRadius)
    {
        Guard.FiniteAndPositive(minorRadius, "minor radius");
        if (!(majorRadius > -minorRadius && double.IsFinite(majorRadius)))
            throw Guard.OutOfRange(
                nameof(majorRadius), $"The major radius is {majorRadius}; it must be finite and above {-minorRadius}.");
        return new(SurfaceKind.Torus, center, axis) { Radius = majorRadius, MinorRadius = minorRadius };
    }

    /// <summary>What a NURBS surface is, to the accuracy of a file: 1e-7 of its size and 2e-9 of its coordinates.</summary>
    /// <inheritdoc cref="Recognize(NurbsSurface, double, out bool)"/>
    public static FaceSurface Recognize(NurbsSurface surface, out bool isReversed)
    {
        ArgumentNullException.ThrowIfNull(surface);
        var hull = Box3.Around(surface.Points);
        double size = hull.Size.Length;

        // Far from the origin, a small surface is not made flat for lack of digits that it may well have.
        double tolerance = ShapeAccuracy * size + Math.Min(PlaceAccuracy * hull.Magnitude, 100 * ShapeAccuracy * size);
        return Recognize(surface, Math.Clamp(tolerance, double.Epsilon, double.MaxValue), out isReversed);
    }

    /// <summary>The plane, cylinder, cone, sphere or torus that a NURBS surface lies on, or else that surface itself.</summary>
    /// <param name="surface">The surface. A curved one is found if its parallels or its generators are isocurves.</param>
    /// <param name="tolerance">The distance allowed: a bound for a plane, and else checked on a grid in every patch.</param>
    /// <param name="isReversed">Whether the result's normal is against Su × Sv.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive and finite.</exception>
    public static FaceSurface Recognize(NurbsSurface surface, double tolerance, out bool isReversed)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.FiniteAndPositive(tolerance);
        var found = new SurfaceRecognition(surface, tolerance).Find();
        isReversed = found is { IsReversed: true };
        return found?.Surface ?? new(surface);
    }

    /// <summary>A summary such as <c>cylinder, radius 4</c>.</summary>
    public override string ToString() => Kind switch
    {
        SurfaceKind.Plane => "plane",
        SurfaceKind.Cylinder => Invariant($"cylinder, radius {Radius:G6}"),
        SurfaceKind.Cone => Invariant($"cone, half angle {double.RadiansToDegrees(HalfAngle):G6}°"),
        SurfaceKind.Sphere => Invariant($"sphere, radius {Radius:G6}"),
        SurfaceKind.Torus => Invariant($"torus, radii {Radius:G6} and {MinorRadius:G6}"),
        _ => $"{Nurbs}",
    };
}
