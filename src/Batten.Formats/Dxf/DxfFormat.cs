using System.Text;

namespace Batten.Formats;

/// <summary>
/// Autodesk's Drawing Exchange Format, ASCII and binary: bytes, then groups, then records, then blocks of curves.
/// </summary>
internal sealed class DxfFormat() : DrawingFormat("DXF", ".dxf")
{
    public override bool CanWrite => true;

    internal override bool Recognizes(ReadOnlySpan<byte> head)
    {
        if (head.StartsWith(BinaryGroupReader.Sentinel))
            return true;

        string[] lines = UnicodeText.Start(head).Split(
            ['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return lines is ["999", ..]
            || (lines is ["0", var first, ..] && first.Equals("SECTION", StringComparison.OrdinalIgnoreCase));
    }

    internal override void Read(Stream stream, DrawingBuilder drawing)
    {
        var source = (SourceStream)stream;
        if (source.Head.StartsWith(BinaryGroupReader.Sentinel))
        {
            new DxfReader(new BinaryGroupReader(source, drawing), new DxfNames(), drawing).Read();
            return;
        }

        UnicodeText.ReadAsUtf8(source, drawing, text =>
        {
            var names = new DxfNames { IsUnicode = text != source || source.Head.StartsWith(Encoding.UTF8.Preamble) };
            new DxfReader(new AsciiGroupReader(text, drawing), names, drawing).Read();
        });
    }

    internal override void Write(Drawing drawing, Stream stream, WriteOptions options) =>
        DxfWriter.Write(drawing, stream, options);
}
