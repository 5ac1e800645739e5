namespace Batten.Formats;

/// <summary>One placed instance of a mesh, with the labels that a file gives it.</summary>
/// <param name="Mesh">The geometry.</param>
public sealed record DrawingMesh(Mesh Mesh)
{
    /// <summary>The geometry.</summary>
    public Mesh Mesh { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        Mesh ?? throw new ArgumentNullException(nameof(Mesh));

    /// <summary>
    /// The map from the mesh's coordinates to the file's. glTF and 3MF write a mesh once, however often it is placed.
    /// </summary>
    /// <exception cref="ArgumentException">It is not finite, or does more than move, turn, mirror and scale evenly.</exception>
    public Transform3 Placement { get; init => field = Placements.Checked(value); } = Transform3.Identity;

    /// <inheritdoc cref="DrawingBody.Path"/>
    public IReadOnlyList<string> Path { get; init => field = SharedList<string>.Of(value); } = [];

    /// <summary>Empty, or an entry for each triangle: its own color, or null for <see cref="Color"/>.</summary>
    public IReadOnlyList<DrawingColor?> TriangleColors { get; init => field = SharedList<DrawingColor?>.Of(value); } = [];

    /// <summary>The mesh's name, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>The color, or null for the format's default.</summary>
    public DrawingColor? Color { get; init; }

    /// <summary>The color, for a format in which every mesh must have one.</summary>
    internal DrawingColor ColorOrGray => Color ?? new(204, 204, 204);

    /// <summary>The color that a triangle shows, for such a format.</summary>
    internal DrawingColor ColorOf(int triangle) => (TriangleColors.Count > 0 ? TriangleColors[triangle] : null) ?? ColorOrGray;

    /// <summary>A mesh with no labels, so that a list of meshes to write takes plain meshes.</summary>
    public static implicit operator DrawingMesh(Mesh mesh) => new(mesh);

    /// <summary>The same in the file's coordinates, for a format that has no instances.</summary>
    internal DrawingMesh Placed() => this with { Mesh = Mesh.Transform(Placement), Placement = Transform3.Identity };
}
