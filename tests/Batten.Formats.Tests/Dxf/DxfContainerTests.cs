using System.Text;
using CsCheck;
using static Batten.Formats.Tests.Dxf.DxfSample;

namespace Batten.Formats.Tests.Dxf;

public class DxfContainerTests
{
    private static readonly string Sample = File(
        "0 LWPOLYLINE 8 Maß 90 2 290 1 310 chunk 10 0.5 20 0 10 1 20 -2.25 1001 APP 1070 3 1071 4 1040 1.5",
        header: "9 $INSUNITS 70 1");

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\r\r\n")]
    [InlineData(" \t\n  ")]
    public void Any_line_end_and_padding_is_read(string end) =>
        IsSample(Open($"\n999\nnote\n{Sample}\n\u001A".Replace("\n", end)));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("latin1")]
    public void Any_encoding_is_read_with_or_without_its_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        IsSample(DrawingFile.Read(new MemoryStream(encoding.GetBytes(Sample))));
        IsSample(DrawingFile.Read(new MemoryStream([.. encoding.Preamble, .. encoding.GetBytes(Sample)])));
    }

    [Fact]
    public void Decimal_commas_are_read() => IsSample(Open(Sample.Replace('.', ',')));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Binary_files_are_read_with_codes_of_either_width(bool wide) =>
        IsSample(DrawingFile.Read(new MemoryStream(Binary(Sample, wide))));

    [Fact]
    public void Groups_and_long_values_may_straddle_the_buffer()
    {
        string file = File(
            $"0 TEXT 1 {new string('x', 200_000)} {string.Join(' ', Enumerable.Range(0, 5000).Select(i => $"{Line} 31 {i}"))}");
        Assert.All(
            [Open(file), Open(Binary(file, wide: true))],
            drawing => Assert.Equal(Enumerable.Range(0, 5000), drawing.Curves.Select(item => (int)item.Curve.EndPoint.Z)));
    }

    [Theory]
    [InlineData("AC1015", "ANSI_1251", "\u00D1\u00EB\u00EE\u00E9", "Слой")]
    [InlineData("AC1015", "ansi_936", "\u00CD\u00BC", "图")]
    [InlineData("AC1021", "ANSI_936", "\u00E5\u009B\u00BE", "图")]
    [InlineData("AC1021", "ANSI_1251", "\u00D1\u00EB", "Сл")]
    [InlineData("AC1009", "dos850", "\u0081", "ü")]
    [InlineData("AC1015", "ISO8859-2", "\u00B1", "ą")]
    [InlineData("AC1015", "UNDEFINED", "\u0080", "€")]
    [InlineData("AC1015", "ANSI_1252", @"a\U+0416\M+182A0\M+5CDBC\U+12", @"aЖあ图\U+12")]
    public void Names_follow_the_code_page_and_its_escapes(string version, string page, string bytes, string layer)
    {
        string file = File($"{Line} 8 {bytes}", header: $"9 $ACADVER 1 {version} 9 $DWGCODEPAGE 3 {page}");
        Assert.Equal(layer, Assert.Single(Open(Encoding.Latin1.GetBytes(file)).Curves).Layer);
    }

    [Theory]
    [InlineData(0, null, 0)]
    [InlineData(6, "m", 0)]
    [InlineData(21, "us-ft", 0)]
    [InlineData(99, null, 1)]
    public void The_unit_is_never_guessed(int number, string? symbol, int warnings)
    {
        var drawing = Read(Line, header: $"9 $MEASUREMENT 70 1 9 $INSUNITS 70 {number} 9 $LUNITS 70 2");
        Assert.Equal((symbol, warnings), (drawing.Units?.Symbol, drawing.Warnings.Count));
    }

    [Fact]
    public void A_file_cut_anywhere_before_the_end_of_its_entities_is_an_error()
    {
        byte[][] files = [Encoding.UTF8.GetBytes(Sample), Binary(Sample, wide: false), Binary(Sample, wide: true)];
        foreach (byte[] whole in files)
        {
            for (int length = 22; length < whole.AsSpan().LastIndexOf("ENDSEC"u8) + 6; length++)
                Assert.Contains("truncated", Assert.Throws<DrawingFileException>(() => Open(whole[..length])).Cause);
        }

        Assert.Contains(
            "truncated", Assert.Throws<DrawingFileException>(() => Open(Encoding.Unicode.GetBytes(Sample)[..101])).Cause);
    }

    [Fact]
    public void A_missing_end_marker_alone_is_a_warning() => Assert.Contains("EOF", Assert.Single(Open(Sample[..^5]).Warnings));

    [Theory]
    [InlineData("OBJECTS", true)]
    [InlineData("BLOCKS", false)]
    [InlineData("ENTITIES", false)]
    public void Damage_in_a_binary_file_is_a_warning_only_where_it_can_cost_no_curve(string section, bool isRead)
    {
        string damaged = $"0\nSECTION\n2\n{section}\n0\nXRECORD\n8704\nx\n0\nENDSEC\n";
        byte[] after = Binary(Sample.Replace("0\nEOF", damaged + "0\nEOF"), wide: true);
        Assert.Contains("no group code 8704", isRead ? Assert.Single(Open(after).Warnings) : Refusal(after));
        Assert.Contains("no group code 8704", Refusal(Binary(damaged + Sample, wide: true)));
        if (isRead)
            Assert.Single(Open(after).Curves);

        static string Refusal(byte[] file) => Assert.Throws<DrawingFileException>(() => Open(file)).Cause;
    }

    [Fact]
    public void Other_text_is_refused_at_its_first_line() =>
        Assert.Equal("line 1", Assert.Throws<DrawingFileException>(() => Open("x,y\n0\nLINE\n")).Place);

    [Fact]
    public void A_damaged_file_gives_a_drawing_or_an_error_of_the_file()
    {
        string[] original = System.IO.File.ReadAllLines(Repository.Example("bracket.dxf"));
        string[] words = ["", "0", "-1", "1e308", "1e-320", "NaN", "11", "42", "70", "71", "230", "INSERT", "VERTEX", "POLYLINE",
            "BLOCK", "M6"];
        Property.Seeds.Check(cases: 300, assert: seed =>
        {
            var random = new Random(seed);
            var lines = original.ToArray();
            for (int i = 0; i < 12; i++)
                lines[random.Next(lines.Length)] = words[random.Next(words.Length)];

            byte[] binary = Binary(Sample, wide: seed % 2 == 0);
            binary[random.Next(binary.Length)] = (byte)random.Next(256);
            Assert.All([Encoding.UTF8.GetBytes(string.Join('\n', lines)), binary], bytes =>
                Assert.True(Record.Exception(() => Open(bytes)) is null or DrawingFileException));
        });
    }

    private static void IsSample(Drawing drawing)
    {
        var item = Assert.Single(drawing.Curves);
        Assert.Equal(("Maß", LengthUnit.Inch, 0), (item.Layer, drawing.Units, drawing.Warnings.Count));
        Assert.Equal([new(0.5, 0, 0), new(1, -2.25, 0)], item.Curve.Points.ToArray());
    }
}
