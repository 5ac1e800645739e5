using System.Text;
using System.Text.RegularExpressions;

namespace Batten.Formats;

/// <summary>The fixed ASCII form of IGES 5.3: bytes, then lines, then entities, then blocks of curves.</summary>
internal sealed partial class IgesFormat() : DrawingFormat("IGES", ".igs", ".iges")
{
    public override bool CanWrite => true;

    public override bool HoldsSurfaces => true;

    internal override bool Recognizes(ReadOnlySpan<byte> head) =>
        OtherForm(head) is not null || FirstLine().IsMatch(UnicodeText.Start(head));

    internal override void Read(Stream stream, DrawingBuilder drawing)
    {
        var source = (SourceStream)stream;
        if (OtherForm(source.Head) is { } form)
            throw drawing.Error(null, $"This is {form} IGES, which cannot be read; export it in the usual fixed ASCII form.");

        UnicodeText.ReadAsUtf8(source, drawing, text =>
        {
            var file = new IgesFile(new IgesLineReader(text, drawing), drawing);
            var expansion = new BlockExpansion(drawing) { Finish = (item, _) => Look.WithDefaults(item) };
            expansion.Expand(new IgesReader(file, drawing).Build());
        });
    }

    internal override void Write(Drawing drawing, Stream stream, WriteOptions options) =>
        new IgesWriter(drawing, options).Write(stream);

    // Both begin with a flag line, which has a letter of its own in the column of the section.
    private static string? OtherForm(ReadOnlySpan<byte> head) =>
        head is [(byte)'B', 0, ..] && head.Length > IgesLayout.TextWidth && head[IgesLayout.TextWidth] == 'B' ? "binary"
        : FlagLine().Match(Encoding.Latin1.GetString(head)) is { Success: true } flag
            ? flag.Groups[1].Value == "B" ? "binary" : "compressed"
            : null;

    [GeneratedRegex(@"\A[^\r\n]{72}([BC])(?:[ 0]{6}1| *[\r\n]+.{72}S)")]
    private static partial Regex FlagLine();

    [GeneratedRegex(@"\A[^\r\n]{0,72}[SG](?:[ 0]{6}1|[ 0]*1 *[\r\n]+.{72}[SG])")]
    private static partial Regex FirstLine();
}
