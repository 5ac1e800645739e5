namespace Batten.Regions;

/// <summary>Unites many regions: at once where few overlap, and else by halves.</summary>
/// <remarks>
/// A heap of n shapes has about n² crossings, nearly all inside its union. Uniting neighbors first drops the inner edges before
/// they are crossed.
/// </remarks>
internal static class CascadedUnion
{
    // So many regions may overlap each one, on average, in a single overlay.
    private const int MostNeighbors = 8;

    private const int Samples = 32;

    public static Region Of(Region[] regions, double tolerance)
    {
        Item[] items = [.. regions.Where(region => !region.IsEmpty).Select((region, i) => new Item(region, HullOf(region), i))];
        return Unite(items, tolerance);
    }

    private static Box3 HullOf(Region region) => RegionPlane.HullOf(region.Curves);

    private static Region Unite(Span<Item> items, double tolerance)
    {
        List<NurbsCurve> contours = [];
        if (IsCrowded(items))
        {
            SortAlongWidestAxis(items);
            contours.AddRange(Unite(items[..(items.Length / 2)], tolerance).Curves);
            contours.AddRange(Unite(items[(items.Length / 2)..], tolerance).Curves);
        }
        else
        {
            items.Sort((one, other) => one.Index - other.Index);
            foreach (var item in items)
                contours.AddRange(item.Region.Curves);
        }

        return Overlay.Of([.. contours], [], winding => winding.First > 0, tolerance);
    }

    private static bool IsCrowded(ReadOnlySpan<Item> items)
    {
        int samples = Math.Min(Samples, items.Length);
        long overlaps = 0;
        for (int sample = 0; sample < samples; sample++)
        {
            var box = items[(int)((long)sample * items.Length / samples)].Hull;
            foreach (ref readonly var item in items)
            {
                var (min, max) = item.Hull;
                overlaps += box.Min.X <= max.X & min.X <= box.Max.X & box.Min.Y <= max.Y & min.Y <= box.Max.Y
                    & box.Min.Z <= max.Z & min.Z <= box.Max.Z ? 1 : 0;
            }
        }

        return overlaps > (MostNeighbors + 1) * samples;
    }

    private static void SortAlongWidestAxis(Span<Item> items)
    {
        var centers = new Point3[items.Length];
        for (int i = 0; i < centers.Length; i++)
            centers[i] = items[i].Hull.Center;

        var spread = Box3.Around(centers).Size;
        var axis = spread.X == spread.Magnitude ? Vec3.UnitX : spread.Y == spread.Magnitude ? Vec3.UnitY : Vec3.UnitZ;
        Array.ConvertAll(centers, center => axis.Dot(center - Point3.Origin)).AsSpan().Sort(items);
    }

    private readonly record struct Item(Region Region, Box3 Hull, int Index);
}
