using Batten.Formats;

namespace Batten.Cli.Tests;

public sealed class SurfaceCommandTests
{
    // The saddle (u, v, uv), and a line.
    private const string Saddle = """ "surfaces": [{"name": "saddle", "points": [[[0, 0], [0, 1]], [[1, 0], [1, 1, 1]]]}] """;
    private const string Alone = $$"""{"units": "mm", {{Saddle}} }""";
    private const string Mixed = $$"""{"units": "mm", "curves": [{"points": [[0, 0], [1, 2], [3, 0]]}], {{Saddle}} }""";

    private static readonly NurbsSurface Vase = DrawingFile.Read(Repository.Example("vase.json")).Surfaces[0].Surface;

    [Fact]
    public void Eval_gives_the_closed_form_of_a_saddle()
    {
        var row = Tool.Pipe(Alone, "surface eval - --at 0,0 --at 0.5,1 --derivatives 2 --normal --curvature --json").Json[1];
        Assert.Equal([0.5, 1, 0.5], row.GetProperty("point").Numbers());
        Assert.Equal([0, 1, 0.5], row.GetProperty("derivatives").GetProperty("v").Numbers());
        Assert.Equal([0, 0, 1], row.GetProperty("derivatives").GetProperty("uv").Numbers());
        Expect.Near(0, row.GetProperty("normal").Point().DistanceTo(new(-2 / 3.0, -1 / 3.0, 2 / 3.0)), 1e-14);
        Expect.Near(-1 / (2.25 * 2.25), row.GetProperty("gaussian").GetDouble(), 1e-14);
        Expect.Near(-0.5 / 3.375, row.GetProperty("mean").GetDouble(), 1e-14);
    }

    [Fact]
    public void A_surface_goes_from_IGES_to_3dm_and_is_still_a_surface()
    {
        string folder = Directory.CreateTempSubdirectory().FullName;
        string iges = Path.Combine(folder, "a.igs"), rhino = Path.Combine(folder, "b.3dm"), mesh = Path.Combine(folder, "c.obj");
        Tool.Pipe(Alone, $"convert - {iges}");
        Tool.Run($"convert {iges} {rhino}");
        Tool.Run($"mesh {rhino} --surface 0 --tolerance 0.01 -o {mesh}");
        Assert.Equal([0.5, 1, 0.5], Tool.Run($"surface eval {rhino} --at 0.5,1 --json").Json[0].GetProperty("point").Numbers());
        Assert.Contains("\nf ", File.ReadAllText(mesh));
        Directory.Delete(folder, recursive: true);
    }

    [Fact]
    public void A_grid_longer_than_a_batch_runs_along_v_first()
    {
        string[] lines = Tool.Pipe(Alone, "surface eval - --grid 3,8193 --csv").Lines;
        Assert.Equal((1 + 3 * 8193, "0,0.5,0.75,0.5,0.75,0.375"), (lines.Length, lines[1 + 8193 + 6144]));
    }

    [Theory]
    [InlineData("eval --at 0,2", 1, "surface 0 ('vase')")]
    [InlineData("eval --at 0", 2, "give U,V")]
    [InlineData("eval --grid 1e5,1e5", 1, "pass the limit")]
    [InlineData("info --surface 1", 1, "no surface 1; the file holds 1")]
    [InlineData("info --layer lid", 1, "No surface is on a layer 'lid'")]
    [InlineData("refine", 2, "--insert-u and --insert-v")]
    [InlineData("bezier -o patches.dxf", 2, "DXF holds no surfaces")]
    public void A_slip_is_refused(string line, int code, string words) =>
        Tool.Run($"surface {line} examples/vase.json").Fails(code, words);

    [Theory]
    [InlineData("refine --insert-u 0.5 --insert-v 0.1,0.1", 1, 70)]
    [InlineData("elevate --to 3,3", 1, 65)]
    [InlineData("split --at-u 2 --at-v 0.5", 4, 20)]
    [InlineData("bezier", 8, 12)]
    [InlineData("simplify --tolerance 1e-9", 1, 45)]
    public void An_edit_keeps_the_shape_and_the_labels(string line, int count, int points)
    {
        var drawing = Tool.Run($"surface {line} examples/vase.json").Drawing;
        Assert.Equal((count, LengthUnit.Millimeter), (drawing.Surfaces.Count, drawing.Units));
        Assert.All(drawing.Surfaces, item =>
        {
            double u = item.Surface.DomainU.At(0.3), v = item.Surface.DomainV.At(0.6);
            Assert.Equal(("vase", points), (item.Name, item.Surface.Points.Length));
            Expect.Near(0, item.Surface.PointAt(u, v).DistanceTo(Vase.PointAt(u, v)), 1e-12);
        });
    }

    [Fact]
    public void The_rim_of_the_vase_is_a_circle()
    {
        var rim = Assert.Single(Tool.Run("surface curves examples/vase.json --at-v 1").Drawing.Curves);
        Expect.Near(50 * Math.PI, rim.Curve.Length(), 1e-10);
    }

    [Theory]
    [InlineData("--exact", """[["0", "0"], ["0", "1/10"]]""")]
    [InlineData("", "[[0, 0], [0, 0.1]]")]
    public void Matrix_gives_the_power_form_of_a_patch(string flag, string wz)
    {
        var forms = Tool.Pipe(Mixed, $"matrix - --surface 0 --units cm --json {flag}").Json;
        Assert.Equal(("wz", wz), (forms[2].GetProperty("coordinate").GetString(), forms[2].GetProperty("matrix").GetRawText()));
    }

    // A command that is added later is tried with the first example of its help.
    [Fact]
    public void No_command_drops_a_surface_in_silence()
    {
        var commands = CommandTable.Root.CreateParser().Descendants().OfType<ToolCommand>()
            .Where(command => command.Name != "view" && command.Arguments is [{ Name: "FILE" or "IN" }, ..])
            .Where(command => command.Options.All(option => option.Name != "--surface"));
        Assert.All(commands, command =>
        {
            string[] words = Tool.Words(
                command.Examples.First(example => example.StartsWith($"batten {command.FullName()} ", StringComparison.Ordinal)));
            words = [.. words.Skip(1).TakeWhile(word => word is not ("|" or "-o"))];
            words[Array.FindIndex(words, Path.IsPathFullyQualified)] = "-";
            Assert.Contains("Left out 1 surface", Tool.Pipe(Mixed, "", words).Error);
        });
    }

    [Theory]
    [InlineData("info -", "saddle")]
    [InlineData("info - --csv", "Left out 1 surface")]
    [InlineData("info - --knots", "Left out 1 surface")]
    [InlineData("convert - -", "saddle")]
    [InlineData("convert - - --curve 0", "Left out 1 surface")]
    [InlineData("matrix -", "Left out 1 surface")]
    [InlineData("surface bezier -", "Left out 1 curve")]
    public void A_command_that_knows_surfaces_keeps_them_or_says_so(string line, string words)
    {
        var outcome = Tool.Pipe(Mixed, line);
        Assert.Contains(words, outcome.Text + outcome.Error);
    }

    [Fact]
    public void No_format_drops_a_surface_in_silence() => Assert.All(Program.Formats.Where(format => format.CanWrite), format =>
    {
        using var folder = new ScratchFolder();
        string path = folder["saddle" + format.Extensions[0]];
        var written = Tool.Pipe(Mixed, "convert -", path);
        Assert.Equal((0, !format.HoldsSurfaces), (written.ExitCode, written.Error.Contains("Left out 1 surface")));
        var read = Tool.Run("convert", path, "-");
        if (format == DrawingFormat.Json || format == DrawingFormat.Step)
            Assert.Single(read.Drawing.Surfaces);
        else if (format.HoldsSurfaces)
            Assert.Matches("(?i)Skipped 1 .*surface", read.Error);
        else
            Tool.Pipe(Alone, "convert -", path).Fails(1, "holds no surfaces");
    });
}
