namespace Batten.Cli.Tests;

public sealed class OffsetCommandTests
{
    private static readonly NurbsCurve Dot = Lines.Segment(new(1, 2, 0), new(1, 2, 0));
    private static readonly NurbsCurve Twisted = Lines.Polyline([new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(1, 1, 1)]);

    [Fact]
    public void Measured_points_become_a_cuttable_contour_with_each_step_within_its_tolerance()
    {
        var fitted = Tool.Run("fit examples/scan.csv --closed --tolerance 0.01");
        var moved = Tool.Pipe(fitted.Text, "offset - --distance 3 --tolerance 0.001");
        var flattened = Tool.Pipe(moved.Text, "flatten - --arcs --tolerance 0.001");
        NurbsCurve outline = Only(fitted), offset = Only(moved), path = Only(flattened);

        var gaps = Tool.Pipe(fitted.Text, "closest - --points examples/scan.csv --json").Json.EnumerateArray();
        Assert.InRange(gaps.Max(row => row.GetProperty("distance").GetDouble()), 0, 0.01);

        Assert.All(Samples(offset), point => Expect.Near(3, outline.ClosestPoint(point).Distance, 0.001));
        var clear = outline.Grid(40).Select(t => outline.PointAt(t) + 3 * Vec3.UnitZ.Cross(outline.TangentAt(t)))
            .Where(point => outline.ClosestPoint(point).Distance >= 3 - 1e-12);
        Assert.InRange(clear.Max(point => offset.ClosestPoint(point).Distance), 0, 0.001);

        Assert.InRange(Samples(path).Max(point => offset.ClosestPoint(point).Distance), 0, 0.001);
        Assert.InRange(Samples(offset).Max(point => path.ClosestPoint(point).Distance), 0, 0.001);
        Assert.All(path.FindLinesAndArcs(), piece => Assert.NotNull(piece.Segment));
        Assert.Equal(path.StartPoint, path.EndPoint);

        static NurbsCurve Only(Outcome outcome) => Assert.Single(outcome.Drawing.Curves).Curve;

        static IEnumerable<Point3> Samples(NurbsCurve curve) => curve.Grid(20).Select(curve.PointAt);
    }

    [Fact]
    public void The_parts_of_an_offset_keep_the_name_and_the_unit()
    {
        var outcome = Tool.Run("offset examples/dumbbell.json --distance 3 --tolerance 0.001");
        Assert.Equal(["pocket", "pocket"], outcome.Drawing.Curves.Select(item => item.Name));
        Assert.Equal("mm", outcome.Drawing.Units?.Symbol);
        Assert.Contains("curve 0 ('pocket'): The offset consists of several curves.", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_empty_offset_is_said_to_be_so()
    {
        var outcome = Tool.Run("offset examples/dumbbell.json --distance 11 --tolerance 0.001");
        Assert.Empty(outcome.Drawing.Curves);
        Assert.Matches("^warning: .*The offset is empty", outcome.Error);
    }

    [Fact]
    public void Outward_does_not_depend_on_the_direction()
    {
        var circle = Curves.UnitCircle;
        var outcome = Tool.On([circle, circle.Reverse()], "offset - --distance 2 --outward --tolerance 1e-6");
        Assert.Equal([9, -9], outcome.Drawing.Curves.Select(item => Math.Round(item.Curve.SignedArea() / Math.PI, 9)));
    }

    [Fact]
    public void Outward_finds_the_outside_past_a_holding_tab_and_warns_of_other_open_curves()
    {
        var tabbed = Lines.Polyline([new(21, 0, 0), new(40, 0, 0), new(40, 20, 0), new(0, 20, 0), new(0, 0, 0), new(19, 0, 0)]);
        var line = Lines.Segment(new(0, 90, 0), new(9, 90, 0));
        foreach (var path in new[] { tabbed, tabbed.Reverse() })
        {
            var outcome = Tool.On([path, line], "offset - --distance 1 --outward --tolerance 0.001");
            Expect.Near(new Vec3(42, 22, 0), outcome.Drawing.Curves[0].Curve.Bounds().Size, 1e-9);
            Assert.Matches("warning: [^\n]*curve 1: It is open and has no outside", outcome.Error);
        }
    }

    [Fact]
    public void A_round_join_too_short_to_print_is_a_line()
    {
        var path = Lines.Polyline([new(0, 0, 0), new(10, 0, 0), new(20, 0.05, 0), new(20, 9, 0)]);
        var offset = Tool.On([path], "offset - --distance -0.1 --tolerance 0.01").Drawing.Curves[0].Curve;
        Assert.Equal([true, true, true, false, true], offset.FindLinesAndArcs().Select(piece => piece.Segment!.Value.IsLine));
    }

    [Theory]
    [InlineData("--corners miter", 52 * 22 - 2 * 8 * 8)]
    [InlineData("--corners mitre --miter-limit 2", 52 * 22 - 2 * 8 * 8)]
    [InlineData("", 52 * 22 - 2 * 8 * 8 - 8 + 2 * Math.PI)]
    public void Corners_are_round_or_mitered(string options, double area) => Expect.Near(
        area,
        Tool.Run($"offset examples/dumbbell.json --distance -1 --tolerance 0.001 {options}").Drawing.Curves[0].Curve.SignedArea(),
        1e-9);

    [Fact]
    public void A_space_curve_fails_the_drawing_unless_it_is_to_be_skipped()
    {
        const string Line = "offset - --distance -1 --tolerance 0.001";
        Tool.On([Curves.UnitCircle, Twisted], Line).Fails(1, "curve 1", "not planar");
        var outcome = Tool.On([Curves.UnitCircle, Twisted], Line, "--skip-nonplanar");
        Assert.Single(outcome.Drawing.Curves);
        Assert.Contains("curve 1: Left out, since it is not planar", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Points_vertical_curves_and_crossing_contours_are_warned_of()
    {
        var post = Lines.Segment(new(0, 0, 0), new(0, 0, 5));
        var bowTie = Lines.Polyline([new(0, 0, 0), new(9, 9, 0), new(9, 0, 0), new(0, 9, 0), new(0, 0, 0)]);
        var outcome = Tool.On([Dot, post, bowTie], "offset - --distance 1 --tolerance 0.001");
        Assert.Equal(new Point3(1, 0, 0), outcome.Drawing.Curves[0].Curve.StartPoint);
        Assert.Matches("(?s)curve 0: Left out.*curve 1: The plane is vertical.*curve 2: A contour that crosses", outcome.Error);
        Tool.On([Dot], "offset - --distance 1 --tolerance 0.001").Fails(1, "no side");
    }

    [Theory]
    [InlineData("--tolerance 0.1", "--distance")]
    [InlineData("--distance 1", "--tolerance")]
    [InlineData("--distance 1 --tolerance 0.1 --miter-limit 2", "goes with --corners miter")]
    [InlineData("--distance 1 --tolerance 0.1 --corners miter --miter-limit 0.5", "not from 1 to 1000")]
    public void Bad_usage_exits_with_2(string options, string words) =>
        Tool.Run($"offset examples/circle.json {options}").Fails(2, words);
}
