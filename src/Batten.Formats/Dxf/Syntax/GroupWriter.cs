using System.Text;

namespace Batten.Formats;

/// <summary>Writes groups as a line with the code and a line with the value, and hands out handles.</summary>
/// <remarks>It leaves out what the version lacks: handles and subclasses in R12, and true colors before R2004.</remarks>
internal sealed class GroupWriter(Utf8Output output, DxfVersion version)
{
    /// <summary>The handle that stands for no owner.</summary>
    public const long NoOwner = 0;

    private readonly Dictionary<DrawingColor, int> indices = [];

    public DxfVersion Version => version;

    /// <summary>The next handle that is free. AutoCAD keeps the lowest for tables that it adds on opening.</summary>
    public long NextHandle { get; private set; } = 0x100;

    public static string Escaped(int character) => Invariant($@"\U+{character:X4}");

    /// <summary>Text as the version holds it: in UTF-8, or with escapes for all but ASCII.</summary>
    public string Encoded(string text) => version >= DxfVersion.R2007 || Ascii.IsValid(text)
        ? text
        : string.Concat(text.Select(letter => char.IsAscii(letter) ? letter.ToString() : Escaped(letter)));

    /// <summary>Writes the nearest index, negative for a layer that is off, and the true color if no index has it.</summary>
    public GroupWriter Color(DrawingColor? color, bool isOff = false)
    {
        Integer(62, isOff ? -IndexOf(color) : IndexOf(color));
        return color is { } own && version >= DxfVersion.R2004 && !DxfPalette.Holds(own) ? Integer(420, own.Rgb) : this;
    }

    /// <summary>Whether what <see cref="Color"/> writes is read as the same color.</summary>
    public bool WritesExactly(DrawingColor? color) =>
        DxfPalette.ColorOf(IndexOf(color)) == color || (version >= DxfVersion.R2004 && !DxfPalette.Holds(color));

    /// <summary>Writes a value that is already one plain line.</summary>
    public GroupWriter Text(int code, string value)
    {
        Begin(code);
        output.Write(value);
        return End();
    }

    public GroupWriter Number(int code, double value)
    {
        Begin(code);
        output.Write(value);
        return End();
    }

    public GroupWriter Integer(int code, long value)
    {
        Begin(code);
        output.Write(value);
        return End();
    }

    public GroupWriter Point(int code, double x, double y) => Number(code, x).Number(code + 10, y);

    public GroupWriter Point(int code, Point3 point) => Point(code, point.X, point.Y).Number(code + 20, point.Z);

    public GroupWriter Handle(int code, long handle) => version == DxfVersion.R12 ? this : Text(code, Invariant($"{handle:X}"));

    /// <summary>Takes a handle for a record that others refer to before it is written.</summary>
    public long Reserve() => NextHandle++;

    /// <summary>Starts a record, with a new handle unless one was reserved.</summary>
    public GroupWriter Record(string type, long owner, long? handle = null) =>
        Text(0, type).Handle(type == "DIMSTYLE" ? 105 : 5, handle ?? Reserve()).Handle(330, owner);

    public GroupWriter Subclass(string name) => version == DxfVersion.R12 ? this : Text(100, name);

    private int IndexOf(DrawingColor? color) => color is not { } own ? DxfPalette.DefaultInk
        : indices.TryGetValue(own, out int known) ? known
        : indices[own] = DxfPalette.NearestIndex(own);

    private void Begin(int code)
    {
        output.Write("  "u8[..(code < 10 ? 2 : code < 100 ? 1 : 0)]);
        output.Write(code);
        End();
    }

    private GroupWriter End()
    {
        output.Write("\r\n"u8);
        return this;
    }
}
