namespace Batten.Cli.Tests;

public sealed class MeshCommandTests
{
    private const string Squares = """
        {"format": "batten", "version": 2, "surfaces": [
          {"name": "floor", "color": "#ff0000", "points": [[[0, 0, 0], [0, 30, 0]], [[30, 0, 0], [30, 30, 0]]]},
          {"points": [[[0, 0, 5], [0, 30, 5]], [[30, 0, 5], [30, 30, 5]]]}]}
        """;

    [Fact]
    public void Each_surface_is_an_object_with_its_name_and_color_within_a_tolerance_that_is_printed()
    {
        var outcome = Tool.Pipe(Squares, "mesh -");
        Assert.Equal(["o floor", "o surface 1"], outcome.Lines.Where(line => line[0] == 'o'));
        Assert.Contains("v 30 30 0 1 0 0", outcome.Lines);
        Assert.Equal(4, Faces(outcome));
        Assert.Contains("Meshing within 0.02;", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_finer_tolerance_or_angle_gives_more_triangles()
    {
        int coarse = Faces(Tool.Run("mesh examples/vase.json --tolerance 1"));
        Assert.InRange(Faces(Tool.Run("mesh examples/vase.json --tolerance 0.1")), 4 * coarse, 20 * coarse);
        Assert.InRange(Faces(Tool.Run("mesh examples/vase.json --tolerance 1 --angle 5")), 4 * coarse, 40 * coarse);
    }

    [Fact]
    public void The_extension_chooses_the_format_and_an_unknown_unit_is_a_warning()
    {
        using var folder = new ScratchFolder();
        Assert.Contains("unit is unknown", Tool.Pipe(Squares, "mesh - -o", folder["a.glb"]).Error, StringComparison.Ordinal);
        Assert.DoesNotContain("warning", Tool.Pipe(Squares, "mesh - --input-units mm -o", folder["a.glb"]).Error);
        Assert.StartsWith("glTF", File.ReadAllText(folder["a.glb"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("mesh examples/circle.json", 1, "nothing to mesh")]
    [InlineData("mesh examples/vase.json --tolerance 1e-7", 1, "surface 0 ('vase'): The mesh would have about")]
    [InlineData("mesh examples/vase.json --angle 0", 2, "--angle: '0'")]
    [InlineData("mesh absent.json -o out.step", 2, ".step is not one of the formats of meshes")]
    public void A_refusal_says_why(string line, int exitCode, string words) => Tool.Run(line).Fails(exitCode, words);

    private static int Faces(Outcome outcome) => outcome.Lines.Count(line => line[0] == 'f');
}
