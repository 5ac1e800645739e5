namespace Batten.Cli.Tests;

public class SearchCommandTests
{
    private static readonly NurbsCurve[] Drawing =
    [
        Curves.Bezier((0, 0), (30, 20), (-10, 20), (20, 0)),
        Curves.Bezier((0, 15), (20, 15)),
        Curves.Bezier((-5, 3), (25, 3)),
        Curves.Bezier((30, 3), (22, 3)),
    ];

    [Theory]
    [InlineData("", 1, 2)]
    [InlineData("--curve 2", 2, 14)]
    public void Closest_names_the_curve_by_its_number_in_the_file(string selection, int curve, double distance)
    {
        var row = Assert.Single(Tool.On(Drawing, $"closest - --point 1,17 --json {selection}".Trim()).Json.EnumerateArray());
        Assert.Equal(curve, row.GetProperty("curve").GetInt32());
        Expect.Near(distance, row.GetProperty("distance").GetDouble(), 1e-14);
    }

    [Fact]
    public void Points_and_overlaps_are_one_table_in_csv()
    {
        string[] lines = Tool.Run("intersect examples/crossings.json --csv").Lines;
        Assert.All(lines, line => Assert.Equal(13, line.Split(',').Length));
        Assert.EndsWith("\"crossing\",,,,,", lines[^2], StringComparison.Ordinal);
        Assert.Equal("2,3,,,,,,\"overlap\",0.9,1,0.625,1,true", lines[^1]);
    }

    [Fact]
    public void Intersect_lists_points_and_overlaps_between_curves()
    {
        var found = Tool.On(Drawing, "intersect - --json").Json;
        Assert.Equal(
            ["[0, 1] touching", "[0, 2] crossing", "[0, 2] crossing"],
            found.GetProperty("points").EnumerateArray().Select(hit => $"{hit.GetProperty("curves")} {hit.GetProperty("kind")}"));
        var overlap = Assert.Single(found.GetProperty("overlaps").EnumerateArray());
        Expect.Near(0.9, overlap.GetProperty("t")[0][0].GetDouble(), 1e-15);
        Assert.True(overlap.GetProperty("reversed").GetBoolean());
    }

    [Theory]
    [InlineData("--self", "[0, 0]")]
    [InlineData("--curve 1", "[1, 0]")]
    public void Intersect_can_be_narrowed(string option, string curves) => Assert.Equal(
        curves, Assert.Single(Tool.On(Drawing, $"intersect - --json {option}").Json.GetProperty("points").EnumerateArray())
            .GetProperty("curves").ToString());
}
