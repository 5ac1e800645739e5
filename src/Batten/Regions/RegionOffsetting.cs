using Batten.Regions;

namespace Batten;

/// <summary>Grows and shrinks regions.</summary>
public static class RegionOffsetting
{
    // The offsets of the contours take most of the tolerance, and this share is left for uniting them.
    private const double OverlayShare = 1.0 / 16;

    /// <summary>The region grown or shrunk by a distance: holes shrink as it grows, neighbors merge, and necks split.</summary>
    /// <param name="region">The region.</param>
    /// <param name="distance">Positive grows it and negative shrinks it. At 0 the result is the region itself.</param>
    /// <param name="tolerance">
    /// How far the result may be from the exact offset, in model units. Lines and circular arcs stay exact.
    /// </param>
    /// <param name="options">How to go round outer corners. They are round by default.</param>
    /// <returns>The region, without what has shrunk to a line or a point.</returns>
    /// <exception cref="ArgumentException">
    /// The distance is not finite, an option is out of range, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    /// <exception cref="InvalidOperationException">A contour cannot be offset within the tolerance.</exception>
    public static Region Offset(this Region region, double distance, double tolerance, OffsetOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(region);
        Guard.Finite(distance);
        Guard.FiniteAndPositive(tolerance);
        if (distance == 0 || region.IsEmpty)
            return region;

        NurbsCurve[] loops = [.. region.Curves.SelectMany(contour => contour.Offset(-distance, (1 - OverlayShare) * tolerance, options))];
        return Overlay.Of(loops, [], winding => winding.First > 0, OverlayShare * tolerance);
    }
}
