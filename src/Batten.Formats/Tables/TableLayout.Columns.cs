using System.Globalization;

namespace Batten.Formats;

internal sealed partial class TableLayout
{
    /// <summary>The flag that chooses these columns, as a user would type it.</summary>
    public static string FlagFor(IEnumerable<int> columns) =>
        $"--columns {string.Join(',', columns.Select(column => Invariant($"{column + 1}")))}";

    private void ChooseColumns(IReadOnlyList<string>? chosen)
    {
        bool byNumber = chosen?.All(name => name.All(char.IsAsciiDigit)) == true;
        bool misaligned = header is not null
            && (Separator == ' ' ? header.Names.Length != Width : header.Names.Length <= numeric[^1]);
        if (misaligned && !byNumber)
            throw log.Error(
                typical[0].Place,
                Invariant($"The row has {Width} cells, but the header on line {header!.Row.Line} has {header.Names.Length}. ")
                + "Choose by number with --columns, or quote the cells that hold the separator.");

        header = misaligned ? null : header;
        Width = Math.Max(Width, header?.Names.Length ?? 0);
        Coordinates =
            chosen is not null ? [.. chosen.Select(ColumnOf)] : header?.Families.Length > 0 ? ByName(header) : ByPosition();
        if (Coordinates.Distinct().Count() < Coordinates.Length)
            throw log.Error(null, "--columns names one column twice.");

        // A remark after the coordinates is no label unless nothing says what it is.
        var others = Enumerable.Range(0, Width).Except(Coordinates).Where(column => typical.Any(row => row[column] != ""));
        Label = others
            .Where(column => IsNamedLabel(column) || (numeric.Contains(column)
                ? column < Coordinates.Min() && Counts(column)
                : column < Coordinates.Min() || header is null))
            .OrderBy(numeric.Contains).Cast<int?>().FirstOrDefault();
    }

    private int ColumnOf(string name)
    {
        int column = int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number - 1
            : header?.IndexOf(name) ?? -1;
        return column >= 0 && column < Width
            ? column
            : throw log.Error(
                (header?.Row ?? typical[0]).Place,
                Invariant($"There is no column {Message.Quote(name)}; there are {Width}, counted from 1")
                + (header is null ? "." : $": {header.Row.Quoted}."));
    }

    private int[] ByName(TableHeader names)
    {
        int[] columns = names.Coordinates(log);
        int[] unused = [.. numeric.Except(columns).Where(column => !IsNamedLabel(column) && !Counts(column))];
        if (columns.Length == 2 && unused is [var extra, ..])
            log.Warn(
                names.Row.Place,
                $"Column {Message.Quote(names.Names[extra])} is not used; if it is z, give {FlagFor([.. columns, extra])}.");
        return columns;
    }

    private int[] ByPosition()
    {
        IsByPosition = true;
        bool isIndexed = !HasUnitsAt(numeric[0]) && numeric[1..].All(HasUnitsAt) && Counts(numeric[0]);
        int[] columns = numeric.Length > 2 && (IsNamedLabel(numeric[0]) || isIndexed) ? numeric[1..] : numeric;
        string place = (header?.Row ?? sample.Rows.First(row => row.Line >= FirstLine)).Place;
        if (stations is { } first)
        {
            string cell = Message.Quote(typical[0][first]);
            log.Warn(place, $"{cell} is taken for a label; if it is x, give {FlagFor([first, .. columns])}.");
        }

        if (columns.Length == 4 && Counts(columns[0]))
        {
            log.Warn(
                place, $"The first of four columns of numbers is taken for an index; if it is x, give {FlagFor(columns[..3])}.");
            columns = columns[1..];
        }

        if (columns.Length > 3)
            throw log.Error(
                place,
                Invariant($"There are {columns.Length} columns of numbers, and no header says which are x, y and z; ")
                + $"choose them, as with {FlagFor(columns[..3])}."
                + (Separator == ',' ? " If some commas are decimal marks, save the table with semicolons." : ""));

        if (header is not null)
        {
            string names = string.Join(", ", columns.Select(column => Message.Quote(header.Names[column])));
            var headings = columns.Select(column => header.Headings[column]);
            if (headings.Where((heading, axis) => heading is { Axis: { } named, IsSynonym: false } && named != axis).Any())
                throw log.Error(
                    place, $"The columns {names} are not x and y; give {FlagFor(columns)} to take them in this order.");
            log.Warn(
                place, $"The columns {names} are taken for x, y{(columns.Length > 2 ? ", z" : "")}; --columns chooses others.");
        }

        // Such a column may be a coordinate that is written in some way of its own.
        int odd = Enumerable.Range(0, Width).Except(numeric).FirstOrDefault(
            column => column > columns[0] && typical.All(row => TableNumber.LooksNumeric(row[column])), -1);
        if (columns.Length == 2 && odd >= 0)
            throw log.Error(
                typical[0].Place,
                $"{Message.Quote(typical[0][odd])} is not a number. If its column is not a coordinate, give {FlagFor(columns)}.");
        return columns;
    }

    private bool IsNamedLabel(int column) => header?.Headings.ElementAtOrDefault(column)?.IsLabel == true;

    private bool Counts(int column)
    {
        TableRow[] rows = [.. sample.Numeric.Where(row => row.Line >= FirstLine)];
        return rows.Length > 1 && rows.All(row => row.HasNumberAt(column) && row[column].All(char.IsAsciiDigit))
            && rows.Zip(rows.Skip(1)).All(pair => pair.Second.Values[column] == pair.First.Values[column] + 1);
    }
}
