namespace Batten.Formats;

/// <summary>The colors of solids, shells and faces, and what single occurrences in an assembly put in their place.</summary>
/// <remarks>A style that cannot be read gives no color, and costs nothing else.</remarks>
internal sealed class StepBodyStyles
{
    // From an assignment down to a color.
    private const int DeepestStyle = 6;

    private readonly StepStructure structure;
    private readonly Dictionary<StepEntity, DrawingColor> colors = [];
    private readonly Dictionary<StepEntity, DrawingColor?> ofStyles = [];

    // Each under one of its occurrences.
    private readonly Dictionary<StepEntity, List<Override>> overrides = [];

    // Open CASCADE names an occurrence by a representation that is made for the purpose.
    private readonly Dictionary<StepEntity, StepEntity> subjects = [];
    private readonly HashSet<StepEntity> invisible = [];

    public StepBodyStyles(StepFile file, StepStructure structure)
    {
        this.structure = structure;
        List<StepEntity> plain = [], overriding = [], others = [];
        for (int index = 0; index < file.Records.Count; index++)
        {
            var list = file.Records.TypeOf(index) switch
            {
                "STYLED_ITEM" => plain,
                "OVER_RIDING_STYLED_ITEM" or "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM" => overriding,
                "SHAPE_DEFINITION_REPRESENTATION" or "INVISIBILITY" => others,
                _ => null,
            };
            list?.Add(new(file, index));
        }

        Each(others, NoteOther);
        Each(plain, NoteStyle);
        Each(overriding, NoteStyle);
    }

    /// <summary>An entity's own color, wherever it is placed.</summary>
    public DrawingColor? ColorOf(StepEntity entity) => colors.TryGetValue(entity, out var color) ? color : null;

    /// <summary>A placed body in the colors that it has at its place in the assembly.</summary>
    /// <param name="body">The body, with the colors of its faces.</param>
    /// <param name="lineage">What holds it, down to its own entity.</param>
    /// <param name="faces">The entity of each face.</param>
    /// <param name="instances">What places it, from the outermost down.</param>
    public DrawingBody Restyle(DrawingBody body, StepEntity[] lineage, StepEntity[] faces, IReadOnlyList<Instance> instances)
    {
        var wholes = instances.SelectMany(instance => ((StepShape)instance.Block).Representations.Take(1)).Concat(lineage);
        body = body with { Color = colors.Count == 0 ? null : wholes.Select(ColorOf).LastOrDefault(color => color is not null) };
        if (overrides.Count == 0)
            return body;

        // An assembly has the last word over its subassemblies.
        List<StepEntity> path = [.. instances.Select(instance => structure.UsageOf((StepEntity)instance.Place)).Reverse()];
        var applying = path.SelectMany(occurrence => overrides.GetValueOrDefault(occurrence) ?? [])
            .Where(change => change.Occurrences.TrueForAll(path.Contains))
            .OrderBy(change => change.Occurrences.Max(path.IndexOf))
            .ThenBy(change => change.Item.Type == "ADVANCED_FACE");
        foreach (var (item, color, isHidden, _) in applying)
        {
            bool isWhole = lineage.Contains(item) || IsWholeOccurrence(item);
            if (isWhole && isHidden)
                body = body with { IsHidden = true };
            if (isWhole && color is not null)
                body = body with { Color = color, FaceColors = [] };
            else if (color is not null && faces.Contains(item))
                body = body with { FaceColors = [.. faces.Select((face, i) => face == item ? color : OwnColor(i))] };
        }

        return body;

        DrawingColor? OwnColor(int face) => body.FaceColors.ElementAtOrDefault(face);
    }

    private static bool IsWholeOccurrence(StepEntity item) =>
        item.Type is "MAPPED_ITEM" or "AXIS2_PLACEMENT_3D" || item.Type.EndsWith("REPRESENTATION", StringComparison.Ordinal);

    private static void Each(List<StepEntity> entities, Action<StepEntity> note)
    {
        foreach (var entity in entities)
        {
            try
            {
                note(entity);
            }
            catch (InvalidDataException)
            {
                // The body is read without it.
            }
        }
    }

    private void NoteOther(StepEntity entity)
    {
        if (entity.Type == "INVISIBILITY")
            invisible.UnionWith(StepStyles.Members(entity.All));
        else if (StepStyles.Members(entity.All) is [var property, var representation])
            subjects.TryAdd(representation, property);
    }

    private void NoteStyle(StepEntity styled)
    {
        var values = styled.As("STYLED_ITEM", 1);
        var item = values[1].Entity;
        List<StepEntity> contexts = item.Type == "MAPPED_ITEM" ? [item] : [];
        if (styled.Type == "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM")
            contexts.AddRange(StepStyles.Members(styled.As(styled.Type, 4)[0]));

        foreach (var assignment in StepStyles.Members(values[0]))
        {
            bool isInContext = assignment.Type == "PRESENTATION_STYLE_BY_CONTEXT";
            List<StepEntity> occurrences = [];
            foreach (var context in isInContext ? [.. contexts, assignment.All[1].Entity] : contexts)
                AddOccurrences(context, occurrences);

            var color = ColorIn(assignment, 0);
            if (occurrences is [var key, ..])
                (overrides.GetValueOrDefault(key) ?? (overrides[key] = [])).Add(
                    new(item, color, invisible.Contains(styled), occurrences));
            else if (color is { } own && !(isInContext && colors.ContainsKey(item)))
                colors[item] = own;
        }
    }

    /// <summary>Adds the usages and mapped items that a style's context stands for.</summary>
    private void AddOccurrences(StepEntity context, List<StepEntity> occurrences)
    {
        using var visit = context.File.Enter(context);
        if (context.Type == "SPECIFIED_HIGHER_USAGE_OCCURRENCE")
            StepStyles.Members(context.As(context.Type, 6)).ForEach(usage => AddOccurrences(usage, occurrences));
        else if (context.Type is "PRODUCT_DEFINITION_SHAPE" or "PROPERTY_DEFINITION")
            AddOccurrences(context.As("PROPERTY_DEFINITION", 0)[2].Entity, occurrences);
        else if (context.Type == "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")
            AddOccurrences(context.All[0].Entity, occurrences);
        else if (subjects.TryGetValue(context, out var property))
            AddOccurrences(property, occurrences);
        else if (context.Type is "MAPPED_ITEM" or "NEXT_ASSEMBLY_USAGE_OCCURRENCE"
            || context.Is("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION"))
            occurrences.Add(structure.UsageOf(context));
    }

    /// <summary>
    /// The color of the front of surfaces. A fill comes before a rendering, and the styles of curves do not count.
    /// </summary>
    private DrawingColor? ColorIn(StepEntity style, int depth)
    {
        if (ofStyles.TryGetValue(style, out var known))
            return known;

        bool leadsOn = style.Type is "PRESENTATION_STYLE_ASSIGNMENT" or "PRESENTATION_STYLE_BY_CONTEXT" or "SURFACE_STYLE_USAGE"
            or "SURFACE_SIDE_STYLE" or "SURFACE_STYLE_FILL_AREA" or "FILL_AREA_STYLE" or "FILL_AREA_STYLE_COLOUR"
            or "SURFACE_STYLE_RENDERING" or "SURFACE_STYLE_RENDERING_WITH_PROPERTIES";
        if (!leadsOn || depth > DeepestStyle)
            return style.Type is "COLOUR_RGB" or "DRAUGHTING_PRE_DEFINED_COLOUR" ? StepStyles.ColorOf(style) : null;

        DrawingColor? found = null;
        foreach (var member in StepStyles.Members(style.All))
        {
            bool isSecondChoice = member.Type.StartsWith("SURFACE_STYLE_RENDERING", StringComparison.Ordinal)
                || (member.Type == "SURFACE_STYLE_USAGE" && member.All.First?.Word == "NEGATIVE");
            found = isSecondChoice ? found ?? ColorIn(member, depth + 1) : ColorIn(member, depth + 1) ?? found;
        }

        return ofStyles[style] = found;
    }

    /// <summary>A style that an item has only where all of some occurrences lead to it.</summary>
    private sealed record Override(StepEntity Item, DrawingColor? Color, bool IsHidden, List<StepEntity> Occurrences);
}
