namespace Batten.Formats;

/// <summary>The bounding box of a drawing's control points, which gives files their extents and defaults their scale.</summary>
internal static class ControlPointBounds
{
    /// <summary>Just the origin if there are no curves.</summary>
    public static Box3 Of(IEnumerable<NurbsCurve> curves) => Boxes.Union(curves.Select(curve => Box3.Around(curve.Points)));
}
