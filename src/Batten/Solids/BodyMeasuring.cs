namespace Batten;

/// <summary>Areas and mass properties, integrated on the exact surfaces and not on a mesh.</summary>
/// <remarks>Where edges lie off their faces, an area is in doubt by about the gap times the edges' length.</remarks>
public static class BodyMeasuring
{
    // Shares of the area: the error aimed for by default, and the least that doubles allow.
    private const double UsualAccuracy = 1e-9, FinestAccuracy = 1e-13;

    /// <summary>The area of a face, to about 1e-9 of itself.</summary>
    public static double Area(this BodyFace face)
    {
        ArgumentNullException.ThrowIfNull(face);
        return Math.Abs(FaceIntegral.Of(face, face.Domain.Hull.Center, UsualAccuracy).Area.Total);
    }

    /// <summary>The mass properties: the area to about 1e-9 of itself, and the volume to that share of area times size.</summary>
    public static MassProperties Measure(this Body body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return Integrate(body, UsualAccuracy);
    }

    /// <summary>The mass properties, with the area and the volume to an absolute tolerance, and to six digits at least.</summary>
    /// <param name="body">The body.</param>
    /// <param name="tolerance">An estimate, not a bound. One finer than 1e-13 of the area gives what doubles allow.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive and finite.</exception>
    public static MassProperties Measure(this Body body, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(body);
        Guard.FiniteAndPositive(tolerance);
        double scale = Integrate(body, null).Area * Math.Max(1, body.Hull.Size.Length);
        return Integrate(body, Math.Clamp(tolerance / scale, FinestAccuracy, 1e-7));
    }

    private static MassProperties Integrate(Body body, double? accuracy)
    {
        var origin = body.Edges.Count > 0 ? Boxes.Union(body.Edges.Select(edge => edge.Hull)).Center : body.Hull.Center;
        FaceMoments sum = default;
        foreach (var face in body.Faces)
            sum += FaceIntegral.Of(face, origin, accuracy);

        var mass = body.IsClosed
            ? new Moments(sum.Flux.Linear / new Homogeneous(4, 4, 4, 3), 0.2 * sum.Flux.Squares, 0.2 * sum.Flux.Products)
            : sum.Area;
        var center = mass.Total == 0 ? Vec3.Zero : mass.Linear.Xyz / mass.Total;

        // The parallel axis theorem.
        var central = mass + -mass.Total * Moments.At(center);
        Vec3 squares = central.Squares.Xyz, products = -central.Products.Xyz;
        var inertia = new InertiaTensor(
            squares.Y + squares.Z, squares.Z + squares.X, squares.X + squares.Y, products.Z, products.X, products.Y);
        return new(sum.Area.Total, body.IsClosed ? mass.Total : null, origin + center, inertia);
    }
}
