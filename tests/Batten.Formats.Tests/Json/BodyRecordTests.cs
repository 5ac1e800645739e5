using System.Text;

namespace Batten.Formats.Tests.Json;

/// <summary>The lists <c>parts</c> and <c>bodies</c> of the curve file.</summary>
public class BodyRecordTests
{
    private const string Triangle = """
        { "bodies": [{ "part": 0, "placement": [[0, 2], [-2, 0], [0, 0, 2], [0, 0, 5]], "faceColors": ["#0000ff"] }],
          "parts": [{ "faces": [{ "loops": [[0, 1, -3]], "surface": 0 }],
            "surfaces": [{ "kind": "plane", "origin": [0, 0, 0], "axis": [0, 0, 1] }],
            "edges": [{ "start": 0, "end": 1 }, { "start": 1, "end": 2 }, { "start": 0, "end": 2 }],
            "vertices": [[0, 0], [3, 0], [0, 4]] }] }
        """;

    public static string Kept { get; } =
        Path.Combine(Repository.Root, "tests", "Batten.Formats.Tests", "Json", "Released", "version-2-bodies.json");

    [Fact]
    public void A_file_of_version_2_opens_whole_and_is_written_as_it_was()
    {
        var drawing = DrawingFile.Read(Kept, new ReadOptions { Strict = true });
        Assert.Equal(BodySamples.Assembly.Bodies.Select(BodySamples.Describe), drawing.Bodies.Select(BodySamples.Describe));
        Expect.Near(16 - Math.PI / 2, drawing.Bodies[0].Body.Measure().Volume!.Value, 1e-9);
        Expect.Near(500 * Math.PI / 3 - 4 * Math.PI * Math.PI, drawing.Bodies[3].Body.Measure().Volume!.Value, 1e-6);
        Assert.Equal(File.ReadAllText(Kept).ReplaceLineEndings("\n"), Text(drawing));
    }

    [Fact]
    public void Every_bit_survives()
    {
        var random = new Random(17);
        for (int trial = 0; trial < 10; trial++)
        {
            var turn = Transform3.Rotation(new(random.NextDouble(), random.NextDouble(), 1), random.NextDouble());
            var moved =
                BodySamples.Assembly.Bodies.Select(item => item with { Body = item.Body.Transform(turn), Placement = turn });
            string text = Text(new Drawing([]) { Bodies = [.. moved] });
            Assert.Equal(text, Text(Read(text)));
        }
    }

    [Fact]
    public void Lists_and_keys_come_in_any_order()
    {
        var item = Assert.Single(Read(Triangle).Bodies);
        Expect.Near(24, item.Body.Measure().Transform(item.Placement).Area, 1e-12);
    }

    [Theory]
    [InlineData("\"part\": 0", "\"part\": 1", "line 1, bodies[0]: There is no part 1; there are 1, counted from 0.")]
    [InlineData("[0, 2], [-2", "[0, 3], [-2", "line 1, bodies[0]: The placement must keep angles")]
    [InlineData(", [0, 0, 5]]", "]", "line 1, bodies[0].placement: A placement is")]
    [InlineData("\"#0000ff\"", "null, null", "line 1, bodies[0]: There are 2 'faceColors' for 1 faces.")]
    [InlineData("-3]", "2]", "line 2, parts[0].faces[0]: Edge 1 of a loop ends at")]
    [InlineData("-3]", "-4]", "line 2, parts[0].faces[0]: There is no edge 3")]
    [InlineData("\"plane\"", "\"cylinder\"", "line 3, parts[0].surfaces[0]: The surface needs its 'radius'.")]
    [InlineData("\"plane\"", "\"flat\"", "line 3, parts[0].surfaces[0].kind: Expected one of plane, cylinder")]
    [InlineData("\"end\": 1", "\"end\": 7", "line 4, parts[0].edges[0]: There is no vertex 7")]
    public void Bad_input_is_told_with_its_place(string sound, string faulty, string message) =>
        Assert.StartsWith(message, Assert.Throws<DrawingFileException>(() => Read(Triangle.Replace(sound, faulty))).Message);

    private static Drawing Read(string text) =>
        DrawingFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), new() { Strict = true });

    private static string Text(Drawing drawing) => Encoding.UTF8.GetString(Fuzzing.Samples.Write(drawing, DrawingFormat.Json));
}
