using System.IO.Compression;
using System.Text;
using static Batten.Formats.Tests.Svg.Markup;

namespace Batten.Formats.Tests.Svg;

public class SvgContainerTests
{
    private static readonly string Named = File("<line id='Größe' x2='1'/>");

    [Theory]
    [InlineData("utf-8", "UTF-16")]
    [InlineData("utf-16", "UTF-8")]
    [InlineData("utf-16BE", "UTF-16")]
    [InlineData("utf-32", "UTF-32")]
    [InlineData("latin1", "iso-8859-1")]
    [InlineData("latin1", "windows-1250")]
    public void The_bytes_tell_the_encoding_and_failing_that_the_declaration(string actual, string declared)
    {
        var encoding = Encoding.GetEncoding(actual);
        byte[] text = encoding.GetBytes($"\r\n<?xml version='1.0' encoding='{declared}'?>{Named}");
        Assert.Equal("Größe", Open(text).Curves[0].Name);
        Assert.Equal("Größe", Open([.. encoding.Preamble, .. text]).Curves[0].Name);
    }

    [Theory]
    [InlineData("<?xml version='1.1'\n encoding='utf-8'?>")]
    [InlineData("<?xml version=\"1\"\n standalone=\"no\" ?>")]
    [InlineData("<?xml-stylesheet href='a.css'?>\n")]
    public void Any_version_of_XML_is_read_and_keeps_its_line_numbers(string start)
    {
        var drawing = Open(start + File("<path d='M0 0 1 1 h'/>"));
        Assert.Single(drawing.Curves);
        Assert.StartsWith("line 3, path", Assert.Single(drawing.Warnings));
    }

    [Fact]
    public void Bytes_that_cannot_be_decoded_spoil_only_a_name() =>
        Assert.Contains("encoding", Assert.Single(Open(Encoding.Latin1.GetBytes(Named)).Warnings));

    [Fact]
    public void The_content_tells_the_format()
    {
        string comment = $"<!-- <html> {new string('x', 5000)} -->";
        byte[][] files =
        [
            Encoding.UTF8.GetBytes(comment + Named), Compress(Named), [.. "<svg><line x2='1'/></svg>"u8],
            [.. "<s:svg xmlns:s='http://www.w3.org/2000/svg'><s:line x2='1'/></s:svg>"u8],
        ];
        Assert.All(files, file => Assert.Single(DrawingFile.Read(new MemoryStream(file)).Curves));
        Assert.Contains("HTML", Refusal("<!DOCTYPE html><html><svg/></html>").Cause);
        Assert.Contains("'html'", Refusal(comment + "<html/>").Cause);
        Assert.Contains("unpack", Assert.Throws<DrawingFileException>(() => Open(Compress("0\nSECTION"))).Cause);
    }

    [Fact]
    public void Entities_of_the_internal_subset_are_expanded_and_nothing_outside_is_loaded()
    {
        using var folder = new ScratchFolder();
        string outside = new Uri(folder.Write("outside.xml", "<circle r='1'/>")).AbsoluteUri;
        var drawing = Open($"""
            <!DOCTYPE svg SYSTEM "{outside}" [
              <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY off "display:none">
              <!ENTITY outside SYSTEM "{outside}"> <!ENTITY % more SYSTEM "{outside}"> %more;
            ]>
            <svg xmlns="&ns_svg;">{Line}&outside;<rect style="&off;"/><use href="{outside}#a"/></svg>
            """);
        Assert.Equal(1, Assert.Single(drawing.Curves).Curve.Degree);
        Assert.Equal([new("hidden rect", 1), new("use", 1)], drawing.Skipped);
        Assert.Contains("not loaded", Assert.Single(drawing.Warnings));
    }

    [Theory]
    [InlineData("<title>&e12;</title>", "ha")]
    [InlineData("<path d='&e12;'/>", "")]
    public void Entities_that_expand_to_billions_are_refused(string content, string innermost)
    {
        string entities = Series(12, i => $"<!ENTITY e{i + 1} '{Series(10, _ => $"&e{i};")}'>");
        var refusal = Refusal($"<!DOCTYPE svg [<!ENTITY e0 '{innermost}'>{entities}]>{File(content)}");
        Assert.Contains("limit of 10,000,000 characters", refusal.Cause);
    }

    [Fact]
    public void Default_attributes_that_expand_as_far_are_refused()
    {
        string doctype = $"<!DOCTYPE svg [<!ATTLIST path d CDATA '{Series(5000, _ => "M0 0")}'>]>";
        Assert.Contains("limit of 10,000,000 characters", Refusal(doctype + File(Series(5000, _ => "<path/>"))).Cause);
    }

    [Fact]
    public void A_file_cut_anywhere_is_an_error_with_a_line()
    {
        string text = File($"<style>a{{}}</style>\n<g id='a'><title>t</title>{Line}</g>");
        for (int length = 1; length < text.Length; length++)
            Assert.Equal($"line {1 + text[..length].Count(c => c == '\n')}", Refusal(text[..length]).Place);

        byte[] compressed = Compress(text);
        for (int length = 1; length < compressed.Length - 10; length++)
            Assert.Throws<DrawingFileException>(() => Open(compressed[..length]));
    }

    [Fact]
    public void What_follows_the_root_is_a_warning() => Assert.Contains("follows", Assert.Single(Open(Named + Named).Warnings));

    [Theory]
    [InlineData("<use id='a' href='#a'/>", "The use 'a' contains itself.")]
    [InlineData("<g id='a'><use href='#b'/></g><symbol id='b'><use href='#a'/></symbol>", "contains itself.")]
    [InlineData("<symbol id='a'><use href='#a' width='50%'/></symbol><use href='#a'/>", "64 levels")]
    public void A_circular_use_is_an_error_with_its_line(string content, string cause)
    {
        var refusal = Refusal(File(content));
        Assert.StartsWith("line 2, use", refusal.Place);
        Assert.Contains(cause, refusal.Cause);
    }

    [Fact]
    public void Uses_that_expand_to_billions_are_counted_and_never_placed()
    {
        string levels = Series(12, i => $"<g id='g{i + 1}'>{Series(10, _ => $"<use href='#g{i}'/>")}</g>");
        Assert.Contains("10,000,000 curves", Refusal(File($"<line id='g0'/>{levels}")).Cause);
        Assert.Equal(int.MaxValue, Read($"<text id='g0'/>{levels}").Skipped["text"]);
    }

    [Fact]
    public void Viewports_whose_sizes_multiply_are_refused()
    {
        string Uses(int i) => Series(20, j => $"<use href='#s{i}' width='{101 + i + j * j}%' height='{99 - j}%'/>");
        string levels = Series(30, i => $"<symbol id='s{i + 1}'>{Uses(i)}</symbol>");
        Assert.Contains("viewports", Refusal(File($"<symbol id='s0'/>{levels}<use href='#s30'/>")).Cause);
    }

    [Fact]
    public void Nesting_is_read_to_the_limit_and_refused_beyond()
    {
        string Groups(string tag, int depth) => File(Series(depth, _ => $"<{tag}>") + Line + Series(depth, _ => $"</{tag}>"));
        string Uses(int depth) => File(
            $"<defs>{Series(depth - 1, i => $"<use id='u{i + 1}' href='#u{i}'/>")}<line id='u0'/></defs>"
            + $"<use href='#u{depth - 1}'/>");

        Assert.All([Groups("g", 64), Uses(64)], text => Assert.Single(Open(text).Curves));
        Assert.All([Groups("g", 65), Groups("g", 20_000), Groups("desc", 20_000), Uses(65), Uses(5000)], text =>
            Assert.Equal("The nesting passes the limit of 64 levels.", Refusal(text).Cause));
    }

    [Theory]
    [InlineData("<symbol id='s' transform='LONG'/>", "<use href='#s'/>")]
    [InlineData("<symbol id='s' systemLanguage='LONG'/>", "<use href='#s'/>")]
    [InlineData("<style>g { transform: LONG }</style>", "<g/>")]
    public void A_long_value_is_not_parsed_again_without_end(string definition, string use)
    {
        string text = File(
            definition.Replace("LONG", "scale(1)" + new string(' ', 200_000) + "scale(1)") + Series(200, _ => use));
        Assert.Contains("read again", Refusal(text).Cause);
    }

    [Theory]
    [InlineData("width='20mm' viewBox='0 0 40 10'", "0.5 mm")]
    [InlineData("width='20mm' height='30mm' viewBox='0 0 20 10' preserveAspectRatio='none'", "1 by 3 mm")]
    public void A_true_size_that_is_lost_is_told_but_is_no_fault(string root, string size)
    {
        var drawing = DrawingFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(File(Line, root))), new() { Strict = true });
        Assert.Contains($"user units of {size}; use --units", Assert.Single(drawing.Warnings));
    }

    private static DrawingFileException Refusal(string text) => Assert.Throws<DrawingFileException>(() => Open(text));

    private static string Series(int count, Func<int, string> item) => string.Concat(Enumerable.Range(0, count).Select(item));

    private static byte[] Compress(string text)
    {
        var bytes = new MemoryStream();
        using (var packer = new GZipStream(bytes, CompressionMode.Compress))
            packer.Write(Encoding.UTF8.GetBytes(text));
        return bytes.ToArray();
    }
}
