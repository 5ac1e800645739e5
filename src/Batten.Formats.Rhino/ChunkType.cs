namespace Batten.Formats;

/// <summary>The types of chunk that matter for curves, and the bits that tell a chunk's form.</summary>
internal static class ChunkType
{
    /// <summary>The chunk holds a value in place of a length, and no content.</summary>
    public const uint ShortFlag = 0x8000_0000;

    /// <summary>The chunk's content ends in a checksum.</summary>
    public const uint CheckedFlag = 0x8000;

    public const uint Comment = 1, EndOfFile = 0x7FFF, EndOfTable = 0xFFFF_FFFF;

    public const uint FirstTable = 0x1000_0010, LastTable = 0x1000_0026;
    public const uint Layers = 0x1000_0011, Lights = 0x1000_0012, Objects = 0x1000_0013, Blocks = 0x1000_0021;
    public const uint Properties = 0x1000_0014, Settings = 0x1000_0015, PlugInTable = 0x1000_0017;
    public const uint LineTypes = 0x1000_0023, LineTypeRecord = 0x2000_8078;

    public const uint LibraryVersion = 0xA000_0026, Units = 0x2000_8031;
    public const uint LayerRecord = 0x2000_8050, ObjectRecord = 0x2000_8070, BlockRecord = 0x2000_8076;

    public const uint ObjectKind = 0x8200_0071, Attributes = 0x0200_8072, AttributesOfPlugIns = 0x0200_0073;
    public const uint ObjectHistory = 0x0200_8074, EndOfObject = 0x8200_007F;

    public const uint Class = 0x2_7FFA, ClassId = 0x2_FFFB, ClassData = 0x2_FFFC;
    public const uint DataOfPlugIn = 0x2_7FFD, EndOfClass = 0x8002_7FFF;

    /// <summary>What classes group their data in: plain groups, text and the labels of a component.</summary>
    public const uint FirstGroup = 0x4000_8000, LastGroup = 0x4000_8002;
}
