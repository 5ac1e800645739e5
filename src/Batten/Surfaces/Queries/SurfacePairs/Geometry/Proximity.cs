namespace Batten.SurfacePairs;

/// <summary>Asks how near the whole surfaces are to each other around a place.</summary>
internal static class Proximity
{
    // Within one zone of contact, the slope of the gap times the zone's size is at most this many tolerances.
    private const double SteepestInZone = 8;

    // How far the surfaces may bend away from a straight path, as a share of its length.
    private const double MostSag = 1.0 / 8;

    /// <summary>The first surface's closest point to a place, and the second's closest point to that.</summary>
    public static PairPoint Near(SurfacePair surfaces, Vec3 point)
    {
        var (first, onFirst) = surfaces.First.Closest(point);
        var (second, onSecond) = surfaces.Second.Closest(first.At(onFirst).Point);
        return new PatchPair(first, second).At(new(onFirst, onSecond));
    }

    /// <summary>Whether the surfaces stay within the tolerance all the way from one place to another.</summary>
    public static bool AreConnected(SurfacePair surfaces, Vec3 from, Vec3 to) =>
        Stay(surfaces, from, to, double.PositiveInfinity);

    /// <summary>Whether two places belong to one zone of contact: the surfaces stay together between and around them.</summary>
    /// <remarks>Two places on a straight branch do not, because the surfaces part quickly to either side of it.</remarks>
    public static bool AreInOneZone(SurfacePair surfaces, Vec3 from, Vec3 to) => Stay(surfaces, from, to, SteepestInZone);

    private static bool Stay(SurfacePair surfaces, Vec3 from, Vec3 to, double steepest)
    {
        double distance = (to - from).Length;
        if (distance <= 2 * surfaces.Tolerance)
            return true;

        foreach (double fraction in (ReadOnlySpan<double>)[0.5, 0.25, 0.75, 0.4, 0.1, 0.9])
        {
            var probe = from + fraction * (to - from);
            var place = Near(surfaces, probe);
            bool strays = (place.Point - probe).Length > MostSag * distance + surfaces.Tolerance;
            if (strays || place.Gap > surfaces.WidestGap || place.Sine * distance > steepest * surfaces.Tolerance)
                return false;
        }

        return true;
    }
}
