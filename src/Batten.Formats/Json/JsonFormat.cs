namespace Batten.Formats;

/// <summary>Batten's own curve file.</summary>
internal sealed class JsonFormat() : DrawingFormat("JSON curve file", ".json")
{
    public const string Signature = "batten";

    /// <summary>The newest version. A drawing that needs nothing of it is written in the first.</summary>
    public const int Version = 2;

    public const int FirstVersion = 1;

    public override bool CanWrite => true;

    public override bool HoldsSurfaces => true;

    public override bool HoldsBodies => true;

    internal override bool Recognizes(ReadOnlySpan<byte> head) =>
        UnicodeText.Start(head) is ['{' or '[', ..] or ['/', '/' or '*', ..];

    internal override void Read(Stream stream, DrawingBuilder drawing)
    {
        using var text = UnicodeText.AsUtf8((SourceStream)stream);
        var json = new JsonCursor(text, drawing);
        new CurveFileReader(drawing).Read(ref json);
    }

    internal override void Write(Drawing drawing, Stream stream, WriteOptions options) =>
        CurveFileWriter.Write(drawing, new Utf8Output(stream, options.CancellationToken));
}
