using System.Text;
using System.Text.RegularExpressions;

namespace Batten.Formats;

/// <summary>Parses numbers as tables hold them: with either decimal mark, grouped thousands or a typographic minus.</summary>
internal static partial class TableNumber
{
    private const int LongestPlain = 64;

    public static double? ValueOf(string cell) =>
        Parse(Encoding.UTF8.GetBytes(cell), out double value, out _) == NumberForm.None ? null : value;

    /// <summary>The unit that follows a number in its cell, or null.</summary>
    public static LengthUnit? UnitOf(string cell) =>
        Parse(Encoding.UTF8.GetBytes(cell), out _, out var unit) == NumberForm.None ? null : unit;

    /// <summary>Whether a cell is a number or seems meant for one, as <c>1.O5</c>, <c>3 kg</c> and <c>NaN</c> do.</summary>
    public static bool LooksNumeric(string cell) => NumberLike().IsMatch(cell) || ValueOf(cell) is not null;

    /// <summary>Parses a cell, which may end in a unit. An ambiguous mark is taken for the decimal one.</summary>
    public static NumberForm Parse(ReadOnlySpan<byte> cell, out double value, out LengthUnit? unit)
    {
        unit = null;
        var form = ParsePlain(cell, out value);
        if (form != NumberForm.None)
            return form;

        var number = CellUnits.Split(cell, out unit);
        form = unit is null ? NumberForm.None : ParsePlain(number, out value);
        return form != NumberForm.None ? form : ParseFormatted(number, out value);
    }

    private static NumberForm ParsePlain(scoped ReadOnlySpan<byte> cell, out double value)
    {
        int mark = cell.IndexOfAny((byte)'.', (byte)',');
        bool comma = mark >= 0 && cell[mark] == ',';

        // A comma at either end is a separator in the wrong place.
        if (comma && mark > 0 && mark < cell.Length - 1 && cell.Length <= LongestPlain)
        {
            Span<byte> copy = stackalloc byte[cell.Length];
            cell.CopyTo(copy);
            copy[mark] = (byte)'.';
            cell = copy;
        }

        if (!DecimalParser.TryParse(cell, out value) || !double.IsFinite(value))
            return NumberForm.None;
        if (mark < 0)
            return NumberForm.Whole;

        bool ambiguous = cell.Length - mark == 4
            && cell[..mark].TrimStart("+-"u8) is [not (byte)'0', ..] and { Length: <= 3 }
            && !cell[(mark + 1)..].ContainsAnyExceptInRange((byte)'0', (byte)'9');
        return ambiguous
            ? comma ? NumberForm.AmbiguousComma : NumberForm.AmbiguousPoint
            : comma ? NumberForm.Comma : NumberForm.Point;
    }

    private static NumberForm ParseFormatted(ReadOnlySpan<byte> cell, out double value)
    {
        string text = Encoding.UTF8.GetString(cell).Trim().TrimStart('\uFEFF').Replace('\u2212', '-').Replace('\u2013', '-');
        if (Grouped().Match(text) is not { Success: true } match)
            return ParsePlain(Encoding.UTF8.GetBytes(FortranExponent().Replace(text, "e")), out value);

        string group = match.Groups["group"].Value;
        var form = ParsePlain(Encoding.UTF8.GetBytes(text.Replace(group, "")), out value);
        return (form, group) switch
        {
            (NumberForm.None, _) => form,
            (_, ",") => NumberForm.GroupedByCommas,
            (_, ".") => NumberForm.GroupedByPoints,

            // With a plain space, 100 200.5 is more likely two numbers.
            (not NumberForm.Comma, " ") => NumberForm.None,
            _ => form,
        };
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<group>[,.' \u00A0\u2009\u202F\u2019])[0-9]{3}"
        + @"(\k<group>[0-9]{3})*((?!\k<group>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex("(?<=[0-9.])[Dd](?=[+-][0-9])")]
    private static partial Regex FortranExponent();

    [GeneratedRegex(
        @"^([-+\u2212\u2013.,(~<>'""= ]*\d|#[A-Z].*[!?]$|#?n/?[av]$|[-+]?(nan|inf|infinity|null|none)$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NumberLike();
}
