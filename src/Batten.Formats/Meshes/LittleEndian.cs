using System.Buffers.Binary;
using System.Numerics;

namespace Batten.Formats;

/// <summary>Writes binary numbers with the least significant byte first, on any processor.</summary>
internal static class LittleEndian
{
    public static void WriteBinary(this Utf8Output output, uint value)
    {
        Span<byte> bytes = stackalloc byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32LittleEndian(bytes, value);
        output.Write(bytes);
    }

    public static void WriteBinary(this Utf8Output output, double value)
    {
        Span<byte> bytes = stackalloc byte[sizeof(double)];
        BinaryPrimitives.WriteDoubleLittleEndian(bytes, value);
        output.Write(bytes);
    }

    public static void WriteBinary(this Utf8Output output, float value) =>
        output.WriteBinary(BitConverter.SingleToUInt32Bits(value));

    public static void WriteBinary(this Utf8Output output, Vector3 vector)
    {
        output.WriteBinary(vector.X);
        output.WriteBinary(vector.Y);
        output.WriteBinary(vector.Z);
    }
}
