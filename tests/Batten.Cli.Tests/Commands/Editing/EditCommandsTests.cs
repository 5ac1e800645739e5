using System.Globalization;

using Batten.Formats;

namespace Batten.Cli.Tests;

public class EditCommandsTests
{
    [Fact]
    public void Refine_adds_the_knots_and_keeps_the_labels()
    {
        var drawing = Tool.Run("refine examples/cubic.json --insert 3,0.5,3").Drawing;
        Assert.Equal([0, 0, 0, 0, 0.5, 1, 2, 3, 3, 4, 4, 4, 4], drawing.Curves[0].Curve.Knots);
        Assert.Equal("wave", drawing.Curves[0].Name);
        Assert.NotNull(drawing.Units);
    }

    [Fact]
    public void Refine_to_a_tolerance_reports_the_bound()
    {
        var outcome = Tool.Run("refine examples/circle.json --tolerance 0.01");
        Assert.Equal(Only(outcome).PolygonDistanceBound(), BoundOf(outcome));
        Assert.InRange(BoundOf(outcome), 0.001, 0.01);
    }

    [Theory]
    [InlineData("bezier examples/cubic.json", new[] { 0.0, 1, 2, 4 })]
    [InlineData("split examples/cubic.json --at 3,1.5", new[] { 0, 1.5, 3, 4 })]
    [InlineData("split examples/circle.json --keep 3,1", new[] { 3.0, 5 })]
    public void Parts_keep_their_parameters(string line, double[] cuts)
    {
        var domains = Tool.Run(line).Drawing.Curves.Select(item => item.Curve.Domain);
        Assert.Equal(cuts.Zip(cuts.Skip(1), (start, end) => new Interval(start, end)), domains);
    }

    [Theory]
    [InlineData("elevate examples/cubic.json --by 2", "reduce - --by 2 --tolerance 1e-9")]
    [InlineData("elevate examples/cubic.json --to 6", "reduce - --to 3 --tolerance 1e-9")]
    [InlineData("elevate examples/cubic.json", "reduce - --tolerance 1e-9")]
    [InlineData("refine examples/cubic.json --tolerance 0.1", "simplify - --tolerance 1e-9")]
    public void Edits_undo_each_other_through_a_pipe(string there, string back)
    {
        var grown = Tool.Run(there);
        Assert.True(Only(grown).Points.Length > 6);
        var outcome = Tool.Pipe(grown.Text, back);
        Assert.Equal([0, 0, 0, 0, 1, 2, 4, 4, 4, 4], Only(outcome).Knots);
        Assert.InRange(BoundOf(outcome), 0, 1e-9);
    }

    [Fact]
    public void Join_closes_the_outline_and_reports_the_gap_that_remains()
    {
        var outcome = Tool.Run("join examples/pieces.json --tolerance 0.01");
        var contours = outcome.Drawing.Curves.Select(item => (item.Name, item.Curve.IsClosed));
        Assert.Equal([("plate", true), ("slit", false), (null, false)], contours);
        Assert.Contains("Gap of 0.5 from contour 1 at (20, 10, 0) to contour 2 at (20.5, 10, 0).", outcome.Error);
    }

    [Fact]
    public void Join_without_a_tolerance_undoes_splitting() =>
        Assert.True(Only(Tool.Pipe(Tool.Run("bezier examples/periodic.json").Text, "join -")).IsClosed);

    [Fact]
    public void Join_keeps_styles_apart_unless_they_close_a_contour()
    {
        Point3[] corners = [new(0, 0, 0), new(4, 0, 0), new(4, 3, 0), new(0, 0, 0)];
        DrawingCurve[] sides = [.. Enumerable.Range(0, 3).Select(i => Lines.Segment(corners[i], corners[i + 1]))];

        var mixed = Join(sides[0] with { Layer = "a" }, sides[1], sides[2]);
        Assert.Equal("a", Assert.Single(mixed.Drawing.Curves).Layer);
        Assert.Matches("warning: .*another layer", mixed.Error);
        Assert.Equal(["a", null], Join(sides[0] with { Layer = "a" }, sides[1]).Drawing.Curves.Select(item => item.Layer));

        static Outcome Join(params DrawingCurve[] curves)
        {
            using var file = new MemoryStream();
            DrawingFile.Write(new Drawing(curves), file);
            return Tool.Pipe(System.Text.Encoding.UTF8.GetString(file.ToArray()), "join -");
        }
    }

    [Fact]
    public void Join_reports_a_line_that_lies_partly_on_another() => Assert.Contains(
        "Overlap: curve 1 lies on curve 0 from (3, 0, 0) to (4, 0, 0).",
        Tool.On([Lines.Segment(new(0, 0, 0), new(4, 0, 0)), Lines.Segment(new(3, 0, 0), new(9, 0, 0))], "join -").Error);

    [Fact]
    public void Join_lists_ten_duplicates_unless_asked_for_all()
    {
        var copies = Enumerable.Repeat(Curves.UnitCircle, 13);
        Assert.Contains("There are 12 duplicates in all", Tool.On(copies, "join -").Error);
        Assert.Contains("curve 12 repeats curve 0", Tool.On(copies, "join - --list-all").Error);
    }

    [Theory]
    [InlineData("refine examples/cubic.json", 2, "--insert")]
    [InlineData("refine examples/cubic.json --insert 1,9", 1, "curve 0 ('wave'): New knot 1 is 9")]
    [InlineData("refine examples/cubic.json --tolerance 1e-20", 1, "cannot resolve")]
    [InlineData("split examples/cubic.json --keep 1", 2, "give A,B")]
    [InlineData("split examples/cubic.json --keep 3,1", 1, "closed")]
    [InlineData("elevate examples/cubic.json --by 62", 1, "raised by 62: the limit is degree 64")]
    [InlineData("reduce examples/cubic.json --by 3 --tolerance 1", 1, "least degree")]
    [InlineData("simplify examples/cubic.json", 2, "--tolerance")]
    [InlineData("join examples/pieces.json --tolerance 0", 2, "not positive")]
    public void Bad_requests_fail_cleanly(string line, int exitCode, string words) => Tool.Run(line).Fails(exitCode, words);

    private static NurbsCurve Only(Outcome outcome) => Assert.Single(outcome.Drawing.Curves).Curve;

    private static double BoundOf(Outcome outcome) =>
        double.Parse(outcome.Error.Split("at most ")[1].TrimEnd('.', '\n'), CultureInfo.InvariantCulture);
}
