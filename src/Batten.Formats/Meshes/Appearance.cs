namespace Batten.Formats;

/// <summary>What instances must share for a file to hold their mesh once: the very same mesh and list of colors.</summary>
internal sealed record Appearance(Mesh Mesh, DrawingColor? Color, IReadOnlyList<DrawingColor?>? TriangleColors)
{
    public static Appearance Of(DrawingMesh item) =>
        new(item.Mesh, item.Color, item.TriangleColors.Count > 0 ? item.TriangleColors : null);
}
