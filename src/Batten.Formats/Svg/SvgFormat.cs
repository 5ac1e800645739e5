using System.IO.Compression;

namespace Batten.Formats;

/// <summary>Scalable Vector Graphics, plain or compressed: bytes, then a tree of elements, then blocks of curves.</summary>
internal sealed class SvgFormat(bool compressed)
    : DrawingFormat(compressed ? "compressed SVG" : "SVG", compressed ? ".svgz" : ".svg")
{
    public override bool CanWrite => true;

    internal override bool Recognizes(ReadOnlySpan<byte> head) =>
        SvgText.IsCompressed(head) == compressed && SvgText.StartsAsSvg(compressed ? SvgText.Decompress(head) : head);

    internal override void Read(Stream stream, DrawingBuilder drawing) =>
        new SvgReader(ReadDocument((SourceStream)stream, drawing), drawing).Read();

    internal override void Write(Drawing drawing, Stream stream, WriteOptions options)
    {
        using var packer = compressed ? new GZipStream(stream, CompressionLevel.Optimal, leaveOpen: true) : null;
        new SvgWriter(new Utf8Output(packer ?? stream, options.CancellationToken), options).Write(drawing);
    }

    private static SvgDocument ReadDocument(SourceStream source, DrawingBuilder drawing)
    {
        try
        {
            // The limit on a file's size holds for what it expands to as well.
            using var expanded = SvgText.IsCompressed(source.Head)
                ? new GZipStream(source, CompressionMode.Decompress, leaveOpen: true)
                : null;
            using var xml = SvgText.Open(expanded is null ? source : new SourceStream(expanded, drawing, quiet: true), drawing);
            return new SvgDocument(xml, drawing);
        }
        catch (InvalidDataException)
        {
            throw drawing.Error(null, "The compressed data is damaged.");
        }
    }
}
