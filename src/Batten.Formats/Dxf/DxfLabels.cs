using System.Text;

namespace Batten.Formats;

/// <summary>
/// Keeps in extended data what DXF has no group for: a curve's name, direction and <see cref="DxfSource"/>, the whole name of a
/// layer or line type, and a color that is written as the nearest index.
/// </summary>
/// <remarks>An instance gathers these from one record at a time.</remarks>
internal sealed class DxfLabels(DxfNames names)
{
    public const string Application = "BATTEN";

    /// <summary>The lowest code of extended data.</summary>
    public const int NameCode = 1000;

    /// <summary>The most characters of a name. Even escaped, they fit in the 16 KiB that an entity may hold.</summary>
    public const int LongestName = 2000;

    private const int ApplicationCode = 1001, RealCode = 1040, ReversedCode = 1070, IntegerCode = 1071;

    // A string may have 255 bytes. The rest is room for escapes.
    private const int LongestString = 230;

    private bool isOurs, isSource;

    public string? Name { get; private set; }

    /// <summary>Whether an arc or a circle runs clockwise.</summary>
    public bool IsReversed { get; private set; }

    /// <summary>Where a circle starts, in degrees.</summary>
    public double StartAngle { get; private set; }

    /// <summary>The color for which the record's index stands, if it has not been changed since.</summary>
    public DrawingColor? Color { get; private set; }

    public DxfSource? Source { get; private set; }

    /// <summary>Ends a record with its extended data, if it needs any.</summary>
    public static void Write(
        GroupWriter groups, string? name, DrawingColor? color = null, bool reversed = false, double startAngle = 0)
    {
        var inexact = groups.WritesExactly(color) ? null : color;
        if (name is not null || reversed || startAngle != 0 || inexact is not null)
            groups.Text(ApplicationCode, Application);
        foreach (string line in name is null ? [] : LinesOf(name[..Math.Min(name.Length, LongestName)], groups))
            groups.Text(NameCode, line);
        if (startAngle != 0)
            groups.Number(RealCode, startAngle);
        if (reversed)
            groups.Integer(ReversedCode, 1);
        if (inexact is { Rgb: var rgb })
            groups.Integer(IntegerCode, rgb);
    }

    /// <summary>Adds a source, if there is one, to a record's extended data.</summary>
    public static void Write(GroupWriter groups, DxfSource? source)
    {
        if (source is null)
            return;

        groups.Text(ApplicationCode, DxfSource.Application).Text(NameCode, source.Fingerprint).Integer(IntegerCode, source.Parts);
        foreach (double number in source.Numbers)
            groups.Number(RealCode, number);
    }

    public void Clear()
    {
        isOurs = isSource = false;
        Color = null;
        Source = null;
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
                isSource = Ascii.Equals(group.Text, DxfSource.Application);
                break;
            case NameCode when isOurs && !(Name?.Length >= LongestName):
                Name += names.DecodeOnce(group.Text);
                break;
            case RealCode when isOurs:
                StartAngle = group.Number();
                break;
            case ReversedCode when isOurs:
                IsReversed = group.Number() == 1;
                break;
            case IntegerCode when isOurs:
                Color = DrawingColor.FromRgb(group.Integer(0));
                break;
            case NameCode when isSource:
                Source = new(Encoding.Latin1.GetString(group.Text), 1, []);
                break;
            case IntegerCode when isSource && Source is not null:
                Source = Source with { Parts = group.Integer(0) };
                break;
            case RealCode when isSource:
                Source?.Numbers.Add(group.Number());
                break;
        }
    }

    private static IEnumerable<string> LinesOf(string name, GroupWriter groups)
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
            string text = special ? GroupWriter.Escaped(rune.Value) : groups.Encoded(rune.ToString());
            line.Append(text);
            bytes += Encoding.UTF8.GetByteCount(text);
        }

        yield return Padded(line);
    }

    // Readers trim their lines.
    private static string Padded(StringBuilder line)
    {
        if (line.Length > 0)
            line.Replace(" ", GroupWriter.Escaped(' '), line.Length - 1, 1).Replace(" ", GroupWriter.Escaped(' '), 0, 1);
        return line.ToString();
    }
}
