using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Batten.Formats;

/// <summary>The strings of ISO 10303-21, which spell all but plain ASCII with backslash escapes.</summary>
internal static partial class StepText
{
    // \PA\ selects ISO 8859-1, \PB\ the next code page, and so on.
    private const int FirstCodePage = 28591;

    /// <summary>Whether a string's bytes are what programs write for no name: blanks, NONE or an entity's number.</summary>
    public static bool IsPlaceholder(ReadOnlySpan<byte> raw) => raw.Trim((byte)' ') is var text
        && (text.IsEmpty || Ascii.EqualsIgnoreCase(text, "NONE"u8)
            || (text is [(byte)'#', _, ..] && !text[1..].ContainsAnyExceptInRange((byte)'0', (byte)'9')));

    /// <summary>
    /// The text of a string. A backslash that starts no escape stands for itself, as in the paths that some write.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> raw)
    {
        var encoding = Utf8.IsValid(raw) ? Encoding.UTF8 : Encoding.Latin1;
        string text = encoding.GetString(raw).Replace((char)StepScanner.Apostrophe, '\'');
        return text.Contains('\\') ? Unescape(text) : text;
    }

    /// <summary>A string, quotes included, that any reader takes as this text.</summary>
    public static string Encode(string? text)
    {
        if (string.IsNullOrEmpty(text))
            return "''";

        // An escape keeps a real name apart from a placeholder. Doubled apostrophes before a comma mislead Open CASCADE.
        var result = new StringBuilder("'");
        bool disguise = IsPlaceholder(Encoding.UTF8.GetBytes(text));
        int openDigits = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            int digits = rune.Value is >= ' ' and <= '~' and not ('\'' or '\\') && !disguise ? 0 : rune.IsBmp ? 4 : 8;
            if (digits != openDigits)
                result.Append(openDigits == 0 ? "" : @"\X0\").Append(digits switch { 0 => "", 4 => @"\X2\", _ => @"\X4\" });
            openDigits = digits;
            result.Append(digits == 0 ? rune.ToString() : Invariant($"{rune.Value:X}").PadLeft(digits, '0'));
        }

        return result.Append(openDigits == 0 ? "'" : @"\X0\'").ToString();
    }

    private static string Unescape(string text)
    {
        var page = Encoding.Latin1;
        return Escapes().Replace(text, match =>
        {
            string escape = match.Value;
            if (escape[1] == 'P')
                page = CodePagesEncodingProvider.Instance.GetEncoding(FirstCodePage + escape[2] - 'A') ?? Encoding.Latin1;

            return escape switch
            {
                @"\\" => @"\",
                [_, 'S', _, var low] => page.GetString([(byte)(low + 0x80)]),
                [_, 'X', '\\', .. var hex] => Encoding.Latin1.GetString(Convert.FromHexString(hex)),
                [_, 'X', '2', ..] => Encoding.BigEndianUnicode.GetString(Convert.FromHexString(escape[4..^4])),
                [_, 'X', '4', ..] => new UTF32Encoding(bigEndian: true, false).GetString(Convert.FromHexString(escape[4..^4])),
                _ => "",
            };
        });
    }

    [GeneratedRegex(@"\\(?:\\|S\\[ -~]|P[A-I]\\|X\\[0-9A-Fa-f]{2}|X[24]\\(?>(?:[0-9A-Fa-f]{4})*)\\X0\\)")]
    private static partial Regex Escapes();
}
