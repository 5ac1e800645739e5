namespace Batten.Formats;

/// <summary>Writes the entities of ISO 10303-21, numbering them from 1.</summary>
internal sealed class StepOutput(Utf8Output output)
{
    // Lists are broken into lines, because some readers limit their length.
    private const int ReferencesPerLine = 10, NumbersPerLine = 4;

    private long count;

    /// <summary>Writes a whole entity and returns its number.</summary>
    public long Add(FormattableString entity)
    {
        long number = Begin(Invariant(entity));
        End("");
        return number;
    }

    /// <summary>Writes the start of an entity and returns its number.</summary>
    public long Begin(string start)
    {
        output.Write("#"u8);
        output.Write(++count);
        output.Write("="u8);
        output.Write(start);
        return count;
    }

    public void End(string rest)
    {
        output.Write(rest);
        output.Write(";\n"u8);
    }

    /// <summary>Writes an entity that has a list of references between two texts, and returns its number.</summary>
    public long AddList(string start, IEnumerable<long> members, string rest = ")")
    {
        long number = Begin(start);
        WriteReferences([.. members]);
        End(rest);
        return number;
    }

    /// <summary>Writes an entity that has a few numbers between two texts, and returns its number.</summary>
    public long AddWithReals(string start, ReadOnlySpan<double> values, string rest)
    {
        long number = Begin(start);
        WriteBareReals(values);
        End(rest);
        return number;
    }

    public void WriteReferences(ReadOnlySpan<long> numbers)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            Separate(i, ReferencesPerLine);
            output.Write("#"u8);
            output.Write(numbers[i]);
        }

        output.Write(")"u8);
    }

    public void WriteIntegers(ReadOnlySpan<int> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            Separate(i, ReferencesPerLine);
            output.Write(values[i]);
        }

        output.Write(")"u8);
    }

    public void WriteReals(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            Separate(i, NumbersPerLine);
            WriteReal(values[i]);
        }

        output.Write(")"u8);
    }

    /// <summary>Writes a few numbers as attributes of their own, not as a list.</summary>
    private void WriteBareReals(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            output.Write(i > 0 ? ","u8 : ""u8);
            WriteReal(values[i]);
        }
    }

    /// <summary>Writes a number with the decimal point that marks it as real: <c>2.</c> or <c>1.E-07</c>.</summary>
    public void WriteReal(double value)
    {
        Span<byte> buffer = stackalloc byte[DecimalText.MaxLength];
        output.Write(buffer[..DecimalText.WriteWithPoint(value, buffer)]);
    }

    private void Separate(int index, int perLine) => output.Write(index == 0 ? "("u8 : index % perLine == 0 ? ",\n  "u8 : ","u8);
}
