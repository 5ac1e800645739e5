namespace Batten;

/// <summary>Makes solids of planar regions.</summary>
public static class RegionExtruding
{
    /// <summary>The solids that a region sweeps along a vector, one for each of its parts. They are exact.</summary>
    /// <remarks>
    /// The faces are the region, its moved copy, and a wall for each line, arc and smooth stretch of its contours. A line gives a
    /// plane, and an arc a cylinder if the vector is normal to the region.
    /// </remarks>
    /// <exception cref="ArgumentException">The vector is zero, not finite, or parallel to the region.</exception>
    public static IReadOnlyList<Body> Extrude(this Region region, Vec3 by)
    {
        ArgumentNullException.ThrowIfNull(region);
        double slope = Guard.Direction(by, "extrusion vector").Dot(region.Plane.Normal);
        if (Math.Abs(slope) <= PlaneTolerances.NormalRounding && !region.IsEmpty)
            throw Guard.Invalid(nameof(by), $"The vector {by} is parallel to the region, so it sweeps no volume.");

        return [.. region.Parts.Select(part => Prism.Of(part, region.Plane, by))];
    }
}
