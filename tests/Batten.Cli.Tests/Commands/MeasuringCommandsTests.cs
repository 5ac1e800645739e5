namespace Batten.Cli.Tests;

public sealed class MeasuringCommandsTests
{
    [Theory]
    [InlineData(1e-120)]
    [InlineData(1)]
    [InlineData(1e120)]
    public void Info_measures_a_circle_of_any_size_without_being_given_a_tolerance(double radius)
    {
        var circle = Tool.On([Conics.Circle(Point3.Origin, radius)], "info - --json").Json.GetProperty("curves")[0];
        Expect.Near(Math.Tau, circle.GetProperty("length").GetDouble() / radius, 1e-14);
        Expect.Near(Math.PI, circle.GetProperty("area").GetDouble() / radius / radius, 1e-14);
        Assert.Equal(new Point3(radius, radius, 0), circle.GetProperty("bounds").GetProperty("max").Point());
        Assert.True(circle.GetProperty("planar").GetBoolean());
        Assert.Equal(2, circle.GetProperty("continuity").GetProperty("geometric").GetInt32());
    }

    [Theory]
    [InlineData("""{"points": [[-1e308, 0], [0, 1], [1e308, 0], [0, 5], [1, 1]]}""")]
    [InlineData("""{"points": [[0, 0], [0, 1], [1, 0]], "weights": [1e-200, 1, 1e200]}""")]
    public void Info_warns_of_a_measure_that_is_beyond_doubles(string file)
    {
        var outcome = Tool.Pipe(file, "info - --json");
        Assert.Equal("null", outcome.Json.GetProperty("curves")[0].GetProperty("length").GetRawText());
        Assert.Contains("warning: standard input: curve 0", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Info_lists_the_continuity_at_each_knot() =>
        Assert.Equal(
            ["curve,t,parametric,geometric", "0,1,2,2", "0,2,2,2"], Tool.Run("info examples/cubic.json --knots --csv").Lines);

    [Fact]
    public void Spacing_steps_along_each_curve_by_length()
    {
        var rows = Tool.On([Curves.UnitCircle, Curves.Bezier((0, 0), (0, 0), (4, 0))], "eval - --spacing 2 --json").Json;
        Assert.Equal(
            [1, Math.Cos(2), Math.Cos(4), Math.Cos(6), 0, 2, 4],
            rows.EnumerateArray().Select(row => row.GetProperty("point").Point().X),
            (a, b) => Math.Abs(a - b) < 1e-14);
    }

    [Fact]
    public void Flatten_keeps_names_and_units()
    {
        var drawing = Tool.Run("flatten examples/cubic.json --tolerance 0.1").Drawing;
        var polyline = Assert.Single(drawing.Curves);
        Assert.Equal(("mm", "wave", 1), (drawing.Units?.Symbol, polyline.Name, polyline.Curve.Degree));
        Assert.Equal(new Point3(80, 30, 0), polyline.Curve.EndPoint);
    }

    [Theory]
    [InlineData("info examples/circle.json --tolerance 1e-20", 1, "cannot resolve")]
    [InlineData("flatten examples/circle.json --tolerance 1e-20", 1, "cannot resolve")]
    [InlineData("flatten examples/circle.json", 2, "--tolerance")]
    [InlineData("eval examples/circle.json --spacing 0", 2, "not positive")]
    [InlineData("eval examples/circle.json --spacing 1e-9", 1, "100,000,000")]
    public void What_cannot_be_done_is_refused(string line, int exitCode, string words) => Tool.Run(line).Fails(exitCode, words);
}
