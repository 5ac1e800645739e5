using System.Numerics;

namespace Batten.Figures;

/// <summary>Fills triangles by their edge functions (Pineda 1988), and keeps the nearest face with its normal.</summary>
internal sealed class MeshRasterizer(SampleBand band)
{
    /// <summary>How far a mesh may be from its surface, in pixels.</summary>
    public const double Tolerance = 0.2;

    // Two meshes of one surface are at most this many samples apart.
    private const float Coincident = (float)(2 * Tolerance * SampleBand.PerPixel);

    // Normals whose cosine is above this are parallel.
    private const float Parallel = 0.995f;

    private static readonly Vector3 DefaultColor = new(0.70f, 0.74f, 0.79f);

    private int owner;

    /// <summary>Draws a mesh unlit, given the map from its own coordinates to the samples.</summary>
    public void Draw(ShadedMesh item, Transform3 toSamples)
    {
        var wedges = item.Mesh.Wedges;
        var corners = new Corner[wedges.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            var normal = toSamples.Apply(wedges[i].Normal).Normalized();
            corners[i] = new(
                toSamples.Apply(item.Mesh.Vertices[wedges[i].Vertex]), new((float)normal.X, (float)normal.Y, (float)normal.Z));
        }

        bool mirrors = toSamples.XAxis.Normalized().Cross(toSamples.YAxis.Normalized()).Dot(toSamples.ZAxis) < 0;
        var indices = item.Mesh.TriangleWedges;
        foreach (var face in item.Faces)
        {
            owner++;
            var color = new Vector4(face.Color ?? DefaultColor, 1);
            for (int i = 3 * face.Triangles.Start.Value; i < 3 * face.Triangles.End.Value; i += 3)
                Fill(corners[indices[i]], corners[indices[i + 1]], corners[indices[i + 2]], color, mirrors);
        }
    }

    // Twice the signed area of a triangle. Swapping the first two points negates it exactly, so neighbors leave no crack.
    private static double EdgeFunction(in Point3 from, in Point3 to, double x, double y) =>
        (from.X - x) * (to.Y - y) - (from.Y - y) * (to.X - x);

    private void Fill(in Corner a, in Corner b, in Corner c, Vector4 color, bool mirrors)
    {
        var (left, top, right, bottom) = band.Clip(
            Math.Min(a.At.X, Math.Min(b.At.X, c.At.X)),
            Math.Min(a.At.Y, Math.Min(b.At.Y, c.At.Y)),
            Math.Max(a.At.X, Math.Max(b.At.X, c.At.X)),
            Math.Max(a.At.Y, Math.Max(b.At.Y, c.At.Y)));
        double area = EdgeFunction(a.At, b.At, c.At.X, c.At.Y);
        if (area == 0)
            return;

        // The far side of a thin wall is set back, or its mesh would show through that of the near side.
        bool seenFromBehind = area < 0 != mirrors;
        float setBack = seenFromBehind ? Coincident : 0, side = seenFromBehind ? -1 : 1;
        double perArea = 1 / area;
        for (int y = top; y <= bottom; y++)
        {
            bool entered = false;
            for (int x = left; x <= right; x++)
            {
                double u = perArea * EdgeFunction(b.At, c.At, x, y);
                double v = perArea * EdgeFunction(c.At, a.At, x, y);
                double w = perArea * EdgeFunction(a.At, b.At, x, y);
                if (u < 0 || v < 0 || w < 0)
                {
                    if (entered)
                        break;
                    continue;
                }

                entered = true;
                ref var sample = ref band[x, y];
                float depth = (float)(u * a.At.Z + v * b.At.Z + w * c.At.Z) - setBack;
                if (!(depth > sample.Depth))
                    continue;

                var blend = side * ((float)u * a.Normal + (float)v * b.Normal + (float)w * c.Normal);
                var normal = blend.LengthSquared() > 0 ? Vector3.Normalize(blend) : Vector3.UnitZ;
                if (!Coincides(sample, depth, normal))
                    sample = new Sample { Color = color, Normal = normal, Depth = depth, Owner = owner };
            }
        }
    }

    // Of two faces on one surface the first stays, where their meshes would otherwise show by turns.
    private bool Coincides(in Sample earlier, float depth, Vector3 normal) =>
        earlier.Owner != owner && Vector3.Dot(normal, earlier.Normal) > Parallel
        && (depth - earlier.Depth) * Math.Abs(normal.Z) < Coincident;

    private readonly record struct Corner(Point3 At, Vector3 Normal);
}
