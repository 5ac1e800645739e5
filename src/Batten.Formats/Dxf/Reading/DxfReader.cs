namespace Batten.Formats;

/// <summary>Walks a file's sections once, record by record, and sees that it is whole.</summary>
internal sealed class DxfReader
{
    // The group code of a comment.
    private const int CommentCode = 999;

    private const string Entities = "ENTITIES", Blocks = "BLOCKS";

    private readonly GroupReader groups;
    private readonly DrawingBuilder drawing;
    private readonly DxfRecord record;
    private readonly DxfHeader header;
    private readonly DxfTables tables;
    private readonly DxfScope scope;
    private readonly DxfEntities entities;
    private readonly DxfSources sources = new();
    private readonly DxfClips clips = new();

    private string? section;
    private bool sawEntities, moreRecords;

    public DxfReader(GroupReader groups, DxfNames names, DrawingBuilder drawing)
    {
        this.groups = groups;
        this.drawing = drawing;
        record = new(groups, names);
        header = new(names, drawing);
        tables = new(header);
        scope = new(drawing, tables);
        entities = new(record, drawing, sources, scope);
    }

    // Entities outside any section are taken as the model's.
    private bool AmongEntities => section is Entities or Blocks or null;

    private bool IsGeometric => AmongEntities && entities.HasGeometry(record.Type);

    // Of the tables and objects, few bear on a curve.
    private bool IsWanted => !AmongEntities
        && (DxfTables.IsEntry(record.Type) || DxfClips.IsLink(record.Type) || (record.Type == "XRECORD" && sources.IsWaiting));

    public void Read()
    {
        FindFirstRecord();
        while (NextRecord())
            ReadRecord();
        entities.EndBlock();
        sources.Finish();
        clips.Attach(entities.Inserts, entities.Model);
        new BlockExpansion(drawing).Expand(entities.Model, scope);
        scope.Finish();
    }

    private void FindFirstRecord()
    {
        do
            moreRecords = groups.Next();
        while (moreRecords && groups.Code == CommentCode);

        if (moreRecords && groups.Code != 0)
            throw drawing.Error(groups.PlaceOf(groups.Position), "This is not a DXF file: it does not start with group code 0.");
    }

    /// <summary>Reads the next whole record, or returns false at the end of the drawing.</summary>
    private bool NextRecord()
    {
        if (!moreRecords)
            return EndsEarly();

        record.Begin();
        if (record.Type == "EOF")
            return false;

        bool isSection = record.Type == "SECTION";
        moreRecords = record.Finish(isSection || IsGeometric || IsWanted, isSection ? header : null);
        if (moreRecords || record.Type == "ENDSEC")
            return true;

        // Damage among the objects that follow the entities costs no curve.
        return groups.FatalDamage is not null && !AmongEntities ? EndsEarly() : throw Unfinished();
    }

    // Some programs leave out the EOF marker. Without it, only a closed ENTITIES section shows that the curves are all there.
    private bool EndsEarly()
    {
        if (!sawEntities)
            throw Unfinished();

        entities.Model.Warnings.Add((record.Place, groups.FatalDamage is { } damage
            ? $"{damage} What follows {groups.PlaceOf(groups.Position)} is not read."
            : "The file ends here, without an EOF marker."));
        return false;
    }

    private DrawingFileException Unfinished()
    {
        string where = section is null ? "before its EOF marker" : $"inside the section {Message.Quote(section)}";
        return drawing.Error(groups.PlaceOf(groups.Position), groups.FatalDamage ?? $"The file is truncated: it ends {where}.");
    }

    private void ReadRecord()
    {
        if (record.Damage is { } damage && !IsGeometric)
            entities.Model.Warnings.Add((record.Place, damage));

        if (record.Type is "SECTION" or "ENDSEC")
        {
            entities.EndBlock();
            sawEntities |= section == Entities;
            section = record.Type == "SECTION" ? record.Name?.ToUpperInvariant() : null;
        }
        else if (AmongEntities)
        {
            entities.Take();
        }
        else if (IsWanted)
        {
            if (DxfTables.IsEntry(record.Type))
                tables.Take(record);
            else if (DxfClips.IsLink(record.Type))
                clips.Take(record);
            else
                sources.TakeXRecord(record);
        }
    }
}
