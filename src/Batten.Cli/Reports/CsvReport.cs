namespace Batten.Cli;

/// <summary>A report as CSV with headings, quoted as in RFC 4180. A number that is not finite is an empty cell.</summary>
/// <remarks>CSV holds one table, so a command that has several gives it a layout of its own.</remarks>
internal sealed class CsvReport(Utf8Output output) : Report(output)
{
    protected override void WriteFact(string key, object? value)
    {
    }

    protected override void StartTable(string? key, Column[] columns) => Output.Write($"{string.Join(',', Headings)}\n");

    protected override void WriteNumber(double value)
    {
        StartCell();
        if (double.IsFinite(value))
            Output.Write(value);
    }

    protected override void WriteValue(object? value)
    {
        StartCell();
        Output.Write(value switch
        {
            null => "",
            string text => Quoted(AsText(Message.Printable(text))),
            bool or int or long or double => Json(value),
            _ => Quoted(Json(value)),
        });
    }

    protected override void EndRow() => Output.Write("\n"u8);

    // A spreadsheet runs a cell that starts like a formula, in quotes or not. An apostrophe marks it as text.
    private static string AsText(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"")}\"";

    private void StartCell()
    {
        if (Cell > 0)
            Output.Write(","u8);
    }
}
