namespace Batten.Formats;

/// <summary>One of the rows near the top of a table, from which its layout is judged.</summary>
internal sealed record TableRow(int Line, string[] Cells, bool IsComment)
{
    public int Width => Cells.Length;

    /// <summary>The value of each cell that is a number.</summary>
    public double?[] Values { get; } = Array.ConvertAll(Cells, TableNumber.ValueOf);

    /// <summary>Whether the row has enough numbers for a point.</summary>
    public bool IsNumeric => !IsComment && Values.Count(value => value is not null) >= 2;

    public string Place => PlaceOf(Line);

    /// <summary>The row in quotes, for a message.</summary>
    public string Quoted => Message.Quote(string.Join(' ', Cells).Trim());

    public string this[int column] => column < Width ? Cells[column] : "";

    public static string PlaceOf(int line) => Invariant($"line {line}");

    public bool HasNumberAt(int column) => column < Width && Values[column] is not null;
}
