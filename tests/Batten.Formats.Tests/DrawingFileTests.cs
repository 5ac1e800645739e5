using System.IO.Compression;
using System.Text;

namespace Batten.Formats.Tests;

public sealed class DrawingFileTests : IDisposable
{
    private const string Line = """{"units": "in", "points": [[0, 0], [1, 2]]}""";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("part")]
    [InlineData("part.JSON")]
    [InlineData("part.dxf")]
    public void Content_tells_the_format_whatever_the_extension(string name) =>
        Assert.Single(DrawingFile.Read(folder.Write(name, Line)).Curves);

    [Fact]
    public void A_stream_need_not_seek_and_progress_reaches_its_length()
    {
        byte[] text = Encoding.UTF8.GetBytes(
            $"[{string.Join(',', Enumerable.Repeat("""{"points": [[0, 0], [1, 2]]}""", 5000))}]");
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress))
            packer.Write(text);

        var progress = new Recorder();
        using var stream = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        Assert.Equal(5000, DrawingFile.Read(stream, new ReadOptions { Progress = progress }).Curves.Count);
        Assert.Equal(text.Length, progress.Last);
        Assert.True(stream.CanRead);
    }

    [Theory]
    [InlineData("AC1032\0\0\0\0", "DWG")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("PK\u0003\u0004", "archive")]
    [InlineData("3D Geometry File Format        7", "Batten.Formats.Rhino")]
    [InlineData("", "empty")]
    public void A_format_that_is_not_read_is_named(string start, string word)
    {
        string path = folder.Write("part.json", start);
        var error = Assert.Throws<DrawingFileException>(() => DrawingFile.Read(path));
        Assert.Equal(path, error.File);
        Assert.Contains(word, error.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_past_the_limit_is_refused_before_it_is_read() =>
        Assert.Contains(
            "1 GiB", Assert.Throws<DrawingFileException>(() => DrawingFile.Read(new Huge())).Cause, StringComparison.Ordinal);

    [Fact]
    public void Reading_can_be_canceled() => Assert.Throws<OperationCanceledException>(() =>
        DrawingFile.Read(folder.Write("a.json", Line), new ReadOptions { CancellationToken = new(canceled: true) }));

    [Fact]
    public void Units_are_converted_on_request()
    {
        var drawing = DrawingFile.Read(
            folder.Write("a.json", Line), new ReadOptions { Units = LengthUnit.Millimeter, Strict = true });
        Assert.Equal((LengthUnit.Millimeter, new Point3(25.4, 50.8, 0)), (drawing.Units, drawing.Curves[0].Curve.EndPoint));
    }

    [Fact]
    public void A_format_in_the_options_is_read_with_its_skips_and_warnings()
    {
        var drawing = ReadWith(builder =>
        {
            builder.Add(new(Curves.UnitCircle));
            builder.Skip("TEXT", 2);
            builder.Reject("ARC", "record 7", Record.Exception(() => new KnotVector(0, [])));
        });
        Assert.Single(drawing.Curves);
        Assert.Equal([new("ARC", 1), new("TEXT", 2)], drawing.Skipped.ToArray());
        Assert.Equal(["record 7: The degree is 0; it must be from 1 to 64."], drawing.Warnings);
    }

    [Fact]
    public void A_flood_of_warnings_is_counted()
    {
        var warnings = ReadWith(builder => Array.ForEach(new int[130], _ => builder.Warn(null, "Odd."))).Warnings;
        Assert.Equal((101, "Warnings not listed: 30."), (warnings.Count, warnings[^1]));
    }

    [Theory]
    [InlineData(1e7, 0, "10,000,000 curves")]
    [InlineData(1, 1e8, "100,000,000 points")]
    public void The_limits_count_what_is_there_already(double curves, double points, string limit)
    {
        var error = Assert.Throws<DrawingFileException>(() => ReadWith(builder =>
        {
            builder.CheckSize("first", curves, points);
            builder.Add(new(Curves.UnitCircle));
            builder.CheckSize("second", curves, points);
        }));
        Assert.Equal($"second: The drawing passes the limit of {limit}.", error.Message);
    }

    [Fact]
    public void The_extension_picks_the_format_to_write()
    {
        var drawing = new Drawing([new(Curves.UnitCircle)]);
        DrawingFile.Write(drawing, folder["a.Json"]);
        Assert.Throws<NotSupportedException>(() => DrawingFile.Write(drawing, folder["a.dwg"]));
        Assert.Equal(["a.Json"], folder.Names);
        Assert.Single(DrawingFile.Read(folder["a.Json"]).Curves);
    }

    [Fact]
    public void Writing_3dm_without_its_format_says_what_to_pass() => Assert.Contains(
        "RhinoFormat.Instance",
        Assert.Throws<NotSupportedException>(() => DrawingFile.Write(new([Curves.UnitCircle]), folder["a.3DM"])).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_drawing_keeps_its_own_copies_and_holds_no_null()
    {
        List<DrawingCurve> curves = [Curves.UnitCircle];
        var (warnings, skipped) = (new List<string> { "Odd." }, new Dictionary<string, int> { ["TEXT"] = 1 });
        var drawing = new Drawing(curves) { Warnings = warnings, Skipped = skipped, Units = LengthUnit.Meter };
        curves.Clear();
        warnings.Clear();
        skipped.Clear();
        Assert.Equal(("drawing of 1 curve in m", 1, 1), (drawing.ToString(), drawing.Warnings.Count, drawing.Skipped.Count));
        Assert.Throws<ArgumentException>(() => new Drawing([null]));
        Assert.Throws<ArgumentNullException>(() => new DrawingCurve(null));
    }

    private static Drawing ReadWith(Action<DrawingBuilder> read) =>
        DrawingFile.Read(
            new MemoryStream("TOY"u8.ToArray()), new ReadOptions { Formats = [.. DrawingFormat.BuiltIn, new Toy(read)] });

    private sealed class Toy(Action<DrawingBuilder> read) : DrawingFormat("toy", ".toy")
    {
        internal override bool Recognizes(ReadOnlySpan<byte> head) => head.StartsWith("TOY"u8);

        internal override void Read(Stream stream, DrawingBuilder drawing) => read(drawing);
    }

    private sealed class Huge : MemoryStream
    {
        public override long Length => Limits.MaxFileBytes + 1;
    }

    private sealed class Recorder : IProgress<long>
    {
        public long Last { get; private set; }

        public void Report(long value) => Last = value;
    }
}
