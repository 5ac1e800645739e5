using Batten.Regions;

namespace Batten;

/// <summary>Which corners of a region to round.</summary>
public enum FilletCorners
{
    /// <summary>Every corner.</summary>
    All,

    /// <summary>Those that point out of the region, so that rounding takes area away.</summary>
    Convex,

    /// <summary>Those that point into it, so that rounding adds area.</summary>
    Concave,
}

/// <summary>A region with rounded corners, and the corners that had no room for the radius. Immutable.</summary>
public sealed class FilletedRegion
{
    internal FilletedRegion(Region region, List<Point3> skipped) => (Region, Skipped) = (region, skipped.AsReadOnly());

    /// <summary>The result.</summary>
    public Region Region { get; }

    /// <summary>The corners that stay sharp, because their arc would pass the next corner or overlap that corner's arc.</summary>
    public IReadOnlyList<Point3> Skipped { get; }
}

/// <summary>Rounds the corners of regions.</summary>
public static class RegionFilleting
{
    /// <summary>Replaces corners by circular arcs that are tangent to both sides, whatever curves those are.</summary>
    /// <param name="region">The region.</param>
    /// <param name="radius">The radius of the arcs, in model units.</param>
    /// <param name="tolerance">The length of the shortest arc worth making, and the tolerance of the resulting region.</param>
    /// <param name="corners">Which corners to round.</param>
    /// <exception cref="ArgumentOutOfRangeException">The radius or the tolerance is not positive, or is too fine.</exception>
    public static FilletedRegion Fillet(
        this Region region, double radius, double tolerance, FilletCorners corners = FilletCorners.All)
    {
        ArgumentNullException.ThrowIfNull(region);
        Guard.FiniteAndPositive(radius);
        Guard.Tolerance(tolerance, region.Placement.Magnitude);
        if (!Enum.IsDefined(corners))
            throw Guard.OutOfRange(nameof(corners), $"The choice of corners is {corners}; it must be All, Convex or Concave.");

        var filleter = new Filleter(region.Plane.Normal, radius, tolerance, corners);
        var contours = Array.ConvertAll(region.Curves, filleter.Round);

        // An arc may run into another contour.
        return new(Overlay.Of(contours, [], winding => winding.First > 0, tolerance), filleter.Skipped);
    }
}
