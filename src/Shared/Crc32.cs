namespace Batten;

/// <summary>CRC-32, the checksum of zip, PNG and 3dm, by table look-up (Sarwate 1988).</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB8_8320;

    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 256).Select(RemainderOf)];

    /// <summary>Continues a checksum, which starts at 0, over more bytes.</summary>
    public static uint Append(uint checksum, ReadOnlySpan<byte> bytes)
    {
        uint state = ~checksum;
        foreach (byte next in bytes)
            state = Remainders[(byte)(state ^ next)] ^ (state >> 8);
        return ~state;
    }

    private static uint RemainderOf(int value)
    {
        uint rest = (uint)value;
        for (int bit = 0; bit < 8; bit++)
            rest = (rest >> 1) ^ ((rest & 1) * Polynomial);
        return rest;
    }
}
