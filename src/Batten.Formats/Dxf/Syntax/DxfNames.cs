using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Batten.Formats;

/// <summary>Decodes the names in a file, each once. No bytes make it fail.</summary>
internal sealed partial class DxfNames
{
    private const int WesternCodePage = 1252;

    // The code pages of \M+1 to \M+5: Japanese, traditional Chinese, Korean Wansung, Korean Johab, simplified Chinese.
    private static readonly int[] MultibyteCodePages = [932, 950, 949, 1361, 936];

    // By hash, so that looking up allocates nothing. Of two names that collide, the later is kept.
    private readonly Dictionary<int, (byte[] Bytes, string Name)> known = [];
    private int codePage = WesternCodePage;

    /// <summary>Whether the file's version or its byte-order mark says that it is in UTF-8.</summary>
    public bool IsUnicode { get; set; }

    /// <summary>Takes the value of $DWGCODEPAGE, such as <c>ANSI_1251</c> or <c>dos850</c>. An unknown one is ignored.</summary>
    public void UseCodePage(string name)
    {
        codePage = name.ToUpperInvariant() switch
        {
            "BIG5" => 950,
            "GB2312" => 936,
            "KSC5601" => 949,
            "JOHAB" => 1361,
            "MACINTOSH" or "MAC-ROMAN" => 10000,
            var iso when iso.Contains("8859", StringComparison.Ordinal) => 28590 + NumberAtEndOf(iso),
            var other => NumberAtEndOf(other),
        };

        static int NumberAtEndOf(string text) =>
            ushort.TryParse(text.AsSpan(text.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1), out ushort number) ? number : 0;
    }

    public string Decode(ReadOnlySpan<byte> bytes)
    {
        var hash = default(HashCode);
        hash.AddBytes(bytes);
        int key = hash.ToHashCode();
        if (known.TryGetValue(key, out var entry) && bytes.SequenceEqual(entry.Bytes))
            return entry.Name;

        string name = DecodeOnce(bytes);
        known[key] = (bytes.ToArray(), name);
        return name;
    }

    /// <summary>Decodes a name that is unlikely to come again.</summary>
    public string DecodeOnce(ReadOnlySpan<byte> bytes)
    {
        string name = EncodingOf(bytes).GetString(bytes);
        return name.Contains('\\') ? Escapes().Replace(name, Unescape) : name;
    }

    // Programs write UTF-8 under any header, and single-byte text is hardly ever valid UTF-8 by chance. Double-byte text can be.
    private Encoding EncodingOf(ReadOnlySpan<byte> bytes) =>
        Ascii.IsValid(bytes) || (Utf8.IsValid(bytes) && (IsUnicode || CodePage(codePage).IsSingleByte))
            ? Encoding.UTF8
            : CodePage(codePage);

    private static Encoding CodePage(int number) =>
        (number is > 0 and <= ushort.MaxValue ? CodePagesEncodingProvider.Instance.GetEncoding(number) : null)
            ?? CodePage(WesternCodePage);

    private static string Unescape(Match escape)
    {
        int value = int.Parse(escape.ValueSpan[^4..], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        byte[] bytes = value > byte.MaxValue ? [(byte)(value >> 8), (byte)value] : [(byte)value];
        return escape.ValueSpan[1] is 'U' or 'u'
            ? ((char)value).ToString()
            : CodePage(MultibyteCodePages[escape.ValueSpan[3] - '1']).GetString(bytes);
    }

    [GeneratedRegex(@"\\([Uu]\+|[Mm]\+[1-5])[0-9A-Fa-f]{4}")]
    private static partial Regex Escapes();
}
