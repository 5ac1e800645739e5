using System.Globalization;

namespace Batten.Cli.Tests;

public sealed class SolidCommandsTests
{
    // By Pappus's theorem: the disc and the hub, less their chamfers and the bolt holes, with the fillet.
    private const double FlangeVolume = Math.PI * (
        (1600 - 100) * 8 + (324 - 100) * 20 - (40 - 1.0 / 3) - 4 * (18 - 2.0 / 3) - 4 * 9 * 8
        + 2 * (16 - 4 * Math.PI) * (18 + 4 * (10 - 3 * Math.PI) / (12 - 3 * Math.PI)));

    [Fact]
    public void Measure_gives_each_instance_in_the_world_and_in_the_unit_asked_for()
    {
        var report = Tool.Run("measure examples/coupling.step --units cm --json").Json;
        var bodies = report.GetProperty("bodies");
        Assert.Equal(("cm", 6), (report.GetProperty("units").GetString(), bodies.GetArrayLength()));
        Assert.Equal(FlangeVolume / 1000, bodies[1].GetProperty("volume").GetDouble(), 1e-9);
        Assert.Equal(-bodies[0].GetProperty("centroid").Point().Z, bodies[1].GetProperty("centroid").Point().Z, 1e-9);
        Assert.InRange(bodies[1].GetProperty("bounds").GetProperty("min").Point().DistanceTo(new(-4, -4, -2.8)), 0, 1e-9);
        Assert.Equal(bodies.EnumerateArray().Sum(body => body.GetProperty("volume").GetDouble()), report.GetProperty("volume")
            .GetDouble(), 1e-9);
    }

    [Fact]
    public void A_loose_surface_is_measured_as_a_body_that_has_a_volume_only_if_it_is_closed()
    {
        string ball = Tool.Run("surface primitive --sphere 3").Text;
        Assert.Equal(36 * Math.PI, Tool.Pipe(ball, "measure - --json").Json.GetProperty("bodies")[0].GetProperty("volume")
            .GetDouble(), 1e-7);
        var vase = Tool.Run("measure examples/vase.json --json").Json.GetProperty("bodies")[0];
        Assert.Equal("null", vase.GetProperty("volume").GetRawText());
    }

    [Fact]
    public void Each_instance_is_a_closed_object_with_the_volume_of_its_body()
    {
        var outcome = Tool.Run("mesh examples/coupling.step --tolerance 0.005");
        Assert.Equal(
            ["o flange", "o flange", "o bolt", "o bolt", "o bolt", "o bolt"], outcome.Lines.Where(line => line[0] == 'o'));
        Assert.Contains("Closed meshes: 6 of 6.", outcome.Error, StringComparison.Ordinal);

        string[][] lines =
            [.. Tool.Run("mesh examples/coupling.step --tolerance 0.005 --body 1").Lines.Select(line => line.Split(' '))];
        Vec3[] vertices = [.. lines.Where(words => words[0] == "v")
            .Select(words => new Vec3(Number(words[1]), Number(words[2]), Number(words[3])))];
        double volume = lines.Where(words => words[0] == "f")
            .Sum(words => Corner(words[1]).Dot(Corner(words[2]).Cross(Corner(words[3])))) / 6;
        Assert.Equal(FlangeVolume, volume, 5e-4 * FlangeVolume);
        Assert.Equal(-28, vertices.Min(vertex => vertex.Z), 1e-9);

        Vec3 Corner(string word) => vertices[(int)Number(word.Split('/')[0]) - 1];

        static double Number(string word) => double.Parse(word, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void A_section_laid_flat_is_the_plate_with_its_holes_as_exact_circles()
    {
        var curves = Tool.Run("section examples/coupling.step --body 1 --plane 0,0,-4,0,0,-1 --flat").Drawing.Curves;
        var radii = curves.Select(item => item.Curve.TryGetArc(out var circle)
            ? Math.Round(circle.Radius, 9) * Math.Sign(circle.Sweep) : 0);
        Assert.Equal([-10, -3, -3, -3, -3, 40], radii.Order());
        Assert.All(curves, item => Assert.Equal(0, item.Curve.Bounds().Max.Z));
    }

    [Fact]
    public void A_stack_of_sections_has_a_layer_for_each_plane_and_adds_up_to_the_volume()
    {
        var curves = Tool.Run("section examples/flange.step --plane 0,0,0.125,0,0,1 --spacing 0.25 --tolerance 1e-6")
            .Drawing.Curves;
        Assert.Equal(Enumerable.Range(0, 112).Select(level => $"slice{level}"), curves.Select(item => item.Layer).Distinct());
        Assert.Equal(FlangeVolume, 0.25 * curves.Sum(item => item.Curve.SignedArea()), 5e-4 * FlangeVolume);
    }

    [Fact]
    public void A_plane_that_misses_is_warned_of() =>
        Assert.Contains("cuts no body", Tool.Run("section examples/flange.step --plane 0,0,99,0,0,1")
            .Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("measure examples/circle.json", 1, "nothing to measure")]
    [InlineData("measure examples/flange.step --body 1", 1, "There is no body 1")]
    [InlineData("mesh examples/flange.step --tolerance 1e-8", 1, "10,000,000 triangles")]
    [InlineData("section examples/flange.step --plane 0,0,0,0,0,0", 2, "is not a plane")]
    [InlineData("section examples/flange.step --plane 0,0,0,0,0,1 --spacing 1e-9", 1, "100,000 planes")]
    public void A_refusal_says_why(string line, int exitCode, string words) => Tool.Run(line).Fails(exitCode, words);
}
