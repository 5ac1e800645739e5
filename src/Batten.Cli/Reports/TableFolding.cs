namespace Batten.Cli;

/// <summary>Cuts a table that is too wide for a terminal into bands of columns, which are written one below another.</summary>
internal static class TableFolding
{
    /// <summary>The spaces between two cells.</summary>
    public const int Gap = 2;

    private const int LineWidth = 100;

    /// <summary>
    /// The cells of each band, which all start with the table's <see cref="Column.Index"/> cells. Without those there is one
    /// band, since the parts of a row could not be matched.
    /// </summary>
    public static List<int[]> Bands(Column[] columns, int[] widths)
    {
        int[] index = [.. Enumerable.Range(0, columns.TakeWhile(column => column.IsIndex).Count())];
        if (index.Length == 0)
            return [[.. Enumerable.Range(0, widths.Length)]];

        List<int[]> bands = [index];
        int next = index.Length;
        Place(columns[index.Length..]);
        return bands;

        // The cells of a column stay together, unless they would not fit a band of their own.
        void Place(IEnumerable<Column> parts)
        {
            foreach (var column in parts)
            {
                int[] cells = [.. Enumerable.Range(next, column.Headings.Count)];
                if (column.Parts.Count > 0 && !Fit([.. index, .. cells]))
                {
                    Place(column.Parts);
                    continue;
                }

                if (bands[^1].Length > index.Length && !Fit([.. bands[^1], .. cells]))
                    bands.Add(index);
                bands[^1] = [.. bands[^1], .. cells];
                next += cells.Length;
            }
        }

        bool Fit(int[] cells) => cells.Sum(cell => widths[cell] + Gap) - Gap <= LineWidth;
    }
}
