namespace Batten;

/// <summary>The point of a body's faces that is nearest to another point.</summary>
/// <param name="Face">The index in <see cref="Body.Faces"/> of a face that holds it.</param>
/// <param name="Point">The point of the body.</param>
/// <param name="Distance">The distance from the point that was asked about, which may be inside the body or outside.</param>
public readonly record struct ClosestBodyPoint(int Face, Point3 Point, double Distance);

/// <summary>Closest points and bounds of bodies, on the exact faces and edges.</summary>
public static class BodyProjecting
{
    /// <summary>Finds the point of all the faces, with their edges and corners, that is nearest to a point.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is not finite.</exception>
    public static ClosestBodyPoint ClosestPoint(this Body body, Point3 point)
    {
        ArgumentNullException.ThrowIfNull(body);
        Guard.Finite(point);
        return body.ClosestPointWithin(point, double.PositiveInfinity)
            ?? throw Guard.OutOfRange(nameof(point), $"The distance from {point} to the body is beyond the range of doubles.");
    }

    /// <summary>The smallest box that holds the body, to 1e-6 of the size of a NURBS face and else to rounding.</summary>
    public static Box3 Bounds(this Body body) => body.Bounds(Transform3.Identity);

    /// <summary>The same for the body under an affine map, without making that body.</summary>
    /// <exception cref="ArgumentException">The map is singular or not finite.</exception>
    public static Box3 Bounds(this Body body, Transform3 placement)
    {
        ArgumentNullException.ThrowIfNull(body);
        Guard.Regular(placement);
        var (x, y, z, _) = placement;
        var curves = body.Edges.Select(edge => placement == Transform3.Identity ? edge.Curve : edge.Curve.Transform(placement));
        var box = body.Edges.Count > 0
            ? Boxes.Union(curves.Select(curve => curve.Bounds())) : Box3.Around(placement.Apply(AnyPoint(body)));

        // A coordinate of the placed body is the height along a row of the matrix.
        var back = placement.Inverse();
        foreach (var row in (ReadOnlySpan<Vec3>)[new(x.X, y.X, z.X), new(x.Y, y.Y, z.Y), new(x.Z, y.Z, z.Z)])
        {
            foreach (var face in body.Faces.Where(face => face.Surface.Kind is not (SurfaceKind.Plane or SurfaceKind.Cylinder)))
            {
                Include(FaceExtremes.Above(face.Domain, row.Normalized(), back.Apply(box.Max)));
                Include(FaceExtremes.Above(face.Domain, -row.Normalized(), back.Apply(box.Min)));
            }
        }

        return box;

        void Include(IEnumerable<Point3> points) =>
            box = points.Aggregate(box, (all, point) => all.Union(Box3.Around(placement.Apply(point))));
    }

    internal static ClosestBodyPoint? ClosestPointWithin(this Body body, Point3 point, double limit)
    {
        var search = new NearestFace(body, point, limit);
        body.Tree.FindNearest(point, ref search);
        return search.Nearest;
    }

    // A body with no edges is made of whole surfaces.
    private static Point3 AnyPoint(Body body) =>
        body.Faces[0].Domain.Chart.PointAt(new(body.Faces[0].Domain.RangeU.Middle, body.Faces[0].Domain.RangeV.Middle));
}
