namespace Batten.Formats;

/// <summary>Places a block in another.</summary>
/// <param name="block">What is placed.</param>
/// <param name="place">The entity that asks for it.</param>
/// <param name="placement">The map from the block's coordinates to those of the instance's owner.</param>
internal class Instance(Block block, IPlace place, Transform3 placement)
{
    public Block Block { get; } = block;

    public IPlace Place { get; } = place;

    /// <summary>The layer of the block's curves that have none of their own.</summary>
    public string? Layer { get; init; }

    /// <summary>The name of the block's curves that have none of their own.</summary>
    public string? Name { get; init; }

    /// <summary>What the instance is called in <see cref="DrawingBody.Path"/>, if not by the name of its block.</summary>
    public string? Occurrence { get; init; }

    /// <summary>The color of the block's curves that have none of their own.</summary>
    public DrawingColor? Color { get; init; }

    /// <summary>The line type of the block's curves that have none of their own. No placement scales a pattern.</summary>
    public LineType? LineType { get; init; }

    /// <summary>Whether all the block's curves are hidden.</summary>
    public bool IsHidden { get; init; }

    /// <summary>How many copies the file asks for.</summary>
    public virtual double RequestedCopies => Copies;

    /// <summary>How many copies are made.</summary>
    public virtual long Copies => 1;

    public virtual Transform3 PlacementOf(long copy) => placement;
}
