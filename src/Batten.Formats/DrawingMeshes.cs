using System.Collections.ObjectModel;

namespace Batten.Formats;

/// <summary>The meshes of a drawing, ready for <see cref="MeshFile"/>: its surfaces, and then its bodies. Immutable.</summary>
public sealed class DrawingMeshes : ReadOnlyCollection<DrawingMesh>
{
    internal DrawingMeshes(DrawingMesh[] meshes, string[] warnings)
        : base(meshes) => Warnings = Array.AsReadOnly(warnings);

    /// <summary>The <see cref="BodyMesh.Warnings"/> of each part, after its name.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
