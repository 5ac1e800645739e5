using System.Xml.Linq;

namespace Batten.Cli.Tests;

public class PlotCommandTests
{
    [Theory]
    [InlineData("cubic.json", "curve")]
    [InlineData("cubic.json --show Polygon,knots", "control polygon, curve, knots")]
    [InlineData("cubic.json --level 1 --no-curve", "envelope family of degree 2")]
    [InlineData("cubic.json --steps 2", "refinement 1, refinement 2, curve")]
    [InlineData("circle.json --at 0.5", "curve, the span's polygon, level 1, point at t = 0.5")]
    [InlineData("spiral.json --projection front --line 0,7,1,7", "curve, line, polygon crosses, curve crosses")]
    [InlineData("cubic.json --show basis --no-curve", "rational basis functions")]
    public void The_figure_holds_the_layers_asked_for(string arguments, string titles) =>
        Assert.Equal(
            $"NURBS figure: {titles}",
            XDocument.Parse(Tool.Run($"plot examples/{arguments}").Text).Root.Elements().First().Value);

    [Theory]
    [InlineData("--show polgon", 2, "is not one of curve, polygon")]
    [InlineData("--projection back", 2, "AZIMUTH,ELEVATION")]
    [InlineData("-o figure.jpg", 2, ".svg or .png")]
    [InlineData("--height 300", 2, "ends in .png")]
    [InlineData("--width 100", 2, "200 or more")]
    [InlineData("--show basis -o figure.png", 2, ".svg only")]
    [InlineData("--body 0 -o figure.png", 1, "There is no body 0")]
    [InlineData("--no-curve", 2, "nothing to draw")]
    [InlineData("--level 3", 1, "No curve can show envelope")]
    [InlineData("--at 9", 1, "outside the domain")]
    public void What_cannot_be_drawn_is_refused(string arguments, int exitCode, string words) =>
        Tool.Run($"plot examples/cubic.json {arguments}").Fails(exitCode, words);
}
