namespace Batten.Cli.Tests;

public sealed class SurfaceQueryCommandTests
{
    // Two squares of side 2, at z = 0 and z = 5.
    private const string Floors = """
        {"surfaces": [{"points": [[[0, 0], [0, 2]], [[2, 0], [2, 2]]]},
                      {"points": [[[0, 0, 5], [0, 2, 5]], [[2, 0, 5], [2, 2, 5]]]}]}
        """;

    private const string Far = """{"surfaces": [{"points": [[[0, 0, 1e9], [0, 2, 1e9]], [[2, 0, 1e9], [2, 2, 1e9]]]}]}""";

    [Fact]
    public void Info_measures_a_quarter_pipe()
    {
        var row = Tool.Run("surface info examples/skewer.json --tolerance 1e-9 --json").Json.GetProperty("surfaces")[0];
        Expect.Near(50 * Math.PI, row.GetProperty("area").GetDouble(), 1e-9);
        Assert.Equal([10, 10, 10], row.GetProperty("bounds").GetProperty("max").Numbers());
        Assert.False(row.GetProperty("planar").GetBoolean());
    }

    [Fact]
    public void A_tolerance_too_fine_for_one_measure_is_a_warning_and_for_both_an_error()
    {
        var one = Tool.Pipe(Far, "surface info - --tolerance 1e-9 --json");
        Expect.Near(4, one.Json.GetProperty("surfaces")[0].GetProperty("area").GetDouble(), 1e-9);
        Assert.Contains("The bounds are given as without --tolerance", one.Error);
        Assert.Equal(1, Tool.Pipe(Far, "surface info - --tolerance 1e-20").ExitCode);
    }

    [Fact]
    public void Closest_picks_the_nearest_surface_and_tells_the_side() => Assert.Equal(
        "1,0.25,0.5,0.5,1,5,2,-2", Tool.Pipe(Floors, "surface closest - --point 0.5,1,3 --csv").Lines[1]);

    [Fact]
    public void A_table_is_summed_up()
    {
        var result = Tool.Pipe("x,y,z\n13,0,5\n0,6,5\n", "surface closest examples/skewer.json --points - --json");
        Assert.Equal(2, result.Json.GetArrayLength());
        Assert.Contains("Deviation of 2 points: largest 4 at point 1, mean 3.5, root mean square 3.53553.", result.Error);
    }

    [Fact]
    public void Intersect_gives_a_crossing_a_touch_and_an_overlap()
    {
        var found = Tool.Run("surface intersect examples/skewer.json --json").Json;
        var points = found.GetProperty("points");
        Assert.Equal(["crossing", "touching"], points.EnumerateArray().Select(hit => hit.GetProperty("kind").GetString()));
        Expect.Near(0, points[0].GetProperty("point").Point().DistanceTo(new(8, 6, 4)), 1e-12);
        Expect.Near(0, points[1].GetProperty("point").Point().DistanceTo(new(6, 8, 2)), 1e-12);
        Expect.Near(0.5, found.GetProperty("overlaps")[0].GetProperty("t")[1].GetDouble(), 1e-8);
    }

    [Fact]
    public void Intersect_gives_each_branch_of_two_surfaces_as_a_curve_record()
    {
        var found = Tool.Run("surface intersect examples/tee.json --tolerance 1e-7 --json").Json;
        var branch = Assert.Single(found.GetProperty("curves").EnumerateArray());
        Assert.Equal((0, 1), (branch.GetProperty("surface").GetInt32(), branch.GetProperty("other").GetInt32()));
        var curve = new NurbsCurve(
            branch.GetProperty("degree").GetInt32(),
            [.. branch.GetProperty("knots").EnumerateArray().Select(knot => knot.GetDouble())],
            [.. branch.GetProperty("points").EnumerateArray().Select(point => point.Point())]);
        Assert.True(curve.IsClosed);
        Expect.Near(0, curve.ClosestPoint(new(6, 8, Math.Sqrt(400 - 64))).Distance, 1e-7);
    }

    [Fact]
    public void Intersect_with_one_surface_chosen_takes_all_the_others()
    {
        var branch = Tool.Run("surface intersect examples/tee.json --surface 1 --json").Json.GetProperty("curves")[0];
        Assert.Equal((1, 0), (branch.GetProperty("surface").GetInt32(), branch.GetProperty("other").GetInt32()));
    }

    [Fact]
    public void Intersect_writes_the_exact_curves_of_a_section()
    {
        var curves = Tool.Run("surface intersect examples/tee.json --plane 0,0,10,0,0,1 --curves").Json.GetProperty("curves");
        Assert.Equal(
            [("run", 1), ("run", 1), ("branch", 2)],
            curves.EnumerateArray()
                .Select(curve => (curve.GetProperty("name").GetString(), curve.GetProperty("degree").GetInt32())));
    }
}
