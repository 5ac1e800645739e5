using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Batten.Formats;

/// <summary>Names, which must be printable ASCII. Anything else is written as in DXF, such as <c>\U+00E9</c>.</summary>
internal static partial class IgesText
{
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static string Encode(string text) => Unsafe().Replace(text, found => Invariant($@"\U+{(int)found.ValueSpan[0]:X4}"));

    /// <summary>The text without its padding, or null if that is all. Other programs write UTF-8 or their code page.</summary>
    public static string? Decode(ReadOnlySpan<byte> bytes)
    {
        bytes = bytes.Trim(" \0"u8);
        if (bytes.IsEmpty)
            return null;

        string text = (Utf8.IsValid(bytes) ? Encoding.UTF8 : Western).GetString(bytes);
        return !text.Contains('\\') ? text : Escape().Replace(text, Unescape);

        static string Unescape(Match found) =>
            ((char)int.Parse(found.ValueSpan[^4..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();
    }

    // Also blanks that would pass for padding, and a backslash that would pass for an escape.
    [GeneratedRegex(@"[^ -~]|\A | \z|\\(?=U\+)")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"\\U\+[0-9A-F]{4}")]
    private static partial Regex Escape();
}
