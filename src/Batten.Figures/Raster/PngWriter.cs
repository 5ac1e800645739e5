using System.Buffers.Binary;
using System.IO.Compression;

namespace Batten.Figures;

/// <summary>Writes a PNG file of 8-bit sRGB with alpha, row by row from the top.</summary>
internal static class PngWriter
{
    public const int BytesPerPixel = 4;

    private const byte BitDepth = 8, ColorWithAlpha = 6, PerceptualIntent = 0, UpFilter = 2;

    private static ReadOnlySpan<byte> Signature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>Each row is an array of its own, with the red, green, blue and alpha of each pixel.</summary>
    public static void Write(Stream stream, int width, int height, IEnumerable<byte[]> rows)
    {
        byte[] header = [0, 0, 0, 0, 0, 0, 0, 0, BitDepth, ColorWithAlpha, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), height);
        byte[] pixels = Compress(rows, width);

        stream.Write(Signature);
        WriteChunk(stream, "IHDR"u8, header);
        WriteChunk(stream, "sRGB"u8, [PerceptualIntent]);
        WriteChunk(stream, "IDAT"u8, pixels);
        WriteChunk(stream, "IEND"u8, []);
    }

    // Each row is stored as its difference from the one above, which is mostly zero in a drawing.
    private static byte[] Compress(IEnumerable<byte[]> rows, int width)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            byte[] above = new byte[BytesPerPixel * width], filtered = [UpFilter, .. above];
            foreach (byte[] row in rows)
            {
                for (int i = 0; i < row.Length; i++)
                    filtered[i + 1] = (byte)(row[i] - above[i]);
                zlib.Write(filtered);
                above = row;
            }
        }

        return packed.ToArray();
    }

    private static void WriteChunk(Stream stream, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        Span<byte> word = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(word, data.Length);
        stream.Write(word);
        stream.Write(type);
        stream.Write(data);
        BinaryPrimitives.WriteUInt32BigEndian(word, Crc32.Append(Crc32.Append(0, type), data));
        stream.Write(word);
    }
}
