namespace Batten;

/// <summary>Where a ray meets the faces of a body.</summary>
internal static class RayCast
{
    /// <summary>The hits in order, with one for each face where the ray meets an edge.</summary>
    public static List<Hit> Run(Body body, Ray3 ray, double tolerance, bool stopsAtFirst)
    {
        var slabs = new SlabTest(ray, tolerance);
        List<int> faces = [];
        body.Tree.Find(box => slabs.Clip(box) is var inside && Math.Max(inside.Start, 0) <= inside.End, faces.Add);

        List<Hit> hits = [];
        double first = double.PositiveInfinity;
        foreach (var (index, entry) in faces.Select(i => (i, slabs.Clip(body.Faces[i].Domain.Hull).Start))
            .OrderBy(face => face.Start))
        {
            if (stopsAtFirst && entry > first)
                break;

            var face = body.Faces[index];
            foreach (double t in OnSurface(face, ray, tolerance))
            {
                // A ray must not slip through the gap that a file leaves between two faces.
                var at = face.Domain.Chart.Project(ray.PointAt(t));
                bool isAtEdge = NearestFace.OnEdges(face, ray.PointAt(t), tolerance + 2 * face.EdgeGap) is not null
                    || face.Domain.PolePoints.Any(pole => pole.DistanceTo(ray.PointAt(t)) <= tolerance);
                if (!isAtEdge && !face.Domain.Contains(at))
                    continue;

                face.Domain.Chart.NormalAt(at, out var normal);
                hits.Add(new(new(t, index, ray.PointAt(t), face.IsReversed ? -normal : normal), isAtEdge));
                first = Math.Min(first, t);
            }
        }

        return [.. hits.OrderBy(hit => hit.Where.Parameter)];
    }

    // A ray that runs in a face meets it at its edges, where it also meets the faces beside it.
    private static IEnumerable<double> OnSurface(BodyFace face, Ray3 ray, double tolerance)
    {
        if (face.Surface.Kind != SurfaceKind.Plane)
            return face.ToNurbs().Intersect(ray, tolerance).Points.Select(point => point.Parameter);

        double height = face.Surface.Axis.Dot(ray.Origin - face.Surface.Origin), t =
            -height / face.Surface.Axis.Dot(ray.Direction);
        return t is >= 0 and < double.PositiveInfinity ? [t] : Math.Abs(height) <= tolerance ? [0] : [];
    }

    public readonly record struct Hit(BodyHit Where, bool IsAtEdge);
}
