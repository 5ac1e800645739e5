namespace Batten.Formats;

/// <summary>What an entity hands down to the curves that it is made of. What is null is left to those around it.</summary>
internal readonly record struct Look(string? Name, string? Layer, DrawingColor? Color, LineType? LineType, bool IsHidden)
{
    /// <summary>A line type that is stated to have no gaps.</summary>
    public static LineType Continuous { get; } = new(nameof(Continuous), []);

    /// <summary>This look, completed by that of what holds the entity.</summary>
    public Look Within(Look outer) => new(
        Name ?? outer.Name, Layer ?? outer.Layer, Color ?? outer.Color, LineType ?? outer.LineType, IsHidden || outer.IsHidden);

    /// <summary>A placed curve with null for black and for <see cref="Continuous"/>, which until then would inherit.</summary>
    public static DrawingCurve WithDefaults(DrawingCurve item)
    {
        var inked = item.Color is { Rgb: 0 } ? item with { Color = null } : item;
        return ReferenceEquals(item.LineType, Continuous) ? inked with { LineType = null } : inked;
    }

    public DrawingCurve On(NurbsCurve curve) =>
        new(curve) { Name = Name, Layer = Layer, Color = Color, LineType = LineType, IsHidden = IsHidden };

    public DrawingBody On(DrawingBody body) =>
        body with { Name = Name, Layer = Layer, Color = body.Color ?? Color, IsHidden = IsHidden };

    public Instance On(Block block, IPlace place, Transform3 placement, string? occurrence = null) =>
        new(block, place, placement)
        {
            Name = Name,
            Layer = Layer,
            Color = Color,
            LineType = LineType,
            IsHidden = IsHidden,
            Occurrence = occurrence,
        };
}
