namespace Batten.Formats;

/// <summary>A part or an assembly: the representations that share one coordinate system, and what is read from them.</summary>
/// <param name="number">Tells it from the file's other shapes; from 1.</param>
/// <param name="source">The entity to name in a fault.</param>
/// <param name="name">The product's name.</param>
internal sealed class StepShape(int number, StepEntity source, string? name)
    : Block(name is null ? "The shape placed here" : $"The product {Message.Quote(name)}")
{
    public int Number { get; } = number;

    public StepEntity Source { get; } = source;

    public List<StepEntity> Representations { get; } = [];

    /// <summary>Those of its aspects. They mostly repeat its solids, but in some old files nothing else holds them.</summary>
    public List<StepEntity> Aspects { get; } = [];

    /// <summary>The units of its first representation that has any, which its curves are brought to.</summary>
    public StepUnits Units { get; set; } = StepUnits.None;

    /// <summary>Whether it has items that were passed over, since the caller wants no curves.</summary>
    public bool HasUnreadItems { get; set; }

    public bool IsEmpty => Curves.Count == 0 && Instances.Count == 0 && !HasUnreadItems;
}
