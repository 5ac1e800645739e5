namespace Batten.Formats;

/// <summary>A row read as the names of columns.</summary>
internal sealed class TableHeader
{
    /// <param name="row">The row, which may be a comment, as NumPy and gnuplot write headers.</param>
    /// <param name="separator">The table's separator.</param>
    public TableHeader(TableRow row, char separator)
    {
        List<string> names = [.. row.Cells];
        if (row.IsComment)
            names[0] = names[0].TrimStart('#', '%', '!', '/', ' ');

        // A header is often typed with another separator than its rows.
        if (names.Count(name => name != "") == 1 || separator == ' ')
        {
            char[] marks = row.Cells.Any(cell => cell.Contains(',') || cell.Contains(';')) ? [',', ';'] : [' ', '\t'];
            if (separator != ' ' || marks[0] == ',')
                names = [.. string.Join(' ', names).Split(marks, StringSplitOptions.TrimEntries)];
            names.RemoveAll(name => name == "");
            for (int i = names.Count - 1; i > 0; i--)
            {
                if (names[i][0] is '(' or '[' && names[i - 1][0] is not ('(' or '['))
                {
                    names[i - 1] += " " + names[i];
                    names.RemoveAt(i);
                }
            }
        }

        Row = row;
        Names = [.. names];
        Headings = [.. names.Select(ColumnHeading.Of)];
        Families = [.. Headings.Where(heading => heading.Axis == 0).Select(heading => heading.Family).Distinct()
            .Where(family => HasPair(family, synonyms: false) || HasPair(family, synonyms: true))];
    }

    public TableRow Row { get; }

    public string[] Names { get; }

    public ColumnHeading[] Headings { get; }

    /// <summary>The sets of coordinates that have both an x and a y.</summary>
    public string[] Families { get; }

    /// <summary>The columns of x, y and perhaps z.</summary>
    public int[] Coordinates(DrawingBuilder log)
    {
        string family = Families.Contains("") ? "" : Families.Length == 1 ? Families[0] : throw Several();
        bool surveyed = !HasPair(family, synonyms: false);
        return [.. Enumerable.Range(0, 3).SelectMany(axis =>
        {
            var named = Enumerable.Range(0, Names.Length).Where(i => Headings[i].Axis == axis && Headings[i].Family == family
                && (axis == 2 || Headings[i].IsSynonym == surveyed));
            int[] best = [.. named.GroupBy(i => Headings[i].IsSynonym).MinBy(group => group.Key) ?? Enumerable.Empty<int>()];
            return best.Length <= 1 ? best : throw Several();
        })];

        DrawingFileException Several() =>
            log.Error(Row.Place, $"{Row.Quoted} names more than one set of coordinates; choose with --columns.");
    }

    /// <summary>The column of a name, with or without its unit and in any letter case, or -1.</summary>
    public int IndexOf(string name) => Array.FindIndex(Names, own => Same(own, name)) is >= 0 and var exact
        ? exact
        : Array.FindIndex(Names, own => Same(own.Split('(', '[')[0], name));

    // An easting goes with a northing: the n beside an x is far more likely an index.
    private bool HasPair(string family, bool synonyms) => Headings
        .Where(heading => heading.Axis < 2 && heading.Family == family && heading.IsSynonym == synonyms)
        .DistinctBy(heading => heading.Axis).Count() == 2;

    private static bool Same(string first, string second) =>
        first.Trim().Equals(second.Trim(), StringComparison.OrdinalIgnoreCase);
}
