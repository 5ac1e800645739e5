namespace Batten.Formats.Tests;

/// <summary>Files that a release wrote must open, whole, for good. Neither they nor these values may change.</summary>
public class ReleasedFileTests
{
    [Fact]
    public void Version_1_opens_whole()
    {
        var drawing = DrawingFile.Read(PathOf(1), new ReadOptions { Strict = true });
        Assert.Equal(LengthUnit.Inch, drawing.Units);
        Assert.Equal([("quarter \"π\"", "Cut", 2), (null, null, 1)],
            drawing.Curves.Select(item => (item.Name, item.Layer, item.Curve.Degree)));

        var (quarter, broken) = (drawing.Curves[0].Curve, drawing.Curves[1].Curve);
        Assert.Equal([0, 0, 0, 1, 1, 1], quarter.Knots);
        Assert.Equal([new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], quarter.Points.ToArray());
        Assert.Equal([1, 0.7071067811865476, 1], quarter.Weights.ToArray());
        Assert.Equal([-2.5, -1, 1e-300, 1e-300, 3, 7], broken.Knots);
        Assert.Equal([new(0, 0.1, double.Epsilon), new(1e22, 2, 3), new(4, 5, 6), new(7, 8, 9)], broken.Points.ToArray());
        Assert.Equal([1, 1, 1, 1], broken.Weights.ToArray());
        Assert.True(double.IsNegative(broken.Points[0].X));
    }

    [Fact]
    public void Version_2_opens_whole()
    {
        var drawing = DrawingFile.Read(PathOf(2), new ReadOptions { Strict = true });
        Assert.Equal((null, MeasurementSystem.Imperial), (drawing.Units, drawing.Measurement));
        Assert.Equal([new DrawingColor(255, 128, 0), null], drawing.Curves.Select(item => item.Color));
        Assert.Equal([new LineType("Dash \"dot\"", [0.5, 0.25, 0, 0.25]), null], drawing.Curves.Select(item => item.LineType));
        Assert.Equal([false, true], drawing.Curves.Select(item => item.IsHidden));
        Assert.Equal([null, new Fill(3, FillRule.NonZero)], drawing.Curves.Select(item => item.Fill));
        Assert.Equal([new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 0)], drawing.Curves[1].Curve.Points.ToArray());
    }

    [Fact]
    public void Version_2_is_written_again_byte_for_byte() =>
        Assert.Equal(File.ReadAllBytes(PathOf(2)), Fuzzing.Samples.Write(DrawingFile.Read(PathOf(2)), DrawingFormat.Json));

    private static string PathOf(int version) =>
        Path.Combine(Repository.Root, "tests", "Batten.Formats.Tests", "Json", "Released", $"version-{version}.json");
}
