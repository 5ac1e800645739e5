namespace Batten.Formats;

/// <summary>Walks down from the entities that are part of no other, and gathers their curves and bodies in blocks.</summary>
/// <remarks>Whatever is reached by several ways becomes a block, so that each entity is visited once.</remarks>
internal sealed class IgesReader
{
    private const string BoundaryInParameters = "boundary in parameter space";

    private readonly IgesFile file;
    private readonly DrawingBuilder drawing;
    private readonly IgesStyles styles;
    private readonly IgesCurves curves;
    private readonly IgesEdges edges;
    private readonly IgesTransforms transforms;
    private readonly Dictionary<IgesEntity, Block> blocks = [];
    private readonly Dictionary<IgesEntity, NurbsCurve[]> sharedCurves = [];
    private readonly Dictionary<(Block, IgesEntity, int Edge), IgesEntity> firstParents = [];
    private readonly IgesBodyFinder bodies;
    private readonly bool hasBodies;
    private long points;

    public IgesReader(IgesFile file, DrawingBuilder drawing)
    {
        this.file = file;
        this.drawing = drawing;
        var labels = new IgesLabels(file, drawing);
        styles = new(file, labels, drawing);
        var structure = new IgesStructure(file, labels, drawing);
        curves = new(file, labels);
        edges = structure.Edges;
        transforms = structure.Transforms;
        bodies = new(file, labels, structure);
        hasBodies = file.Entities.Any(IgesBodyFinder.MayBeBody);
    }

    public Block Build()
    {
        var model = new Block("The model");
        foreach (var entity in file.Entities)
        {
            if (entity.Parents + entity.Groups == 0)
                TakeFree(entity, model, default);
        }

        bodies.Finish();
        drawing.TypesOfBodies.Add(BoundaryInParameters);
        if (file.Global.Scale == 1 || file.Entities.Count == 0)
            return model;

        var world = new Block("The world");
        world.Add(new Instance(model, file.Entities[0], Transform3.Scaling(1 / file.Global.Scale)));
        return world;
    }

    private void TakeFree(IgesEntity entity, Block block, Look outer)
    {
        if (entity.IsPartOfAnnotation)
            block.Skip($"{entity.TypeName} in an annotation");
        else if (entity.IsInParameterSpace)
            block.Skip($"{entity.TypeName} in parameter space");
        else
            Take(entity, block, outer);
    }

    private void Take(IgesEntity entity, Block block, Look outer)
    {
        drawing.Options.CancellationToken.ThrowIfCancellationRequested();
        if (entity.IsAuxiliary)
            return;

        bodies.Add(entity, block, outer);
        if (entity.Type is IgesType.SubfigureInstance or IgesType.NetworkInstance)
        {
            TakeInstance(entity, entity.Parts![0].Entity!, block, outer);
        }
        else if (entity.Parts is not null || IgesCurves.IsSeparateSegments(entity))
        {
            // A curve takes its own matrix, and that of a group does not move its members.
            int matrix = entity.Parts is null || entity.IsGroup ? 0 : entity.Matrix;
            if (matrix == 0 && !entity.IsShared)
                Fill(entity, block, outer);
            else
                Place(BlockOf(entity), entity, transforms.MatrixOf(entity, matrix), block, outer);
        }
        else if (IgesCurves.IsCurve(entity))
        {
            Fill(entity, block, outer);
        }
        else
        {
            block.Skip(entity.TypeName);
            if (IgesBodyFinder.MayBeBody(entity))
                drawing.TypesOfBodies.Add(entity.TypeName);
        }
    }

    private void TakeInstance(IgesEntity instance, IgesEntity subfigure, Block block, Look outer)
    {
        if (subfigure.Type == IgesType.ExternalReference)
        {
            block.Warnings.Add((instance, "The subfigure is in another file, which is not opened."));
            block.Skip(subfigure.TypeName);
            return;
        }

        var placement = transforms.PlacementOf(instance, subfigure);
        Place(BlockOf(subfigure), instance, placement, block, styles.LookOf(instance, styles.LookOf(subfigure, outer)));
    }

    private static void Place(Block inner, IgesEntity place, Transform3 placement, Block block, Look look) =>
        block.Add(look.On(inner, place, placement));

    private Block BlockOf(IgesEntity entity)
    {
        if (blocks.TryGetValue(entity, out var block))
            return block;

        // A subfigure's labels yield to those of its instance, which therefore passes on both.
        bool isSubfigure = entity.Type is IgesType.Subfigure or IgesType.NetworkSubfigure;
        blocks[entity] = block = new Block(entity.TypeName) { Name = isSubfigure ? entity.Name : null };
        if (isSubfigure)
            TakeParts(entity, block, default);
        else
            Fill(entity, block, default);
        return block;
    }

    private void Fill(IgesEntity entity, Block block, Look outer)
    {
        if (entity.Parts is not null)
        {
            TakeParts(entity, block, styles.LookOf(entity, outer));
            return;
        }

        foreach (var curve in CurvesOf(entity, block))
            Add(curve, entity, block, outer);
    }

    private void TakeParts(IgesEntity parent, Block block, Look own)
    {
        for (int i = 0; i < parent.Parts!.Length; i++)
        {
            var (entity, edge, matrix) = parent.Parts[i];
            if (parent.Type == IgesType.EdgeList)
                TakeEdge(parent, parent, i + 1, block, own);
            else if (entity is null)
                ReportMissingPart(parent, block);
            else if (edge != 0)
                TakeEdge(parent, entity, edge, block, styles.LookOf(entity, own));
            else if (matrix != 0)
                Place(Wrap(entity), parent, transforms.MatrixOf(parent, matrix), block, own);
            else if (parent.IsGroup && entity.Parents == 0 && IsNew(parent, entity, 0, block))
                TakeFree(entity, block, own);
            else if (!parent.IsGroup && IsNew(parent, entity, 0, block))
                Take(entity, block, IsBlankedMember(entity) ? own with { IsHidden = true } : own);
        }

        bool IsBlankedMember(IgesEntity item) => item.IsBlanked && parent is { Type: IgesType.Subfigure, DefersToParts: true };

        Block Wrap(IgesEntity item)
        {
            var holder = new Block(item.TypeName);
            Take(item, holder, default);
            return holder;
        }
    }

    private static void ReportMissingPart(IgesEntity parent, Block block)
    {
        if (parent.Type is IgesType.Boundary or IgesType.CurveOnSurface or IgesType.TrimmedSurface)
            block.Skip(BoundaryInParameters);
        else if (!parent.IsGroup)
            block.Warnings.Add((parent, "The pointer to one of its parts is 0."));
    }

    // What two faces or two groups share is still one curve. Only a composite or a subfigure can ask for the same one twice.
    private bool IsNew(IgesEntity parent, IgesEntity entity, int edge, Block block) =>
        !entity.IsShared
        || firstParents.TryAdd((block, entity, edge), parent)
        || (firstParents[(block, entity, edge)] == parent && parent.Type is IgesType.CompositeCurve or IgesType.Subfigure);

    private void TakeEdge(IgesEntity parent, IgesEntity list, int edge, Block block, Look outer)
    {
        if (edge < 1 || edge > list.Parts!.Length)
            throw file.Error(parent, Invariant($"Its edge is not among the {list.Parts!.Length} of D{list.Number}."));
        if (!IsNew(parent, list, edge, block) || list.Parts[edge - 1].Entity is not { } entity)
            return;

        if (!IgesCurves.IsCurve(entity) || IgesCurves.IsSeparateSegments(entity))
        {
            Take(entity, block, outer);
            return;
        }

        foreach (var curve in CurvesOf(entity, block))
        {
            try
            {
                Add(edges.Cut(curve, list, edge), entity, block, outer);
            }
            catch (Exception fault) when (DrawingBuilder.IsRefusal(fault))
            {
                Reject(entity, fault, block);
            }
        }
    }

    private NurbsCurve[] CurvesOf(IgesEntity entity, Block block)
    {
        if (drawing.Options.SkipsCurves)
            return [];
        if (sharedCurves.TryGetValue(entity, out var found))
            return found;

        try
        {
            var matrix = transforms.MatrixOf(entity, entity.Matrix);
            found = curves.Read(entity, cause => block.Warnings.Add((entity, cause)));
            if (matrix != Transform3.Identity)
                found = Array.ConvertAll(found, curve => curve.Transform(matrix));
        }
        catch (Exception fault) when (DrawingBuilder.IsRefusal(fault))
        {
            Reject(entity, fault, block);
            found = [];
        }

        if (entity.IsShared)
            sharedCurves[entity] = found;
        if (!hasBodies)
            entity.Parameters = null;
        return found;
    }

    private void Reject(IgesEntity entity, Exception fault, Block block)
    {
        block.Warnings.Add((entity, drawing.CountBadEntity(entity, Refusal.CauseOf(fault))));
        block.Skip(entity.TypeName);
    }

    private void Add(NurbsCurve curve, IgesEntity entity, Block block, Look outer)
    {
        // Edges may cut one long curve again and again.
        if ((points += curve.Points.Length) > Limits.MaxPoints)
            drawing.CheckSize(entity.ToString(), 0, points);

        block.Add(styles.LookOf(entity, outer).On(curve));
    }
}
