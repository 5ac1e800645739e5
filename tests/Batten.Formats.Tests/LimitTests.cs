using Batten.Formats.Tests.Dxf;
using Batten.Formats.Tests.Fuzzing;
using Batten.Formats.Tests.Iges;
using Batten.Formats.Tests.StepFiles;

namespace Batten.Formats.Tests;

/// <summary>What all formats do alike at the limits, and at the edge of the range of doubles.</summary>
public sealed class LimitTests
{
    [Theory]
    [InlineData(".json")]
    [InlineData(".dxf")]
    [InlineData(".step")]
    [InlineData(".igs")]
    public void Degree_64_is_read_and_65_is_an_error(string extension)
    {
        Assert.Equal(64, Assert.Single(Bezier(extension, 64).Curves).Curve.Degree);
        Assert.Contains("64", Assert.Throws<DrawingFileException>(() => Bezier(extension, 65)).Cause);
    }

    [Fact]
    public void A_degree_without_its_points_is_one_bad_entity() =>
        Assert.Single(DxfSample.Read($"0 SPLINE 71 99 10 0 20 0 10 1 20 1 {DxfSample.Line}").Curves);

    [Fact]
    public void An_IGES_curve_that_overflows_when_it_is_cut_is_one_bad_entity()
    {
        const string Spline = "126,2,2,0,0,0,0,0,0,0,1,1,1,1E300,1E-300,1,0,0,0,1.7E308,1,0,-1.7E308,0,0,0.25,1";
        var drawing = Deck.Open(Deck.File(Spline, Deck.Line), strict: false);
        Assert.Equal((1, 1), (drawing.Curves.Count, drawing.Warnings.Count));
    }

    [Fact]
    public void A_page_whose_size_in_pixels_overflows_is_refused()
    {
        var drawing = new Drawing([new(Lines.Segment(Point3.Origin, new(1e307, 0, 0)))]) { Units = LengthUnit.Inch };
        Assert.Throws<InvalidOperationException>(() => Samples.Write(drawing, DrawingFormat.Svg));
    }

    [Fact]
    public void A_curve_whose_default_tolerance_would_underflow_is_written_as_SVG()
    {
        var speck = Curves.Bezier([(0, 0), (1e-320, 3e-320), (2e-320, -3e-320), (3e-320, 4e-320), (5e-320, 0)]);
        byte[] file = Samples.Write(new Drawing([new(speck), new(Curves.UnitCircle)]), DrawingFormat.Svg);
        Assert.Equal(2, DrawingFile.Read(new MemoryStream(file)).Curves.Count);
    }

    [Fact]
    public void A_writer_lists_a_hundred_warnings_and_counts_the_rest()
    {
        List<string> warnings = [];
        Samples.Write(
            Samples.Mixed with { Curves = [.. Enumerable.Repeat(Samples.Mixed.Curves[^1], 150)] },
                DrawingFormat.Step, warnings.Add);
        Assert.Equal((101, "Warnings not listed: 50."), (warnings.Count, warnings[^1]));
    }

    [Fact]
    public void A_header_is_found_below_any_number_of_comments()
    {
        string text = string.Concat(Enumerable.Repeat("# a note, and more\n", 5000)) + "# y, x\n1, 2\n3, 4\n";
        var bytes = System.Text.Encoding.UTF8.GetBytes(text);
        Assert.Equal(new Point3(2, 1, 0), PointTable.Read(new MemoryStream(bytes)).Points[0]);
        var sample = TableSample.Of(new TableText(bytes, 1, null, false), new DrawingBuilder(null, new()));
        Assert.InRange(sample.Rows.Count, 3, 2 * TableSample.MostRows);
    }

    [Fact]
    public void A_table_past_the_limit_on_points_is_refused_before_a_row_is_parsed()
    {
        const string Three = "Scan 7\r\nname,x,y\r\na,1,2\n\n# b,c\n,,\n\"two\nlines\",3,4\r  c,5,6\n";
        Assert.Equal(3, Read(Three).Points.Length);
        Assert.Equal(
            "The table has 4 rows, which passes the limit of 3 points.",
            Assert.Throws<DrawingFileException>(() => Read(Three + "d,no,number")).Cause);

        static PointTable Read(string table)
        {
            var text = new TableText(System.Text.Encoding.UTF8.GetBytes(table), 1, null, false);
            var log = new DrawingBuilder(null, new() { MaxPoints = 3 });
            return new TableBody(TableLayout.Of(text, new(), log), new(), log).Read(text);
        }
    }

    [Theory]
    [InlineData(",1", 16_382)]
    [InlineData("a", (1 << 20) - 5)]
    public void A_row_of_a_table_may_reach_its_limits_but_not_pass_them(string filler, int most)
    {
        Assert.Equal(new Point3(1, 2, 0), Read(most).Points[0]);
        Assert.Contains("16,384 columns or 1 MiB", Assert.Throws<DrawingFileException>(() => Read(most + 1)).Cause);

        PointTable Read(int count)
        {
            string row = (filler == "a" ? "1,2,b" : "1,2") + string.Concat(Enumerable.Repeat(filler, count));
            return PointTable.Read(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(row)), new() { Columns = ["1", "2"] });
        }
    }

    private static Drawing Bezier(string extension, int degree)
    {
        var step = new Part21();
        string Each(string separator, Func<int, string> part) =>
            string.Join(separator, Enumerable.Range(0, degree + 1).Select(part));
        return extension switch
        {
            ".json" => DxfSample.Open($$"""{"degree": {{degree}}, "points": [{{Each(",", i => $"[{i}, 0]")}}]}"""),
            ".dxf" => DxfSample.Read($"0 SPLINE 71 {degree} {Each(" ", i => $"10 {i} 20 0")}"),
            ".step" => step.Read(
                [step.Add($"BEZIER_CURVE('',{degree},({Each(",", i => step.Point(i, 0))}),$,.F.,.F.)")], strict: false),
            _ => Deck.Open(
                Deck.File(
                    $"126,{degree},{degree},0,0,1,0,{Each("", _ => "0,")}{Each("", _ => "1,1,")}{Each("", i => $"{i},0,0,")}0,1"),
                strict: false),
        };
    }
}
