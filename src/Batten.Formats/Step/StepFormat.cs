using System.Text.RegularExpressions;

namespace Batten.Formats;

/// <summary>STEP in the clear text of ISO 10303-21: bytes, then statements, then entities, then shapes.</summary>
internal sealed partial class StepFormat() : DrawingFormat("STEP", ".step", ".stp", ".p21")
{
    public override bool CanWrite => true;

    public override bool HoldsSurfaces => true;

    public override bool HoldsBodies => true;

    internal override bool Recognizes(ReadOnlySpan<byte> head) => Opening().IsMatch(UnicodeText.Start(head));

    internal override void Read(Stream stream, DrawingBuilder drawing) =>
        UnicodeText.ReadAsUtf8((SourceStream)stream, drawing, text => new StepReader(new StepFile(text, drawing)).Read());

    internal override void Write(Drawing drawing, Stream stream, WriteOptions options) =>
        StepWriter.Write(drawing, stream, options);

    [GeneratedRegex(@"^(?>/\*.*?\*/\s*)*(?:ISO|iso)-10303-21", RegexOptions.Singleline)]
    private static partial Regex Opening();
}
