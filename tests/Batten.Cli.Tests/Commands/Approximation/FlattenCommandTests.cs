namespace Batten.Cli.Tests;

public sealed class FlattenCommandTests
{
    [Theory]
    [InlineData("--arcs", 2)]
    [InlineData("--cubics", 3)]
    public void Each_curve_becomes_one_chain_with_its_name(string kind, int degree)
    {
        var source = Tool.Run("convert examples/cubic.json -").Drawing.Curves[0].Curve;
        var chain = Assert.Single(Tool.Run("flatten examples/cubic.json --tolerance 0.01", kind).Drawing.Curves);
        Assert.Equal(("wave", degree), (chain.Name, chain.Curve.Degree));
        Assert.All(source.Grid(20), t => Assert.InRange(chain.Curve.ClosestPoint(source.PointAt(t)).Distance, 0, 0.01));
    }

    [Fact]
    public void The_list_gives_center_radius_and_sweep()
    {
        var contour = Lines.Polyline([new(0, 0, 0), new(2, 0, 0), new(2, -6, 0)], [0, -1], Vec3.UnitZ);
        var rows = Tool.On([contour], "flatten - --arcs --tolerance 0.1 --list --json").Json;
        Assert.Equal(["line", "arc"], rows.EnumerateArray().Select(row => row.GetProperty("kind").GetString()));
        Assert.Equal("null", rows[0].GetProperty("radius").GetRawText());
        Expect.Near(new Point3(2, -3, 0), rows[1].GetProperty("center").Point(), 1e-14);
        Expect.Near(3, rows[1].GetProperty("radius").GetDouble(), 1e-14);
        Expect.Near(-Math.PI, rows[1].GetProperty("sweep").GetDouble(), 1e-14);
    }

    [Theory]
    [InlineData("examples/spiral.json --arcs", 1, "not planar")]
    [InlineData("examples/circle.json --arcs --cubics", 2, "only one")]
    [InlineData("examples/circle.json --list", 2, "--arcs")]
    [InlineData("examples/circle.json --arcs --csv", 2, "--list")]
    public void What_cannot_be_done_is_refused(string line, int exitCode, string words) =>
        Tool.Run($"flatten {line} --tolerance 0.001").Fails(exitCode, words);
}
