namespace Batten.Cli.Viewer;

/// <summary>The curves that the page sends to be joined or cut.</summary>
internal static class Pieces
{
    /// <summary>The curves of a request with their labels and numbers, if they are within the limits for contours.</summary>
    public static SelectedCurve[] Of(ItemData[] items)
    {
        WorkLimits.CheckContours(items.Length, items.Sum(item => (long)ViewerJson.Present(item).Curve.Points.Length));
        var pieces = Array.ConvertAll(items, item => new SelectedCurve(
            item.Number, StyleData.Apply(item.Style, item.Curve.ToCurve()) with { Name = item.Name, Layer = item.Layer }));
        WorkLimits.CheckDrawing([.. pieces.Select(piece => piece.Curve)]);
        return pieces;
    }
}
