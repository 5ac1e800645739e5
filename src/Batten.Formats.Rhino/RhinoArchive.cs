using System.Buffers.Binary;
using System.Buffers.Text;
using Rhino.DocObjects;
using static Batten.Formats.ChunkType;

namespace Batten.Formats;

/// <summary>A 3dm file cut down to the records that are needed, each found to be sound before native code sees it.</summary>
/// <remarks>
/// Rhino3dm compares a checksum only after it has believed the counts that this guards, so one wrong byte can cost it minutes and
/// gigabytes. It also gives no reason when it refuses a file, and takes some that stop short for whole ones.
/// </remarks>
internal sealed class RhinoArchive
{
    private const int HeaderLength = 32, FirstWideVersion = 50, NewestVersion = 80, IdLength = 16;

    // Old files call a Brep of one face a surface.
    private const ObjectType MayHoldCurves =
        ObjectType.Curve | ObjectType.Brep | ObjectType.Surface | ObjectType.InstanceReference;

    private readonly DrawingBuilder drawing;
    private readonly int version;
    private readonly List<ArraySegment<byte>> kept = [];
    private ArraySegment<byte> source;
    private RhinoChunks chunks;

    /// <exception cref="DrawingFileException">The file is truncated or damaged.</exception>
    public RhinoArchive(Stream stream, DrawingBuilder drawing)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        this.drawing = drawing;
        source = new(copy.GetBuffer(), 0, (int)copy.Length);
        version = ReadVersion();
        chunks = new RhinoChunks(source, wide: version >= FirstWideVersion);
        var tables = ReadTables();
        if (version > 1 && !tables.Exists(table => table.Type == Objects))
            throw Damaged(HeaderLength, "it has no table of objects");

        // Version 1 has no tables, and checksums of another kind.
        kept.Add(version == 1 ? source : source[..HeaderLength]);
        if (version > 1)
            tables.ForEach(Take);
    }

    public static ReadOnlySpan<byte> Signature => "3D Geometry File Format "u8;

    /// <summary>How many objects were kept. In version 1 they are not counted.</summary>
    public int ObjectCount { get; private set; }

    /// <summary>The objects that hold no curves, and so were left out.</summary>
    public List<(Guid Id, ObjectType Kind)> Omitted { get; } = [];

    /// <summary>The file that is left. This lets go of the original, which may be as large as its curves.</summary>
    public byte[] TakeBytes()
    {
        byte[] bytes = new byte[kept.Sum(piece => piece.Count)];
        int length = 0;
        foreach (var piece in kept)
        {
            piece.CopyTo(bytes, length);
            length += piece.Count;
        }

        kept.Clear();
        source = default;
        chunks = null!;
        return bytes;
    }

    /// <summary>The error for a file that seems sound, but that Rhino3dm refuses.</summary>
    public DrawingFileException Unreadable() => drawing.Error(null, version > NewestVersion
        ? Invariant($"The file is of version {version / 10} and cannot be read; save it for Rhino {NewestVersion / 10}.")
        : "The file is damaged: Rhino3dm finds a record that it cannot read.");

    private int ReadVersion()
    {
        if (!source.AsSpan().StartsWith(Signature))
            throw drawing.Error(null, "This is not a 3dm file: it does not start with '3D Geometry File Format'.");
        if (source.Count < HeaderLength)
            throw Truncated("inside its header");

        var digits = source.AsSpan(Signature.Length..HeaderLength).TrimStart((byte)' ');
        return Utf8Parser.TryParse(digits, out int number, out int used) && used == digits.Length && number > 0
            ? number
            : throw Damaged(Signature.Length, "the header gives no version");
    }

    private List<Chunk> ReadTables()
    {
        List<Chunk> tables = [];
        for (int at = HeaderLength; at < source.Count; at = tables[^1].End)
        {
            tables.Add(chunks.At(at, source.Count) ?? throw Truncated(Invariant($"inside the chunk that starts at byte {at}")));
            if (tables[^1].Type == EndOfFile)
                return tables;
        }

        // Files of version 1 need no end mark.
        return version == 1 ? tables : throw Truncated("before its end mark");
    }

    private void Take(Chunk table)
    {
        switch (table.Type)
        {
            case Comment or EndOfFile:
                kept.Add(source[table.Header..table.End]);
                break;
            case Properties:
                Keep(table, RecordsOf(table).FindAll(record => record.Type == LibraryVersion));
                break;
            case Settings:
                var units = RecordsOf(table).FindAll(record => record.Type == Units);
                if (units.Count == 0)
                    throw Damaged(table.Header, "the settings give no unit");
                Keep(table, units.ConvertAll(Validated));
                break;
            case Layers or Blocks:
                Keep(table, RecordsOf(table).ConvertAll(Validated));
                break;
            case LineTypes:
                KeepLineTypes(table);
                break;
            case Objects:
                var wanted = RecordsOf(table).Where(record => !TryOmit(record)).Select(Validated).ToList();
                ObjectCount += wanted.Count;
                Keep(table, wanted);
                break;
            case >= FirstTable and <= LastTable and not PlugInTable:
                drawing.Skip(nameof(ObjectType.Light), table.Type == Lights ? RecordsOf(table).Count : 0);
                Keep(table, []);
                break;
        }
    }

    // No curve depends on these, so damage costs only the patterns.
    private void KeepLineTypes(Chunk table)
    {
        var records = chunks.ChildrenOf(table)?.FindAll(record => record.Type != EndOfTable);
        bool isSound = records?.TrueForAll(record => record.Type == LineTypeRecord && chunks.IsValid(record)) == true;
        if (!isSound)
            drawing.Advise(Invariant($"byte {table.Header}: The line types are damaged, so all curves are continuous."));
        Keep(table, isSound ? records! : []);
    }

    private List<Chunk> RecordsOf(Chunk table) =>
        chunks.ChildrenOf(table)?.FindAll(record => record.Type != EndOfTable)
            ?? throw Damaged(table.Header, "the records of the table that starts here do not fit in it");

    private Chunk Validated(Chunk record)
    {
        drawing.Options.CancellationToken.ThrowIfCancellationRequested();
        return chunks.IsValid(record) ? record : throw Damaged(record.Header, "a type, length or checksum here is wrong");
    }

    // An object's record starts with its kind, and its attributes with a version byte and its id.
    private bool TryOmit(Chunk record)
    {
        if (record.Type != ObjectRecord || chunks.ChildrenOf(record) is not [{ Type: ObjectKind } first, ..] parts)
            return false;

        var kind = (ObjectType)first.Value;
        if ((kind & ~MayHoldCurves) == 0 || !Enum.IsDefined(kind))
            return false;

        if (kind == ObjectType.Extrusion && chunks.IsValid(record))
            return false;
        if (kind == ObjectType.Extrusion)
            drawing.Advise(Invariant($"byte {record.Header}: This extrusion is damaged, and is skipped."));

        var attributes = parts.Find(part => part is { Type: Attributes, Value: > IdLength });
        Omitted.Add((attributes == default ? Guid.Empty : new Guid(source.AsSpan(attributes.Start + 1, IdLength)), kind));
        return true;
    }

    private void Keep(Chunk table, List<Chunk> records)
    {
        AddHeader(table.Type, records.Sum(record => record.End - record.Header) + chunks.HeaderLength);
        records.ForEach(record => kept.Add(source[record.Header..record.End]));
        AddHeader(EndOfTable, 0);
    }

    private void AddHeader(uint type, long length)
    {
        byte[] header = new byte[sizeof(uint) + sizeof(long)];
        BinaryPrimitives.WriteUInt32LittleEndian(header, type);
        BinaryPrimitives.WriteInt64LittleEndian(header.AsSpan(sizeof(uint)), length);
        kept.Add(header[..chunks.HeaderLength]);
    }

    private DrawingFileException Truncated(string where) =>
        drawing.Error(Invariant($"byte {source.Count}"), $"The file is truncated or damaged: it ends {where}.");

    private DrawingFileException Damaged(int at, string how) =>
        drawing.Error(Invariant($"byte {at}"), $"The file is damaged: {how}.");
}
