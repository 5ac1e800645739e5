namespace Batten.Formats;

/// <summary>Finds a file's products, the representations of each, how they are placed in one another, and the layers.</summary>
/// <remarks>Starting from the products leaves out what merely repeats them: presentations, drawings and properties.</remarks>
internal sealed class StepStructure(StepFile file, Block model)
{
    // Following a link costs as much as parsing so many bytes.
    private const int WorkPerLink = 32;

    private readonly StepStyles styles = new(file);
    private readonly Dictionary<StepEntity, string> layers = [];
    private readonly Dictionary<StepEntity, StepShape> products = [], owners = [], unowned = [];
    private readonly Dictionary<StepEntity, List<StepEntity>> links = [];

    // The representations that a product names itself, and the usage of a product that each relationship places.
    private readonly HashSet<StepEntity> principals = [];
    private readonly Dictionary<StepEntity, StepEntity> usages = [];
    private readonly List<StepEntity> placements = [];

    /// <summary>The products in the order of the file, then what they place. The list grows as mapped items are added.</summary>
    public List<StepShape> Shapes { get; } = [];

    public StepRepresentations Representations { get; } = new();

    /// <summary>The layer and the style that are assigned to an item or a representation.</summary>
    public Look LookOf(StepEntity entity) =>
        styles.LookOf(entity) with { Layer = layers.Count == 0 ? null : layers.GetValueOrDefault(entity) };

    /// <summary>The usage of a product that a relationship places, or else the entity itself.</summary>
    public StepEntity UsageOf(StepEntity placement) => usages.GetValueOrDefault(placement, placement);

    public void Read()
    {
        List<StepEntity> relationships = [], aspects = [];
        Each(file.Entities, entity => Note(entity, relationships, aspects));
        Each(relationships, NoteRelationship);
        Each(aspects, NoteAspect);
        foreach (var shape in Shapes)
            Gather(shape);

        // A file without products is read for what it has.
        if (Shapes.Count == 0)
        {
            foreach (var entity in file.Entities)
            {
                if (entity.Type.EndsWith("SHAPE_REPRESENTATION", StringComparison.Ordinal))
                    ShapeOf(entity);
            }
        }

        Each(placements, Place);
    }

    /// <summary>Places in a shape what a mapped item, in some units, refers to.</summary>
    public void AddMapped(StepEntity item, StepUnits units, Look look, StepShape parent)
    {
        var values = item.As("MAPPED_ITEM", 1);
        var source = values[0].Entity.As("REPRESENTATION_MAP", 0);
        var representation = source[1].Entity;
        var child = ShapeOf(representation, apartFrom: parent);
        var own = Representations.UnitsOf(representation);
        var map = child.Units.ScalingTo(own)
            .Then(StepPlacements.Frame(source[0].Entity).Inverse())
            .Then(own.ScalingTo(units))
            .Then(StepPlacements.Frame(values[1].Entity))
            .Then(units.ScalingTo(parent.Units));
        parent.Add((look with { Name = item.Name ?? parent.Name }).On(child, item, map, item.Name));
    }

    private static (StepEntity First, StepEntity Second) Ends(StepEntity relationship)
    {
        var values = relationship.As("REPRESENTATION_RELATIONSHIP", 0);
        return (values[2].Entity, values[3].Entity);
    }

    /// <summary>What a property, such as a shape, is a property of.</summary>
    private static StepEntity SubjectOf(StepEntity property) => property.As("PROPERTY_DEFINITION", 0)[2].Entity;

    private static bool IsProduct(StepEntity entity) =>
        entity.Is("PRODUCT_DEFINITION") || entity.Type == "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS";

    // A name is not worth a failure.
    private static string? NameOf(StepEntity definition) =>
        definition.As("PRODUCT_DEFINITION", 0).After(2).First?.Find()?.All.After(2).First?.Find()?.All is { } product
            ? product.After(1).First?.Label ?? product.First?.Label
            : null;

    private void Each(IEnumerable<StepEntity> entities, Action<StepEntity> take)
    {
        foreach (var entity in entities)
        {
            try
            {
                take(entity);
            }
            catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
            {
                file.Reject(entity, refusal, model);
            }
        }
    }

    private void Note(StepEntity entity, List<StepEntity> relationships, List<StepEntity> aspects)
    {
        switch (entity.Type)
        {
            case "SHAPE_DEFINITION_REPRESENTATION":
                var values = entity.As("PROPERTY_DEFINITION_REPRESENTATION", 0);
                var subject = SubjectOf(values[0].Entity);
                if (IsProduct(subject))
                    NoteProduct(subject, values[1].Entity);
                else if (subject.Type == "SHAPE_ASPECT")
                    aspects.Add(entity);
                break;
            case "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION":
                usages.TryAdd(entity.All[0].Entity, SubjectOf(entity.All[1].Entity));
                break;
            case "SHAPE_REPRESENTATION_RELATIONSHIP" or "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION"
                or "REPRESENTATION_RELATIONSHIP":
                relationships.Add(entity);
                break;
            case "PRESENTATION_LAYER_ASSIGNMENT":
                NoteLayer(entity.All);
                break;
            case "CONSTRUCTIVE_GEOMETRY_REPRESENTATION":
                model.Skip(entity.Type);
                break;
            case "DOCUMENT_FILE":
                NoteFile(entity);
                break;
        }
    }

    // A document may be anything, such as a data sheet. One that is a STEP file holds a part, whose curves are then missing.
    private void NoteFile(StepEntity document)
    {
        model.Skip(document.Type);
        if (document.All.First?.Label is { } name && FormatChoice.Named(name, [DrawingFormat.Step]) is not null)
            model.Warnings.Add((document, $"A part is in the file {Message.Quote(name)}, which is not opened."));
    }

    private void NoteProduct(StepEntity definition, StepEntity representation)
    {
        if (!products.TryGetValue(definition, out var shape))
            products[definition] = shape = owners.GetValueOrDefault(representation) ?? NewShape(definition, NameOf(definition));
        if (principals.Add(representation))
        {
            owners[representation] = shape;
            shape.Representations.Add(representation);
        }
    }

    private void NoteAspect(StepEntity definition)
    {
        var values = definition.As("PROPERTY_DEFINITION_REPRESENTATION", 0);
        var whole = SubjectOf(SubjectOf(values[0].Entity).As("SHAPE_ASPECT", 0)[2].Entity);
        products.GetValueOrDefault(whole)?.Aspects.Add(values[1].Entity);
    }

    private void NoteLayer(StepValue assignment)
    {
        if (assignment[0].Label is not { } name)
            return;

        foreach (var member in assignment[2].AllReferences())
        {
            var item = member.Find();
            if (item is { Type: "STYLED_ITEM" or "OVER_RIDING_STYLED_ITEM" } styled)
                item = styled.As("STYLED_ITEM", 1)[1].Find();
            if (item is { } found)
                layers.TryAdd(found, name);
        }
    }

    private void NoteRelationship(StepEntity relationship)
    {
        bool relatesShapes = relationship.Is("SHAPE_REPRESENTATION_RELATIONSHIP");
        if (usages.ContainsKey(relationship)
            || (relatesShapes && relationship.Is("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")))
        {
            placements.Add(relationship);
        }
        else if (relatesShapes)
        {
            var (first, second) = Ends(relationship);
            Link(first, second);
            Link(second, first);
        }

        void Link(StepEntity from, StepEntity to) => (links.TryGetValue(from, out var list) ? list : links[from] = []).Add(to);
    }

    /// <summary>Adds the representations that are linked to a shape's, either way, short of those of other products.</summary>
    private void Gather(StepShape shape)
    {
        HashSet<StepEntity> seen = [.. shape.Representations];
        for (int i = 0; i < shape.Representations.Count; i++)
        {
            var representation = shape.Representations[i];
            owners.TryAdd(representation, shape);
            if (shape.Units.Meters is null)
                shape.Units = Representations.UnitsOf(representation);
            if (!links.TryGetValue(representation, out var linked))
                continue;

            file.CountWork(representation, (long)WorkPerLink * linked.Count);
            shape.Representations.AddRange(linked.Where(other => !principals.Contains(other) && seen.Add(other)));
        }
    }

    private void Place(StepEntity relationship)
    {
        var (first, second) = Ends(relationship);
        var map = Representations.MapOf(relationship, first, second);
        if (IsReversed(relationship, owners.GetValueOrDefault(first), owners.GetValueOrDefault(second)))
            (first, second, map) = (second, first, map.Inverse());

        var parent = ShapeOf(second);
        var child = usages.ContainsKey(relationship) ? ShapeOf(first) : ShapeOf(first, apartFrom: parent);
        map = child.Units.ScalingTo(Representations.UnitsOf(first))
            .Then(map)
            .Then(Representations.UnitsOf(second).ScalingTo(parent.Units));
        string? occurrence = usages.TryGetValue(relationship, out var usage) ? StepNames.OfUsage(usage) : null;
        parent.Add(new Instance(child, relationship, map) { Name = parent.Name, Occurrence = occurrence });
    }

    // The first representation should be the part's and the second the assembly's. Where they are not, the products tell.
    private bool IsReversed(StepEntity relationship, StepShape? first, StepShape? second)
    {
        if (!usages.TryGetValue(relationship, out var usage))
            return first is not null && second is null && principals.Contains(first.Representations[0]);

        var values = usage.As("PRODUCT_DEFINITION_RELATIONSHIP", 0);
        StepShape? assembly = products.GetValueOrDefault(values[3].Entity), part = products.GetValueOrDefault(values[4].Entity);
        return first != second && ((first is not null && first == assembly) || (second is not null && second == part));
    }

    /// <summary>The shape that a representation is part of. One that is placed in its own shape is a shape by itself.</summary>
    private StepShape ShapeOf(StepEntity representation, StepShape? apartFrom = null)
    {
        bool owned = owners.TryGetValue(representation, out var shape);
        if ((owned && shape != apartFrom) || unowned.TryGetValue(representation, out shape))
            return shape!;

        unowned[representation] = shape = NewShape(representation, null);
        shape.Representations.Add(representation);
        shape.Units = Representations.UnitsOf(representation);
        if (!owned)
            Gather(shape);
        return shape;
    }

    private StepShape NewShape(StepEntity source, string? name)
    {
        Shapes.Add(new StepShape(Shapes.Count + 1, source, name) { Name = name });
        return Shapes[^1];
    }
}
