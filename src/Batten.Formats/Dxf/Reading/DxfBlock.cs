namespace Batten.Formats;

/// <summary>What a block or the model space holds, in its own coordinates.</summary>
internal sealed class DxfBlock : Block
{
    public DxfBlock(string name)
        : base($"Block {Message.Quote(name)}") => Unavailable = "is not defined";

    /// <summary>One for each curve.</summary>
    public List<DxfStyle> Styles { get; } = [];

    /// <summary>The point that an insert puts at its position.</summary>
    public Vec3 BasePoint { get; set; }

    /// <summary>An insert may name a block before its definition, or without one.</summary>
    public bool IsDefined { get; set; }
}
