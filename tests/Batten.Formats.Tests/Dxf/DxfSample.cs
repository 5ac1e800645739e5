using System.Globalization;
using System.Text;

namespace Batten.Formats.Tests.Dxf;

/// <summary>DXF in shorthand: a space stands for a line break.</summary>
internal static class DxfSample
{
    public const string Line = "0 LINE 10 0 20 0 11 1 21 0";

    public static string File(string entities, string blocks = "", string header = "", string tables = "", string objects = "") =>
        string.Join('\n', string.Join(
                ' ',
                Section("HEADER", header),
                tables == "" ? "" : Section("TABLES", tables),
                Section("BLOCKS", blocks),
                Section("ENTITIES", entities),
                objects == "" ? "" : Section("OBJECTS", objects),
                "0 EOF")
            .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));

    public static string Block(string name, string content) => $" 0 BLOCK 2 {name} {content} 0 ENDBLK ";

    public static Drawing Read(string entities, string blocks = "", string header = "") => Open(File(entities, blocks, header));

    public static Drawing Open(string text, bool strict = false) => Open(Encoding.UTF8.GetBytes(text), strict);

    public static Drawing Open(byte[] bytes, bool strict = false) =>
        DrawingFile.Read(new MemoryStream(bytes), "test.dxf", new ReadOptions { Strict = strict });

    public static Drawing Open(string text, ReadOptions options) =>
        DrawingFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "test.dxf", options);

    /// <summary>The objects that clip the insert with a handle. The filter's groups end with its two matrices.</summary>
    public static string Clip(string insert, string filter) =>
        $" 0 DICTIONARY 5 {insert}1 330 {insert} 0 DICTIONARY 5 {insert}2 330 {insert}1 0 SPATIAL_FILTER 330 {insert}2 {filter} ";

    /// <summary>The groups of a clip's matrix that moves along x.</summary>
    public static string Shift(int x) => $"40 1 40 0 40 0 40 {x} 40 0 40 1 40 0 40 0 40 0 40 0 40 1 40 0";

    /// <summary>The one curve of some entities, which must give no warning.</summary>
    public static NurbsCurve Curve(string entities, string blocks = "") =>
        Assert.Single(Open(File(entities, blocks), strict: true).Curves).Curve;

    /// <summary>
    /// The binary form of a file's text, with the two-byte codes of R13 and later or the one-byte codes of R12.
    /// </summary>
    public static byte[] Binary(string text, bool wide)
    {
        List<byte> bytes = [.. "AutoCAD Binary DXF\r\n\u001A\0"u8];
        foreach (string[] group in text.Split('\n').Chunk(2))
        {
            if (group.Length < 2 || !short.TryParse(group[0], CultureInfo.InvariantCulture, out short code))
                continue;

            double.TryParse(group[1], CultureInfo.InvariantCulture, out double number);
            bytes.AddRange(
                wide ? BitConverter.GetBytes(code) : code < 255 ? [(byte)code] : [255, .. BitConverter.GetBytes(code)]);
            bytes.AddRange(code switch
            {
                (>= 10 and < 60) or (>= 110 and < 150) or (>= 210 and < 240) or 1040 => BitConverter.GetBytes(number),
                (>= 60 and < 80) or (>= 170 and < 180) or (>= 270 and < 290) or (>= 370 and < 390) or 1070 =>
                    BitConverter.GetBytes((short)number),
                (>= 90 and < 100) or 420 or 1071 => BitConverter.GetBytes((int)number),
                290 => [(byte)number],
                310 => [3, 0, 255, 0],
                _ => [.. Encoding.Latin1.GetBytes(group[1].TrimEnd('\r')), 0],
            });
        }

        return [.. bytes];
    }

    private static string Section(string name, string content) => $"0 SECTION 2 {name} {content} 0 ENDSEC";
}
