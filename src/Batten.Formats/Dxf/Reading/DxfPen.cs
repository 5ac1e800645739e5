namespace Batten.Formats;

/// <summary>How an entity asks to be drawn, before its layer and its insert have had their say.</summary>
/// <param name="Layer">The layer, as the file names it.</param>
/// <param name="ColorIndex">An index of <see cref="DxfPalette"/>. A layer that is off has a negative one.</param>
/// <param name="TrueColor">Overrides the index.</param>
/// <param name="LineType">The name of the line type, or null for that of the layer.</param>
/// <param name="LineScale">The factor on its pattern.</param>
/// <param name="IsInvisible">As in a state of a dynamic block that is not the current one.</param>
internal sealed record DxfPen(
    string Layer, int ColorIndex, DrawingColor? TrueColor, string? LineType, double LineScale, bool IsInvisible)
{
    /// <summary>The layer of an entity that names none. In a block it stands for the layer of the insert.</summary>
    public const string DefaultLayer = "0";

    public static DxfPen Default { get; } = new(DefaultLayer, DxfPalette.ByLayer, null, null, 1, false);

    /// <summary>The color that the pen names itself.</summary>
    public DrawingColor? Color => TrueColor ?? DxfPalette.ColorOf(Math.Abs(ColorIndex));
}

/// <summary>
/// Where a curve goes in the drawing. The later places keep the numbers of the other curves the same from release to release,
/// and whether or not hatches are read.
/// </summary>
internal enum DxfOrder
{
    InFile,
    Helix,

    /// <summary>The further pieces of a curve that a clipping boundary cuts.</summary>
    Clipped,
    Hatch,

    /// <summary>Nowhere: it is a part of a curve that has been made whole again.</summary>
    Merged,
}

/// <summary>What the curves of like entities share.</summary>
internal sealed record DxfStyle(DxfPen Pen, DxfOrder Order);
