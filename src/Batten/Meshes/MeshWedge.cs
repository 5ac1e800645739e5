namespace Batten;

/// <summary>A vertex of a <see cref="Mesh"/> as one smooth piece sees it. A vertex on a crease or a seam has several.</summary>
/// <param name="Vertex">The index in <see cref="Mesh.Vertices"/>.</param>
/// <param name="Normal">The unit normal, on the side from which the triangles run counterclockwise.</param>
/// <param name="U">The surface's first parameter.</param>
/// <param name="V">The surface's second parameter.</param>
public readonly record struct MeshWedge(int Vertex, Vec3 Normal, double U, double V);
