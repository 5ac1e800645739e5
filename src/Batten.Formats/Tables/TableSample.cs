namespace Batten.Formats;

/// <summary>The first rows of a table, cut at one separator.</summary>
internal sealed class TableSample
{
    /// <summary>Enough rows to get well past any title.</summary>
    public const int MostRows = 1000;

    // Of a very wide table, fewer rows will do.
    private const int MostCells = 100_000;

    private TableSample(TableText text, char separator, DrawingBuilder log, bool tryingOut)
    {
        Separator = separator;
        var reader = new RowReader(text, separator, log);
        for (int rows = 0, cells = 0; rows < MostRows && cells < MostCells && reader.MoveNext();)
        {
            if (!reader.IsComment)
            {
                rows++;
                cells += reader.Width;
            }

            // A row of one cell says nothing for a separator.
            if (tryingOut && reader.Width <= 1)
                continue;

            // Of an endless run of comments, only the last can be the header.
            if (reader.IsComment && Rows.Count > MostRows && Rows[^1].IsComment)
                Rows.RemoveAt(Rows.Count - 1);
            Rows.Add(reader.ToRow());
        }

        Numeric = [.. Rows.Where(row => row.IsNumeric)];
    }

    public char Separator { get; }

    public List<TableRow> Rows { get; } = [];

    /// <summary>The rows that could be points.</summary>
    public TableRow[] Numeric { get; }

    // Cells such as 5;2 or "5 2" are what the wrong separator leaves.
    private int BrokenNumbers =>
        Numeric.Sum(row => row.Cells.Where((cell, i) => !row.HasNumberAt(i)).Count(TableNumber.LooksNumeric));

    private int Widths => Numeric.DistinctBy(row => row.Width).Count();

    /// <summary>The sample at the separator that is stated, or else at the one that gives the cleanest rows of numbers.</summary>
    public static TableSample Of(TableText text, DrawingBuilder log) =>
        new(text, text.Separator ?? SeparatorOf(text, log), log, tryingOut: false);

    private static char SeparatorOf(TableText text, DrawingBuilder log)
    {
        var samples = ";|\t, ".Select(separator => new TableSample(text, separator, log, tryingOut: true)).ToList();
        int most = samples.Max(sample => sample.Numeric.Length);
        if (most == 0)
            return samples.MaxBy(sample => sample.Rows.Count)!.Separator;

        // Commas may be decimal marks and blanks may be padding, but semicolons and bars between numbers are no accident.
        samples.RemoveAll(sample => 2 * sample.Numeric.Length < most);
        if (samples[0].Separator == '\t')
            samples.RemoveAll(sample => sample.Separator == ',');
        return samples[0].Separator is ';' or '|'
            ? samples[0].Separator
            : samples.MinBy(sample => (sample.BrokenNumbers, sample.Widths))!.Separator;
    }
}
