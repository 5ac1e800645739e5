namespace Batten.Tests;

/// <summary>Brute force on every triangle of a mesh.</summary>
internal static class MeshOracle
{
    public static IEnumerable<(Point3 A, Point3 B, Point3 C)> Corners(Mesh mesh) =>
        mesh.Triangles.ToArray().Chunk(3).Select(t => (mesh.Vertices[t[0]], mesh.Vertices[t[1]], mesh.Vertices[t[2]]));

    public static double DistanceTo(Mesh mesh, Point3 point) => Corners(mesh).Min(t =>
    {
        var normal = (t.B - t.A).Cross(t.C - t.A);
        bool isAbove = IsLeft(t.A, t.B) && IsLeft(t.B, t.C) && IsLeft(t.C, t.A);
        return isAbove
            ? Math.Abs(normal.Normalized().Dot(point - t.A))
            : Math.Min(Segments.Distance(point, t.A, t.B),
                Math.Min(Segments.Distance(point, t.B, t.C), Segments.Distance(point, t.C, t.A)));

        bool IsLeft(Point3 from, Point3 to) => (to - from).Cross(point - from).Dot(normal) > 0;
    });

    /// <summary>By the sum of solid angles (Van Oosterom and Strackee).</summary>
    public static bool Encloses(Mesh mesh, Point3 point) => Corners(mesh).Sum(t =>
    {
        Vec3 a = (t.A - point).Normalized(), b = (t.B - point).Normalized(), c = (t.C - point).Normalized();
        return Math.Atan2(a.Dot(b.Cross(c)), 1 + a.Dot(b) + b.Dot(c) + c.Dot(a));
    }) > Math.PI;

    /// <summary>
    /// The area that a closed mesh has in a plane with a unit normal, by the divergence theorem on what is behind it.
    /// </summary>
    public static double SectionArea(Mesh mesh, Plane3 plane) => Corners(mesh).Sum(t =>
    {
        Point3[] corners = [t.A, t.B, t.C];
        List<Point3> behind = [];
        for (int k = 0; k < 3; k++)
        {
            double from = plane.SignedDistanceTo(corners[k]), to = plane.SignedDistanceTo(corners[(k + 1) % 3]);
            if (from <= 0)
                behind.Add(corners[k]);
            if (from <= 0 != to <= 0)
                behind.Add(Point3.Lerp(corners[k], corners[(k + 1) % 3], from / (from - to)));
        }

        return -Enumerable.Range(2, Math.Max(0, behind.Count - 2))
            .Sum(k => (behind[k - 1] - behind[0]).Cross(behind[k] - behind[0]).Dot(plane.Normal)) / 2;
    });
}
