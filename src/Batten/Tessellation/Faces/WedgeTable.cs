namespace Batten;

/// <summary>
/// Gives a vertex of a face one wedge for each side of a seam or a crease, and at a pole one for each triangle.
/// </summary>
internal sealed class WedgeTable(FaceTriangulation face, FaceMesh mesh, bool isReversed)
{
    // Each is one more than the index that it holds, so that 0 is none yet.
    private readonly int[] plainWedges = new int[face.VertexCount], innerPoints = new int[face.VertexCount + 2];
    private Dictionary<Variant, int>? variants;

    /// <summary>The wedges of a triangle's corners. False for one that lies along a pole, and so has no area.</summary>
    public bool TryGetCorners(int h, out int a, out int b, out int c)
    {
        var triangles = face.Triangles;
        int next = triangles.Next(h), previous = triangles.Next(next);
        Pole first = face[triangles[h].Origin].Pole, second = face[triangles[next].Origin].Pole;
        var third = face[triangles[previous].Origin].Pole;
        if (((first & second) | (second & third) | (third & first)) != Pole.None)
        {
            a = b = c = -1;
            return false;
        }

        // The triangle is put in the period that holds its centroid.
        LatticeVector toSecond = triangles[h].Vector, toThird = -triangles[previous].Vector, start =
            face[triangles[h].Origin].Position;
        var centroid = start + new LatticeVector((toSecond.X + toThird.X) / 3, (toSecond.Y + toThird.Y) / 3);
        start += face.Lattice.Reduce(centroid) - centroid;
        (a, b, c) = (WedgeAt(h, start), WedgeAt(next, start + toSecond), WedgeAt(previous, start + toThird));
        return true;
    }

    /// <summary>The wedge of a vertex with its own position and normal.</summary>
    public int Plain(int vertex)
    {
        if (plainWedges[vertex] == 0)
            plainWedges[vertex] = Add(MeshVertexOf(vertex), face[vertex].Normal, face[vertex].Position) + 1;
        return plainWedges[vertex] - 1;
    }

    /// <summary>A wedge of one of the mesh's vertices, with the normal and the parameters of a vertex of the face.</summary>
    public int Borrowed(int vertex, int meshVertex) => Add(meshVertex, face[vertex].Normal, face[vertex].Position);

    private int WedgeAt(int h, LatticeVector position)
    {
        int index = face.Triangles[h].Origin;
        ref readonly var vertex = ref face[index];
        if (position == vertex.Position && vertex is { Pole: Pole.None, IsOnCrease: false })
            return Plain(index);

        LatticeVector toNext = face.Triangles[h].Vector, toPrevious = -face.Triangles[face.Triangles.Previous(h)].Vector;
        var normal = face.NormalAt(vertex, toNext, toPrevious);
        if (vertex.Pole != Pole.None)
            return Add(MeshVertexOf(index), normal, position with { X = position.X + (toNext.X + toPrevious.X) / 2 });

        var inward = toNext + toPrevious;
        var variant = new Variant(index, position, vertex.IsOnCrease ? new(Math.Sign(inward.X), Math.Sign(inward.Y)) : default);
        return (variants ??= []).TryGetValue(variant, out int known)
            ? known : variants[variant] = Add(MeshVertexOf(index), normal, position);
    }

    private int MeshVertexOf(int index)
    {
        ref readonly var vertex = ref face[index];
        if (vertex.MeshVertex >= 0)
            return vertex.MeshVertex;

        ref int inner = ref innerPoints[vertex.Pole == Pole.None ? index : ^(int)vertex.Pole];
        if (inner == 0)
        {
            mesh.InnerPoints.Add(vertex.Point);
            inner = mesh.InnerPoints.Count;
        }

        return ~(inner - 1);
    }

    private int Add(int meshVertex, Vec3 normal, LatticeVector position)
    {
        var (u, v) = face.Grid.Chart.SurfaceParameters(face.Lattice.ParametersAt(position));
        mesh.Wedges.Add(new(meshVertex, isReversed ? -normal : normal, u, v));
        return mesh.Wedges.Count - 1;
    }

    private readonly record struct Variant(int Vertex, LatticeVector Position, LatticeVector Quadrant);
}
