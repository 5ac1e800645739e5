namespace Batten.Tests;

/// <summary>Measures a mesh by brute force, with nothing of the tessellator's.</summary>
internal static class MeshJudge
{
    public static (Point3 A, Point3 B, Point3 C)[] Corners(this Mesh mesh) =>
        [.. mesh.Triangles.ToArray().Chunk(3).Select(t => (mesh.Vertices[t[0]], mesh.Vertices[t[1]], mesh.Vertices[t[2]]))];

    /// <summary>Each triangle's normal, with twice its area for length.</summary>
    public static Vec3[] Normals(this Mesh mesh) => [.. mesh.Corners().Select(t => (t.B - t.A).Cross(t.C - t.A))];

    public static double Volume(this Mesh mesh) =>
        mesh.Corners().Sum(t => (t.A - mesh.Vertices[0]).Dot((t.B - t.A).Cross(t.C - t.A))) / 6;

    /// <summary>The triangle of each directed edge. It fails if an edge has two.</summary>
    public static Dictionary<(int From, int To), int> Edges(this Mesh mesh) => Enumerable.Range(0, mesh.Triangles.Length)
        .ToDictionary(i => (mesh.Triangles[i], mesh.Triangles[i % 3 == 2 ? i - 2 : i + 1]), i => i / 3);

    /// <summary>V - E + F, which a crack or a T-junction lowers.</summary>
    public static int EulerCharacteristic(this Mesh mesh) =>
        mesh.Vertices.Length + mesh.TriangleCount
        - mesh.Edges().Keys.DistinctBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To))).Count();

    /// <summary>The greatest angle between two triangles with a common edge, in degrees.</summary>
    public static double GreatestTurn(this Mesh mesh)
    {
        var (edges, normals) = (mesh.Edges(), mesh.Normals());
        return edges.Max(edge => edges.TryGetValue((edge.Key.To, edge.Key.From), out int other)
            ? Degrees(normals[edge.Value], normals[other])
            : 0);

        static double Degrees(Vec3 a, Vec3 b) => double.RadiansToDegrees(Math.Atan2(a.Cross(b).Length, a.Dot(b)));
    }

    /// <summary>The corners, the edges' midpoints and the centroid of every triangle.</summary>
    public static IEnumerable<Point3> Samples(this Mesh mesh) => mesh.Corners().SelectMany(t => new[]
    {
        t.A, Point3.Lerp(t.A, t.B, 0.5), Point3.Lerp(t.B, t.C, 0.5), Point3.Lerp(t.C, t.A, 0.5),
        t.A + (t.B - t.A + (t.C - t.A)) / 3,
    });

    /// <summary>Requires a triangle within the tolerance of each point.</summary>
    public static void ExpectNear(this Mesh mesh, IEnumerable<Point3> points, double tolerance)
    {
        var corners = mesh.Corners();
        var margin = new Vec3(tolerance, tolerance, tolerance);
        Box3[] boxes =
            [.. corners.Select(t => Box3.Around(t.A, t.B, t.C)).Select(box => new Box3(box.Min - margin, box.Max + margin))];
        foreach (var point in points)
        {
            bool isNear = false;
            for (int i = 0; i < corners.Length && !isNear; i++)
                isNear = boxes[i].Contains(point) && Distance(point, corners[i]) <= tolerance;
            if (!isNear)
                Assert.Fail($"{point} is {corners.Min(t => Distance(point, t))} from the mesh; allowed {tolerance}.");
        }
    }

    private static double Distance(Point3 point, (Point3 A, Point3 B, Point3 C) triangle)
    {
        var (a, b, c) = triangle;
        var normal = (b - a).Cross(c - a);
        return IsLeftOf(a, b) && IsLeftOf(b, c) && IsLeftOf(c, a)
            ? Math.Abs((point - a).Dot(normal)) / normal.Length
            : Math.Min(ToSide(a, b), Math.Min(ToSide(b, c), ToSide(c, a)));

        double ToSide(Point3 from, Point3 to) => Segments.Distance(point - from, to - from);

        bool IsLeftOf(Point3 from, Point3 to) => (to - from).Cross(point - from).Dot(normal) > 0;
    }
}
