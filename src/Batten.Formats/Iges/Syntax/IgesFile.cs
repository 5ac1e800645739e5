using System.Buffers;
using System.Buffers.Text;

namespace Batten.Formats;

/// <summary>The sections of a file, read in one pass. Parameters stay text until they are needed.</summary>
internal sealed class IgesFile
{
    private readonly IgesLineReader lines;
    private readonly DrawingBuilder drawing;
    private readonly List<IgesEntity> entities = [];
    private readonly ArrayBufferWriter<byte> record = new();

    public IgesFile(IgesLineReader lines, DrawingBuilder drawing)
    {
        this.lines = lines;
        this.drawing = drawing;
        do
            lines.Next();
        while (lines.Section == IgesSection.Start);

        Global = ReadGlobal();
        while (lines.Section == IgesSection.Directory)
            entities.Add(ReadEntry());
        ReadParameters();
        if (entities.Find(entity => entity.Parameters is null && entity.Type != IgesType.Null) is { } bare)
            throw Error(bare, Invariant($"Its parameters should start at P{bare.ParameterStart}, but are not in the file."));
    }

    public IgesGlobal Global { get; }

    public IReadOnlyList<IgesEntity> Entities => entities;

    public DrawingFileException Error(IgesEntity entity, string cause) => drawing.Error(entity.ToString(), cause);

    /// <summary>The entity that a pointer leads to, if there is one.</summary>
    public IgesEntity? Find(int pointer) =>
        pointer > 0 && int.IsOddInteger(pointer) && pointer / 2 < entities.Count ? entities[pointer / 2] : null;

    /// <summary>The entity that another cannot do without.</summary>
    public IgesEntity Follow(IgesEntity from, int pointer, IgesType? type = null)
    {
        var found = Find(pointer) ?? throw Error(from, Invariant($"It points to D{pointer}, where no entity starts."));
        return type is null || found.Type == type
            ? found
            : throw Error(from, Invariant($"It needs type {(int)type} at D{pointer}, but finds {found.TypeName}."));
    }

    /// <summary>The parameters that follow an entity's type number.</summary>
    /// <exception cref="InvalidDataException">They start with another number.</exception>
    public IgesParameters Open(IgesEntity entity)
    {
        var parameters = new IgesParameters(entity.Parameters!, Global.Delimiters, cause => Error(entity, cause));
        int type = parameters.Integer();
        return type == (int)entity.Type
            ? parameters
            : throw new InvalidDataException(Invariant($"Its parameters are those of type {type}."));
    }

    private static bool TryParse(ReadOnlySpan<byte> field, out int value)
    {
        field = field.Trim((byte)' ');
        return (Utf8Parser.TryParse(field, out value, out int used) || field.IsEmpty) && used == field.Length;
    }

    private IgesGlobal ReadGlobal()
    {
        if (lines.Section != IgesSection.Global)
            throw lines.Error("The Global section is missing.");

        string place = Invariant($"line {lines.Number}, Global section");
        for (; lines.Section == IgesSection.Global; lines.Next())
            Append(lines.Text, IgesLayout.TextWidth);
        return new IgesGlobal(record.WrittenSpan.ToArray(), place, drawing);
    }

    private IgesEntity ReadEntry()
    {
        int number = 2 * entities.Count + 1, line = lines.Number;
        ExpectEntryLine(number);
        int type = Integer(1);
        int start = Integer(2);
        int font = Style(4);
        int level = Integer(5);
        int matrix = Integer(7);
        int status = Status();
        lines.Next();
        ExpectEntryLine(number + 1);
        var entity = new IgesEntity
        {
            Number = number,
            Type = (IgesType)type,
            Form = Integer(5),
            ParameterStart = start,
            Level = level,
            Font = font,
            Color = Style(3),
            Matrix = matrix,
            Status = status,
            Line = line,
            Name = Label(),
        };
        lines.Next();
        return entity;
    }

    // Pointers count lines, so after a lost one they would all lead astray.
    private void ExpectEntryLine(int sequence)
    {
        if (lines.Section != IgesSection.Directory || lines.Sequence != sequence)
            throw lines.Error(Invariant($"D{sequence} should stand here; a line of the directory is missing or repeated."));
    }

    // Counted back from the section's letter, because leading blanks may be gone.
    private ReadOnlySpan<byte> Field(int index)
    {
        int end = Math.Max(0, Math.Min(0, lines.Text.Length - IgesLayout.TextWidth) + index * IgesLayout.FieldWidth);
        return lines.Text[Math.Max(0, end - IgesLayout.FieldWidth)..end];
    }

    private int Integer(int index) => TryParse(Field(index), out int value)
        ? value
        : throw lines.Error(
            Invariant($"Field {index} is {Message.Quote(IgesText.Decode(Field(index)))}, which is not an integer."));

    // No curve depends on these fields, so one that is garbled counts as blank.
    private int Style(int index) => TryParse(Field(index), out int value) ? value : 0;

    // Some programs write each of the four flags with a leading blank.
    private int Status()
    {
        int status = 0;
        foreach (byte digit in Field(9))
            status = 10 * status + (char.IsAsciiDigit((char)digit) ? digit - '0' : 0);
        return status;
    }

    private string? Label()
    {
        if (lines.Text.Length < IgesLayout.TextWidth)
            return null;

        string? label = IgesText.Decode(lines.Text[(7 * IgesLayout.FieldWidth)..^IgesLayout.FieldWidth]);
        return label is not null && TryParse(lines.Text[^IgesLayout.FieldWidth..], out int subscript) && subscript > 0
            ? Invariant($"{label}({subscript})")
            : label;
    }

    private void ReadParameters()
    {
        Dictionary<int, IgesEntity>? byStart = null;
        IgesEntity? owner = null;
        for (int previous = 0; lines.Section == IgesSection.Parameters; previous = lines.Sequence, lines.Next())
        {
            var text = lines.Text;
            int width = text.Length >= IgesLayout.TextWidth
                ? text.Length - IgesLayout.FieldWidth
                : text.LastIndexOfAnyExceptInRange((byte)'0', (byte)'9') + 1;

            // A line and its entity point to each other. Where one of the two is wrong, the other serves.
            var entity = TryParse(text[width..], out int pointer) ? Find(pointer) : null;
            if (entity is null || (entity != owner && entity.ParameterStart != lines.Sequence))
            {
                byStart ??= entities.DistinctBy(item => item.ParameterStart).ToDictionary(item => item.ParameterStart);
                entity = byStart.GetValueOrDefault(lines.Sequence) ?? (entity is { Parameters: null } ? entity : owner);
            }

            if (entity != owner)
            {
                Finish(owner);
                (owner = entity)!.Line = lines.Number;
            }
            else if (lines.Sequence != previous + 1)
            {
                throw lines.Error(Invariant($"P{lines.Sequence} follows P{previous}; a line is missing or repeated."));
            }

            Append(text[..width], IgesLayout.ParameterWidth);
        }

        Finish(owner);
    }

    private void Finish(IgesEntity? owner)
    {
        owner?.Parameters = record.WrittenSpan.TrimEnd((byte)' ').ToArray();
        record.ResetWrittenCount();
    }

    // The blanks matter to a string that runs on into the next line.
    private void Append(ReadOnlySpan<byte> text, int width)
    {
        var room = record.GetSpan(Math.Max(width, text.Length))[..Math.Max(width, text.Length)];
        text.CopyTo(room);
        room[text.Length..].Fill((byte)' ');
        record.Advance(room.Length);
    }
}
