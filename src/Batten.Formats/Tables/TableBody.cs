using System.Text;

namespace Batten.Formats;

/// <summary>Reads a table's points. Every row becomes one, is reported, or ends the reading.</summary>
internal sealed class TableBody(TableLayout layout, PointTableOptions options, DrawingBuilder log)
{
    private static readonly string[] Summaries = ["total", "totals", "grand total", "sum", "summe", "gesamt", "mean", "average"];

    private readonly List<Point3> points = [];
    private readonly List<string>? labels = layout.Label is null ? null : [];
    private readonly int[] columns = layout.Coordinates;
    private readonly TableUnits units = new(layout, log);
    private bool hasHeights, hasBareX = true;
    private TableRow? first;

    public PointTable Read(TableText text)
    {
        int rows = RowReader.CountPoints(text, layout, log), most = log.Options.MaxPoints;
        if (rows > most)
            throw log.Error(null, Invariant($"The table has {rows:N0} rows, which passes the limit of {most:N0} points."));

        points.Capacity = rows;
        labels?.Capacity = rows;
        if (ReadRows(text, options.DecimalMark, log) is { } mark)
            ReadRows(text, mark, new DrawingBuilder(null, log.Options));
        if (first is null)
            throw log.Error(TableRow.PlaceOf(layout.FirstLine), "The table has no points below its header.");

        if (layout.Count is { Values: [{ } count] } && count != points.Count)
            throw log.Error(
                layout.Count.Place,
                Invariant($"{layout.Count.Quoted} is neither a point nor the number of points, {points.Count}. ")
                + Invariant($"Correct it, or give --skip {layout.Count.Line}."));
        if (columns.Length == 3 && !hasHeights)
            log.Warn(first.Place, Invariant($"Column {columns[2] + 1} is empty, so z is 0."));
        if (text.IsCodePageGuessed && labels?.Find(label => !Ascii.IsValid(label)) is { } foreign)
            log.Warn(null, $"The file is not UTF-8. If the label {Message.Quote(foreign)} is wrong, give --encoding.");

        // Without names, an airfoil's counts can pass for a point, a mangled point for a title, and an index for x.
        bool airfoil = layout.IsByPosition && columns.Length == 2 && labels is null
            && (layout.Separator is ' ' or '\t' || layout.Titles.Count > 0) && Airfoil.Arrange(points, first, log);
        foreach (var title in layout.Titles.Where(title => !airfoil && title.Cells.Any(TableNumber.LooksNumeric)))
            log.Warn(title.Place, $"{title.Quoted} is taken for a title.");
        if (layout.IsByPosition)
            CheckForIndex(first);

        var unit = units.Convert(points, options.Units);
        return new PointTable(points, labels, unit, log.Build().Warnings);
    }

    private char? ReadRows(TableText text, char? mark, DrawingBuilder remarks)
    {
        points.Clear();
        labels?.Clear();
        var numbers = new DecimalMarks(mark, log);
        for (var row = new RowReader(text, layout.Separator, log); row.MoveNext();)
        {
            if (row.LastLine > row.Line && row.LastLine >= layout.FirstLine)
                remarks.Warn(TableRow.PlaceOf(row.Line), Invariant($"Quotes join the lines up to {row.LastLine} into one row."));
            if (row.IsComment && row.ToRow() is var comment && columns.Skip(1).All(comment.HasNumberAt) && IsPointLike(comment))
                remarks.Warn(comment.Place, $"{comment.Quoted} is left out as a comment.");
            if (row.IsComment || row.Line < layout.FirstLine)
                continue;

            if (first is null)
            {
                first = row.ToRow();
                hasHeights = columns.Length == 3 && !row[columns[2]].IsEmpty;
            }

            CheckShape(row);
            points.Add(new(Number(row, 0), Number(row, 1), hasHeights ? Number(row, 2) : 0));
            labels?.Add(row.TextOf(layout.Label!.Value));
            hasBareX = hasBareX && !row[columns[0]].ContainsAnyExceptInRange((byte)'0', (byte)'9');
        }

        return numbers.Resolve(layout.Separator);

        double Number(RowReader row, int axis)
        {
            if (!numbers.TryParse(row, columns[axis], out double value, out var unit))
            {
                throw Fault(row, row[columns[axis]].IsEmpty
                    ? $"The row {row.ToRow().Quoted} has no {"xyz"[axis]}."
                    : $"{Message.Quote(row.TextOf(columns[axis]))} is not a finite number, as {"xyz"[axis]} must be.");
            }

            units.Note(points.Count, axis, unit ?? (layout.UnitColumns[axis] is { } beside ? UnitIn(row, beside) : null));
            return value;
        }
    }

    private LengthUnit? UnitIn(RowReader row, int column) => row[column].IsEmpty
        ? null
        : CellUnits.Named(row[column]) ?? throw Fault(row, $"{Message.Quote(row.TextOf(column))} is not a unit of length.");

    private bool IsPointLike(TableRow comment) =>
        comment.Width <= layout.Width + 1 && !comment.Cells.Any(cell => cell.Contains(':'));

    private void CheckShape(RowReader row)
    {
        // Between blanks, a missing cell moves the others to the left.
        bool shifted = layout.Separator == ' ' && row.Width < layout.Width && row.Width > columns.Max()
            && first!.Values.Skip(row.Width).Any(value => value is not null);
        for (int extra = layout.Width; extra < row.Width; extra++)
            shifted |= TableNumber.LooksNumeric(row.TextOf(extra));
        if (shifted)
            throw Fault(row,
                Invariant($"The row {row.ToRow().Quoted} has {row.Width} cells, where the table has {layout.Width}."));

        if (columns.Length == 3 && !hasHeights && !row[columns[2]].IsEmpty)
            throw log.Error(first!.Place, Invariant($"The row {first.Quoted} has no z, though line {row.Line} has one."));
        if (!columns.Contains(0) && row[0] is [> (byte)'9', ..]
            && Summaries.Contains(row.TextOf(0).TrimEnd(':'), StringComparer.OrdinalIgnoreCase))
            throw Fault(row, $"The row {row.ToRow().Quoted} sums up the table and is not a point.");
    }

    private DrawingFileException Fault(RowReader row, string cause) => log.Error(
        TableRow.PlaceOf(row.Line),
        $"{cause} Correct the row, start it with # to leave it out, or choose others with --columns.");

    // An index counts up by one, but for gaps where points were deleted.
    private void CheckForIndex(TableRow top)
    {
        if (columns.Length != 3 || !hasBareX || layout.Label is not null || points.TrueForAll(point => point.Z == points[0].Z))
            return;

        var steps = Enumerable.Range(1, points.Count - 1).Select(i => points[i].X - points[i - 1].X);
        if (steps.Any(step => step < 1) || 2 * steps.Count(step => step == 1) < points.Count - 1)
            return;

        bool besideFractions = !points.TrueForAll(point => double.IsInteger(point.Y) && double.IsInteger(point.Z));
        string choice =
            $"give {TableLayout.FlagFor(columns[1..])} if it is an index, or {TableLayout.FlagFor(columns)} if it is x.";
        string cause = Invariant($"The first of three columns counts {points[0].X}, {points[1].X} and on");
        if (points.Count > 2 && points[0].X == 1 && besideFractions)
            throw log.Error(top.Place, $"{cause}; {choice}");
        if (points.Count > 2 || besideFractions)
            log.Warn(top.Place, $"{cause}, and is taken for x; {choice}");
    }
}
