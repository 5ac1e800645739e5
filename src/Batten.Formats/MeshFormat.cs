namespace Batten.Formats;

/// <summary>A format that meshes can be written in.</summary>
public enum MeshFormat
{
    /// <summary>Wavefront OBJ, <c>.obj</c>: text with exact coordinates, normals and (u, v).</summary>
    Obj,

    /// <summary>Binary STL, <c>.stl</c>: loose triangles in single precision.</summary>
    Stl,

    /// <summary>Binary PLY, <c>.ply</c>: shared vertices in double precision.</summary>
    Ply,

    /// <summary>Binary glTF 2.0, <c>.glb</c>: in meters, with y up.</summary>
    Glb,

    /// <summary>The 3D Manufacturing Format, <c>.3mf</c>.</summary>
    ThreeMF,
}
