using System.Buffers;
using System.Text;

namespace Batten.Formats;

/// <summary>The units that cells carry themselves, as in <c>10mm</c> or <c>0.5"</c>.</summary>
internal static class CellUnits
{
    private static readonly SearchValues<byte> NumberEnds = SearchValues.Create("0123456789."u8);

    // Few and in lower case but for a CAD program's MM, so that labels such as 1A, 2M and 3pt stay labels.
    private static readonly (byte[] Symbol, LengthUnit Unit)[] Known =
    [
        .. "mm MM cm dm m km um \u00B5m \u03BCm nm in IN inch inches ft mil mils".Split(' ')
            .Select(symbol => (Encoding.UTF8.GetBytes(symbol), LengthUnit.Parse(symbol))),

        // In a quoted cell the inch mark is doubled.
        ([(byte)'"'], LengthUnit.Inch),
        ([(byte)'"', (byte)'"'], LengthUnit.Inch),
        (Encoding.UTF8.GetBytes("\u2033"), LengthUnit.Inch),
    ];

    /// <summary>The unit that is all of a cell, or null.</summary>
    public static LengthUnit? Named(ReadOnlySpan<byte> cell)
    {
        foreach (var (symbol, unit) in Known)
        {
            if (cell.SequenceEqual(symbol))
                return unit;
        }

        return null;
    }

    /// <summary>The cell without the unit that follows its digits, if one does.</summary>
    public static ReadOnlySpan<byte> Split(ReadOnlySpan<byte> cell, out LengthUnit? unit)
    {
        int end = cell.LastIndexOfAny(NumberEnds) + 1;
        var rest = cell[end..].TrimStart((byte)' ');
        unit = end == 0 ? null : Named(rest.StartsWith("\u00A0"u8) ? rest["\u00A0"u8.Length..] : rest);
        return unit is null ? cell : cell[..end];
    }
}
