namespace Batten;

/// <summary>A <see cref="Mesh"/> as vertex and index buffers, with an entry for each of its wedges. Immutable.</summary>
public sealed class MeshBuffers
{
    private readonly Mesh mesh;
    private readonly Vector3[] positions, normals;
    private readonly Vector2[] parameters;

    internal MeshBuffers(Mesh mesh, Point3 origin)
    {
        this.mesh = mesh;
        int count = mesh.Wedges.Length;
        (positions, normals, parameters) = (new Vector3[count], new Vector3[count], new Vector2[count]);
        for (int i = 0; i < count; i++)
        {
            var wedge = mesh.Wedges[i];
            positions[i] = Narrow(mesh.Vertices[wedge.Vertex] - origin);
            normals[i] = Narrow(wedge.Normal);
            parameters[i] = new((float)wedge.U, (float)wedge.V);
        }

        static Vector3 Narrow(Vec3 vector) => new((float)vector.X, (float)vector.Y, (float)vector.Z);
    }

    /// <summary>The positions, relative to the origin that was asked for.</summary>
    public ReadOnlySpan<Vector3> Positions => positions;

    /// <summary>The unit normals.</summary>
    public ReadOnlySpan<Vector3> Normals => normals;

    /// <summary>The surface's own (u, v), which can serve as texture coordinates.</summary>
    public ReadOnlySpan<Vector2> Parameters => parameters;

    /// <summary>Three indices for each triangle, counterclockwise seen from its front.</summary>
    public ReadOnlySpan<int> Indices => mesh.TriangleWedges;
}
