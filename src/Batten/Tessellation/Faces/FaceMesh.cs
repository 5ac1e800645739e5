namespace Batten;

/// <summary>The triangles of one face, with wedges of its own.</summary>
/// <remarks>A wedge's vertex is one of the edges' vertices, or the complement of an index of <see cref="InnerPoints"/>.</remarks>
internal sealed class FaceMesh
{
    private readonly bool isReversed;

    private FaceMesh(bool isReversed, int vertexCount) =>
        (this.isReversed, Wedges, Triangles) = (isReversed, new(vertexCount), new(3 * vertexCount));

    public List<Point3> InnerPoints { get; } = [];

    public List<MeshWedge> Wedges { get; }

    /// <summary>Three wedges for each triangle, counterclockwise seen from the face's front.</summary>
    public List<int> Triangles { get; }

    /// <summary>
    /// The widest part of the face that its loops, by crossing, cover twice or the wrong way; and a point of it.
    /// </summary>
    public (double Width, Point3 Place) Overlap { get; private set; }

    public static FaceMesh Of(FaceTriangulation face, bool isReversed)
    {
        var mesh = new FaceMesh(isReversed, face.VertexCount);
        var wedges = new WedgeTable(face, mesh, isReversed);
        var triangles = face.Triangles;
        for (int h = 0; h < triangles.HalfEdgeCount; h++)
        {
            int winding = triangles[h].Winding;
            if (winding == 0 || !triangles.IsFirst(h) || !wedges.TryGetCorners(h, out int a, out int b, out int c))
                continue;

            for (int k = 0; k < Math.Abs(winding); k++)
                mesh.Add(a, winding > 0 ? b : c, winding > 0 ? c : b);
            if (winding != 1)
                mesh.NoteOverlap(face, triangles[h].Origin, triangles.Target(h), triangles[triangles.Previous(h)].Origin);
        }

        foreach (var (from, to, via) in face.Detours)
        {
            mesh.Add(wedges.Plain(from), wedges.Plain(to), wedges.Plain(via));
            mesh.NoteOverlap(face, from, to, via);
        }

        foreach (var (first, second, third, near) in face.Patches)
            mesh.Add(wedges.Borrowed(near, first), wedges.Borrowed(near, second), wedges.Borrowed(near, third));
        return mesh;
    }

    // A triangle with a vertex twice has no boundary, so leaving it out opens nothing.
    private void Add(int a, int b, int c)
    {
        if (Wedges[a].Vertex == Wedges[b].Vertex || Wedges[b].Vertex == Wedges[c].Vertex || Wedges[c].Vertex == Wedges[a].Vertex)
            return;

        Triangles.Add(a);
        Triangles.Add(isReversed ? c : b);
        Triangles.Add(isReversed ? b : c);
    }

    private void NoteOverlap(FaceTriangulation face, int a, int b, int c)
    {
        double width = Math.Min(face.HeightOf(a, b, c), Math.Min(face.HeightOf(b, c, a), face.HeightOf(c, a, b)));
        if (width > Overlap.Width)
            Overlap = (width, face[c].Point);
    }
}
