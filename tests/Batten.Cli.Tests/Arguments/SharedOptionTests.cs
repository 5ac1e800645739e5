using System.Text;
using Batten.Formats;

namespace Batten.Cli.Tests;

public sealed class SharedOptionTests
{
    private static readonly DrawingColor Red = new(255, 0, 0);
    private static readonly LineType Dashed = new("DASHED", [3, 1]);

    private static readonly ToolCommand[] Commands = [.. CommandTable.Root.CreateParser().Descendants().OfType<ToolCommand>()];

    // Curves 0, 2 and 3 meet at (5, 5), and so does the hidden curve 1.
    private static readonly string Layered = FileOf(
        new(Lines.Segment(new(0, 0, 0), new(10, 10, 0))) { Layer = "Bend" },
        new(Lines.Segment(new(0, 10, 0), new(10, 0, 0))) { Layer = "Cut", IsHidden = true },
        new(Lines.Segment(new(5, 0, 0), new(5, 10, 0))) { Layer = "Cut", Color = Red, LineType = Dashed },
        new(Lines.Segment(new(0, 5, 0), new(10, 5, 0))) { Layer = "Etch" });

    [Fact]
    public void Every_command_that_picks_a_curve_has_the_options_for_reading() => Assert.All(
        Commands.Where(command => command.Options.Any(option => option.Name == "--curve")),
        command => Assert.Subset(
            command.Options.Select(option => option.Name).ToHashSet(),
            new HashSet<string> { "--layer", "--skip-hidden", "--hatches", "--units", "--input-units", "--dpi" }));

    [Theory]
    [InlineData("--layer Cut", new[] { 1, 2 })]
    [InlineData("--layer etch --layer Bend", new[] { 0, 3 })]
    [InlineData("--skip-hidden", new[] { 0, 2, 3 })]
    [InlineData("--layer Cut --skip-hidden", new[] { 2 })]
    [InlineData("--layer Cut --curve 2", new[] { 2 })]
    public void Curves_keep_their_numbers_when_others_are_left_out(string options, int[] numbers) => Assert.Equal(
        numbers,
        Tool.Pipe(Layered, $"info {options} - --json").Json.GetProperty("curves").EnumerateArray()
            .Select(curve => curve.GetProperty("curve").GetInt32()));

    [Theory]
    [InlineData("--layer Cut --layer Etch --skip-hidden")]
    [InlineData("--layer Cut --layer Etch --skip-hidden --curve 2")]
    public void Only_curves_that_are_left_intersect(string options) =>
        Assert.Equal(["2,3,"], Tool.Pipe(Layered, $"intersect - --csv {options}").Lines[1..].Select(row => row[..4]));

    [Theory]
    [InlineData("info - --layer Drill", 1, "'Drill'; the layers are 'Bend', 'Cut', 'Etch'")]
    [InlineData("info - --layer Cut --curve 0", 1, "Curve 0 is left out")]
    [InlineData("info - --dpi 72 --input-units mm", 2, "only one of")]
    [InlineData("view --layer Cut", 2, "--layer goes with a FILE")]
    [InlineData("bezier - --dxf-version R12", 2, "ends in .dxf")]
    [InlineData("convert - out.dxf --dxf-version R13", 2, "R12, R2000")]
    [InlineData("convert - out.dxf --stroke-width 1", 2, "ends in .svg")]
    public void An_option_that_cannot_apply_is_refused(string line, int exitCode, string words) =>
        Tool.Pipe(Layered, line).Fails(exitCode, words);

    [Theory]
    [InlineData("--units cm", 0.5)]
    [InlineData("--input-units in --units mm", 127)]
    [InlineData("--input-units in", 5)]
    public void Units_are_settled_before_the_work(string options, double x) => Assert.Equal(
        x, Tool.Pipe(Layered, $"eval - --curve 2 --samples 1 --json {options}").Json[0].GetProperty("point").Point().X);

    private static string FileOf(params DrawingCurve[] curves)
    {
        using var file = new MemoryStream();
        DrawingFile.Write(new Drawing(curves) { Units = LengthUnit.Millimeter }, file);
        return Encoding.UTF8.GetString(file.ToArray());
    }
}
