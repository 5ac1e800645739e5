using Batten.Formats;

namespace Batten.Cli.Tests;

public sealed class CutCommandTests : IDisposable
{
    private const string Square = """{"points": [[0.5, 0], [20, 0], [20, 20], [0, 20], [0, 0]], "degree": 1}""";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Loose_pieces_with_a_duplicate_become_paths_with_the_outline_last()
    {
        var outcome = Tool.Run("cut examples/plate.dxf --layer CUT --kerf 0.2 --tolerance 0.001");
        var paths = outcome.Drawing.Curves;
        Assert.Equal(9, paths.Count);
        Assert.All(paths, path => Assert.Equal("CUT", path.Layer));
        Expect.Near(-(120.2 * 70.2 - (4 - Math.PI) * 10.1 * 10.1), paths[^1].Curve.SignedArea(), 1e-8);
        Assert.Contains(
            FormattableString.Invariant($"Cut length: {paths.Sum(path => path.Curve.Length()):0.###} mm."), outcome.Error);
        Assert.Contains("Pierces: 9.", outcome.Error);
    }

    [Fact]
    public void Hidden_curves_are_not_cut_and_the_others_keep_their_color()
    {
        var red = new DrawingColor(255, 0, 0);
        var drawing = new Drawing(
            [new(Conics.Circle(default, 9)) { Color = red }, new(Conics.Circle(default, 3)) { IsHidden = true }]);
        DrawingFile.Write(drawing, folder["hidden.json"]);
        Assert.Equal(red, Assert.Single(Tool.Run("cut --kerf 0.2 --tolerance 0.01", folder["hidden.json"]).Drawing.Curves).Color);
    }

    [Fact]
    public void A_dashed_contour_among_solid_ones_is_reported()
    {
        var drawing = new Drawing(
            [new(Conics.Circle(default, 9)), new(Conics.Circle(default, 3)) { LineType = new("BEND", [2, 1]) }]);
        DrawingFile.Write(drawing, folder["dashed.json"]);
        Assert.Contains("curve 1: Dashed", Tool.Run("cut --kerf 0.2 --tolerance 0.01", folder["dashed.json"]).Error);
    }

    [Fact]
    public void A_gap_is_refused_with_its_remedies_and_each_of_them_works()
    {
        Tool.Pipe(Square, "cut - --kerf 0.2 --tolerance 0.01").Fails(1, "gap of 0.5", "(0.5, 0, 0)", "--gap", "--allow-gaps");
        Assert.Contains("Outlines: 1.", Tool.Pipe(Square, "cut - --kerf 0.2 --tolerance 0.01 --gap 0.6").Error);
        Assert.Contains("is cut on the line", Tool.Pipe(Square, "cut - --kerf 0.2 --tolerance 0.01 --allow-gaps").Error);
    }

    [Fact]
    public void Gcode_needs_a_unit_and_takes_the_machine_s_words()
    {
        const string Line = "cut - --kerf 0.2 --tolerance 0.01 --gap 1 --feed 40 --tool-on M4 --tool-on S300 --lines-only -o";
        Tool.Pipe(Square, Line, folder["a.nc"]).Fails(1, "--input-units");
        Assert.False(File.Exists(folder["a.nc"]));

        Tool.Pipe(Square, Line, folder["a.nc"], "--input-units", "in");
        string program = File.ReadAllText(folder["a.nc"]);
        Assert.StartsWith("G20\n", program);
        Assert.Matches(@"\nM4\nS300\nG1 X\S+ Y\S+ F40\n", program);
        Assert.DoesNotMatch("G[23] ", program);
    }

    [Theory]
    [InlineData("2in", 7, 50.8)]
    [InlineData("2in", 2, 50.8)]
    [InlineData("100mm", 10000, 100)]
    public void An_svg_with_a_physical_size_is_cut_in_millimeters(string size, int units, double millimeters)
    {
        string svg = FormattableString.Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{size}" height="{size}" viewBox="0 0 {units} {units}">
            <rect width="{units}" height="{units}"/></svg>
            """);
        var drawing = Tool.Pipe(svg, "cut - --kerf 1 --tolerance 0.01").Drawing;
        Assert.Equal(LengthUnit.Millimeter, drawing.Units);
        Expect.Near(millimeters + 1, drawing.Curves[0].Curve.Bounds().Size.X, 1e-9);
    }

    [Fact]
    public void Plot_shows_the_job() => Assert.Matches(
        "(?s)>9<.*travel",
        Tool.Pipe(Tool.Run("cut examples/plate.dxf --layer CUT --kerf 0.2 --tolerance 0.01").Text, "plot - --show travel").Text);
}
