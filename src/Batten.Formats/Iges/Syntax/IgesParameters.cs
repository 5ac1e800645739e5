using System.Buffers.Text;
using System.Text;

namespace Batten.Formats;

/// <summary>Reads the parameters of one record in turn. One that is empty, or past the record's end, has its default.</summary>
/// <remarks>A malformed value is an <see cref="InvalidDataException"/>.</remarks>
/// <param name="text">The record, without the columns that end each line.</param>
/// <param name="delimiters">What ends a parameter, and what ends the record.</param>
/// <param name="fatal">Makes the error for a count that the record cannot hold.</param>
internal sealed class IgesParameters(byte[] text, (byte Parameter, byte Record) delimiters, Func<string, Exception> fatal)
{
    private const int LongestNumber = 128;

    private int position;
    private int index = -1;

    public bool AtEnd { get; private set; }

    public double Real(double otherwise = 0)
    {
        var field = Next();
        if (field.IsEmpty)
            return otherwise;

        return (DecimalParser.TryParse(field, out double value) || TryParseFortran(field, out value)) && double.IsFinite(value)
            ? value
            : throw new InvalidDataException(
                Invariant($"Parameter {index} is {Message.Quote(IgesText.Decode(field))}; it must be a finite number."));
    }

    public int Integer(int otherwise = 0)
    {
        double value = Real(otherwise);
        if (!double.IsInteger(value))
            throw new InvalidDataException(Invariant($"Parameter {index} is {value}; it must be an integer."));
        return Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw fatal(Invariant($"Parameter {index} is {value}, which is more than any file can hold."));
    }

    public double[] Reals(int count)
    {
        var values = new double[count];
        foreach (ref double value in values.AsSpan())
            value = Real();
        return values;
    }

    public Point3 Point() => new(Real(), Real(), Real());

    /// <summary>Reads the number of some items, and sees that the record has room for them before any is made.</summary>
    public int Count(int parametersEach = 1)
    {
        int count = Integer();
        Expect(count, (long)count * parametersEach);
        return count;
    }

    /// <summary>Sees that the parameters which a count calls for are there.</summary>
    public void Expect(long count, long parameters)
    {
        if (count < 0)
            throw new InvalidDataException(Invariant($"A count is {count}; it cannot be negative."));

        // Counting stops when there are enough, so that many counts in one record take linear time.
        long found = AtEnd ? 0 : 1;
        for (int i = position; i < text.Length && found < parameters && !AtEnd; i++)
            found += text[i] == delimiters.Parameter ? 1 : 0;
        if (found < parameters)
            throw fatal(Invariant($"A count of {count} calls for {parameters} more parameters, but there are {found}."));
    }

    public void Skip(int count = 1)
    {
        for (int i = 0; i < count; i++)
            TryNext(out _);
    }

    /// <summary>Reads a Hollerith string, which is its length, an H and its bytes. Null if it is blank.</summary>
    public string? Text()
    {
        var rest = AtEnd ? [] : text.AsSpan(position).TrimStart((byte)' ');
        if (!(Utf8Parser.TryParse(rest, out uint length, out int digits)
            && rest[digits..] is [(byte)'H' or (byte)'h', .. var body]))
            return IgesText.Decode(Next());

        // After a change of encoding the length counts characters. One that is still wrong yields to the first delimiter.
        position = text.Length - body.Length;
        int size = (int)Math.Min(length, body.Length);
        if (!StartsWithDelimiter(body[size..]))
            size = Utf8Size(body, size);
        if (!StartsWithDelimiter(body[size..]))
            return IgesText.Decode(Next());

        position += size;
        Next();
        return IgesText.Decode(body[..size]);
    }

    /// <summary>The rest of the record as numbers, with NaN for anything else.</summary>
    public List<double> Rest()
    {
        List<double> values = [];
        while (TryNext(out var field))
            values.Add(field.IsEmpty ? 0 : DecimalParser.TryParse(field, out double value) ? value : double.NaN);
        return values;
    }

    // Exponents with a D, and blanks where a number was broken across lines.
    private static bool TryParseFortran(ReadOnlySpan<byte> field, out double value)
    {
        Span<byte> plain = stackalloc byte[LongestNumber];
        int length = 0;
        foreach (byte character in field)
        {
            if (character != ' ' && length < plain.Length)
                plain[length++] = character is (byte)'D' or (byte)'d' ? (byte)'E' : character;
        }

        return DecimalParser.TryParse(plain[..length], out value) && length < plain.Length;
    }

    private static int Utf8Size(ReadOnlySpan<byte> bytes, int characters)
    {
        int size = 0;
        for (int i = 0; i < characters; i++)
        {
            Rune.DecodeFromUtf8(bytes[size..], out _, out int used);
            size += used;
        }

        return size;
    }

    private bool StartsWithDelimiter(ReadOnlySpan<byte> rest) =>
        rest.TrimStart((byte)' ') is [var first, ..] && (first == delimiters.Parameter || first == delimiters.Record);

    private ReadOnlySpan<byte> Next() => TryNext(out var field) || AtEnd
        ? field
        : throw new InvalidDataException(Invariant($"The record breaks off in parameter {index + 1}, without a delimiter."));

    private bool TryNext(out ReadOnlySpan<byte> field)
    {
        var rest = text.AsSpan(position);
        int end = AtEnd ? -1 : rest.IndexOfAny(delimiters.Parameter, delimiters.Record);
        field = end < 0 ? [] : rest[..end].Trim((byte)' ');
        if (end < 0)
            return false;

        position += end + 1;
        index++;
        AtEnd = rest[end] == delimiters.Record;
        return true;
    }
}
