using System.Buffers.Binary;
using System.IO.Compression;

namespace Batten.Testing;

/// <summary>The pixels of a PNG file as Batten writes it: 8-bit color with alpha, each row filtered by the one above.</summary>
internal sealed record Png(int Width, int Height, byte[] Bytes)
{
    public (int Red, int Green, int Blue, int Alpha) this[int x, int y] =>
        Bytes.AsSpan(4 * (y * Width + x), 4) is [var red, var green, var blue, var alpha] ? (red, green, blue, alpha) : default;

    /// <summary>The number of pixels that are covered, counting each by its alpha.</summary>
    public double Coverage => Bytes.Where((_, i) => i % 4 == 3).Sum(alpha => alpha / 255.0);

    public static Png Read(string path)
    {
        byte[] file = File.ReadAllBytes(path);
        int width = Word(16), height = Word(20), data = file.AsSpan().IndexOf("IDAT"u8), stride = 4 * width;
        using var rows = new ZLibStream(new MemoryStream(file, data + 4, Word(data - 4)), CompressionMode.Decompress);
        byte[] bytes = new byte[stride * height];
        for (int start = 0; start < bytes.Length; start += stride)
        {
            Assert.Equal(2, rows.ReadByte());
            rows.ReadExactly(bytes, start, stride);
        }

        for (int i = stride; i < bytes.Length; i++)
            bytes[i] += bytes[i - stride];
        return new(width, height, bytes);

        int Word(int at) => BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(at));
    }
}
