using System.Text;

namespace Batten.Formats;

/// <summary>The names that layers and line types may have. Any other gets an alias, and is stored in extended data.</summary>
/// <param name="Allowed">Gives the nearest name that is allowed.</param>
/// <param name="Separator">Stands before whatever tells aliases of the same name apart.</param>
internal sealed record DxfSymbolNames(Func<string, string> Allowed, char Separator)
{
    // A name may have 255 characters, or 31 in R12. One that is cut leaves room for a number.
    private const int Longest = 230, LongestInR12 = 31, CutInR12 = 24;
    private const string Forbidden = "<>/\\\":;?*|,=`^";

    // Before R2007, other letters than ASCII need escapes, whose backslash some readers refuse in a name.
    private static readonly DxfSymbolNames[] All =
    [
        new(AllowedInR12, '$'),
        new(name => AllowedSinceR2000(name, unicode: false), '~'),
        new(name => AllowedSinceR2000(name, unicode: true), '~'),
    ];

    public static DxfSymbolNames Of(DxfVersion version) =>
        All[version == DxfVersion.R12 ? 0 : version < DxfVersion.R2007 ? 1 : 2];

    /// <summary>The name that is stored beside an alias, or null if there is none or the alias has since been renamed.</summary>
    public static string? Restore(string alias, string? stored) =>
        stored is not null && All.Any(rules => rules.IsAlias(alias, stored)) ? stored : null;

    private bool IsAlias(string alias, string name) => LayerNames.Restore(alias, name, Allowed, Separator) == name;

    private static string AllowedSinceR2000(string name, bool unicode)
    {
        var allowed = name.EnumerateRunes().Take(Longest).Select(rune =>
            Rune.IsControl(rune) || (rune.IsAscii ? Forbidden.Contains((char)rune.Value) : !unicode) ? new Rune('_') : rune);
        return string.Concat(allowed).Trim() is { Length: > 0 } trimmed ? trimmed : "_";
    }

    private static string AllowedInR12(string name) => name.Length == 0 ? "_" : string.Concat(
        name.Take(name.Length <= LongestInR12 ? name.Length : CutInR12)
            .Select(letter => char.IsAsciiLetterOrDigit(letter) || letter is '$' or '-' ? letter : '_'));
}
