using System.Collections;

namespace Batten.Cli;

/// <summary>A command's results, written as they come. A command fills it once, and it becomes a table, JSON or CSV.</summary>
/// <remarks>
/// A report is either one table without a key, which is a JSON list, or any facts and tables with keys, which are a JSON object.
/// Cells are added from left to right, and a row ends when it is full.
/// </remarks>
internal abstract class Report(Utf8Output output)
{
    protected Utf8Output Output { get; } = output;

    /// <summary>One for each cell of a row of the current table, or none outside a table.</summary>
    protected string[] Headings { get; private set; } = [];

    /// <summary>Which cell of its row comes next.</summary>
    protected int Cell { get; private set; }

    /// <summary>Counts by type as words: <c>2 HATCH, 5 TEXT</c>.</summary>
    public static string DescribeCounts(IReadOnlyDictionary<string, int> counts) =>
        string.Join(", ", counts.Select(pair => Invariant($"{pair.Value} {pair.Key}")));

    /// <summary>
    /// Adds a value that holds for the whole report, of any kind that <see cref="AddValue"/> takes. CSV leaves it out.
    /// </summary>
    public void Fact(string key, object? value)
    {
        Close();
        WriteFact(key, value);
    }

    /// <summary>Starts the report's only table.</summary>
    public void Table(Column[] columns) => Table(null, columns);

    /// <summary>Starts one of the report's tables.</summary>
    public void Table(string? key, Column[] columns)
    {
        Close();
        Headings = [.. columns.SelectMany(column => column.Headings)];
        StartTable(key, columns);
    }

    public Report Add(double value)
    {
        WriteNumber(value);
        return Advance();
    }

    public Report Add(double? value) => value is { } number ? Add(number) : AddValue(null);

    public Report Add(bool value) => AddValue(value);

    public Report Add(string? text) => AddValue(text);

    public Report Add(Point3 point) => Add(point.X).Add(point.Y).Add(point.Z);

    public Report Add(Vec3 vector) => Add(vector.X).Add(vector.Y).Add(vector.Z);

    public Report Add(Interval interval) => Add(interval.Start).Add(interval.End);

    /// <summary>
    /// Adds as one cell: null, text, a truth value, a number, a point, counts by type, or a list of any of these.
    /// </summary>
    public Report AddValue(object? value)
    {
        WriteValue(value);
        return Advance();
    }

    public virtual void Finish() => Close();

    protected static string Json(object? value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        double number => double.IsFinite(number) ? DecimalText.Of(number) : "null",
        int or long => Invariant($"{value}"),
        string text => Utf8Output.JsonString(text),
        Point3 point => Json(new[] { point.X, point.Y, point.Z }),
        IReadOnlyDictionary<string, int> counts =>
            $"{{{string.Join(", ", counts.Select(pair => $"{Json(pair.Key)}: {Json(pair.Value)}"))}}}",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Json))}]",
        _ => Json(Invariant($"{value}")),
    };

    protected abstract void WriteFact(string key, object? value);

    protected abstract void StartTable(string? key, Column[] columns);

    protected abstract void WriteNumber(double value);

    protected abstract void WriteValue(object? value);

    protected abstract void EndRow();

    protected virtual void EndTable()
    {
    }

    private Report Advance()
    {
        if (++Cell == Headings.Length)
        {
            Cell = 0;
            EndRow();
        }

        return this;
    }

    private void Close()
    {
        if (Cell != 0)
            throw new InvalidDataException($"A row of the report lacks its '{Headings[Cell]}'.");
        if (Headings.Length > 0)
            EndTable();
        Headings = [];
    }
}
