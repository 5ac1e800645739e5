namespace Batten.Formats;

/// <summary>Hands the labels of a curve or a surface on to what is made from it.</summary>
internal static class DrawingItems
{
    public static DrawingSurface Label(this IDrawingItem source, NurbsSurface surface) =>
        new(surface) { Name = source.Name, Layer = source.Layer, Color = source.Color, IsHidden = source.IsHidden };

    public static DrawingBody Label(this IDrawingItem source, Body body) =>
        new(body) { Name = source.Name, Layer = source.Layer, Color = source.Color, IsHidden = source.IsHidden };

    public static DrawingCurve Label(this IDrawingItem source, NurbsCurve curve) =>
        new(curve) { Name = source.Name, Layer = source.Layer, Color = source.Color, IsHidden = source.IsHidden };
}
