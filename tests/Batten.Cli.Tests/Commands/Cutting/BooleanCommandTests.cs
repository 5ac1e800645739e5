namespace Batten.Cli.Tests;

public sealed class BooleanCommandTests : IDisposable
{
    private const string Square = """{"points": [[0, 0], [4, 0], [4, 4], [0, 4], [0, 0]], "degree": 1}""";
    private const string Shifted = """{"points": [[3, 1], [3, 3], [6, 3], [6, 1], [3, 1]], "degree": 1}""";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("union", 20)]
    [InlineData("subtract", 14)]
    [InlineData("intersect", 2)]
    [InlineData("xor", 18)]
    public void Each_operation_gives_its_area(string operation, double area) =>
        Expect.Near(
            area, Area(Tool.Pipe(Square, $"boolean {operation} --tolerance 1e-6 -", folder.Write("b.json", Shifted))), 1e-9);

    [Theory]
    [InlineData("nonzero", 16)]
    [InlineData("evenodd", 12)]
    public void Filled_shapes_follow_their_own_rule(string rule, double area)
    {
        string svg = $"""<svg xmlns="http://www.w3.org/2000/svg"><path fill-rule="{rule}" d="M0 0h4v4h-4zM1 1h2v2h-2z"/></svg>""";
        Expect.Near(area, Area(Tool.Pipe(svg, "boolean union --tolerance 1e-6 --fill own -", folder.Write("b.svg", svg))), 1e-9);
    }

    [Fact]
    public void An_open_contour_is_refused() => Tool
        .Pipe("""{"points": [[0, 0], [4, 0], [4, 3]], "degree": 1}""", "boolean union --tolerance 1e-6 - examples/circle.json")
        .Fails(1, "gap of 5");

    [Fact]
    public void Loose_pieces_in_another_unit_may_repeat_a_side()
    {
        string[] sides = ["[1, 0], [1, 1]", "[1, 1], [0, 1]", "[0, 1], [0, 0]", "[0, 0], [1, 0]", "[1, 1], [1, 0]"];
        string curves = string.Join(", ", sides.Select(side => $$"""{"points": [{{side}}]}"""));
        string other = folder.Write("b.json", $$"""{"units": "cm", "curves": [{{curves}}]}""");
        var outcome = Tool.Pipe($$"""{"units": "mm", "curves": [{{Shifted}}]}""", "boolean xor --tolerance 1e-6 -", other);
        Expect.Near(100 - 6, Area(outcome), 1e-9);
        Assert.Contains("repeats another curve", outcome.Error);
    }

    private static double Area(Outcome outcome) => outcome.Drawing.Curves.Sum(item => item.Curve.SignedArea());
}
