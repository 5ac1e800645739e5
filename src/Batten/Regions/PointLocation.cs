namespace Batten;

/// <summary>Where a point lies with respect to a <see cref="Region"/>.</summary>
public enum PointLocation
{
    /// <summary>Beyond the outlines, in a hole, or off the region's plane.</summary>
    Outside,

    /// <summary>In the region, and farther than the tolerance from its contours.</summary>
    Inside,

    /// <summary>Within the tolerance of a contour.</summary>
    OnBoundary,
}
