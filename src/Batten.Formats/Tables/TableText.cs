using System.Text;
using System.Text.Unicode;

namespace Batten.Formats;

/// <summary>A table as UTF-8, from the first line that is to be read.</summary>
/// <param name="Bytes">The text.</param>
/// <param name="FirstLine">The number in the file of its first line.</param>
/// <param name="Separator">The separator that the caller or the file states, if any.</param>
/// <param name="IsCodePageGuessed">Whether letters outside ASCII may have been misread.</param>
internal sealed record TableText(ReadOnlyMemory<byte> Bytes, int FirstLine, char? Separator, bool IsCodePageGuessed)
{
    private const int WesternCodePage = 1252;

    // DOS programs end a file with it.
    private const byte EndOfFile = 0x1A;

    public static TableText Load(Stream stream, PointTableOptions options, DrawingBuilder log)
    {
        long length = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
        using var source = new SourceStream(stream, log);
        if (source.Head.StartsWith("PK\u0003\u0004"u8) || source.Head is [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw log.Error(null, "This is a workbook or an archive, not a text table; save the sheet as CSV.");

        ArraySegment<byte> file = default;
        UnicodeText.ReadAsUtf8(source, log, utf8 => file = ReadAll(utf8, length));
        file = file[(file.AsSpan().StartsWith("\uFEFF"u8) ? 3 : 0)..];
        bool legacy = !Utf8.IsValid(file);
        if (legacy)
        {
            // A letter may grow to three bytes, so the limit on a file is held once more.
            var encoding = options.Encoding ?? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;
            using var utf8 = Encoding.CreateTranscodingStream(
                new MemoryStream(file.Array!, file.Offset, file.Count), encoding, Encoding.UTF8);
            file = ReadAll(new SourceStream(utf8, log, quiet: true), Math.Min(2L * file.Count, Limits.MaxFileBytes));
        }

        var bytes = file.AsMemory().TrimEnd([EndOfFile, (byte)0]);
        var text = new TableText(bytes, 1, options.Separator, legacy && options.Encoding is null);
        while (text.FirstLine <= options.SkipLines && !text.Bytes.IsEmpty)
            text = text.WithoutFirstLine();

        // Excel takes the separator from such a line.
        var start = text.Bytes.Span.TrimStart((byte)'"');
        return start is [_, _, _, _, (byte)',' or (byte)';' or (byte)'\t' or (byte)'|' or (byte)' ', ..]
            && Ascii.EqualsIgnoreCase(start[..4], "sep="u8)
            ? text.WithoutFirstLine() with { Separator = options.Separator ?? (char)start[4] }
            : text;
    }

    /// <summary>The index after the end of the line in which <paramref name="position"/> lies.</summary>
    public static int NextLine(ReadOnlySpan<byte> text, int position)
    {
        if (position < text.Length && text[position] is not ((byte)'\r' or (byte)'\n'))
            position = text[position..].IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var rest ? position + rest : text.Length;
        return position == text.Length ? position : position + (text[position..] is [(byte)'\r', (byte)'\n', ..] ? 2 : 1);
    }

    private static ArraySegment<byte> ReadAll(Stream stream, long expected)
    {
        using var copy = new MemoryStream((int)expected);
        stream.CopyTo(copy);
        return new(copy.GetBuffer(), 0, (int)copy.Length);
    }

    private TableText WithoutFirstLine() => this with { Bytes = Bytes[NextLine(Bytes.Span, 0)..], FirstLine = FirstLine + 1 };
}
