using System.Numerics;

namespace Batten.Figures;

/// <summary>A placed mesh to shade.</summary>
/// <param name="Mesh">The triangles.</param>
/// <param name="Placement">A similarity, from the mesh's coordinates to the picture's space.</param>
/// <param name="Faces">Its faces, between which edges are drawn.</param>
internal sealed record ShadedMesh(Mesh Mesh, Transform3 Placement, IReadOnlyList<ShadedFace> Faces);

/// <summary>Some triangles of a mesh, and their color in sRGB from 0 to 1, or null for the default.</summary>
internal readonly record struct ShadedFace(Range Triangles, Vector3? Color);
