using System.Buffers.Binary;

namespace Batten.Formats;

/// <summary>Reads groups written as a little-endian code and a value whose form the code decides.</summary>
internal sealed class BinaryGroupReader : GroupReader
{
    private const int LastCode = 1071;

    // In a file of one-byte codes, this one announces a code of two bytes.
    private const byte Escape = 255;

    private readonly bool wideCodes;

    public BinaryGroupReader(Stream stream, DrawingBuilder drawing)
        : base(stream, drawing)
    {
        Require(Sentinel.Length + 2);
        Take(Sentinel.Length);

        // Up to R12 the first code is followed by a letter; later, by its own high byte.
        wideCodes = Ahead is [not Escape, < (byte)' ', ..];
    }

    public static ReadOnlySpan<byte> Sentinel => "AutoCAD Binary DXF\r\n\u001A\0"u8;

    public override bool Next()
    {
        Position = Offset;
        if (!TryTake(wideCodes ? 2 : 1) || (Text is [Escape] && !TryTake(2)))
            return false;

        Code = Text.Length == 1 ? Text[0] : BinaryPrimitives.ReadUInt16LittleEndian(Text);
        if (Code > LastCode)
        {
            FatalDamage = Invariant($"There is no group code {Code}; the file is damaged.");
            return false;
        }

        if (Code is (>= 310 and <= 319) or 1004)
            return TryTake(1) && TryTake(Text[0]);
        if (NumberSize(Code) is > 0 and var size)
            return TryTake(size);
        if (!TakeUntil(0))
            return false;

        Trim();
        return true;
    }

    public override double Number() => NumberSize(Code) switch
    {
        1 => Text[0],
        2 => BinaryPrimitives.ReadInt16LittleEndian(Text),
        4 => BinaryPrimitives.ReadInt32LittleEndian(Text),
        8 when Code is >= 160 and <= 169 => BinaryPrimitives.ReadInt64LittleEndian(Text),
        8 => BinaryPrimitives.ReadDoubleLittleEndian(Text),
        _ => double.NaN,
    };

    public override string PlaceOf(long position) => Invariant($"byte {position}");

    private static int NumberSize(int code) => code switch
    {
        (>= 10 and <= 59) or (>= 110 and <= 149) or (>= 160 and <= 169) or (>= 210 and <= 239) => 8,
        (>= 460 and <= 469) or (>= 1010 and <= 1059) => 8,
        (>= 90 and <= 99) or (>= 420 and <= 429) or (>= 440 and <= 459) or 1071 => 4,
        (>= 60 and <= 79) or (>= 170 and <= 179) or (>= 270 and <= 289) or (>= 370 and <= 389) => 2,
        (>= 400 and <= 409) or (>= 1060 and <= 1070) => 2,
        >= 290 and <= 299 => 1,
        _ => 0,
    };

    private bool TryTake(int length)
    {
        if (!Require(length))
            return false;

        Take(length);
        return true;
    }
}
