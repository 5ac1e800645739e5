namespace Batten;

/// <summary>A point where a ray meets a body.</summary>
/// <param name="Parameter">The ray's parameter.</param>
/// <param name="Face">The index in <see cref="Body.Faces"/> of a face that holds the point.</param>
/// <param name="Point">The ray's point.</param>
/// <param name="Normal">That face's unit normal, which points out of a solid.</param>
public readonly record struct BodyHit(double Parameter, int Face, Point3 Point, Vec3 Normal);

/// <summary>Rays and points against bodies, on the exact faces.</summary>
public static class BodyIntersecting
{
    // A ray that meets a face at a smaller cosine than this may only graze it.
    private const double LeastCosine = 1e-3;

    private const int MostRays = 64;

    /// <summary>Finds each point where a ray meets the faces, once and in order.</summary>
    /// <param name="body">The body.</param>
    /// <param name="ray">The ray. Where it runs within a face, it meets the body at the faces beside that one.</param>
    /// <param name="tolerance">The distance within which the ray meets a face, in model units.</param>
    /// <exception cref="ArgumentException">The ray is not finite or has no direction, or the tolerance is not valid.</exception>
    public static IReadOnlyList<BodyHit> Intersect(this Body body, Ray3 ray, double tolerance)
    {
        Check(body, ray, tolerance);
        List<BodyHit> hits = [];
        foreach (var (hit, isAtEdge) in RayCast.Run(body, ray, tolerance, stopsAtFirst: false))
        {
            double reach = 2 * (tolerance + (isAtEdge ? 2 * body.Faces[hit.Face].EdgeGap : 0));
            if (hits.Count == 0 || hits[^1].Point.DistanceTo(hit.Point) > reach)
                hits.Add(hit);
        }

        return hits.AsReadOnly();
    }

    /// <summary>Finds where a ray first meets the faces, without looking beyond. Null if it misses.</summary>
    /// <inheritdoc cref="Intersect" path="/param|/exception"/>
    public static BodyHit? FirstHit(this Body body, Ray3 ray, double tolerance)
    {
        Check(body, ray, tolerance);
        return RayCast.Run(body, ray, tolerance, stopsAtFirst: true) is [var first, ..] ? first.Where : null;
    }

    /// <summary>
    /// Whether a point is in the material, outside it or on a face. A void is outside, and an open body has no inside.
    /// </summary>
    /// <param name="body">The body.</param>
    /// <param name="point">The point.</param>
    /// <param name="tolerance">The distance from a face within which a point is on the boundary, in model units.</param>
    /// <exception cref="ArgumentException">The point is not finite, or the tolerance is not positive or too fine.</exception>
    public static PointLocation Locate(this Body body, Point3 point, double tolerance)
    {
        Check(body, new(point, Vec3.UnitX), tolerance);
        if (!body.Hull.Inflate(tolerance).Contains(point))
            return PointLocation.Outside;
        if (body.ClosestPointWithin(point, Math.BitIncrement(tolerance)) is not null)
            return PointLocation.OnBoundary;
        if (!body.IsClosed)
            return PointLocation.Outside;

        // The first face in any direction tells, unless the ray grazes it or meets it at an edge.
        double fine = Math.Min(tolerance / 2, Math.Max(1e-7 * body.Hull.Size.Length, 256 * Accuracy.Within(body.Hull)));
        int votes = 0;
        for (int k = 0; k < MostRays; k++)
        {
            var direction = SpiralDirection(k);
            if (RayCast.Run(body, new(point, direction), fine, stopsAtFirst: true) is not [var hit, ..])
                return PointLocation.Outside;

            double cosine = hit.Where.Normal.Dot(direction);
            if (!hit.IsAtEdge && Math.Abs(cosine) > LeastCosine)
                return cosine > 0 ? PointLocation.Inside : PointLocation.Outside;
            votes += Math.Sign(cosine);
        }

        return votes > 0 ? PointLocation.Inside : PointLocation.Outside;
    }

    // Roberts's additive sequence, spread over the sphere, and so along no axis or diagonal.
    private static Vec3 SpiralDirection(int k)
    {
        double z = 2 * ((0.31 + 0.7548776662 * k) % 1) - 1, radius = Math.Sqrt(1 - z * z);
        var (sin, cos) = Math.SinCos(0.73 + Math.Tau * 0.5698402910 * k);
        return new(radius * cos, radius * sin, z);
    }

    private static void Check(Body body, Ray3 ray, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(body);
        Guard.Finite(ray.Origin, "point");
        Guard.Direction(ray.Direction, "direction");
        Guard.Tolerance(tolerance, body.Hull.Magnitude);
    }
}
