namespace Batten.Formats;

/// <summary>Parses a table's coordinates, and checks that they agree on one decimal mark.</summary>
internal sealed class DecimalMarks(char? stated, DrawingBuilder log)
{
    private const string Advice = "give --decimal point or --decimal comma";

    // The first cell of each form.
    private readonly (int Line, string Text)?[] seen = new (int, string)?[Enum.GetValues<NumberForm>().Length];

    public bool TryParse(RowReader row, int column, out double value, out LengthUnit? unit)
    {
        var form = TableNumber.Parse(row[column], out value, out unit);
        seen[(int)form] ??= (row.Line, Message.Quote(row.TextOf(column)));
        if ((stated, form) is ('.', NumberForm.AmbiguousComma) or (',', NumberForm.AmbiguousPoint))
            value = Math.Round(1000 * value);
        return form != NumberForm.None;
    }

    /// <summary>Judges all that was parsed. If some marks group thousands, returns the decimal mark to read again with.</summary>
    public char? Resolve(char separator)
    {
        var point = First(NumberForm.Point) ?? First(NumberForm.GroupedByCommas);
        var comma = First(NumberForm.Comma) ?? First(NumberForm.GroupedByPoints);
        if (stated is not null)
        {
            return (stated == '.' ? comma : point) is var (line, text)
                ? throw log.Error(TableRow.PlaceOf(line), $"{text} is not a number with the decimal mark '{stated}'.")
                : null;
        }

        if (point is { } first && comma is { } second)
            throw log.Error(
                TableRow.PlaceOf(Math.Max(first.Line, second.Line)),
                Invariant($"{first.Text} on line {first.Line} has a decimal point, but {second.Text} on line {second.Line} ")
                + "has a decimal comma. Correct one of them.");

        var (ambiguousPoint, ambiguousComma) = (First(NumberForm.AmbiguousPoint), First(NumberForm.AmbiguousComma));
        if (point is not null && ambiguousComma is not null)
            return First(NumberForm.GroupedByCommas) is not null ? '.' : throw Ambiguity(ambiguousComma.Value, "comma");
        if (comma is not null && ambiguousPoint is not null)
            return First(NumberForm.GroupedByPoints) is not null ? ',' : throw Ambiguity(ambiguousPoint.Value, "point");
        if ((point ?? comma) is not null)
            return null;

        // Semicolons are the habit of countries that write decimal commas, and that group thousands with points.
        if (ambiguousComma is not null && (separator != ';' || ambiguousPoint is not null))
            throw Ambiguity(ambiguousComma.Value, "comma");
        if (separator == ';' && (ambiguousComma ?? ambiguousPoint) is var (where, example))
            log.Warn(
                TableRow.PlaceOf(where), $"{example} is read as having three decimals; if the mark groups thousands, {Advice}.");
        return null;
    }

    private (int Line, string Text)? First(NumberForm form) => seen[(int)form];

    private DrawingFileException Ambiguity((int Line, string Text) cell, string mark) =>
        log.Error(TableRow.PlaceOf(cell.Line), $"The {mark} in {cell.Text} may mark decimals or group thousands; {Advice}.");
}
