namespace Batten;

/// <summary>A vertex of a face's triangulation.</summary>
/// <param name="Position">On the lattice, within the first period.</param>
/// <param name="Point">On the surface. The mesh's own vertex differs by the gap between an edge and the face.</param>
/// <param name="Normal">The surface's normal.</param>
/// <param name="MeshVertex">The mesh's vertex on an edge, or -1 inside the face.</param>
/// <param name="Pole">The pole that it is at. All the vertices at a pole are one in the mesh.</param>
/// <param name="IsOnCrease">Whether the normal differs from side to side.</param>
internal readonly record struct FaceVertex(
    LatticeVector Position, Point3 Point, Vec3 Normal, int MeshVertex, Pole Pole, bool IsOnCrease);
