namespace Batten.Formats;

/// <summary>What the instances around one copy of a block hand down to its curves.</summary>
internal abstract class BlockScope
{
    /// <summary>The scope of a copy that is placed in this one.</summary>
    /// <param name="instance">What places it.</param>
    /// <param name="placement">The map from the copy's coordinates to this scope's.</param>
    public abstract BlockScope Inside(Instance instance, Transform3 placement);

    /// <summary>Adds a curve of the copy to the drawing.</summary>
    /// <param name="block">The block that is copied.</param>
    /// <param name="index">Which of its curves this is.</param>
    /// <param name="placed">The curve in world coordinates.</param>
    public abstract void Add(Block block, int index, DrawingCurve placed);
}

/// <summary>The plain rule: a curve takes each label that it lacks from the nearest instance that has it.</summary>
/// <param name="drawing">Takes the curves.</param>
/// <param name="defaultLayer">The layer, if the format has one, whose members take that of their instance.</param>
/// <param name="outer">What is handed down, or null in the model.</param>
internal sealed class InheritingScope(DrawingBuilder drawing, string? defaultLayer, InheritingScope.Labels? outer = null)
    : BlockScope
{
    public override BlockScope Inside(Instance instance, Transform3 placement) => new InheritingScope(
        drawing, defaultLayer, Inherit(new(instance.Layer, instance.Name, instance.Color, instance.LineType, instance.IsHidden)));

    public override void Add(Block block, int index, DrawingCurve placed)
    {
        var own = new Labels(placed.Layer, placed.Name, placed.Color, placed.LineType, placed.IsHidden);
        var labels = outer is null ? own : Inherit(own);
        drawing.Add(labels == own ? placed : placed with
        {
            Layer = labels.Layer,
            Name = labels.Name,
            Color = labels.Color,
            LineType = labels.LineType,
            IsHidden = labels.IsHidden,
        });
    }

    private Labels Inherit(Labels own) => new(
        own.Layer is null || own.Layer == defaultLayer ? outer?.Layer ?? defaultLayer : own.Layer,
        own.Name ?? outer?.Name,
        own.Color ?? outer?.Color,
        own.LineType ?? outer?.LineType,
        own.IsHidden || outer is { IsHidden: true });

    internal readonly record struct Labels(string? Layer, string? Name, DrawingColor? Color, LineType? LineType, bool IsHidden);
}
