namespace Batten;

/// <summary>The search of a body's tree of faces for the point nearest to a target.</summary>
internal struct NearestFace(Body body, Point3 target, double limit) : INearestSearch
{
    private double distance = limit;

    public ClosestBodyPoint? Nearest { get; private set; }

    /// <summary>The nearest point of a face's edges, if it is nearer than a limit.</summary>
    public static Point3? OnEdges(BodyFace face, Point3 target, double limit)
    {
        Point3? nearest = null;
        foreach (var (edge, _) in face.Uses)
        {
            if (edge.Hull.Inflate(limit).Contains(target) && edge.Curve.ClosestPoint(target) is var found
                && found.Distance < limit)
                (nearest, limit) = (found.Point, found.Distance);
        }

        return nearest;
    }

    public double Visit(int item)
    {
        var face = body.Faces[item];
        Offer(item, OnEdges(face, target, distance));
        Offer(item, FaceProjection.Find(face.Domain, target, distance));
        return distance;
    }

    private void Offer(int face, Point3? candidate)
    {
        if (candidate is { } point)
            Nearest = new(face, point, distance = point.DistanceTo(target));
    }
}
