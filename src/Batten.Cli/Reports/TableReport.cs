using System.Collections;

namespace Batten.Cli;

/// <summary>A report for people: aligned columns, and numbers rounded to 12 digits.</summary>
/// <remarks>
/// The first rows set the widths. Later rows are written as they come, and widen a column if they must. A table that has to be
/// folded is written a page of as many rows at a time.
/// </remarks>
internal sealed class TableReport(Utf8Output output) : Report(output)
{
    private const int Digits = 12;
    private const string Nothing = "-";
    private const int MeasuredRows = 1000;

    private readonly List<string> held = [];
    private Column[] columns = [];
    private int[] widths = [];
    private bool[] isText = [];
    private bool isMeasuring;
    private bool isStarted;
    private int owedSpaces;

    protected override void WriteFact(string key, object? value)
    {
        Output.Write($"{key}: {Readable(value)}\n");
        isStarted = true;
    }

    protected override void StartTable(string? key, Column[] columns)
    {
        Output.Write(isStarted ? "\n" : "");
        Output.Write(key is null ? "" : $"{key}:\n");
        held.AddRange(Headings);
        this.columns = columns;
        widths = Array.ConvertAll(Headings, heading => heading.Length);
        isText = new bool[Headings.Length];
        isMeasuring = true;
        isStarted = true;
    }

    protected override void WriteNumber(double value)
    {
        if (isMeasuring || !double.IsFinite(value))
        {
            WriteValue(value);
            return;
        }

        Span<byte> digits = stackalloc byte[DecimalText.MaxLength];
        int length = DecimalText.Write(value + 0.0, digits, Digits);
        Align(Cell, length);
        Output.Write(digits[..length]);
    }

    protected override void WriteValue(object? value)
    {
        string text = Readable(value);
        if (isMeasuring)
        {
            if (held.Count == 0)
                StartPage();
            held.Add(text);
            widths[Cell] = Math.Max(widths[Cell], text.Length);
            isText[Cell] |= value is bool or IEnumerable;
            return;
        }

        Align(Cell, text.Length);
        Output.Write(text);
    }

    protected override void EndRow()
    {
        if (!isMeasuring)
            Output.Write("\n"u8);
        else if (held.Count > MeasuredRows * Headings.Length)
            Release();
    }

    protected override void EndTable() => Release();

    public static string Readable(object? value) => value switch
    {
        null or double.NaN or IReadOnlyDictionary<string, int> { Count: 0 } => Nothing,
        bool truth => truth ? "yes" : "no",

        // Adding zero turns -0 into 0.
        double number => DecimalText.Of(number + 0.0, Digits),
        string text => Message.Printable(text),
        Point3 point => $"({Readable(point.X)}, {Readable(point.Y)}, {Readable(point.Z)})",
        IReadOnlyDictionary<string, int> counts => Readable(DescribeCounts(counts)),
        IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Readable))}]",
        _ => Readable(Invariant($"{value}")),
    };

    private void StartPage()
    {
        Output.Write("\n"u8);
        held.AddRange(Headings);
    }

    private void Release()
    {
        if (held.Count == 0)
            return;

        var bands = TableFolding.Bands(columns, widths);
        foreach (int[] band in bands)
        {
            Output.Write(band == bands[0] ? "" : "\n");
            for (int row = 0; row < held.Count; row += widths.Length)
            {
                foreach (int cell in band)
                {
                    Align(cell, held[row + cell].Length);
                    Output.Write(held[row + cell]);
                }

                Output.Write("\n"u8);
            }
        }

        held.Clear();
        isMeasuring = bands.Count > 1;
    }

    /// <summary>
    /// Writes the spaces before a cell. Those after text are owed to the next cell, so that no line ends in spaces.
    /// </summary>
    private void Align(int cell, int length)
    {
        int padding = (widths[cell] = Math.Max(widths[cell], length)) - length;
        var blank = "                                "u8;
        int before = (cell == 0 ? 0 : owedSpaces + TableFolding.Gap) + (isText[cell] ? 0 : padding);
        for (int spaces = before; spaces > 0; spaces -= blank.Length)
            Output.Write(blank[..Math.Min(spaces, blank.Length)]);
        owedSpaces = isText[cell] ? padding : 0;
    }
}
