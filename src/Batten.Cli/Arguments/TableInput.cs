using System.Text;

namespace Batten.Cli;

/// <summary>The options that settle how a point table is read.</summary>
internal sealed class TableInput
{
    private readonly Option<char?> separator;
    private readonly Option<char?> decimalMark;
    private readonly Option<string[]?> columns;
    private readonly Option<int?> skip;
    private readonly Option<Encoding?> encoding;

    public TableInput(ToolCommand command)
    {
        separator = command.With(Symbol(
            "--separator", "The character between the table's cells.",
            ("comma", ','), ("semicolon", ';'), ("tab", '\t'), ("space", ' '), ("bar", '|')));
        decimalMark = command.With(Symbol("--decimal", "The table's decimal mark.", ("point", '.'), ("comma", ',')));
        columns = command.With(Options.Parsed<string[]?>(
            "--columns", "X,Y[,Z]", "The table's columns of coordinates, by name or by number from 1.", ParseColumns));
        skip = command.With(Options.Integer("--skip", "N", "Skip the first N lines of the table.", 0));
        encoding = command.With(Options.Parsed<Encoding?>(
            "--encoding", "NAME", "The code page of a table that is not Unicode, such as windows-1251.", ParseEncoding));
    }

    public Option[] All => [separator, decimalMark, columns, skip, encoding];

    /// <summary>Reads a table, and tells the user what was assumed.</summary>
    public PointTable Read(Invocation run, string path, LengthUnit? units)
    {
        string name = Invocation.NameOf(path);
        var options = new PointTableOptions
        {
            Separator = run.Get(separator),
            DecimalMark = run.Get(decimalMark),
            Columns = run.Get(columns),
            SkipLines = run.Get(skip) ?? 0,
            Encoding = run.Get(encoding),
            Units = units,
            CancellationToken = run.Cancellation,
        };
        var table = run.Read(path, stream => PointTable.Read(stream, name, options));
        foreach (string warning in table.Warnings)
            run.Warn(name, warning);
        return table;
    }

    // A character, by its name or as itself.
    private static Option<char?> Symbol(string name, string description, params (string Word, char Value)[] choices)
    {
        string[] words = [.. choices.Select(choice => choice.Word)];
        return Options.Parsed<char?>(name, string.Join('|', words), description, text =>
            Array.Find(choices, choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase)
                || text == $"{choice.Value}")
                is (not null, var value)
                ? value
                : throw new FormatException($"{Message.Quote(text)} is not one of {string.Join(", ", words)}."));
    }

    private static string[] ParseColumns(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries) is { Length: 2 or 3 } names && !names.Contains("")
            ? names
            : throw new FormatException($"{Message.Quote(text)} is not two or three columns, such as 2,3 or East,North,Level.");

    private static Encoding ParseEncoding(string text)
    {
        try
        {
            return int.TryParse(text, out int number)
                ? CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number)
                : CodePagesEncodingProvider.Instance.GetEncoding(text) ?? Encoding.GetEncoding(text);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new FormatException($"{Message.Quote(text)} is not a code page, such as windows-1251, shift_jis or 850.");
        }
    }
}
