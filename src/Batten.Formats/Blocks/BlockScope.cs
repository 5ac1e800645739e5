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
/// <param name="finish">A last change to each curve, which is given with the map that placed it.</param>
/// <param name="outer">What is handed down.</param>
/// <param name="toWorld">The map that places this copy.</param>
internal sealed class InheritingScope(
    DrawingBuilder drawing, Func<DrawingCurve, Transform3, DrawingCurve>? finish, Look outer, Transform3 toWorld) : BlockScope
{
    public override BlockScope Inside(Instance instance, Transform3 placement)
    {
        var own = new Look(instance.Name, instance.Layer, instance.Color, instance.LineType, instance.IsHidden);
        return new InheritingScope(drawing, finish, own.Within(outer), placement.Then(toWorld));
    }

    public override void Add(Block block, int index, DrawingCurve placed)
    {
        var own = new Look(placed.Name, placed.Layer, placed.Color, placed.LineType, placed.IsHidden);
        var look = own.Within(outer);
        var item = look == own ? placed : look.On(placed.Curve) with { Fill = placed.Fill };
        drawing.Add(finish?.Invoke(item, toWorld) ?? item);
    }
}
