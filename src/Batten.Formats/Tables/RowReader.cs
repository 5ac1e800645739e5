using System.Text;

namespace Batten.Formats;

/// <summary>Cuts a table into rows and cells. Rows with nothing in them are passed over.</summary>
/// <remarks>
/// A quote counts only if it opens a cell and another closes that cell. Any other is text, so that an inch mark cannot swallow
/// the rows after it.
/// </remarks>
internal sealed class RowReader(TableText text, char separator, DrawingBuilder log)
{
    // These keep a file without line ends from becoming millions of strings. The widest spreadsheet has as many columns.
    private const int MostColumns = 16_384, MostBytes = 1 << 20;

    private readonly List<Range> cells = [];
    private int position, nextLine = text.FirstLine;

    /// <summary>The line on which the row starts.</summary>
    public int Line { get; private set; }

    /// <summary>The line on which it ends: a later one if a quoted cell holds a line break.</summary>
    public int LastLine => nextLine - 1;

    /// <summary>The number of cells, up to the last that is not empty.</summary>
    public int Width => cells.Count;

    public bool IsComment { get; private set; }

    /// <summary>A cell without its quotes and padding. Those beyond the row are empty.</summary>
    public ReadOnlySpan<byte> this[int column] => column < cells.Count ? text.Bytes.Span[cells[column]] : [];

    public string TextOf(int column) => Encoding.UTF8.GetString(this[column]).Replace("\"\"", "\"").Trim();

    public TableRow ToRow() => new(Line, [.. Enumerable.Range(0, Width).Select(TextOf)], IsComment);

    /// <summary>Counts the points of a table, or what should be points, far faster than they can be read.</summary>
    public static int CountPoints(TableText text, TableLayout layout, DrawingBuilder log)
    {
        var bytes = text.Bytes.Span;
        var rows = new RowReader(text, layout.Separator, log);
        int count = 0;
        while (rows.position < bytes.Length)
        {
            if (rows.TrySkipPlainRow(bytes) || (rows.MoveNext() && !rows.IsComment))
                count += rows.Line >= layout.FirstLine ? 1 : 0;
        }

        return count;
    }

    /// <exception cref="DrawingFileException">The row is past a limit.</exception>
    public bool MoveNext()
    {
        var bytes = text.Bytes.Span;
        for (cells.Clear(); cells.Count == 0 && position < bytes.Length; nextLine++)
        {
            log.Options.CancellationToken.ThrowIfCancellationRequested();
            Line = nextLine;
            int start = position;
            SkipBlanks(bytes);
            IsComment = StartsComment(bytes[position..]);
            while (!IsLineEnd(bytes, position))
            {
                cells.Add(Quoted(bytes) ?? Plain(bytes));
                if (cells.Count > MostColumns || position - start > MostBytes)
                    throw TooLong();
                if (separator != ' ' && !IsLineEnd(bytes, position))
                    position++;
                SkipBlanks(bytes);
                if (separator == ' ' && !IsComment && StartsComment(bytes[position..]))
                    break;
            }

            position = TableText.NextLine(bytes, position);

            // Tables copied from web pages fill their empty cells with a no-break space.
            while (cells.Count > 0 && bytes[cells[^1]] is [] or [0xC2, 0xA0])
                cells.RemoveAt(cells.Count - 1);
        }

        return cells.Count > 0;
    }

    // A line that starts with a digit, a sign or a letter and holds no quote is one row, whatever its cells are.
    private bool TrySkipPlainRow(ReadOnlySpan<byte> bytes)
    {
        int end = position;
        while (end < bytes.Length && bytes[end] is not ((byte)'\r' or (byte)'\n' or (byte)'"'))
            end++;
        if (!IsLineEnd(bytes, end) || !(char.IsAsciiLetterOrDigit((char)bytes[position]) || bytes[position] == '-'))
            return false;

        Line = nextLine++;
        position = TableText.NextLine(bytes, end);
        return true;
    }

    private DrawingFileException TooLong() => log.Error(
        TableRow.PlaceOf(Line),
        Invariant($"The row passes the limit of {MostColumns:N0} columns or {MostBytes >> 20} MiB; give each point its own."));

    private static bool IsLineEnd(ReadOnlySpan<byte> bytes, int at) =>
        at == bytes.Length || bytes[at] is (byte)'\r' or (byte)'\n';

    // Neither a label such as #12 nor a spreadsheet's error such as #N/A or #DIV/0! is one.
    private bool StartsComment(ReadOnlySpan<byte> line)
    {
        if (line is not [(byte)'#', .. var rest])
            return line is [(byte)'%' or (byte)'!', ..] or [(byte)'/', (byte)'/', ..];

        int end = rest.IndexOfAny((byte)separator, (byte)'\r', (byte)'\n');
        var word = end < 0 ? rest : rest[..end];
        bool label = end > 0 && rest[end] == separator && !word.ContainsAnyExceptInRange((byte)'0', (byte)'9');
        bool error = word is [>= (byte)'A' and <= (byte)'Z', .., (byte)'!' or (byte)'?'] && !word.Contains((byte)' ');
        return !(label || error || word.SequenceEqual("N/A"u8) || word.SequenceEqual("NV"u8));
    }

    private bool IsBlank(byte symbol) => symbol == ' ' || (symbol == '\t' && separator != '\t');

    private bool IsCellEnd(ReadOnlySpan<byte> bytes, int at) =>
        IsLineEnd(bytes, at) || (separator == ' ' ? IsBlank(bytes[at]) : bytes[at] == separator);

    private void SkipBlanks(ReadOnlySpan<byte> bytes)
    {
        while (position < bytes.Length && IsBlank(bytes[position]))
            position++;
    }

    private Range Plain(ReadOnlySpan<byte> bytes)
    {
        int start = position, end = position;
        while (!IsCellEnd(bytes, end))
            end++;
        for (position = end; end > start && IsBlank(bytes[end - 1]);)
            end--;
        return start..end;
    }

    private Range? Quoted(ReadOnlySpan<byte> bytes)
    {
        if (bytes[position] != '"' || IsComment)
            return null;

        int start = position + 1, end = start;
        while (end < bytes.Length && (bytes[end] != '"' || bytes[end..].StartsWith("\"\""u8)))
            end += bytes[end] == '"' ? 2 : 1;
        if (end == bytes.Length)
            return null;

        int after = end + 1;
        while (!IsCellEnd(bytes, after) && IsBlank(bytes[after]))
            after++;
        if (!IsCellEnd(bytes, after))
            return null;

        var content = bytes[start..end];
        if (content.ContainsAny((byte)'\r', (byte)'\n'))
            nextLine += content.Count((byte)'\n') + content.Count((byte)'\r') - content.Count("\r\n"u8);
        position = after;
        return start..end;
    }
}
