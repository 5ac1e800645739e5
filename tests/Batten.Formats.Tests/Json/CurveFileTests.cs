using System.Globalization;
using System.Text;
using CsCheck;

namespace Batten.Formats.Tests;

public sealed class CurveFileTests
{
    private const string Line = """{"points": [[0, 0], [1, 2]]}""";

    [Fact]
    public void Any_curve_comes_back_bit_for_bit() => Curves.Any.Check(AssertRoundTrip);

    [Fact]
    public void Any_finite_double_comes_back_bit_for_bit()
    {
        double[] edges = [-0.0, double.Epsilon, double.MaxValue, double.MinValue, 2.2250738585072014E-308, 1e15, 1e22, 1e23, 0.1];
        double[] powers = [.. Enumerable.Range(-1074, 2098).Select(exponent => Math.ScaleB(1, exponent))];
        AssertRoundTrip(Through([.. edges, .. powers, .. powers.Select(Math.BitDecrement)]));
        Gen.Long.Array[200].Check(
            bits => AssertRoundTrip(Through([.. bits.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite)])));

        static NurbsCurve Through(double[] values) =>
            new(KnotVector.ClampedUniform(1, values.Length), Array.ConvertAll(values, x => new Point3(x, -x, 0)));
    }

    [Fact]
    public void Equal_weights_other_than_one_are_kept() => AssertRoundTrip(new(1, [0, 0, 1, 1], [default, new(1, 0, 0)], [3, 3]));

    [Fact]
    public void Names_layers_and_units_come_back()
    {
        const string name = "\"曲线\" \\ é 😀\n\u001b[31m\u009b";
        var drawing = new Drawing([new(Curves.UnitCircle) { Name = name, Layer = "" }]) { Units = LengthUnit.SurveyFoot };
        string text = Write(drawing);
        var back = Read(text);
        Assert.Equal((name, "", LengthUnit.SurveyFoot), (back.Curves[0].Name, back.Curves[0].Layer, back.Units));
        Assert.Contains("曲线", text, StringComparison.Ordinal);
        Assert.DoesNotContain(text, c => char.IsControl(c) && c != '\n');
    }

    [Fact]
    public void A_drawing_with_no_curves_comes_back()
    {
        var back = Read(Write(new Drawing([])));
        Assert.Empty(back.Curves);
        Assert.Empty(back.Warnings);
        Assert.Null(back.Units);
    }

    [Fact]
    public void The_layout_is_the_same_in_a_locale_with_decimal_commas()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "−");
        CultureInfo.CurrentCulture = culture;
        Assert.Equal(
            """
            {
              "format": "batten", "version": 1, "units": null,
              "curves": [
                { "name": "a", "degree": 1,
                  "knots": [0, 0, 1, 1],
                  "points": [[-0.5, -0.0, 0], [1, 2, 3]] }
              ]
            }

            """,
            Write(Read("""{"name": "a", "points": [[-0.5, -0], [1, 2, 3]]}""")));
    }

    [Theory]
    [InlineData("""{"points": [[0, 0], [1, 1]]}""", 1, new double[] { 0, 0, 1, 1 })]
    [InlineData(
        """[{"points": [[0, 0], [1, 1], [2, 0]], "knots": null, "degree": null}]""", 2, new double[] { 0, 0, 0, 1, 1, 1 })]
    [InlineData("""{"curves": [{"points": [[0,0], [1,1], [2,0], [3,1], [4,0]]}]}""", 3, new[] { 0, 0, 0, 0, 0.5, 1, 1, 1, 1 })]
    [InlineData("""{"points": [[0, 0], [1, 1], [2, 0]], "knots": [1, 2, 3, 4, 5]}""", 1, new double[] { 1, 2, 3, 4, 5 })]
    [InlineData("""/* a */ {"degree": 1.0, "points": [[0, 0], [1, 1], [2, 0],], } // b""", 1, new[] { 0, 0, 0.5, 1, 1 })]
    public void Only_the_points_are_needed(string text, int degree, double[] knots)
    {
        var curve = Assert.Single(Read(text).Curves).Curve;
        Assert.Equal(degree, curve.Degree);
        Assert.Equal(knots, curve.Knots);
        Assert.Equal((new Point3(1, 1, 0), 1.0), (curve.Points[1], curve.Weights[1]));
    }

    [Fact]
    public void One_curve_lends_nothing_to_the_next()
    {
        const string first = """{"name": "a", "knots": [2, 2, 3, 3], "weights": [1, 2], "points": [[0, 0], [1, 1]]}""";
        var next = Read($"[{first}, {Line}]").Curves[1];
        Assert.Equal((null, new Interval(0, 1), false), (next.Name, next.Curve.Domain, next.Curve.IsRational));
    }

    [Fact]
    public void An_unknown_key_is_a_warning_with_its_place_and_an_error_when_strict()
    {
        string text = $"{{\"curves\": [{Line},\n{{\"weigths\": [{{\"points\": 1}}], \"points\": [[0, 0], [1, 1]]}}]}}";
        var drawing = Read(text);
        Assert.Equal(2, drawing.Curves.Count);
        Assert.StartsWith(
            "line 2, curves[1].weigths: The key 'weigths' is unknown", Assert.Single(drawing.Warnings), StringComparison.Ordinal);
        Assert.Equal("line 2, curves[1].weigths", Assert.Throws<DrawingFileException>(() => Read(text, strict: true)).Place);
    }

    [Theory]
    [InlineData("""{"version": 3, "curves": []}""", "line 1, version", "newer")]
    [InlineData("""{"curves": [{"points": "packed"}], "version": 3}""", "line 1, version", "newer")]
    [InlineData("""{"format": "other", "curves": []}""", "line 1, format", "'other'")]
    [InlineData("""{"units": "cubit", "curves": []}""", "line 1, units", "'cubit'")]
    [InlineData("""{"curves": null}""", "line 1, curves", "a list of curves")]
    [InlineData("""{"name": "a package"}""", "line 1", "not a curve file")]
    [InlineData("""{"curves": [], "points": []}""", "line 1, points", "both")]
    [InlineData("[{\"degree\": 1,\n\"degree\": 2}]", "line 2, [0].degree", "twice")]
    [InlineData("{\"points\": [[0, 0],\n\n[1, \"1\"]]}", "line 3, points[1][1]", "Expected a number")]
    [InlineData("""{"points": [[0, 0], [1]]}""", "line 1, points[1]", "2 or 3")]
    [InlineData("""{"points": [[0, 0, 0, 1]]}""", "line 1, points[0][3]", "weights")]
    [InlineData("""{"points": [[0, 1e999]]}""", "line 1, points[0][1]", "finite")]
    [InlineData("""{"points": [[0, NaN]]}""", "line 1, points[0]", "finite")]
    [InlineData("""{"degree": 1.5}""", "line 1, degree", "whole")]
    [InlineData("""{"degree": 2, "points": [[0, 0], [1, 1]]}""", "line 1", "needs at least 3")]
    [InlineData("""{"degree": -1, "points": [[0, 0], [1, 1]]}""", "line 1", "from 1 to 64")]
    [InlineData("""{"knots": [0, 1], "points": [[0, 0], [1, 1]]}""", "line 1", "imply degree -1")]
    [InlineData(
        "[\n{\"name\": \"a\",\n\"weights\": [1, 0], \"points\": [[0, 0], [1, 1]]}]", "line 2, [0] ('a')", "Weight 1 is 0")]
    [InlineData("""[[0, 0], [1, 1]]""", "line 1, [0]", "points")]
    [InlineData("{\"points\": [[0, 0]\n[1, 1]]}", "line 2, points", "not valid JSON")]
    [InlineData("""{"points": [[0, 0], [1, """, "line 1, points[1]", "cut short")]
    [InlineData(Line + "\n" + Line, "line 2", "not valid JSON")]
    public void A_fault_names_its_place_and_cause(string text, string place, string cause)
    {
        var error = Assert.Throws<DrawingFileException>(() => Read(text));
        Assert.Equal(place, error.Place);
        Assert.Contains(cause, error.Cause, StringComparison.Ordinal);
        Assert.DoesNotMatch("Parameter|LineNumber", error.Message);
    }

    [Fact]
    public void Nesting_past_the_limit_is_refused_by_name() => Assert.Contains(
        "limit of 64",
        Assert.Throws<DrawingFileException>(() => Read($"{{\"x\": {new string('[', 64)}{new string(']', 64)}}}")).Cause,
        StringComparison.Ordinal);

    [Fact]
    public void A_file_cut_anywhere_is_refused()
    {
        string text = File.ReadAllText(Repository.Example("cubic.json")).TrimEnd();
        for (int length = 0; length < text.Length; length++)
            Assert.Throws<DrawingFileException>(() => Read(text[..length]));
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_and_nothing_else()
    {
        byte[] whole = File.ReadAllBytes(Repository.Example("cubic.json"));
        var damage = Gen.Select(Gen.Int[0, whole.Length - 1], Gen.OneOf(Gen.Byte, Gen.OneOfConst("[]{},:\"-e/*0"u8.ToArray())));
        damage.Array[1, 3].Check(
            changes =>
            {
                byte[] bytes = [.. whole];
                foreach (var (index, value) in changes)
                    bytes[index] = value;
                Assert.True(Record.Exception(() => DrawingFile.Read(new MemoryStream(bytes))) is null or DrawingFileException);
            },
            cases: 1000);
    }

    [Fact]
    public void Tokens_and_line_numbers_survive_the_edge_of_the_read_buffer()
    {
        const string tail = "/* c */ {\"name\": \"é\\n\", // d\n\"points\": [[-0.125, 1e2], [3, 4], /* e */ ],\n\"x\": null,}]";
        for (int before = 0; before <= tail.Length; before++)
        {
            int lines = 65535 - before;
            var drawing = Read("[" + new string('\n', lines) + tail);
            Assert.Equal(("é\n", new Point3(-0.125, 100, 0)), (drawing.Curves[0].Name, drawing.Curves[0].Curve.Points[0]));
            Assert.StartsWith($"line {lines + 3}, [0].x", Assert.Single(drawing.Warnings), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_name_longer_than_the_buffers_comes_back()
    {
        string name = new('é', 100_000);
        Assert.Equal(name, Read(Write(new Drawing([new(Curves.UnitCircle) { Name = name }]))).Curves[0].Name);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Every_Unicode_encoding_is_read_with_or_without_its_mark(string name)
    {
        foreach (string mark in new[] { "", "\uFEFF" })
        {
            byte[] bytes = Encoding.GetEncoding(name).GetBytes(mark + "\r\n{\"name\": \"曲线\", " + Line[1..]);
            Assert.Equal("曲线", DrawingFile.Read(new MemoryStream(bytes)).Curves[0].Name);
        }
    }

    [Fact]
    public void A_legacy_code_page_is_refused_and_not_guessed()
    {
        var file = new MemoryStream(Encoding.Latin1.GetBytes("{\"name\": \"Tür\", " + Line[1..]));
        Assert.Contains(
            "UTF-8", Assert.Throws<DrawingFileException>(() => DrawingFile.Read(file)).Cause, StringComparison.Ordinal);
    }

    private static Drawing Read(string text, bool strict = false) =>
        DrawingFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), new ReadOptions { Strict = strict });

    private static string Write(Drawing drawing)
    {
        using var stream = new MemoryStream();
        DrawingFile.Write(drawing, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static void AssertRoundTrip(NurbsCurve curve) =>
        Assert.Equal(Bits(curve), Bits(Assert.Single(Read(Write(new Drawing([new(curve)])), strict: true).Curves).Curve));

    private static long[] Bits(NurbsCurve curve) => Array.ConvertAll<double, long>(
        [curve.Degree, .. curve.Knots, .. curve.Weights, .. curve.Points.ToArray().SelectMany(p => new[] { p.X, p.Y, p.Z })],
        BitConverter.DoubleToInt64Bits);
}
