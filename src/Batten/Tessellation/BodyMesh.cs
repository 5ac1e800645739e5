namespace Batten;

/// <summary>The mesh of a <see cref="Body"/>, and which parts of it are the body's faces and edges. Immutable.</summary>
public sealed class BodyMesh
{
    private readonly int[] firstTriangles;
    private readonly int[][] edges;

    internal BodyMesh(Mesh mesh, int[] firstTriangles, int[][] edges, string[] warnings) =>
        (Mesh, this.firstTriangles, this.edges, Warnings) = (mesh, firstTriangles, edges, Array.AsReadOnly(warnings));

    /// <summary>The triangles, face by face. Faces share the vertices of their edges, and have their own normals there.</summary>
    public Mesh Mesh { get; }

    /// <summary>The number of triangles.</summary>
    public int TriangleCount => Mesh.TriangleCount;

    /// <summary>Where faults of the body kept the mesh from meeting the tolerance or from being watertight.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The indices of the triangles of one of <see cref="Body.Faces"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such face.</exception>
    public Range TrianglesOf(int face)
    {
        Guard.InRange(face, 0, firstTriangles.Length - 2);
        return firstTriangles[face]..firstTriangles[face + 1];
    }

    /// <summary>The index in <see cref="Body.Faces"/> of a triangle's face.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such triangle.</exception>
    public int FaceOf(int triangle)
    {
        Guard.InRange(triangle, 0, TriangleCount - 1);
        return KnotVector.CountBelow(firstTriangles, triangle, orEqual: true) - 1;
    }

    /// <summary>The vertices along one of <see cref="Body.Edges"/>, in order. A seam, which bounds nothing, has none.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such edge.</exception>
    public ReadOnlySpan<int> VerticesOf(int edge)
    {
        Guard.InRange(edge, 0, edges.Length - 1);
        return edges[edge];
    }

    /// <summary>The mesh alone, so that what takes a mesh takes this too.</summary>
    public static implicit operator Mesh(BodyMesh mesh) => mesh?.Mesh ?? throw new ArgumentNullException(nameof(mesh));

    /// <inheritdoc cref="Mesh.ToString"/>
    public override string ToString() => Mesh.ToString();
}
