using Batten.Regions;

namespace Batten;

/// <summary>Union, difference, intersection and exclusive-or of regions in one plane.</summary>
/// <remarks>
/// The result is made of pieces of the given contours: a line stays a line, an arc an arc, and a spline that spline. A contour
/// that nothing meets is kept as it is, or reversed. What has no area, such as an edge that two regions share, is left out.
/// </remarks>
public static class RegionBooleans
{
    /// <summary>The points that are in either region.</summary>
    /// <param name="region">The first region. Where the boundaries coincide, its curves are the ones that are kept.</param>
    /// <param name="other">The second region.</param>
    /// <param name="tolerance">
    /// The size of the smallest detail that matters, in model units. Corners nearer to each other than this may become one, and
    /// so may curves within half of it. Elsewhere it does not limit the accuracy.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">The regions are not in one plane, or cannot be resolved.</exception>
    public static Region Union(this Region region, Region other, double tolerance) =>
        Combine(region, other, winding => winding.First > 0 || winding.Second > 0, tolerance);

    /// <summary>The points of the first region that are not in the second.</summary>
    /// <inheritdoc cref="Union(Region, Region, double)" path="/param|/exception"/>
    public static Region Subtract(this Region region, Region other, double tolerance) =>
        Combine(region, other, winding => winding.First > 0 && winding.Second <= 0, tolerance);

    /// <summary>The points that are in both regions.</summary>
    /// <inheritdoc cref="Union(Region, Region, double)" path="/param|/exception"/>
    public static Region Intersect(this Region region, Region other, double tolerance) =>
        Combine(region, other, winding => winding.First > 0 && winding.Second > 0, tolerance);

    /// <summary>The points that are in exactly one of the regions.</summary>
    /// <inheritdoc cref="Union(Region, Region, double)" path="/param|/exception"/>
    public static Region Xor(this Region region, Region other, double tolerance) =>
        Combine(region, other, winding => winding.First > 0 != winding.Second > 0, tolerance);

    /// <summary>The points that are in any of some regions, in time that grows about linearly with their number.</summary>
    /// <param name="regions">The regions.</param>
    /// <param name="tolerance"><inheritdoc cref="Union(Region, Region, double)" path="/param[@name='tolerance']/node()"/></param>
    /// <inheritdoc cref="Union(Region, Region, double)" path="/exception"/>
    public static Region Union(this IEnumerable<Region> regions, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(regions);
        Region[] listed = [.. regions];
        if (Array.IndexOf(listed, null) is >= 0 and int missing)
            throw Guard.Invalid(nameof(regions), $"Region {missing} is null.");

        return CascadedUnion.Of(listed, tolerance);
    }

    private static Region Combine(Region region, Region other, Func<Winding, bool> rule, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(region);
        ArgumentNullException.ThrowIfNull(other);
        return Overlay.Of(region.Curves, other.Curves, rule, tolerance);
    }
}
