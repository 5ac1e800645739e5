using System.Numerics;

namespace Batten.Figures;

/// <summary>Lights the faces in a band, and outlines them.</summary>
/// <remarks>
/// Edges and silhouettes are found in the picture, where the face, the depth or the normal jumps from one sample to the next
/// (Saito and Takahashi 1990). So a hidden edge never shows, however thin the wall before it.
/// </remarks>
internal static class Shading
{
    // Blinn and Phong's model. The lights move with the eye, and no color is lit beyond itself but by the highlight.
    private const float Ambient = 0.42f, KeyShare = 0.42f, FillShare = 0.22f, Highlight = 0.16f, Shininess = 36;

    // Black, which is Rhino's default, would show no shape. So gray is added until a color's largest part is this.
    private const float Darkest = 0.45f;

    // An outline has this share of its face's color.
    private const float InkShare = 0.22f;

    // A normal that turns by more than 40° marks a crease.
    private const float CreaseCosine = 0.766f;

    // A sample that lies so many samples off its neighbor's tangent plane is behind a silhouette.
    private const float Step = 1.5f * SampleBand.PerPixel;

    private static readonly Vector3 Key = Vector3.Normalize(new(-0.4f, -0.7f, 0.6f));
    private static readonly Vector3 Halfway = Vector3.Normalize(Key + Vector3.UnitZ);

    public static void Apply(SampleBand band)
    {
        var outlines = FindOutlines(band);
        for (int y = band.Top; y < band.Bottom; y++)
        {
            for (int x = 0; x < band.Width; x++)
            {
                ref var sample = ref band[x, y];
                if (sample.Owner != 0)
                    sample.Color = Lit(sample);
            }
        }

        // An outline is one pixel wide.
        foreach (var (at, ink) in outlines)
        {
            var (left, top, right, bottom) = band.Clip(at, at, SampleBand.PerPixel / 2.0);
            for (int y = top; y <= bottom; y++)
            {
                for (int x = left; x <= right; x++)
                    band[x, y].Color = ink;
            }
        }
    }

    private static Vector4 Lit(in Sample sample)
    {
        float diffuse = Ambient + KeyShare * Math.Max(0, Vector3.Dot(sample.Normal, Key)) + FillShare * Math.Abs(sample.Normal.Z);
        float specular = Highlight * MathF.Pow(Math.Max(0, Vector3.Dot(sample.Normal, Halfway)), Shininess);
        float gray = Math.Max(0, Darkest - Math.Max(sample.Color.X, Math.Max(sample.Color.Y, sample.Color.Z)));
        var lit = diffuse * sample.Color + new Vector4(diffuse * gray + specular);
        return Vector4.Min(lit, Vector4.One) with { W = 1 };
    }

    private static List<(Point3 At, Vector4 Ink)> FindOutlines(SampleBand band)
    {
        List<(Point3, Vector4)> found = [];
        for (int y = band.Top; y < band.Bottom - 1; y++)
        {
            for (int x = 0; x < band.Width - 1; x++)
            {
                Compare(x, y, 1, 0);
                Compare(x, y, 0, 1);
            }
        }

        return found;

        void Compare(int x, int y, int across, int down)
        {
            ref var here = ref band[x, y];
            ref var next = ref band[x + across, y + down];
            if (here.Owner == next.Owner && (here.Owner == 0 || IsSmooth(here, next, across, down)))
                return;

            var (at, color) = here.Depth >= next.Depth
                ? (new Point3(x, y, 0), here.Color)
                : (new Point3(x + across, y + down, 0), next.Color);
            found.Add((at, (InkShare * color) with { W = 1 }));
        }
    }

    private static bool IsSmooth(in Sample here, in Sample next, int across, int down)
    {
        var chord = new Vector3(across, down, next.Depth - here.Depth);
        return Vector3.Dot(here.Normal, next.Normal) > CreaseCosine
            && Math.Abs(Vector3.Dot(chord, here.Normal)) < Step
            && Math.Abs(Vector3.Dot(chord, next.Normal)) < Step;
    }
}
