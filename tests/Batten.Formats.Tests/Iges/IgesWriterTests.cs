using System.Text;

namespace Batten.Formats.Tests.Iges;

public class IgesWriterTests
{
    private static readonly NurbsCurve Segment = Lines.Segment(Point3.Origin, new(1, 2e-7, 3e20));

    private readonly List<string> warnings = [];

    [Fact]
    public void A_curve_comes_back_bit_for_bit() => Curves.Awkward.Check(curve =>
    {
        var read = Assert.Single(RoundTrip(new DrawingCurve(curve)).Curves).Curve;
        var kept = Assert.Single(ContinuousParts.Of(curve));
        Assert.Equal(kept.Knots.ToArray(), read.Knots.ToArray());
        Assert.Equal(kept.Points, read.Points);
        Assert.Equal(kept.Weights, read.Weights);
    });

    [Fact]
    public void A_discontinuous_curve_comes_back_in_pieces()
    {
        var curve = new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(5, 0, 0), new(6, 0, 0)]);
        var drawing = RoundTrip(new DrawingCurve(curve));
        Assert.Equal([new(1, 0, 0), new(6, 0, 0)], drawing.Ends());
        Assert.Contains("discontinuity", Assert.Single(warnings));
    }

    [Fact]
    public void Curves_that_are_points_come_back_with_one_warning_for_all()
    {
        var dot = new DrawingCurve(Lines.Segment(Point3.Origin, Point3.Origin));
        Assert.Equal(3, RoundTrip(dot, new(Segment), dot).Curves.Count);
        Assert.EndsWith("may skip them: 2.", Assert.Single(warnings));
    }

    [Fact]
    public void Tiny_weights_are_scaled_without_changing_a_point()
    {
        var curve = new NurbsCurve(2, [0, 0, 0, 1, 1, 1], [new(0, 0, 0), new(1, 1, 0), new(2, 0, 0)], [1e-12, 3e-12, 1e-12]);
        var read = RoundTrip(new DrawingCurve(curve)).Curves[0].Curve;
        Assert.Equal(curve.PointAt(0.3), read.PointAt(0.3));
        Assert.InRange(read.Weights[0], 1, 2);
        Assert.Single(warnings);
    }

    [Fact]
    public void Any_name_or_layer_comes_back()
    {
        string?[] texts =
        [
            null, "plain", "1", "0", "007", "123456789", "it's \"a\",b;", "two\r\nlines", "曲线 é 🙂", @"\U+0041",
            "  padded ", "5Hab,;",
            .. Enumerable.Range(55, 80).Select(length => new string('x', length)), $"a{new string(' ', 200)}b",
        ];
        var read = RoundTrip([.. texts.Select(text => new DrawingCurve(Segment) { Name = text, Layer = text })]);
        Assert.Equal(texts, read.Curves.Select(item => item.Name));
        Assert.Equal(texts, read.Curves.Select(item => item.Layer));
    }

    [Fact]
    public void A_unit_is_kept_or_converted_and_one_that_is_assumed_is_told()
    {
        foreach (var unit in LengthUnit.All)
        {
            var read = Deck.Open(Write(new([new(Segment)]) { Units = unit }));
            Expect.Near(1, read.Units!.Convert(read.Curves[0].Curve.EndPoint.X, unit), 1e-15);
        }

        Assert.Equal(LengthUnit.All.Count - 10, warnings.Count);
        Assert.Equal(LengthUnit.Millimeter, Deck.Open(Write(new([]))).Units);
        Assert.Contains("taken to be in mm", warnings[^1]);
    }

    [Fact]
    public void Reals_have_a_point_and_the_last_line_counts_the_others()
    {
        string[] lines = Write(new([new(Segment)])).Split('\n')[..^1];
        Assert.StartsWith("126,1,1,1,0,1,0,0.,0.,1.,1.,1.,1.,0.,0.,0.,1.,2.E-07,3.E+20,", lines.First(line => line[72] == 'P'));
        var counts = "SGDP".Select(letter => $"{letter}{lines.Count(line => line[72] == letter),7}");
        Assert.StartsWith(string.Concat(counts), lines[^1]);
    }

    private Drawing RoundTrip(params DrawingCurve[] curves) => Deck.Open(Write(new(curves) { Units = LengthUnit.Inch }));

    private string Write(Drawing drawing)
    {
        using var stream = new MemoryStream();
        DrawingFile.Write(drawing, stream, new WriteOptions { Format = DrawingFormat.Iges, OnWarning = warnings.Add });
        string text = Encoding.Latin1.GetString(stream.ToArray());
        Assert.Matches(@"\A([ -~]{72}[SGDPT][ \d]{7}\n)+\z", text);
        return text;
    }
}
