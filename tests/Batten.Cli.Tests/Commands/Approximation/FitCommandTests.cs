using Batten.Formats;

namespace Batten.Cli.Tests;

public sealed class FitCommandTests
{
    [Fact]
    public void The_scan_becomes_a_periodic_curve_that_closest_finds_within_the_tolerance()
    {
        var outcome = Tool.Run("fit examples/scan.csv --closed --tolerance 0.01");
        var curve = Assert.Single(outcome.Drawing.Curves).Curve;
        Assert.True(curve.IsPeriodic);
        Assert.InRange(curve.Points.Length, 6, 36);
        Assert.Equal(LengthUnit.Millimeter, outcome.Drawing.Units);

        double[] gaps = [.. Tool.Pipe(outcome.Text, "closest - --points examples/scan.csv --json").Json.EnumerateArray()
            .Select(row => row.GetProperty("distance").GetDouble())];
        Assert.Equal(360, gaps.Length);
        Assert.InRange(gaps.Max(), 0.001, 0.01);
        Assert.Contains(FormattableString.Invariant($"RMS error {Math.Sqrt(gaps.Average(gap => gap * gap)):G3}."), outcome.Error);
    }

    [Fact]
    public void Without_a_tolerance_the_curve_passes_through_the_points()
    {
        var curve = Tool.Pipe("0;0\n1;2,5\n4;0", "fit - --spacing uniform --start-tangent 0,1").Drawing.Curves[0].Curve;
        Expect.Near(new Point3(1, 2.5, 0), curve.PointAt(1), 1e-14);
        Expect.Near(Vec3.UnitY, curve.TangentAt(0), 1e-14);
    }

    [Fact]
    public void The_count_the_degree_and_the_unit_are_as_asked()
    {
        var curve = Tool.Run("fit examples/scan.csv --control-points 9 --degree 2 --units cm").Drawing.Curves[0].Curve;
        Assert.Equal((9, 2), (curve.Points.Length, curve.Degree));
        Expect.Near(5.1, curve.StartPoint.X, 0.001);
    }

    [Fact]
    public void A_curve_that_strays_between_its_points_is_warned_of_and_corners_mend_it()
    {
        const string Rectangle = "0,0\n40,0\n40,20\n0,20";
        Assert.Matches("warning: .*After point [02] .* strays", Tool.Pipe(Rectangle, "fit - --closed --tolerance 0.01").Error);
        var cornered = Tool.Pipe(Rectangle, "fit - --closed --corner-angle 30");
        Expect.Near(800, cornered.Drawing.Curves[0].Curve.SignedArea(), 1e-9);
        Assert.DoesNotContain("warning", cornered.Error);
    }

    [Fact]
    public void A_point_that_is_left_out_shows_in_the_error() =>
        Assert.Contains("left out, so the largest error is 0.001", Tool.Pipe("0,0\n5,0\n5,0.001\n9,0", "fit -").Error);

    [Fact]
    public void An_ambiguous_table_names_the_flag_that_settles_it()
    {
        const string Table = "1,5.5,1\n2,6.5,2\n3,8.5,4";
        Tool.Pipe(Table, "fit -").Fails(1, "standard input: line 1", "--columns 2,3");
        Assert.Equal(new Point3(5.5, 1, 0), Tool.Pipe(Table, "fit - --columns 2,3").Drawing.Curves[0].Curve.StartPoint);
    }

    [Theory]
    [InlineData("fit -", 1, "standard input: Too few points")]
    [InlineData("fit - --tolerance 1 --control-points 4", 2, "only one")]
    [InlineData("fit - --closed --end-tangent 1,0", 2, "only one")]
    [InlineData("fit - --corner-angle 180", 2, "between 0 and 180")]
    [InlineData("fit - --columns 1", 2, "two or three")]
    [InlineData("fit - --columns 1,7", 1, "no column '7'")]
    [InlineData("fit - --encoding runic", 2, "code page")]
    [InlineData("closest - --points -", 2, "standard input")]
    public void A_slip_is_refused(string line, int exitCode, string words) => Tool.Pipe("1,2", line).Fails(exitCode, words);

    [Fact]
    public void Closest_carries_each_label_and_keeps_it_text()
    {
        string[] lines = Tool.Pipe("name,x,y\n=1+1,3,0\nb,0,5", "closest examples/circle.json --points - --csv").Lines;
        Assert.Equal(["label", "\"'=1+1\"", "\"b\""], lines.Select(line => line.Split(',')[0]));
    }
}
