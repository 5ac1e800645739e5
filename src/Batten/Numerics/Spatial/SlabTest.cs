namespace Batten;

/// <summary>Clips a ray's whole line to boxes widened by a margin, one pair of faces at a time (Kay and Kajiya).</summary>
internal readonly struct SlabTest(Ray3 ray, double margin)
{
    private readonly Homogeneous origin = Homogeneous.Direction(ray.Origin - Point3.Origin);

    private readonly Homogeneous reciprocal =
        new(Reciprocal(ray.Direction.X), Reciprocal(ray.Direction.Y), Reciprocal(ray.Direction.Z), 0);

    /// <summary>The parameters within a box. The start is beyond the end if the line misses it.</summary>
    public Interval Clip(Box3 box)
    {
        var low = (Homogeneous.Direction(box.Min - Point3.Origin) - origin - Homogeneous.All(margin)) * reciprocal;
        var high = (Homogeneous.Direction(box.Max - Point3.Origin) - origin + Homogeneous.All(margin)) * reciprocal;
        Homogeneous entry = Homogeneous.Min(low, high), exit = Homogeneous.Max(low, high);
        return new Interval(Math.Max(entry.X, Math.Max(entry.Y, entry.Z)), Math.Min(exit.X, Math.Min(exit.Y, exit.Z)));
    }

    // Infinity would give NaN for a line that lies in a face.
    private static double Reciprocal(double value) => Math.Clamp(1 / value, double.MinValue, double.MaxValue);
}
