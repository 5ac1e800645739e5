using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace Batten.Formats;

/// <summary>Reads groups written as a line with the code and a line with the value.</summary>
internal sealed class AsciiGroupReader : GroupReader
{
    private const int LongestNumber = 128;

    private static readonly SearchValues<byte> NumberCharacters = SearchValues.Create("0123456789+-.,eE"u8);

    private readonly byte lineEnd;
    private long line;
    private bool lastLineWasZero, lineIsZero;

    public AsciiGroupReader(Stream stream, DrawingBuilder drawing)
        : base(stream, drawing)
    {
        Require(4096);
        if (Ahead.StartsWith(Encoding.UTF8.Preamble))
            Take(Encoding.UTF8.Preamble.Length);

        // Carriage returns end the lines only if the first line has no line feed; otherwise they are trimmed as blanks.
        int first = Ahead.IndexOfAny("\r\n"u8);
        lineEnd = first < 0 || Ahead[first..].TrimStart((byte)'\r').StartsWith("\n"u8) ? (byte)'\n' : (byte)'\r';
    }

    // No group code has a letter, and no number has one but E.
    private bool IsName => Text.ContainsAnyExcept(NumberCharacters);

    public override bool Next()
    {
        if (Code == Garbled)
            return FindNextRecord();
        if (!TakePlainGroup() && !TakeAnyGroup())
            return false;

        // A lost line makes values of the codes, and a code of the next value that happens to be 0.
        if (Code == 0 && !IsName)
            Code = Garbled;
        return true;
    }

    public override double Number()
    {
        if (DecimalParser.TryParse(Text, out double value))
            return value;
        if (Text.Length > LongestNumber)
            return double.NaN;

        // Some programs write the decimal comma of their locale.
        Span<byte> pointed = stackalloc byte[Text.Length];
        Text.Replace(pointed, (byte)',', (byte)'.');
        return DecimalParser.TryParse(pointed, out value) ? value : double.NaN;
    }

    public override string PlaceOf(long position) => Invariant($"line {position}");

    // Nearly every group is in the buffer whole, and has a code of a few digits after blanks.
    private bool TakePlainGroup()
    {
        const int MostDigits = 4;
        var ahead = Ahead;
        int at = 0, code = 0;
        while (at < ahead.Length && ahead[at] == ' ')
            at++;
        int first = at;
        for (; at < ahead.Length && (uint)(ahead[at] - '0') <= 9; at++)
            code = 10 * code + (ahead[at] - '0');
        if (at - first is 0 or > MostDigits)
            return false;
        if (at < ahead.Length && ahead[at] == '\r' && lineEnd != '\r')
            at++;
        if (at == ahead.Length || ahead[at++] != lineEnd || ahead[at..].IndexOf(lineEnd) is not (>= 0 and var length))
            return false;

        Take(at);
        Take(length, 1);
        Trim();
        Code = code;
        Position = line + 1;
        line += 2;
        lastLineWasZero = code == 0;
        lineIsZero = Text is [(byte)'0'];
        return true;
    }

    private bool TakeAnyGroup()
    {
        do
        {
            if (!NextLine())
                return false;
        }
        while (Text.IsEmpty);

        Position = line;
        Code = Utf8Parser.TryParse(Text, out short code, out int used) && used == Text.Length ? code : Garbled;
        return Code == Garbled || NextLine();
    }

    // A value of 0 is followed by a code, so only the start of a record is a 0 followed by a name.
    private bool FindNextRecord()
    {
        while (!(lastLineWasZero && IsName))
        {
            if (!NextLine())
                return false;
        }

        Code = 0;
        Position = line - 1;
        return true;
    }

    private bool NextLine()
    {
        if (!TakeUntil(lineEnd))
        {
            if (Ahead.IsEmpty)
                return false;
            Take(Ahead.Length);
        }

        Trim();
        (lastLineWasZero, lineIsZero) = (lineIsZero, Text is [(byte)'0']);
        line++;
        return true;
    }
}
