using System.Runtime.InteropServices;
using System.Text;

namespace Batten.Formats.Tests.Json;

public sealed class SurfaceRecordTests
{
    private const string Net = """ "points": [[[0, 0], [0, 1]], [[1, 0], [1, 1]], [[2, 0], [2, 1, 3]]] """;

    public static string Kept { get; } =
        Path.Combine(Repository.Root, "tests", "Batten.Formats.Tests", "Json", "Released", "version-2-surfaces.json");

    [Fact]
    public void A_file_of_version_2_opens_whole_and_is_written_as_it_was()
    {
        var drawing = DrawingFile.Read(Kept, new ReadOptions { Strict = true });
        var pipe = Assert.Single(drawing.Surfaces);
        Assert.Equal(("quarter \"pipe\"", "Maß", new DrawingColor(200, 100, 0)), (pipe.Name, pipe.Layer, pipe.Color));
        Assert.True(pipe.IsHidden);
        Expect.Near(0, pipe.Surface.PointAt(0.5, 0.2).DistanceTo(new(Math.Sqrt(0.5), Math.Sqrt(0.5), 1)), 1e-15);
        Assert.Equal(File.ReadAllText(Kept).ReplaceLineEndings("\n"), Text(drawing));
        Assert.Contains("\"version\": 1", Text(drawing with { Surfaces = [] }));
    }

    [Fact]
    public void Every_bit_survives()
    {
        var random = new Random(15);
        double[] knotsU = [.. Enumerable.Range(0, 9).Select(_ => Any()).Order()];
        double[] knotsV = [.. Enumerable.Range(0, 17).Select(_ => Any()).Order()];
        Point3[] points =
            [new(-0.0, double.Epsilon, 1e300), .. Enumerable.Range(1, 69).Select(_ => new Point3(Any(), Any(), Any()))];
        double[] weights = [.. points.Select(_ => Math.Abs(Any()))];
        var found = Read(Text(new Drawing([]) { Surfaces = [new NurbsSurface(3, 2, knotsU, knotsV, points, weights)] }));
        var surface = found.Surfaces[0].Surface;
        Assert.Equal(knotsU, surface.KnotsU);
        Assert.Equal(knotsV, surface.KnotsV);
        Assert.Equal(weights, surface.Weights.ToArray());
        Assert.Equal(MemoryMarshal.AsBytes(points.AsSpan()).ToArray(), MemoryMarshal.AsBytes(surface.Points).ToArray());

        double Any() => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-40, 40));
    }

    [Theory]
    [InlineData("", 2, 1, 1)]
    [InlineData(""" "degree": 1, """, 1, 1, 1)]
    [InlineData(""" "degree": [1, null], """, 1, 1, 1)]
    [InlineData(""" "knots": [[0, 0, 1, 7, 7], null], """, 1, 1, 7)]
    public void Only_the_points_are_needed(string keys, int degreeU, int degreeV, double endU)
    {
        var surface = Read($$"""{"surfaces": [{ {{keys}} {{Net}} }]}""").Surfaces[0].Surface;
        Assert.Equal((degreeU, degreeV), (surface.DegreeU, surface.DegreeV));
        Assert.Equal(new Point3(2, 1, 3), surface.PointAt(endU, 1));
    }

    [Theory]
    [InlineData(""" "degree": [3, 1], """, "In u: there are 3 points; degree 3 needs 4")]
    [InlineData(""" "degree": [1, 0], """, "In v: ")]
    [InlineData(""" "degree": [1], """, "degree: A surface has two degrees")]
    [InlineData(""" "knots": [0, 0, 1, 1], """, "knots[0]: Expected a list of numbers")]
    [InlineData(""" "knots": [null, [0, 2, 1, 3]], """, "In v: knot 2")]
    [InlineData(""" "degree": [2, 1], "knots": [[0, 0, 1, 1], null], """, "In u: there are 4 knots; 3 points of degree 2 need 6")]
    [InlineData(""" "weights": [[1, 1], [1, -2], [1, 1]], """, "Weight (1, 1) is -2; weights must be positive")]
    [InlineData(""" "weights": [[1, 1, 1], [1, 1, 1]], """, "2 × 3 weights for 3 × 2 points")]
    [InlineData(""" "weights": [[1, 1], [1], [1, 1, 1]], """, "weights[1]: Row 1 in u has 1 weights along v, but row 0 has 2")]
    public void A_fault_is_named_with_its_place(string keys, string words)
    {
        string file = $$"""{"surfaces": [{ {{Net}} },{{'\n'}}{ {{keys}} {{Net}} }]}""";
        string message = Assert.Throws<DrawingFileException>(() => Read(file)).Message;
        Assert.Contains("line 2, surfaces[1]", message);
        Assert.Contains(words, message);
    }

    [Theory]
    [InlineData($$"""{"surfaces": [{ "weigths": 1, {{Net}} }]}""", 1, "'weigths' is unknown")]
    [InlineData("""{"version": 1, "curves": [], "surfaces": "to do"}""", 0, "needs \"version\": 2")]
    public void A_key_that_is_passed_over_is_a_warning(string file, int surfaces, string words)
    {
        var drawing = Read(file);
        Assert.Equal(surfaces, drawing.Surfaces.Count);
        Assert.Contains(words, Assert.Single(drawing.Warnings));
    }

    [Fact]
    public void Surfaces_count_toward_the_limit_of_points() => Assert.Contains(
        "limit of 7 points",
        Assert.Throws<DrawingFileException>(() => DrawingFile.Read(Kept, new ReadOptions { MaxPoints = 7 })).Message);

    [Fact]
    public void A_change_of_unit_scales_surfaces() => Assert.Equal(
        new Point3(0, 25.4, 127), DrawingFile.Read(Kept).ConvertTo(LengthUnit.Millimeter).Surfaces[0].Surface.Points[^1]);

    private static Drawing Read(string text) => DrawingFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static string Text(Drawing drawing)
    {
        using var file = new MemoryStream();
        DrawingFile.Write(drawing, file);
        return Encoding.UTF8.GetString(file.ToArray());
    }
}
