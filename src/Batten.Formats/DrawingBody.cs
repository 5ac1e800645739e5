namespace Batten.Formats;

/// <summary>One placed instance of a body, with the labels that its file gave it.</summary>
/// <param name="Body">The geometry in its own coordinates. All instances of a part share it.</param>
public sealed record DrawingBody(Body Body) : IDrawingItem
{
    /// <summary>The geometry in its own coordinates. All instances of a part share it.</summary>
    public Body Body { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        Body ?? throw new ArgumentNullException(nameof(Body));

    /// <summary>The map from the body's coordinates to the drawing's. It may move, turn, mirror and scale evenly.</summary>
    /// <exception cref="ArgumentException">It does anything else, or is not finite.</exception>
    public Transform3 Placement { get; init => field = Placements.Checked(value); } = Transform3.Identity;

    /// <summary>The body's name, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>The layer that the body is on, if any.</summary>
    public string? Layer { get; init; }

    /// <summary>The color of the faces that have none of their own, or null for the format's default.</summary>
    public DrawingColor? Color { get; init; }

    /// <summary>Whether the file holds the body without showing it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Empty, or an entry for each of the body's faces: its own color, or null for <see cref="Color"/>.</summary>
    public IReadOnlyList<DrawingColor?> FaceColors { get; init => field = SharedList<DrawingColor?>.Of(value); } = [];

    /// <summary>The occurrences in the assembly that lead to the body, from the outermost down.</summary>
    /// <remarks>Occurrences in the same assembly differ in name: the second <c>bolt</c> is <c>bolt (2)</c>.</remarks>
    public IReadOnlyList<string> Path { get; init => field = SharedList<string>.Of(value); } = [];

    /// <summary>What the file gave for those faces that are whole surfaces, in the body's coordinates.</summary>
    internal IReadOnlyList<DrawingSurface> WholeSurfaces { get; init; } = [];

    /// <summary>A body with no labels, so that <c>Bodies = [.. bodies]</c> takes plain bodies.</summary>
    public static implicit operator DrawingBody(Body body) => new(body);

    /// <summary>A summary such as <c>bolt: solid of 9 faces</c>.</summary>
    public override string ToString() => Name is null ? $"{Body}" : $"{Name}: {Body}";

    /// <summary>The color that a face shows, or null for the format's default.</summary>
    internal DrawingColor? ColorOfFace(int index) => (FaceColors.Count > 0 ? FaceColors[index] : null) ?? Color;
}
