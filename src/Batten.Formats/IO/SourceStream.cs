namespace Batten.Formats;

/// <summary>
/// What a reader reads from: shows its first bytes in advance, reports progress, and stops when canceled or too long.
/// </summary>
internal sealed class SourceStream : Stream
{
    private const int HeadLength = 4096;

    private readonly Stream source;
    private readonly DrawingBuilder drawing;
    private readonly byte[] head = new byte[HeadLength];
    private readonly IProgress<long>? progress;
    private long position;

    // A quiet one reports no progress: it stands on another that does.
    public SourceStream(Stream source, DrawingBuilder drawing, bool quiet = false)
    {
        this.source = source;
        this.drawing = drawing;
        progress = quiet ? null : drawing.Options.Progress;
        Check(source.CanSeek ? source.Length - source.Position : 0);
        Array.Resize(ref head, source.ReadAtLeast(head, HeadLength, throwOnEndOfStream: false));
    }

    public ReadOnlySpan<byte> Head => head;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => position; set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        int count;
        if (position < head.Length)
        {
            count = Math.Min(buffer.Length, head.Length - (int)position);
            head.AsSpan((int)position, count).CopyTo(buffer);
        }
        else
        {
            // A short head was the whole file, and a terminal would wait for a second end of input.
            count = head.Length < HeadLength ? 0 : source.Read(buffer);
        }

        Check(position += count);
        progress?.Report(position);
        return count;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private void Check(long length)
    {
        drawing.Options.CancellationToken.ThrowIfCancellationRequested();
        if (length > Limits.MaxFileBytes)
            throw drawing.Error(null, Invariant($"The file passes the limit of {Limits.MaxFileBytes >> 30} GiB."));
    }
}
