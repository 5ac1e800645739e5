using System.Text;

namespace Batten.Formats;

/// <summary>Lays parameters and fields out in numbered lines. Without an output it only counts the lines.</summary>
internal sealed class IgesOutput(Utf8Output? output)
{
    private readonly byte[] line = [.. Enumerable.Repeat((byte)' ', IgesLayout.LineWidth), (byte)'\n'];
    private readonly int[] counts = new int[IgesLayout.Letters.Length];
    private int column;

    public IgesSection Section { get; set; }

    /// <summary>The entity whose parameters are being written.</summary>
    public int Owner { get; set; }

    private int Width => Section == IgesSection.Parameters ? IgesLayout.ParameterWidth : IgesLayout.TextWidth;

    public int LinesOf(IgesSection section) => counts[(int)section];

    public void Integers(params ReadOnlySpan<int> values)
    {
        Span<byte> text = stackalloc byte[DecimalText.MaxLength];
        foreach (int value in values)
            Parameter(text[..DecimalText.Write(value, text)]);
    }

    public void Reals(params ReadOnlySpan<double> values)
    {
        Span<byte> text = stackalloc byte[DecimalText.MaxLength];
        foreach (double value in values)
            Parameter(text[..DecimalText.WriteWithPoint(value, text)]);
    }

    public void Texts(params ReadOnlySpan<string> values)
    {
        foreach (string value in values)
        {
            string plain = IgesText.Encode(value);
            Parameter(plain == "" ? [] : Encoding.ASCII.GetBytes(Invariant($"{plain.Length}H{plain}")));
        }
    }

    /// <summary>Turns the last parameter's delimiter into that of the record.</summary>
    public void EndRecord()
    {
        line[column - 1] = (byte)';';
        EndLine();
    }

    /// <summary>Writes integers flush right, a field each.</summary>
    public void Fields(params ReadOnlySpan<int> values)
    {
        foreach (int value in values)
            PutFlushRight(value, column += IgesLayout.FieldWidth);
    }

    /// <summary>Writes ASCII text that fits the line.</summary>
    public void Verbatim(string text) => column += Encoding.ASCII.GetBytes(text, line.AsSpan(column));

    public void EndLine()
    {
        if (++counts[(int)Section] > IgesLayout.MaxSequenceNumber)
        {
            throw new InvalidOperationException(
                Invariant($"The drawing is too large: IGES has at most {IgesLayout.MaxSequenceNumber:N0} lines a section."));
        }

        if (Section == IgesSection.Parameters)
            PutFlushRight(Owner, IgesLayout.TextWidth);
        line[IgesLayout.TextWidth] = IgesLayout.Letters[(int)Section];
        PutFlushRight(LinesOf(Section), IgesLayout.LineWidth);
        output?.Write(line);
        line.AsSpan(..IgesLayout.LineWidth).Fill((byte)' ');
        column = 0;
    }

    // Only a string can be longer than a line, and only then is a parameter broken.
    private void Parameter(ReadOnlySpan<byte> text)
    {
        if (column > 0 && column + text.Length >= Width)
            EndLine();
        for (; text.Length >= Width; text = text[Width..])
        {
            text[..Width].CopyTo(line);
            EndLine();
        }

        text.CopyTo(line.AsSpan(column));
        column += text.Length;
        line[column++] = (byte)',';
    }

    private void PutFlushRight(int value, int end)
    {
        Span<byte> text = stackalloc byte[DecimalText.MaxLength];
        int length = DecimalText.Write(value, text);
        text[..length].CopyTo(line.AsSpan(end - length));
    }
}
