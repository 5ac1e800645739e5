using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace Batten.Formats;

/// <summary>Cuts a stream into lines, with any line ends or none, up to the one that terminates the file.</summary>
/// <remarks>
/// Editors trim blanks and re-encode names, which moves the columns. So a line is measured from its section's letter.
/// </remarks>
internal sealed class IgesLineReader(Stream stream, DrawingBuilder drawing)
{
    // Eighty characters of four bytes each fit.
    private const int LongestLine = 512;

    private static readonly SearchValues<byte> Numerals = SearchValues.Create(" 0123456789"u8);

    private readonly byte[] buffer = new byte[1 << 16];
    private int next, filled, textStart, textLength;
    private bool isAtEnd;

    /// <summary>The line's number in the file.</summary>
    public int Number { get; private set; }

    public IgesSection Section { get; private set; }

    /// <summary>The line's number in its section, as it is written there.</summary>
    public int Sequence { get; private set; }

    /// <summary>What stands before the section's letter.</summary>
    public ReadOnlySpan<byte> Text => buffer.AsSpan(textStart, textLength);

    public DrawingFileException Error(string cause) => drawing.Error(Invariant($"line {Number}"), cause);

    /// <summary>Moves to the next line that is not blank.</summary>
    public void Next()
    {
        ReadOnlySpan<byte> line;
        do
            line = ReadLine();
        while (line.IsEmpty);

        // The end of the line tells, unless something has been added after the last column.
        textLength = line.LastIndexOfAnyExcept(Numerals);
        if (!HasTagAt(line, textLength))
            textLength = IgesLayout.TextWidth;

        bool tagged = HasTagAt(line, textLength);
        var section = tagged ? (IgesSection)IgesLayout.Letters.IndexOf(line[textLength]) : Section;
        if (section != IgesSection.Terminate && isAtEnd && next == filled)
            throw Truncated();
        if (!tagged)
            throw Error("This is not a line of an IGES file: it does not end in S, G, D, P or T and a sequence number.");
        if (section < Section)
            throw Error($"A line of the {section} section follows the {Section} section.");

        Section = section;
        Sequence = Utf8Parser.TryParse(TagAt(line, textLength)[1..].TrimStart((byte)' '), out int sequence, out _) ? sequence : 0;
    }

    private static ReadOnlySpan<byte> TagAt(ReadOnlySpan<byte> line, int column) =>
        line[column..Math.Min(line.Length, column + IgesLayout.FieldWidth)];

    private static bool HasTagAt(ReadOnlySpan<byte> line, int column) =>
        column >= 0 && column < line.Length - 1 && IgesLayout.Letters.Contains(line[column])
        && !TagAt(line, column)[1..].ContainsAnyExcept(Numerals);

    private ReadOnlySpan<byte> ReadLine()
    {
        if (filled - next <= LongestLine && !isAtEnd)
            Refill();
        if (next == filled)
            throw Truncated();

        var ahead = buffer.AsSpan(next, Math.Min(LongestLine, filled - next));
        int end = ahead.IndexOfAny("\r\n"u8), length = end >= 0 ? end : ahead.Length;
        if (length > IgesLayout.LineWidth + IgesLayout.TextWidth && HasTagAt(ahead, IgesLayout.TextWidth))
            length = IgesLayout.LineWidth;

        textStart = next;
        next += length + (length != end ? 0 : ahead[end..].StartsWith("\r\n"u8) ? 2 : 1);
        Number++;
        return ahead[..length].TrimEnd(" \t\0\u001A"u8);
    }

    private void Refill()
    {
        buffer.AsSpan(next..filled).CopyTo(buffer);
        filled -= next;
        next = 0;
        filled += stream.ReadAtLeast(buffer.AsSpan(filled), buffer.Length - filled, throwOnEndOfStream: false);
        isAtEnd = filled < buffer.Length;
        if (Number == 0 && buffer.AsSpan(..filled).StartsWith(Encoding.UTF8.Preamble))
            next = Encoding.UTF8.Preamble.Length;
    }

    private DrawingFileException Truncated() => Error($"The file is truncated: it ends in the {Section} section.");
}
