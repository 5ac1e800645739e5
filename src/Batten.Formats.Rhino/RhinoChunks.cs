using System.Buffers.Binary;
using static Batten.Formats.ChunkType;

namespace Batten.Formats;

/// <summary>Finds the openNURBS chunks of a 3dm file, each a type, a length and content, and checks their checksums.</summary>
/// <param name="bytes">The file.</param>
/// <param name="wide">Whether lengths take 8 bytes, not 4.</param>
internal sealed class RhinoChunks(ArraySegment<byte> bytes, bool wide)
{
    // Real files are searched about once. This ends the search in one that is all false starts.
    private const int MostPasses = 16;

    private long budget = (long)MostPasses * bytes.Count;

    public int HeaderLength => wide ? 12 : 8;

    /// <summary>The chunk that starts at a byte, or null if it does not end within a limit.</summary>
    public Chunk? At(int at, int limit)
    {
        int start = at + HeaderLength;
        if (start > limit)
            return null;

        uint type = WordAt(at);
        ulong value = wide ? BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(at + 4)) : WordAt(at + 4);
        ulong length = (type & ShortFlag) != 0 ? 0 : value;
        return length <= (ulong)(limit - start) ? new Chunk(type, value, at, start, start + (int)length) : null;
    }

    /// <summary>The content of a chunk that holds nothing but chunks, or null if they do not fill it.</summary>
    public List<Chunk>? ChildrenOf(Chunk parent)
    {
        List<Chunk> children = [];
        int end = parent.End - ((parent.Type & CheckedFlag) != 0 ? sizeof(uint) : 0);
        for (int at = parent.Start; at < end; at = children[^1].End)
        {
            if (At(at, end) is not { } child)
                return null;
            children.Add(child);
        }

        return children;
    }

    /// <summary>Whether a record or a part of one has a known type, and every checksum in it is right.</summary>
    public bool IsValid(Chunk chunk, int depth = 0) => depth <= Limits.MaxNesting && chunk.Type switch
    {
        LayerRecord or ObjectRecord or BlockRecord or LineTypeRecord or Class =>
            ChildrenOf(chunk) is [_, ..] children && children.TrueForAll(child => IsValid(child, depth + 1)),
        Units or Attributes or ClassId or ClassData or (>= FirstGroup and <= LastGroup) => MatchesChecksum(chunk, depth),

        // These have no content, or content in any form that its author likes.
        var other => other is ObjectKind or EndOfObject or EndOfClass or AttributesOfPlugIns or DataOfPlugIn or ObjectHistory,
    };

    // A checksum leaves out the chunks inside its own, and only a class's code knows where those stand. So whatever looks like a
    // chunk and is itself sound is taken for one.
    private bool MatchesChecksum(Chunk chunk, int depth)
    {
        int end = chunk.End - sizeof(uint), summed = chunk.Start;
        if (end < chunk.Start)
            return false;

        uint checksum = 0;
        for (int at = chunk.Start; at < end; at++)
        {
            if (--budget < 0)
                return false;
            if (WordAt(at) is Class or (>= FirstGroup and <= LastGroup) && At(at, end) is { } inner && IsValid(inner, depth + 1))
            {
                checksum = Crc32.Append(checksum, bytes.AsSpan(summed..at));
                summed = inner.End;
                at = inner.End - 1;
            }
        }

        return Crc32.Append(checksum, bytes.AsSpan(summed..end)) == WordAt(end);
    }

    private uint WordAt(int at) => BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(at));
}

/// <summary>A chunk's type, its length or value, where its header starts, and where its content lies.</summary>
internal readonly record struct Chunk(uint Type, ulong Value, int Header, int Start, int End);
