namespace Batten.Formats;

/// <summary>Tolerances for what a file or a caller leaves open.</summary>
internal static class DxfTolerance
{
    private const double OfMagnitude = 1e-12, Least = 1e-300;

    /// <summary>A share of a box's size, but no finer than doubles resolve at its coordinates, or at all.</summary>
    public static double Of(double share, Box3 box) =>
        Math.Max(share * box.Size.Length, Math.Max(OfMagnitude * box.Center.DistanceTo(Point3.Origin), Least));
}
