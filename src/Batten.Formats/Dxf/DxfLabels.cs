using System.Text;

namespace Batten.Formats;

/// <summary>Keeps in extended data what DXF has no group for: a curve's name and direction, and a layer's whole name.</summary>
/// <remarks>An instance gathers these from one record at a time.</remarks>
internal sealed class DxfLabels(DxfNames names)
{
    public const string Application = "BATTEN";

    /// <summary>The lowest code of extended data.</summary>
    public const int NameCode = 1000;

    /// <summary>The most characters of a name. Even escaped, they fit in the 16 KiB that an entity may hold.</summary>
    public const int LongestName = 2000;

    private const int ApplicationCode = 1001, StartAngleCode = 1040, ReversedCode = 1070;

    // A string may have 255 bytes, and a layer's name 255 characters. The rest is room for escapes and numbering.
    private const int LongestString = 230;

    private bool isOurs;

    public string? Name { get; private set; }

    /// <summary>Whether an arc or a circle runs clockwise.</summary>
    public bool IsReversed { get; private set; }

    /// <summary>Where a circle starts, in degrees.</summary>
    public double StartAngle { get; private set; }

    /// <summary>The nearest name that a layer may have.</summary>
    public static string AllowedLayer(string name)
    {
        var allowed = name.EnumerateRunes().Take(LongestString).Select(rune =>
            Rune.IsControl(rune) || (rune.IsAscii && "<>/\\\":;?*|,=`^".Contains((char)rune.Value)) ? new Rune('_') : rune);
        return string.Concat(allowed).Trim() is { Length: > 0 } trimmed ? trimmed : "_";
    }

    /// <summary>Ends a record with its extended data, if it needs any.</summary>
    public static void Write(GroupWriter groups, string? name, bool reversed = false, double startAngle = 0)
    {
        if (name is not null || reversed || startAngle != 0)
            groups.Text(ApplicationCode, Application);
        foreach (string line in name is null ? [] : LinesOf(name[..Math.Min(name.Length, LongestName)]))
            groups.Text(NameCode, line);
        if (startAngle != 0)
            groups.Number(StartAngleCode, startAngle);
        if (reversed)
            groups.Integer(ReversedCode, 1);
    }

    public void Clear()
    {
        isOurs = false;
        Name = null;
        IsReversed = false;
        StartAngle = 0;
    }

    /// <summary>Takes a group of any application's extended data.</summary>
    public void Take(GroupReader group)
    {
        switch (group.Code)
        {
            case ApplicationCode:
                isOurs = Ascii.Equals(group.Text, Application);
                break;
            case NameCode when isOurs && !(Name?.Length >= LongestName):
                Name += names.DecodeOnce(group.Text);
                break;
            case StartAngleCode when isOurs:
                StartAngle = group.Number();
                break;
            case ReversedCode when isOurs:
                IsReversed = group.Number() == 1;
                break;
        }
    }

    private static IEnumerable<string> LinesOf(string name)
    {
        var line = new StringBuilder();
        int bytes = 0, read = 0;
        foreach (var rune in name.EnumerateRunes())
        {
            if (bytes >= LongestString)
            {
                yield return Padded(line);
                bytes = 0;
                line.Length = 0;
            }

            // A caret starts a control character, and a backslash before "U+" or "M+" an escape.
            read += rune.Utf16SequenceLength;
            bool special = Rune.IsControl(rune) || rune.Value == '^' || (rune.Value == '\\' && name.AsSpan(read) is [_, '+', ..]);
            string text = special ? Escaped(rune.Value) : rune.ToString();
            line.Append(text);
            bytes += Encoding.UTF8.GetByteCount(text);
        }

        yield return Padded(line);
    }

    // Readers trim their lines.
    private static string Padded(StringBuilder line)
    {
        if (line.Length > 0)
            line.Replace(" ", Escaped(' '), line.Length - 1, 1).Replace(" ", Escaped(' '), 0, 1);
        return line.ToString();
    }

    private static string Escaped(int character) => Invariant($@"\U+{character:X4}");
}
