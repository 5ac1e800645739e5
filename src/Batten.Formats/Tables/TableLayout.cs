using System.Buffers;
using System.Text;

namespace Batten.Formats;

/// <summary>Where a table's points start and which columns hold them, as judged from its first rows.</summary>
internal sealed partial class TableLayout
{
    private static readonly SearchValues<char> Dashes = SearchValues.Create("-\u2013\u2014\u2212=_+:/()[] ");

    private readonly TableSample sample;
    private readonly DrawingBuilder log;

    // The later rows of the usual width, which are surely points, and the columns in which they have numbers.
    private readonly TableRow[] typical;
    private readonly int[] numeric;
    private readonly int? stations;
    private TableHeader? header;

    private TableLayout(TableSample sample, DrawingBuilder log)
    {
        this.sample = sample;
        this.log = log;
        typical = [.. sample.Numeric.Skip(sample.Numeric.Length / 2).GroupBy(row => row.Width).MaxBy(rows => rows.Count())!];
        numeric = [.. Enumerable.Range(0, typical[0].Width).Where(column => typical.Any(row => row.HasNumberAt(column)))];
        Width = typical[0].Width;

        // Beside a full set of bare numbers, cells such as 5m are a label or a remark.
        int[] bare = Array.FindAll(numeric, column => !HasUnitsAt(column));
        bool haveLabel = bare.Length == 2 && numeric.Length == 3 && numeric[0] != bare[0]
            && typical.Any(row => row.Values[bare[0]] != 0 && row.Values[bare[1]] != 0);
        if (bare.Length >= 3 || haveLabel)
            (stations, numeric) = (haveLabel ? numeric[0] : null, bare);
    }

    public char Separator => sample.Separator;

    /// <summary>The line of the first point.</summary>
    public int FirstLine { get; private set; }

    /// <summary>The number of columns. A number beyond them means that a row is not cut as it was meant.</summary>
    public int Width { get; private set; }

    /// <summary>The columns of x, y and perhaps z.</summary>
    public int[] Coordinates { get; private set; } = [];

    /// <summary>The unit of each of these, if the table names one.</summary>
    public LengthUnit?[] Units { get; private set; } = [];

    /// <summary>For each coordinate, a column that holds its unit in each row: the next one, or the one after them all.</summary>
    public int?[] UnitColumns { get; private set; } = [];

    public int? Label { get; private set; }

    /// <summary>Whether the coordinates were chosen by their position alone.</summary>
    public bool IsByPosition { get; private set; }

    /// <summary>The lines above the points that are neither a header nor comments.</summary>
    public List<TableRow> Titles { get; } = [];

    /// <summary>A line above the points that holds only their number.</summary>
    public TableRow? Count { get; private set; }

    public static TableLayout Of(TableText text, PointTableOptions options, DrawingBuilder log)
    {
        var sample = TableSample.Of(text, log);
        if (sample.Numeric.Length == 0)
            throw sample.Rows.LastOrDefault(row => !row.IsComment) is { } last
                ? log.Error(last.Place, $"The table has no points: a row needs two or three numbers, unlike {last.Quoted}.")
                : log.Error(null, "The table has no points.");

        var layout = new TableLayout(sample, log);
        var units = layout.FindStart(options.Columns);
        layout.ChooseColumns(options.Columns);
        layout.Units = Array.ConvertAll(layout.Coordinates, column =>
            layout.header?.Headings.ElementAtOrDefault(column)?.Unit
                ?? (units is null ? null : ColumnHeading.UnitOf(units[column])));
        layout.UnitColumns = Array.ConvertAll(layout.Coordinates, layout.UnitColumnAfter);
        return layout;
    }

    /// <summary>Whether a cell says "no unit" or is part of a rule: <c>-</c>, <c>[-]</c>, <c>:---:</c>, <c>===</c>.</summary>
    private static bool IsDashes(string cell) => !cell.AsSpan().ContainsAnyExcept(Dashes);

    private bool HasUnitsAt(int column) => typical.Any(row => TableNumber.UnitOf(row[column]) is not null);

    private int? UnitColumnAfter(int column) =>
        Array.Find<int?>([column + 1, Coordinates.Max() + 1], next =>
            typical.All(row => CellUnits.Named(Encoding.UTF8.GetBytes(row[next!.Value])) is not null));

    // Words such as "in" and "pt" are units too, so a title or a header must not pass for a row of them.
    private bool IsUnits(TableRow row)
    {
        LengthUnit[] units = [.. row.Cells.Select(ColumnHeading.UnitOf).OfType<LengthUnit>()];
        bool isOnlyUnits = units.Length == row.Cells.Count(cell => !IsDashes(cell));
        if (row.Cells.Any(TableNumber.LooksNumeric) || !(isOnlyUnits || (header is not null && units.Length >= 2)))
            return false;

        // Between blanks there is no empty cell to keep different units in their columns, and "in mm" is English.
        bool mayBeEnglish = units.Contains(LengthUnit.Inch) && !row.Cells.Any(IsDashes);
        return Separator != ' ' || units.Distinct().Count() == 1 || (row.Width == Width && !mayBeEnglish);
    }

    // Finds the header and the first point, and returns the row of units between them if there is one.
    private TableRow? FindStart(IReadOnlyList<string>? chosen)
    {
        var above = sample.Rows.TakeWhile(row => row != typical[0]).ToList();
        var first = sample.Numeric.First(row => row == typical[0] || IsPoint(row));
        var headers = above.Where(row => !row.IsNumeric).Select(row => new TableHeader(row, Separator)).ToList();

        // Details of the export may look like points, so a real header counts wherever it stands; a comment only above them.
        var naming = headers.Where(found => found.Families.Length > 0 || chosen?.Any(name => found.IndexOf(name) >= 0) == true);
        var before = naming.Where(found => found.Row.Line < first.Line);
        header = before.LastOrDefault(found => !found.Row.IsComment && (found.Row.Width > 1 || found.Names.Length == Width))
            ?? before.LastOrDefault(found => found.Names.Length == Width)
            ?? naming.FirstOrDefault(found => !found.Row.IsComment && found.Row.Line > first.Line);

        int end = Math.Max(first.Line, header?.Row.Line ?? 0);
        above.RemoveAll(row => row.IsComment || row == header?.Row || row.Line >= end);
        int lastRule = above.LastOrDefault(row => row.Cells.All(IsDashes))?.Line ?? 0;
        above.RemoveAll(row => row.Cells.All(IsDashes));
        var units = above is [.., var lowest] && lowest.Line > (header?.Row.Line ?? 0) && IsUnits(lowest) ? lowest : null;
        above.RemoveAll(row => row == units);
        if (header is { Row.IsComment: false })
        {
            int lastHeading = (units ?? header.Row).Line;
            FirstLine = 1 + (above.Exists(row => row.Line > lastHeading) ? lastHeading : Math.Max(lastHeading, lastRule));
            if (above.Find(row => row.Line < header.Row.Line && IsPoint(row) && row.Width == Width) is { } stray)
                throw NotATitle(stray, header.Row.Line - 1, "looks like a point, but stands above the header");
            return units;
        }

        FirstLine = first.Line;
        if (header is null && above is [.., var last] && last.Width == Width
            && !numeric.Any(i => TableNumber.LooksNumeric(last[i])))
        {
            header = new TableHeader(last, Separator);
            above.Remove(last);
        }

        foreach (var row in above)
        {
            if (row is { Values: [{ } count] } && double.IsInteger(count) && row == above[^1])
                Count = row;
            else if (IsBrokenPoint(row))
                throw NotATitle(row, first.Line - 1, Invariant($"is not a point like that on line {first.Line}"));
            else
                Titles.Add(row);
        }

        return units;
    }

    private bool IsPoint(TableRow row) =>
        row.IsNumeric && numeric.All(row.HasNumberAt) && (Separator != ' ' || row.Width == Width);

    // Blanks cut a title such as "NACA 2412" into cells, so there a number alone proves nothing.
    private bool IsBrokenPoint(TableRow row)
    {
        if (!numeric.Any(column => TableNumber.LooksNumeric(row[column])))
            return false;

        bool worded = row.Cells.SelectMany(cell => cell.Split(' '))
            .Any(word => word.Count(char.IsLetter) >= 2 && !TableNumber.LooksNumeric(word));
        return !worded || (Separator == ' '
            ? row.Width == Width && row.Values.Any(value => value is { } number && !double.IsInteger(number))
            : row.Width > 1);
    }

    private DrawingFileException NotATitle(TableRow row, int skip, string cause) =>
        log.Error(row.Place, Invariant($"{row.Quoted} {cause}. Correct it, or give --skip {skip} if it is not a point."));
}
