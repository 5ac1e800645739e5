using System.Numerics;

namespace Batten.Figures;

/// <summary>What is seen at one sample of a picture.</summary>
internal struct Sample
{
    /// <summary>In sRGB from 0 to 1, multiplied by the alpha that is its last part.</summary>
    public Vector4 Color;

    /// <summary>The unit normal on the side of the eye.</summary>
    public Vector3 Normal;

    /// <summary>The distance toward the eye, in samples.</summary>
    public float Depth;

    /// <summary>A number for the face, or else the negative one of the last stroke. 0 is the background.</summary>
    public int Owner;
}

/// <summary>A z-buffer for some rows of a picture, so that memory does not grow with its height.</summary>
/// <remarks>Samples lie at whole coordinates, with x to the right, y down and z toward the eye.</remarks>
internal sealed class SampleBand(int width, int height)
{
    /// <summary>The samples along a pixel's side.</summary>
    public const int PerPixel = 3;

    private readonly Sample[] samples = new Sample[width * height];

    public int Width => width;

    public int Top { get; private set; }

    /// <summary>The first row below the band.</summary>
    public int Bottom => Top + height;

    public ref Sample this[int x, int y] => ref samples[(y - Top) * width + x];

    /// <summary>Empties the band, and moves it to start at a row.</summary>
    public void Reset(int top)
    {
        Top = top;
        Array.Fill(samples, new Sample { Depth = float.NegativeInfinity });
    }

    /// <summary>The first and last column and row in a rectangle. A first is past its last if there are none.</summary>
    public (int Left, int Top, int Right, int Bottom) Clip(double left, double top, double right, double bottom) => (
        (int)Math.Clamp(Math.Ceiling(left), 0, width),
        (int)Math.Clamp(Math.Ceiling(top), Top, Bottom),
        (int)Math.Clamp(Math.Floor(right), -1, width - 1),
        (int)Math.Clamp(Math.Floor(bottom), Top - 1, Bottom - 1));

    /// <inheritdoc cref="Clip(double, double, double, double)"/>
    public (int Left, int Top, int Right, int Bottom) Clip(Point3 from, Point3 to, double margin) => Clip(
        Math.Min(from.X, to.X) - margin,
        Math.Min(from.Y, to.Y) - margin,
        Math.Max(from.X, to.X) + margin,
        Math.Max(from.Y, to.Y) + margin);

    /// <summary>A row of pixels for <see cref="PngWriter"/>, each the mean of its samples.</summary>
    public byte[] Resolve(int row)
    {
        byte[] pixels = new byte[PngWriter.BytesPerPixel * width / PerPixel];
        for (int column = 0; column < width / PerPixel; column++)
        {
            var sum = Vector4.Zero;
            for (int i = 0; i < PerPixel * PerPixel; i++)
                sum += this[PerPixel * column + i % PerPixel, PerPixel * row + i / PerPixel].Color;
            if (sum.W == 0)
                continue;

            var straight = (sum / sum.W) with { W = sum.W / (PerPixel * PerPixel) };
            for (int part = 0; part < PngWriter.BytesPerPixel; part++)
                pixels[PngWriter.BytesPerPixel * column + part] = (byte)Math.Clamp(255 * straight[part] + 0.5f, 0, 255);
        }

        return pixels;
    }
}
