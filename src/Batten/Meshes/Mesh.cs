namespace Batten;

/// <summary>A triangle mesh with positions, normals and (u, v). Immutable and thread-safe.</summary>
/// <remarks>
/// Triangles that meet share their <see cref="Vertices"/>, so the indices alone tell whether the mesh is closed. Normals and
/// parameters belong to <see cref="Wedges"/>, of which a vertex has one for each side of a crease or a seam.
/// </remarks>
public sealed class Mesh
{
    private readonly Point3[] vertices;
    private readonly MeshWedge[] wedges;
    private readonly int[] triangles, triangleWedges;
    private readonly Lazy<bool> isClosed;

    /// <summary>Checks and copies a mesh.</summary>
    /// <param name="vertices">The positions.</param>
    /// <param name="wedges">The vertices with their normals and parameters. The normals are scaled to length 1.</param>
    /// <param name="triangleWedges">Three indices of wedges for each triangle, counterclockwise seen from its front.</param>
    /// <exception cref="ArgumentException">A rule is broken; the message gives the index, the value and the rule.</exception>
    public Mesh(ReadOnlySpan<Point3> vertices, ReadOnlySpan<MeshWedge> wedges, ReadOnlySpan<int> triangleWedges)
        : this(MeshRules.Copy(vertices, wedges, triangleWedges))
    {
    }

    /// <summary>Takes over arrays that are known to be valid.</summary>
    internal Mesh((Point3[] Vertices, MeshWedge[] Wedges, int[] TriangleWedges) arrays)
    {
        (vertices, wedges, triangleWedges) = arrays;
        triangles = new int[triangleWedges.Length];
        for (int i = 0; i < triangles.Length; i++)
            triangles[i] = wedges[triangleWedges[i]].Vertex;
        Bounds = vertices.Length == 0 ? default : Box3.Around(vertices);
        isClosed = new(() => EdgePairing.IsComplete(triangles, vertices.Length));
    }

    /// <summary>The positions.</summary>
    public ReadOnlySpan<Point3> Vertices => vertices;

    /// <summary>Three indices of <see cref="Vertices"/> for each triangle, counterclockwise seen from its front.</summary>
    public ReadOnlySpan<int> Triangles => triangles;

    /// <summary>The vertices with their normals and parameters.</summary>
    public ReadOnlySpan<MeshWedge> Wedges => wedges;

    /// <summary>The same triangles as indices of <see cref="Wedges"/>.</summary>
    public ReadOnlySpan<int> TriangleWedges => triangleWedges;

    /// <summary>The number of triangles.</summary>
    public int TriangleCount => triangles.Length / 3;

    /// <summary>The box around the vertices, or just the origin if there are none.</summary>
    public Box3 Bounds { get; }

    /// <summary>Whether there are triangles, and each edge has exactly two, which run along it in opposite directions.</summary>
    public bool IsClosed => isClosed.Value;

    /// <summary>The mesh in single precision, with one index for position, normal and (u, v), as engines take it.</summary>
    public MeshBuffers ToBuffers() => ToBuffers(Point3.Origin);

    /// <summary>The same, relative to a point. <c>Bounds.Center</c> keeps the digits of a mesh that lies far away.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The origin is not finite.</exception>
    public MeshBuffers ToBuffers(Point3 origin)
    {
        Guard.Finite(origin);
        return new MeshBuffers(this, origin);
    }

    /// <summary>
    /// The mesh under an affine map. Under a mirror its triangles are turned over, so that they keep their front.
    /// </summary>
    /// <exception cref="ArgumentException">The map is singular, or a coordinate leaves the range of doubles.</exception>
    public Mesh Transform(Transform3 transform)
    {
        Guard.Regular(transform);
        if (transform == Transform3.Identity)
            return this;

        var points = Array.ConvertAll(vertices, transform.Apply);
        Guard.Points(points, least: 0, "a mesh");
        var turned =
            Array.ConvertAll(wedges, wedge => wedge with { Normal = transform.ApplyToNormal(wedge.Normal).Normalized() });
        return new((points, turned, transform.Determinant() < 0 ? ReversedTriangles() : triangleWedges));
    }

    /// <summary>A summary such as <c>closed mesh of 12 triangles on 8 vertices</c>.</summary>
    public override string ToString() =>
        Invariant($"{(IsClosed ? "closed" : "open")} mesh of {TriangleCount} triangles on {vertices.Length} vertices");

    /// <summary>The mesh itself, or its reverse if it is closed and its front is the inside.</summary>
    internal Mesh FacingOutward() => !IsClosed || EnclosesPositiveVolume()
        ? this
        : new((vertices, Array.ConvertAll(wedges, wedge => wedge with { Normal = -wedge.Normal }), ReversedTriangles()));

    private int[] ReversedTriangles()
    {
        int[] reversed = [.. triangleWedges];
        for (int i = 0; i < reversed.Length; i += 3)
            (reversed[i + 1], reversed[i + 2]) = (reversed[i + 2], reversed[i + 1]);
        return reversed;
    }

    // The divergence theorem, in units of the mesh's size so that no product overflows.
    internal bool EnclosesPositiveVolume()
    {
        var center = Bounds.Center;
        double size = Bounds.Size.Magnitude, volume = 0;
        for (int i = 0; i < triangles.Length; i += 3)
            volume += Corner(i).Dot(Corner(i + 1).Cross(Corner(i + 2)));
        return volume >= 0;

        Vec3 Corner(int i) => (vertices[triangles[i]] - center) / size;
    }
}
