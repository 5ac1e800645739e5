namespace Batten;

/// <summary>Shares a tolerance out among the steps of meshing.</summary>
/// <remarks>Lengths are in local coordinates, where the control net is about 1 across, so that no product overflows.</remarks>
internal sealed class MeshTolerances
{
    public MeshTolerances(Box3 hull, double tolerance, double angle)
    {
        Guard.Tolerance(tolerance, hull.Magnitude);
        double noise = 4 * Accuracy.Within(hull), size = hull.Size.Magnitude;
        Guard.Resolvable(tolerance, 8 * noise, "on this surface");

        Origin = hull.Center;
        Unit = double.IsNormal(size) ? Math.ScaleB(1, Math.ILogB(size)) : 1;
        (tolerance, noise) = (tolerance / Unit, noise / Unit);
        Weld = Math.Max(noise, Math.Min(1e-4 * tolerance, 1e-9));
        Drift = Math.Min(tolerance, 1) / 100 + 2 * noise;
        Distance = tolerance - Drift - noise;
        Sliver = Math.Max(Weld, Math.Min(tolerance, 1e-3) / 8);
        Angle = Math.Min(angle, Math.PI / 2);
    }

    /// <summary>Where local coordinates start.</summary>
    public Point3 Origin { get; }

    /// <summary>The local unit of length, a power of two.</summary>
    public double Unit { get; }

    /// <summary>What a cell's triangles may deviate by.</summary>
    public double Distance { get; }

    /// <summary>The gap within which neighbors are one vertex. It allows for poles and seams that a file has rounded.</summary>
    public double Weld { get; }

    /// <summary>How far a chain of welds may move a vertex.</summary>
    public double Drift { get; }

    /// <summary>The height below which a triangle's tilt is no reason to make it shorter.</summary>
    public double Sliver { get; }

    /// <summary>The limit on the turn from one triangle to the next.</summary>
    public double Angle { get; }
}
