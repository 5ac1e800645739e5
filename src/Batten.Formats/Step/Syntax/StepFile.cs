using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace Batten.Formats;

/// <summary>The entities of a file, and the guards on following their references. Attributes are parsed when asked for.</summary>
internal sealed class StepFile
{
    // Entities that share others can ask for work without end. A real file's are each parsed a few times.
    private const long WorkPerByte = 64, FreeWork = 1 << 25, WorkPerCheck = 1 << 20;

    private static readonly SearchValues<byte> KeywordBytes = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_!"u8);

    // A complex instance lists these beside the type that says what it is.
    private static readonly byte[][] Supertypes =
    [
        .. "BOUNDED_CURVE BOUNDED_SURFACE CONIC CURVE EDGE GEOMETRIC_REPRESENTATION_ITEM LOOP POINT REPRESENTATION_ITEM VERTEX"
            .Split(' ').Select(Encoding.ASCII.GetBytes),
    ];

    private readonly List<int> ancestors = [];
    private long work, nextCheck;

    public StepFile(Stream text, DrawingBuilder drawing)
    {
        Drawing = drawing;
        ReadSections(new StepScanner(text, drawing));
        if (Records.Seal() is var (first, second))
            throw Error(new(this, second), Invariant($"The number is already that of the entity on line {Records[first].Line}."));
    }

    public DrawingBuilder Drawing { get; }

    public StepRecords Records { get; } = new();

    public IEnumerable<StepEntity> Entities => Enumerable.Range(0, Records.Count).Select(index => new StepEntity(this, index));

    /// <summary>Whether the header says that Batten wrote the file.</summary>
    public bool IsFromBatten { get; private set; }

    /// <summary>
    /// Whether the curves are done, and bodies are being built. A fault then costs only the face that it is in.
    /// </summary>
    public bool IsBuildingBodies { get; private set; }

    /// <summary>Gives the bodies an allowance of work of their own.</summary>
    public void StartBodies()
    {
        if (!IsBuildingBodies)
            (IsBuildingBodies, work, nextCheck) = (true, 0, 0);
    }

    /// <summary>The exception for a reference that leads nowhere, or back to where it came from.</summary>
    public Exception BrokenReference(StepEntity entity, string cause) =>
        IsBuildingBodies ? entity.Fault(cause) : Error(entity, $"{cause}.");

    public DrawingFileException Error(StepEntity entity, string cause) => Drawing.Error(entity.ToString(), cause);

    /// <summary>Warns of an entity that was refused, and counts it as skipped.</summary>
    public void Reject(StepEntity entity, Exception refusal, Block owner)
    {
        owner.Warnings.Add((entity, Drawing.CountBadEntity(entity, Refusal.CauseOf(refusal))));
        owner.Skip(entity.Type);
    }

    /// <summary>Notes, until the result is disposed of, that an entity is being read, so that it cannot lead to itself.</summary>
    public Visit Enter(StepEntity entity)
    {
        CheckNotEntered(entity);
        if (ancestors.Count >= Limits.MaxNesting)
            Drawing.CheckNesting(entity.ToString(), ancestors.Count + 1);

        ancestors.Add(entity.Index);
        return new(ancestors);
    }

    public void CheckNotEntered(StepEntity entity)
    {
        if (ancestors.Contains(entity.Index))
            throw BrokenReference(entity, "The entity refers to itself, directly or through others");
    }

    /// <summary>
    /// Counts work on an entity, in bytes, against what the file's size allows. This is also where reading stops.
    /// </summary>
    public void CountWork(StepEntity entity, long bytes)
    {
        if ((work += bytes) < nextCheck)
            return;

        nextCheck = work + WorkPerCheck;
        Drawing.Options.CancellationToken.ThrowIfCancellationRequested();
        if (work > FreeWork + WorkPerByte * Records.Size)
            throw Error(entity, Invariant($"The references expand past the limit of {WorkPerByte} times the size of the file."));
    }

    private static ReadOnlySpan<byte> TypeOfComplex(ReadOnlySpan<byte> parts)
    {
        for (int start = 1; parts[start..].IndexOf((byte)'(') is > 0 and int length; start = StepValue.EndOfPart(parts, start))
        {
            var keyword = parts.Slice(start, length);
            bool isSupertype = false;
            foreach (byte[] supertype in Supertypes)
                isSupertype |= keyword.SequenceEqual(supertype);
            if (!isSupertype && !keyword.ContainsAnyExcept(KeywordBytes))
                return keyword;
        }

        return "REPRESENTATION_ITEM"u8;
    }

    private void ReadSections(StepScanner scanner)
    {
        if (!scanner.Next() || !scanner.Statement.SequenceEqual("ISO-10303-21"u8))
            throw Fault("This is not a STEP file: it does not start with 'ISO-10303-21;'.");

        bool inData = false, sawData = false;
        while (scanner.Next() && !scanner.Statement.SequenceEqual("END-ISO-10303-21"u8))
        {
            var statement = scanner.Statement;
            if (statement.SequenceEqual("ENDSEC"u8))
                inData = false;
            else if (statement.SequenceEqual("DATA"u8) || statement.StartsWith("DATA("u8))
                inData = sawData = true;
            else if (statement.StartsWith("FILE_NAME("u8) && !inData)
                IsFromBatten = statement.EndsWith(",'Batten','Batten','')"u8);
            else if (statement.StartsWith("FILE_SCHEMA(('IFC"u8))
                throw Drawing.Error(null, "This is an IFC building model, which cannot be read; export it as STEP or DXF.");
            else if (statement is [(byte)'#', ..] ? !TryAdd(statement, scanner) : inData && !statement.IsEmpty)
                throw Fault($"{Message.Quote(Start(statement))} is not of the form #1=TYPE(...); with matching brackets.");
        }

        bool ended = scanner.Statement.StartsWith("END-ISO-10303-21"u8);
        if (!ended && (inData || !sawData))
            throw Fault($"The file is truncated: it ends {(inData ? "inside" : "before")} its DATA section.");
        if (!ended)
            Drawing.Warn(Place(), "The file ends here, without 'END-ISO-10303-21;'.");

        string Place() => Invariant($"line {scanner.Line}");
        DrawingFileException Fault(string cause) => Drawing.Error(Place(), cause);
        static string Start(ReadOnlySpan<byte> statement) =>
            Encoding.UTF8.GetString(statement[..Math.Min(statement.Length, 100)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAdd(ReadOnlySpan<byte> statement, StepScanner scanner)
    {
        if (statement is not [_, >= (byte)'0' and <= (byte)'9', ..])
            return false;
        if (!Utf8Parser.TryParse(statement[1..], out long number, out int digits))
            throw Drawing.Error(Invariant($"line {scanner.Line}"), Invariant($"The entity's number is above {long.MaxValue}."));
        if (statement[(1 + digits)..] is not [(byte)'=', .. var body])
            return false;

        int open = body.IndexOfAnyExcept(KeywordBytes);
        if (body is [(byte)'<', ..])
            Records.Add(number, scanner.Line, "EXTERNAL_REFERENCE"u8, "()"u8, false);
        else if (scanner.IsBalanced && body[open] == '(' && body[^1] == ')')
            Records.Add(number, scanner.Line, open == 0 ? TypeOfComplex(body) : body[..open], body[open..], open == 0);
        else
            return false;
        return true;
    }

    public readonly ref struct Visit(List<int> ancestors)
    {
        public void Dispose() => ancestors.RemoveAt(ancestors.Count - 1);
    }
}
