using System.Text.RegularExpressions;

namespace Batten.Formats;

/// <summary>What a column's name says: <c>Measured X (mm)</c> is axis 0 of the family "measured", in millimeters.</summary>
/// <param name="Axis">0, 1 or 2 for x, y or z, or null.</param>
/// <param name="IsSynonym">Whether the axis is named by a surveyor's word, which gives way to a plain x, y or z.</param>
/// <param name="Family">The words that tell this set of coordinates from others in the table.</param>
/// <param name="Unit">The unit in the name, if any.</param>
/// <param name="IsLabel">Whether the column names or numbers the points.</param>
internal sealed partial record ColumnHeading(int? Axis, bool IsSynonym, string Family, LengthUnit? Unit, bool IsLabel)
{
    private static readonly string[] Fillers =
        ["coord", "coords", "coordinate", "coordinates", "koordinate", "pos", "position", "point", "pt", "axis", "value", "in"];

    private static readonly string[] Labels =
        ["id", "name", "label", "index", "idx", "i", "n", "no", "nr", "num", "number", "point", "pt", "punkt", "row"];

    private static readonly string[][] Synonyms =
    [
        ["easting", "eastings", "east", "e", "rechtswert"],
        ["northing", "northings", "north", "n", "hochwert"],
        ["elevation", "elev", "height", "altitude", "h", "höhe"],
    ];

    public static ColumnHeading Of(string cell)
    {
        string name = ToHalfWidth(cell);
        var bracket = Bracket().Match(name);
        var unit = bracket.Success ? UnitOf(bracket.Value) : null;
        if (unit is not null || bracket.Index > 0)
            name = name.Remove(bracket.Index, bracket.Length);

        List<string> words = [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];
        bool label = words.All(Labels.Contains);
        if (unit is null && words is [_, .., not ("point" or "pt") and var last] && LengthUnit.TryParse(last, out unit))
            words.RemoveAt(words.Count - 1);
        words.RemoveAll(Fillers.Contains);

        int plain = words.FindIndex(word => word is "x" or "y" or "z");
        int found = plain >= 0 ? plain : words.FindIndex(word => Synonyms.Any(names => names.Contains(word)));
        if (found < 0)
            return new(null, false, "", unit, label);

        int axis = plain >= 0 ? words[found][0] - 'x' : Array.FindIndex(Synonyms, names => names.Contains(words[found]));
        words.RemoveAt(found);
        return new(axis, plain < 0, string.Join(' ', words), unit, label);
    }

    /// <summary>The unit in a cell such as <c>mm</c> or <c>[mm]</c>.</summary>
    public static LengthUnit? UnitOf(string cell) => ToHalfWidth(cell).Trim('(', ')', '[', ']', ' ') switch
    {
        "\"" => LengthUnit.Inch,
        var symbol => LengthUnit.TryParse(symbol.TrimEnd('.'), out var unit) ? unit : null,
    };

    // East Asian keyboards type full-width letters and brackets.
    private static string ToHalfWidth(string text) =>
        string.Concat(text.Select(c => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - '\uFF01' + '!') : c));

    [GeneratedRegex(@"[(\[][^)\]]*[)\]]")]
    private static partial Regex Bracket();

    // Words end at a change of case too, as in PosX and XCoord.
    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+|\d+")]
    private static partial Regex Word();
}
