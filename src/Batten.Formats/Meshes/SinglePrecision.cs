using System.Numerics;

namespace Batten.Formats;

/// <summary>What it costs to hold a mesh's coordinates in floats.</summary>
internal static class SinglePrecision
{
    private const double DefaultTolerance = 1e-6;

    public static Vector3 Narrow(Vec3 vector) => new((float)vector.X, (float)vector.Y, (float)vector.Z);

    public static Vec3 Widen(Vector3 vector) => new(vector.X, vector.Y, vector.Z);

    /// <summary>The point to write a mesh about: its center if it is farther away than it is large, or else the origin.</summary>
    public static Point3 LocalOrigin(Mesh mesh) =>
        mesh.Bounds.Center.DistanceTo(Point3.Origin) > mesh.Bounds.Size.Length ? mesh.Bounds.Center : Point3.Origin;

    /// <summary>Warns if rounding moves a vertex, taken from an origin and scaled, by more than the tolerance.</summary>
    /// <exception cref="NotSupportedException">A coordinate is too large for a float.</exception>
    public static void Check(DrawingMesh item, Point3 origin, double scale, string format, MeshWriteOptions options)
    {
        double worst = 0;
        foreach (var vertex in item.Mesh.Vertices)
        {
            var exact = scale * (vertex - origin);
            worst = Math.Max(worst, (Widen(Narrow(exact)) - exact).Length / scale);
        }

        if (!double.IsFinite(worst))
            throw new NotSupportedException($"{Message.Quote(item.Name)} is too large for {format}; write OBJ or PLY.");

        double growth = item.Placement.XAxis.Length;
        double tolerance = options.Tolerance ?? DefaultTolerance * growth * item.Mesh.Bounds.Size.Length;
        worst *= growth;
        if (worst > tolerance)
        {
            options.Warn(
                Invariant($"The single precision of {format} moves vertices of {Message.Quote(item.Name)} by up to {worst:G3}, ")
                + Invariant($"more than the tolerance of {tolerance:G3}; OBJ and PLY keep every digit."));
        }
    }
}
