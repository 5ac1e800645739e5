using System.Runtime.InteropServices;

namespace Batten;

/// <summary>Joins the meshes of a body's faces into one, and checks it.</summary>
internal static class MeshAssembly
{
    public static BodyMesh Of(
        Body body, FaceMesh[] faces, Dictionary<BodyEdge, EdgePolyline> polylines, List<Point3> points, MeshGoal goal)
    {
        foreach (var face in faces)
        {
            foreach (ref var wedge in CollectionsMarshal.AsSpan(face.Wedges))
                wedge = wedge.Vertex >= 0 ? wedge : wedge with { Vertex = points.Count + ~wedge.Vertex };
            points.AddRange(face.InnerPoints);
        }

        var mesh = Join(faces, points);
        if (body.IsClosed && !mesh.IsClosed)
        {
            SharedEdges.Separate(faces, points);
            mesh = Join(faces, points);
        }

        var firstTriangles = new int[faces.Length + 1];
        for (int i = 0; i < faces.Length; i++)
            firstTriangles[i + 1] = firstTriangles[i] + faces[i].Triangles.Count / 3;

        int[][] edges =
        [
            .. body.Edges.Select(edge => polylines.TryGetValue(edge, out var polyline) ? VerticesOf(polyline) : []),
        ];
        return new(mesh, firstTriangles, edges, [.. Warnings(body, faces, mesh, goal)]);

        static int[] VerticesOf(EdgePolyline polyline) => [.. polyline.Cuts.Select(cut => cut.Vertex)];
    }

    private static Mesh Join(FaceMesh[] faces, List<Point3> points)
    {
        var wedges = new MeshWedge[faces.Sum(face => face.Wedges.Count)];
        var triangles = new int[faces.Sum(face => face.Triangles.Count)];
        int firstWedge = 0, next = 0;
        foreach (var face in faces)
        {
            face.Wedges.CopyTo(wedges, firstWedge);
            foreach (int wedge in CollectionsMarshal.AsSpan(face.Triangles))
                triangles[next++] = firstWedge + wedge;
            firstWedge += face.Wedges.Count;
        }

        return new((points.ToArray(), wedges, triangles));
    }

    private static IEnumerable<string> Warnings(Body body, FaceMesh[] faces, Mesh mesh, MeshGoal goal)
    {
        for (int i = 0; i < faces.Length; i++)
        {
            var (width, place) = faces[i].Overlap;
            if (width > goal.Tolerance + 2 * body.Faces[i].EdgeGap)
                yield return Invariant(
                    $"The loops of face {i} cross near {place:G6}, so its mesh overlaps itself by {width:G2}.");
        }

        int widest = Enumerable.Range(0, faces.Length).MaxBy(i => body.Faces[i].EdgeGap);
        if (body.Faces[widest].EdgeGap is var gap && gap > goal.Tolerance)
            yield return Invariant(
                $"Edges lie up to {gap:G2} off their faces, most on face {widest}, and the mesh follows the edges.");
        if (body.IsClosed && !mesh.IsClosed)
            yield return "The body is closed, but its mesh is not watertight.";
        else if (body.IsClosed && !mesh.EnclosesPositiveVolume())
            yield return "The body is thinner than the tolerance, and its mesh encloses no volume; give a finer tolerance.";
    }
}
