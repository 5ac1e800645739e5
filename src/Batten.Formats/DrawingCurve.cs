namespace Batten.Formats;

/// <summary>A curve with the labels that its file gave it.</summary>
/// <param name="Curve">The geometry.</param>
public sealed record DrawingCurve(NurbsCurve Curve) : IDrawingItem
{
    /// <summary>The geometry.</summary>
    public NurbsCurve Curve { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        Curve ?? throw new ArgumentNullException(nameof(Curve));

    /// <summary>The curve's name, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>The layer that the curve is on, if any.</summary>
    public string? Layer { get; init; }

    /// <summary>The color, or null for the format's default ink, such as DXF's color 7.</summary>
    public DrawingColor? Color { get; init; }

    /// <summary>The pattern of dashes, or null for a continuous line.</summary>
    public LineType? LineType { get; init; }

    /// <summary>Whether the file holds the curve without showing it, as on a layer that is switched off.</summary>
    public bool IsHidden { get; init; }

    /// <summary>The filled area that the curve bounds, if any.</summary>
    public Fill? Fill { get; init; }

    /// <summary>A curve with no labels, so that <c>new Drawing([.. curves])</c> takes plain curves.</summary>
    public static implicit operator DrawingCurve(NurbsCurve curve) => new(curve);
}
