namespace Batten.Formats;

/// <summary>A mesh with the labels that a file gives it.</summary>
/// <param name="Mesh">The geometry.</param>
public sealed record DrawingMesh(Mesh Mesh)
{
    /// <summary>The geometry.</summary>
    public Mesh Mesh { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        Mesh ?? throw new ArgumentNullException(nameof(Mesh));

    /// <summary>The mesh's name, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>The color, or null for the format's default.</summary>
    public DrawingColor? Color { get; init; }

    /// <summary>The color, for a format in which every mesh must have one.</summary>
    internal DrawingColor ColorOrGray => Color ?? new(204, 204, 204);

    /// <summary>A mesh with no labels, so that a list of meshes to write takes plain meshes.</summary>
    public static implicit operator DrawingMesh(Mesh mesh) => new(mesh);
}
