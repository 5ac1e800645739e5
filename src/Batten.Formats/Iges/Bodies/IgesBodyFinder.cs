namespace Batten.Formats;

/// <summary>Notes which entities of each block give bodies, without reading them.</summary>
internal sealed class IgesBodyFinder(IgesFile file, IgesLabels labels, IgesStructure structure)
{
    private readonly Dictionary<Block, List<(IgesEntity Entity, Look Outer)>> looseFaces = [];
    private IgesBodyReader? reader;

    /// <summary>Whether an entity is a body or a loose face, unless it is part of one.</summary>
    public static bool MayBeBody(IgesEntity entity) =>
        entity.Type is IgesType.Solid or IgesType.Shell or IgesType.Face || IgesFaces.IsFace(entity);

    /// <summary>Notes an entity of a block, if it gives a body.</summary>
    public void Add(IgesEntity entity, Block block, Look outer)
    {
        if (entity.IsConstituent || !MayBeBody(entity))
            return;

        if (entity.Type is not (IgesType.Solid or IgesType.Shell))
        {
            (looseFaces.GetValueOrDefault(block) ?? (looseFaces[block] = [])).Add((entity, outer));
            return;
        }

        bool isSolid = entity.Type == IgesType.Solid;
        int faces = isSolid ? entity.Parts!.Sum(shell => shell.Entity?.Parts?.Length ?? 0) : entity.Parts!.Length;
        var owner = entity.Matrix == 0 ? block : new Block(entity.TypeName);
        owner.Bodies.Add(new(entity, BodyTally.One(isSolid, faces), drawing => ReaderFor(drawing).ReadShells(entity, outer)));
        if (owner != block)
            block.Add(new Instance(owner, entity, structure.Transforms.MatrixOf(entity, entity.Matrix)));
    }

    /// <summary>Gives each block its loose faces as one source, since they are sewn together.</summary>
    public void Finish()
    {
        foreach (var (block, faces) in looseFaces)
            block.Bodies.Add(new(faces[0].Entity, BodyTally.One(false, faces.Count), drawing => ReaderFor(drawing).Sew(faces)));
    }

    private IgesBodyReader ReaderFor(DrawingBuilder drawing) => reader ??= new(file, labels, structure.Edges, drawing);
}
