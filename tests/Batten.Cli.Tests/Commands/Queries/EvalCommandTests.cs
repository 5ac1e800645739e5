namespace Batten.Cli.Tests;

public sealed class EvalCommandTests
{
    private const string Corner = """{"knots": [-1, -1, 0, 1, 1], "points": [[0, 0], [2, 0], [2, 3]]}""";

    [Fact]
    public void Samples_of_the_circle_lie_on_it_across_batches()
    {
        var rows = Tool.Run("eval examples/circle.json --samples 2501 --derivatives 1 --tangent --curvature --json").Json;
        Assert.Equal(2501, rows.GetArrayLength());
        Assert.All(rows.EnumerateArray(), (row, i) =>
        {
            var radius = row.GetProperty("point").Point() - Point3.Origin;
            var along = Vec3.UnitZ.Cross(radius) / 10;
            Assert.Equal(i / 625.0, row.GetProperty("t").GetDouble());
            Expect.Near(10, radius.Length, 1e-13);
            Expect.Near(along, (row.GetProperty("derivatives")[0].Point() - Point3.Origin).Normalized(), 1e-13);
            Expect.Near(along, row.GetProperty("tangent").Point() - Point3.Origin, 1e-13);
            Expect.Near(0.1, row.GetProperty("curvature").GetDouble(), 1e-13);
        });
    }

    [Theory]
    [InlineData("--at -1,0", "0,0,2,0,0,0,3,0")]
    [InlineData("--at=-1,0 --left", "0,0,2,0,0,2,0,0")]
    public void Negative_parameters_and_either_limit_can_be_asked_for(string options, string atCorner) => Assert.Equal(
        ["curve,t,x,y,z,d1x,d1y,d1z", "0,-1,0,0,0,2,0,0", atCorner],
        Tool.Pipe(Corner, $"eval - {options} --derivatives 1 --csv").Lines);

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_long_run_gives_the_digits_of_a_short_one(int order)
    {
        string command = $"eval examples/spiral.json --derivatives {order} --csv --samples";
        var rows = Tool.Run($"{command} 131073").Lines.Skip(1);
        Assert.Equal(Tool.Run($"{command} 257").Lines.Skip(1), rows.Where((_, i) => i % 512 == 0));
    }

    [Fact]
    public void The_table_is_aligned() => Assert.Equal(
        ["curve     t  x  y  z", "    0  -0.5  1  0  0", "    0     1  2  3  0"], Tool.Pipe(Corner, "eval - --at -0.5,1").Lines);

    [Fact]
    public void A_long_table_loses_no_row()
    {
        string[] lines = Tool.Pipe(Corner, "eval - --samples 2001").Lines;
        Assert.Equal((2002, "    0       1      2      3  0"), (lines.Length, lines[^1]));
    }

    [Fact]
    public void Samples_stay_inside_any_domain() => Curves.Any.Check(
        curve =>
        {
            var rows = Tool.On([curve], "eval - --samples 7 --json").Json;
            double[] t = [.. rows.EnumerateArray().Select(row => row.GetProperty("t").GetDouble())];
            Assert.Equal(curve.Domain, new Interval(t[0], t[^1]));
            Assert.Equal(t.Order(), t);
        },
        cases: 30);

    [Fact]
    public void A_parameter_outside_a_later_curve_is_refused_before_any_output() =>
        Tool.On([Curves.UnitCircle, new(1, [5, 5, 6, 6], [default, default])], "eval - --at 0.5")
            .Fails(1, "curve 1", "0.5", "[5, 6]");

    [Fact]
    public void The_limit_on_points_counts_all_curves() =>
        Tool.On([Curves.UnitCircle, Curves.UnitCircle], "eval - --samples 50000001").Fails(1, "limit of 100,000,000");

    [Fact]
    public void An_infinite_curvature_is_null_in_JSON_and_empty_in_CSV()
    {
        NurbsCurve[] cusp = [Curves.Bezier((0, 0), (0, 0), (1, 0), (1, 1))];
        Assert.Equal("null", Tool.On(cusp, "eval - --at 0 --curvature --json").Json[0].GetProperty("curvature").GetRawText());
        Assert.Equal("0,0,0,0,0,", Tool.On(cusp, "eval - --at 0 --curvature --csv").Lines[1]);
    }

    [Fact]
    public void A_curve_that_is_one_point_has_no_tangent_and_stops_no_other()
    {
        var outcome = Tool.On([Curves.Bezier((1, 1), (1, 1)), Curves.Bezier((0, 0), (0, 2))], "eval - --at 0 --tangent --csv");
        Assert.Equal(["0,0,1,1,0,,,", "1,0,0,0,0,0,1,0"], outcome.Lines[1..]);
        Assert.StartsWith("warning: standard input: curve 0", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.CSV", "curve,t,x")]
    [InlineData("a.json", "[\n  {\"curve\": 0")]
    [InlineData("a.txt", "curve  t")]
    public void The_extension_picks_the_form_of_the_report(string name, string start)
    {
        using var folder = new ScratchFolder();
        Assert.Empty(Tool.Run("eval examples/circle.json --at 0 -o", folder[name]).Text);
        Assert.StartsWith(start, File.ReadAllText(folder[name]), StringComparison.Ordinal);
    }
}
