namespace Batten.Formats;

/// <summary>A whole, untrimmed surface with the labels that its file gave it.</summary>
/// <param name="Surface">The geometry.</param>
public sealed record DrawingSurface(NurbsSurface Surface) : IDrawingItem
{
    /// <summary>The geometry.</summary>
    public NurbsSurface Surface { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        Surface ?? throw new ArgumentNullException(nameof(Surface));

    /// <summary>The surface's name, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>The layer that the surface is on, if any.</summary>
    public string? Layer { get; init; }

    /// <summary>The color, or null for the format's default.</summary>
    public DrawingColor? Color { get; init; }

    /// <summary>Whether the file holds the surface without showing it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>A surface with no labels, so that <c>Surfaces = [.. surfaces]</c> takes plain surfaces.</summary>
    public static implicit operator DrawingSurface(NurbsSurface surface) => new(surface);
}
