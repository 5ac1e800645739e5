using System.Text;

namespace Batten.Formats.Tests;

public class CurveAppearanceTests
{
    [Theory]
    [InlineData("color", "\"red\""), InlineData("color", "[1, 0, 0]"), InlineData("hidden", "1"), InlineData("fill", "true")]
    [InlineData("lineType", "\"DASHED\""), InlineData("lineType", """{"name": "a", "pattern": [1]}""")]
    [InlineData("lineType", """{"name": "a", "pattern": [1, [2]]}"""), InlineData("lineType", """{"pattern": [1, 2]}""")]
    public void A_value_that_makes_no_sense_costs_a_warning_and_no_curve(string key, string value)
    {
        string file = $$"""{"version": 1, "{{key}}": {{value}}, "points": [[0, 0], [1, 1]]}""";

        var drawing = DrawingFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(file)));

        Assert.Equal(new(drawing.Curves[0].Curve), Assert.Single(drawing.Curves));
        Assert.Matches($"^line 1, {key}: .* ignored", Assert.Single(drawing.Warnings));
    }

    [Fact]
    public void Each_label_alone_makes_the_file_version_2()
    {
        DrawingCurve plain = Curves.UnitCircle;
        DrawingCurve[] items =
        [
            plain, plain with { Color = default(DrawingColor) }, plain with { LineType = new("a", []) },
            plain with { IsHidden = true }, plain with { Fill = default(Fill) },
        ];

        var files = items.Select(item => Fuzzing.Samples.Write(new([item]), DrawingFormat.Json)).ToList();

        Assert.Equal([false, true, true, true, true], files.Select(file => file.AsSpan().IndexOf("\"version\": 2"u8) >= 0));
        Assert.Equal(
            items, files.Select(file => DrawingFile.Read(new MemoryStream(file)).Curves[0] with { Curve = plain.Curve }));
    }

    [Fact]
    public void A_pattern_is_converted_with_its_drawing()
    {
        var drawing = new Drawing([new(Curves.UnitCircle) { LineType = new("a", [1, 0.5]) }]) { Units = LengthUnit.Inch };

        Assert.Equal(new LineType("a", [25.4, 12.7]), drawing.ConvertTo(LengthUnit.Millimeter).Curves[0].LineType);
    }
}
