namespace Batten;

/// <summary>
/// A point where an edge passes through a plane. The edge's faces share the instance, which links their pieces.
/// </summary>
internal sealed class EdgeCrossing(Point3 point, bool isRising)
{
    public Point3 Point => point;

    /// <summary>Whether the edge's curve goes from the back of the plane to its front.</summary>
    public bool IsRising => isRising;
}
