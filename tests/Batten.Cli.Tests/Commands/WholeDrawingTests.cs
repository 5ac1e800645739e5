namespace Batten.Cli.Tests;

/// <summary>Commands meet drawings in which not every curve suits them.</summary>
public sealed class WholeDrawingTests
{
    private static readonly NurbsCurve Line = Lines.Segment(Point3.Origin, new(1, 0, 0));

    private static readonly NurbsCurve Twisted =
        new(3, [0, 0, 0, 0, 1, 1, 1, 1], [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(1, 1, 1)]);

    public static TheoryData<string> Examples =>
    [
        .. Directory.GetFiles(Repository.Example(""))
            .Where(path => Path.GetExtension(path) != ".csv" && Formats.DrawingFile.Read(path).Curves.Count > 0)
            .Select(Path.GetFileName),
    ];

    [Theory]
    [InlineData("reduce - --tolerance 0.01", "curve 0: Left unchanged", new[] { 1, 2 })]
    [InlineData("envelope - --level 1 --at 0.25,0.5", "curve 0: Left out", new[] { 2, 2 })]
    [InlineData("flatten - --arcs --tolerance 0.01", "curve 1: Made of lines only", new[] { 1, 1 })]
    public void A_curve_that_a_command_does_not_apply_to_costs_a_warning_unless_strict(string line, string warning, int[] degrees)
    {
        var outcome = Tool.On([Line, Twisted], line);
        Assert.Equal(degrees, outcome.Drawing.Curves.Select(item => item.Curve.Degree));
        Assert.Contains($"warning: standard input: {warning}", outcome.Error);
        Tool.On([Line, Twisted], line, "--strict").Fails(1, warning[..8]);
    }

    [Fact]
    public void The_lines_of_a_space_curve_are_listed_among_the_arcs()
    {
        var rows = Tool.On([Curves.UnitCircle, Twisted], "flatten - --arcs --list --tolerance 0.01 --json").Json.EnumerateArray();
        Assert.Equal(
            ["arc", .. Enumerable.Repeat("line", Twisted.Flatten(0.01).Points.Count - 1)],
            rows.Select(row => row.GetProperty("kind").GetString()));
    }

    [Fact]
    public void A_parameter_that_only_some_curves_have_is_an_error_that_says_what_to_do() =>
        Tool.On([Curves.UnitCircle, Line], "split - --at 2").Fails(1, "curve 1", "outside the domain", "--curve");

    [Fact]
    public void A_speck_does_not_cost_the_offset_of_a_drawing()
    {
        var speck = Curves.Bezier([(0, 0), (1e-14, 2e-14), (2e-14, -2e-14), (3e-14, 0)]);
        var outcome = Tool.On([speck, Line], "offset - --distance 1000 --tolerance 0.01");
        Assert.Single(outcome.Drawing.Curves);
        Assert.Contains("curve 0: Left out", outcome.Error);
    }

    [Fact]
    public void One_warning_tells_of_many_curves()
    {
        string error = Tool.On(Enumerable.Repeat(Twisted, 500), "shape -").Error;
        Assert.Contains("curve 4 and 495 more: It is not planar", Assert.Single(error.TrimEnd().Split('\n')));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_command_answers_for_every_example(string name)
    {
        string[] lines =
        [
            "info", "eval --samples 5 --derivatives 2 --tangent", "shape --plane 1,1,0,1,2,3",
                "closest --point 1,2,3", "intersect",
            "intersect --self", "matrix", "refine --tolerance 0.1", "bezier", "join", "elevate", "reduce --to 2 --tolerance 0.1",
            "simplify --tolerance 0.1", "flatten --tolerance 0.1", "flatten --cubics --tolerance 0.1", "plot",
            "offset --distance 0.5 --tolerance 0.01 --skip-nonplanar",
        ];
        Assert.All(lines, line => Assert.DoesNotMatch("NaN|Infinity", Tool.Run($"{line} examples/{name}").Text));
    }
}
