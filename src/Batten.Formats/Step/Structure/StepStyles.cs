namespace Batten.Formats;

/// <summary>The curve styles and the invisibility of items. A faulty style costs a warning, and never a curve.</summary>
internal sealed class StepStyles
{
    private readonly StepFile file;
    private readonly Dictionary<StepEntity, Look> ofItems = [], ofAssignments = [];

    public StepStyles(StepFile file)
    {
        this.file = file;

        // An overriding style counts after the one that it overrides.
        Each("STYLED_ITEM", NoteStyle);
        Each("OVER_RIDING_STYLED_ITEM", NoteStyle);
        Each("INVISIBILITY", NoteInvisibility);
    }

    /// <summary>An item's own look. A predefined font has only its name, since its lengths depend on the unit.</summary>
    public Look LookOf(StepEntity item) => ofItems.Count == 0 ? default : ofItems.GetValueOrDefault(item);

    /// <summary>The entities that a value refers to, but for those that the file lacks.</summary>
    public static List<StepEntity> Members(StepValue list)
    {
        List<StepEntity> members = [];
        foreach (var member in list.AllReferences())
        {
            if (member.Find() is { } found)
                members.Add(found);
        }

        return members;
    }

    private static bool IsForOneInstance(StepValue styledItem) =>
        Members(styledItem[0]).Exists(assignment => assignment.Type == "PRESENTATION_STYLE_BY_CONTEXT");

    public static DrawingColor? ColorOf(StepEntity? color)
    {
        if (color is { Type: "COLOUR_RGB", All: var parts })
            return DrawingColor.FromShares(parts[1].Number, parts[2].Number, parts[3].Number);

        // The predefined colors are all the corners of the RGB cube.
        string? name = color?.All.First?.Label?.ToLowerInvariant();
        return name == "green" ? new(0, 255, 0) : CssColor.TryParse(name ?? "", out var named) ? named : null;
    }

    private static LineType? LineTypeOf(StepEntity? font)
    {
        string? name = font?.All.First?.Label;
        if (font is not { Type: "CURVE_STYLE_FONT", All: var values })
        {
            var known = Array.Find(StepLineFonts.Predefined, each => each.Font.Equals(name, StringComparison.OrdinalIgnoreCase));
            return font is null ? null : known.LineType is null ? Look.Continuous : new(known.LineType, []);
        }

        double[] lengths = [.. Members(values[1]).SelectMany(pair => new[] { pair.All[0].Number, pair.All[1].Number })];
        double dot = StepLineFonts.DotShare * lengths.Sum();
        var segments = lengths.Select((length, i) => (length <= dot ? 0 : length, i % 2 == 0));
        return StandardLineTypes.FromSegments(name, segments) ?? Look.Continuous;
    }

    private void Each(string type, Action<StepEntity> note)
    {
        foreach (var entity in file.Entities.Where(entity => entity.Type == type))
        {
            try
            {
                note(entity);
            }
            catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
            {
                string cause = file.Drawing.CountBadEntity(entity, Refusal.CauseOf(refusal));
                file.Drawing.Advise(Message.Join(entity.ToString(), $"{cause} The style is ignored."));
            }
        }
    }

    private void NoteStyle(StepEntity styled)
    {
        var values = styled.As("STYLED_ITEM", 1);
        if (values[1].Find() is not { } item || IsForOneInstance(values))
            return;

        foreach (var assignment in Members(values[0]))
        {
            if (!ofAssignments.TryGetValue(assignment, out var look))
                ofAssignments[assignment] = look = LookOfAssignment(assignment);
            if (look != default)
                ofItems[item] = look.Within(LookOf(item));
        }
    }

    private static Look LookOfAssignment(StepEntity assignment) => Members(assignment.All)
        .Where(style => style.Type == "CURVE_STYLE")
        .Select(style => new Look { LineType = LineTypeOf(style.All[1].Find()), Color = ColorOf(style.All[3].Find()) })
        .FirstOrDefault();

    private void NoteInvisibility(StepEntity invisibility)
    {
        foreach (var member in Members(invisibility.All))
        {
            foreach (var item in member.Type == "PRESENTATION_LAYER_ASSIGNMENT" ? Members(member.All[2]) : [member])
                Hide(item);
        }
    }

    private void Hide(StepEntity item)
    {
        if (item.Type is "STYLED_ITEM" or "OVER_RIDING_STYLED_ITEM")
        {
            var values = item.As("STYLED_ITEM", 1);
            if (IsForOneInstance(values))
            {
                file.Drawing.Advise(Message.Join(item.ToString(), "An invisible instance of a part is read as visible."));
                return;
            }

            item = values[1].Find() ?? item;
        }

        ofItems[item] = LookOf(item) with { IsHidden = true };
    }
}
