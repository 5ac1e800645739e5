using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Batten.Formats;

/// <summary>From a file's bytes to XML nodes, without ever opening anything that the file names.</summary>
internal static partial class SvgText
{
    public const string XLink = "http://www.w3.org/1999/xlink";
    public const string Inkscape = "http://www.inkscape.org/namespaces/inkscape";

    /// <summary>How much text a DOCTYPE's entities may expand to. Illustrator keeps namespaces and styles in them.</summary>
    public const int MaxEntityCharacters = 10_000_000;

    public static bool IsCompressed(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    /// <summary>Whether the root element is <c>svg</c>, or may yet be, after comments that fill the head.</summary>
    public static bool StartsAsSvg(ReadOnlySpan<byte> head)
    {
        string text = UnicodeText.Start(head);
        return text.StartsWith('<')
            && FirstName().Matches(text).FirstOrDefault(match => match.Groups[1].Success)?.Groups[1].Value is null or "svg";
    }

    /// <summary>As much as the first bytes of a compressed file give, up to as many again.</summary>
    public static ReadOnlySpan<byte> Decompress(ReadOnlySpan<byte> head)
    {
        using var stream = new GZipStream(new MemoryStream(head.ToArray()), CompressionMode.Decompress);
        var text = new byte[head.Length];
        try
        {
            return text.AsSpan(0, stream.ReadAtLeast(text, text.Length, throwOnEndOfStream: false));
        }
        catch (InvalidDataException)
        {
            return [];
        }
    }

    public static XmlReader Open(SourceStream source, DrawingBuilder drawing)
    {
        var declaration = Declaration().Match(UnicodeText.Start(source.Head));
        var encoding = EncodingOf(source.Head, declaration.Groups[1].Value, drawing);
        var text = new StreamReader(source, encoding, true, 1 << 16, leaveOpen: true);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = MaxEntityCharacters,
            CheckCharacters = false,
            IgnoreProcessingInstructions = true,
            CloseInput = true,
        };

        // XML allows nothing before its declaration, but templates leave blank lines there.
        while (text.Peek() is ' ' or '\t' or '\r' or '\n')
            settings.LineNumberOffset += text.Read() == '\n' ? 1 : 0;

        // The declaration has given the encoding. The parser would refuse any version but 1.0, where browsers take them all.
        for (int i = 0; i < declaration.Length; i++)
            settings.LineNumberOffset += text.Read() == '\n' ? 1 : 0;

        // A drawing cut out of a web page uses these prefixes without declaring them.
        var prefixes = new XmlNamespaceManager(new NameTable());
        prefixes.AddNamespace("xlink", XLink);
        prefixes.AddNamespace("inkscape", Inkscape);
        prefixes.AddNamespace("sodipodi", "http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd");
        return XmlReader.Create(text, settings, new XmlParserContext(null, prefixes, null, XmlSpace.None));
    }

    // The bytes outrank the declaration, which an editor leaves as it was when it saves a file in another encoding.
    private static Encoding EncodingOf(ReadOnlySpan<byte> head, string declared, DrawingBuilder drawing)
    {
        var marked = Encoding.GetEncoding(UnicodeText.EncodingOf(head).CodePage);
        string name = declared.ToUpperInvariant();
        if (marked is not UTF8Encoding || head.StartsWith(Encoding.UTF8.Preamble) || name is "" or ['U', 'T', 'F', ..])
            return marked;

        if (name is "ISO-8859-1" or "LATIN1" or "ASCII" or "US-ASCII")
            name = "windows-1252";
        if (CodePagesEncodingProvider.Instance.GetEncoding(name) is { } known)
            return known;

        drawing.Warn("line 1", $"The encoding {Message.Quote(name)} is unknown, so the file is read as UTF-8.");
        return marked;
    }

    [GeneratedRegex(@"<!--.*?(?:-->|$)|<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)[\s/>\[]", RegexOptions.Singleline)]
    private static partial Regex FirstName();

    [GeneratedRegex("""^<\?xml(?=\s)(?:[^>]*\sencoding\s*=\s*["']([^"'>]*))?[^>]*\?>""")]
    private static partial Regex Declaration();
}
