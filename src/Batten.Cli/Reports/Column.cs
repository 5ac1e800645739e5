namespace Batten.Cli;

/// <summary>A key of a row in JSON, which is one or more cells side by side in a table or CSV.</summary>
internal sealed class Column
{
    /// <summary>Where a cell's value stands in a <see cref="Pattern"/>.</summary>
    public const char Slot = '\0';

    // The column's JSON in a list, and in an object.
    private readonly string value;
    private readonly string member;

    private Column(string key)
        : this(key, $"{Slot}", []) => Headings = [key];

    private Column(string? key, string value, Column[] parts)
    {
        this.value = value;
        member = key is null ? value : $"\"{key}\": {value}";
        Parts = parts;
        Headings = [.. parts.SelectMany(part => part.Headings)];
    }

    /// <summary>One for each cell.</summary>
    public IReadOnlyList<string> Headings { get; }

    /// <summary>The columns that this one is made of, or none if it is a cell.</summary>
    public IReadOnlyList<Column> Parts { get; }

    /// <summary>Whether the cell tells which row this is.</summary>
    public bool IsIndex { get; private init; }

    /// <summary>One cell, headed by its key.</summary>
    public static implicit operator Column(string key) => new(key);

    /// <summary>A cell that tells which row this is. A table that starts with such cells is folded to fit a terminal.</summary>
    public static Column Index(string key) => new(key) { IsIndex = true };

    /// <summary>A point or vector: three cells headed x, y and z after a symbol, as in <c>d1x</c>.</summary>
    public static Column Xyz(string key, string symbol = "") => List(key, symbol + "x", symbol + "y", symbol + "z");

    /// <summary>One of a row's several points: three cells headed by the key, as in <c>minX</c>.</summary>
    public static Column NamedXyz(string key) => List(key, key + "X", key + "Y", key + "Z");

    /// <summary>A JSON list of the parts' values.</summary>
    public static Column List(string key, params Column[] parts) =>
        new(key, $"[{string.Join(", ", parts.Select(part => part.value))}]", parts);

    /// <summary>A JSON object of the parts.</summary>
    public static Column Group(string key, params Column[] parts) => new(key, Pattern(parts), parts);

    /// <summary>Columns that a folded table keeps side by side. JSON is as it would be without this.</summary>
    public static Column Together(params Column[] parts) =>
        new(null, string.Join(", ", parts.Select(part => part.member)), parts);

    /// <summary>A row's JSON with its values left out.</summary>
    public static string Pattern(Column[] columns) => $"{{{Together(columns).member}}}";
}
