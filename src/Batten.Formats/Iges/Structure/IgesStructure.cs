namespace Batten.Formats;

/// <summary>Links each entity to its parts and counts its parents, and refuses pointers that dangle or circle.</summary>
/// <remarks>Programs disagree on the flags that mark an entity as dependent, so it is the pointers that tell.</remarks>
internal sealed class IgesStructure
{
    // A level of nesting takes an instance and its subfigure, and the topology of a solid lies below the last.
    private static readonly int LongestChain = 3 * Limits.MaxNesting;

    private readonly IgesFile file;
    private readonly IgesLabels labels;
    private readonly DrawingBuilder drawing;
    private readonly List<IgesPart> parts = [];

    // By entity: 0 before it is visited, and -1 meanwhile.
    private readonly int[] heights;

    public IgesStructure(IgesFile file, IgesLabels labels, DrawingBuilder drawing)
    {
        this.file = file;
        this.labels = labels;
        this.drawing = drawing;
        Edges = new(file);
        Transforms = new(file, drawing);
        foreach (var entity in file.Entities)
        {
            drawing.Options.CancellationToken.ThrowIfCancellationRequested();
            try
            {
                Link(entity);
            }
            catch (InvalidDataException fault)
            {
                // Its parts could no longer be told from free curves.
                throw file.Error(entity, fault.Message);
            }
        }

        // Loops reach into an edge list, so its curves are shared if it is.
        foreach (var list in file.Entities.Where(entity => entity is { Type: IgesType.EdgeList, IsShared: true }))
            Array.ForEach(list.Parts!, part => part.Entity?.Parents += 1);

        heights = new int[file.Entities.Count];
        foreach (var entity in file.Entities)
            HeightOf(entity, 0);
    }

    public IgesEdges Edges { get; }

    public IgesTransforms Transforms { get; }

    private int HeightOf(IgesEntity entity, int depth)
    {
        ref int height = ref heights[entity.Number / 2];
        if (height < 0)
            throw file.Error(entity, "It contains itself.");
        if (depth + height > LongestChain)
            drawing.CheckNesting(entity.ToString(), depth + height);
        if (height > 0)
            return height;

        height = -1;
        int below = 0;
        foreach (var part in entity.Parts ?? [])
            below = Math.Max(below, part.Entity is null ? 0 : HeightOf(part.Entity, depth + 1));
        return height = below + 1;
    }

    private void Link(IgesEntity entity)
    {
        if (DefiningPointers(entity.Type) is > 0 and int count)
        {
            CountDefiningReferences(entity, count);
            return;
        }

        parts.Clear();
        if (ReadParts(entity) is not { } rest)
            return;

        labels.FindName(entity, rest);
        entity.Parts = [.. parts];
        foreach (var part in parts)
        {
            if (entity.IsGroup)
                part.Entity?.Groups += 1;
            else
                part.Entity?.Parents += 1;
            part.Entity?.IsConstituent |= entity.Type is IgesType.Solid or IgesType.Shell;
        }
    }

    // These give no curves, and the curves that define them are not free.
    private static int DefiningPointers(IgesType type) => type switch
    {
        IgesType.RuledSurface or IgesType.SurfaceOfRevolution => 2,
        IgesType.TabulatedCylinder or IgesType.OffsetCurve or IgesType.OffsetSurface or IgesType.SolidOfRevolution
            or IgesType.SolidOfExtrusion or IgesType.RectangularArray or IgesType.CircularArray or IgesType.BooleanTree
            or (>= IgesType.PlaneSurface and <= IgesType.ToroidalSurface) => 1,
        _ => 0,
    };

    private void CountDefiningReferences(IgesEntity entity, int count)
    {
        var parameters = file.Open(entity);
        if (entity.Type == IgesType.OffsetSurface)
            parameters.Skip(4);

        if (entity.Type == IgesType.BooleanTree)
        {
            // Operands are negated, to tell them from operations.
            for (int left = parameters.Count(); left > 0; left--)
                file.Find(-parameters.Integer())?.Parents += 1;
            return;
        }

        CountReferences(parameters, count);
        if (entity.Type == IgesType.OffsetCurve)
        {
            parameters.Skip();
            CountReferences(parameters);
        }
    }

    private void CountReferences(IgesParameters parameters, int count = 1)
    {
        for (int i = 0; i < count; i++)
        {
            var entity = file.Find(parameters.Integer());
            entity?.Parents += 1;
            entity?.IsConstituent = true;
        }
    }

    /// <summary>Collects an entity's parts and returns what follows them, or null if it is not made of parts.</summary>
    private IgesParameters? ReadParts(IgesEntity entity)
    {
        Action<IgesEntity, IgesParameters>? read = entity.Type switch
        {
            IgesType.CompositeCurve => ReadList,
            IgesType.Associativity when entity.IsGroup => ReadList,
            IgesType.Plane => ReadPlane,
            IgesType.Boundary => ReadBoundary,
            IgesType.CurveOnSurface => ReadCurveOnSurface,
            IgesType.BoundedSurface => ReadBoundedSurface,
            IgesType.TrimmedSurface => ReadTrimmedSurface,
            IgesType.Subfigure or IgesType.NetworkSubfigure => ReadSubfigure,
            IgesType.SubfigureInstance or IgesType.NetworkInstance => ReadInstance,
            IgesType.SolidAssembly => ReadAssembly,
            IgesType.SolidInstance => Add,
            IgesType.Solid => ReadSolid,
            IgesType.Shell => ReadOrientedList,
            IgesType.Face => ReadFace,
            IgesType.Loop => ReadLoop,
            IgesType.EdgeList => ReadEdgeList,
            _ => null,
        };
        if (read is null)
            return null;

        var parameters = file.Open(entity);
        read(entity, parameters);
        return entity.Type == IgesType.Plane && parts[0].Entity is null ? null : parameters;
    }

    private void Add(IgesEntity entity, IgesParameters parameters) =>
        parts.Add(new(parameters.Integer() is not 0 and int pointer ? file.Follow(entity, pointer) : null));

    private void AddEach(IgesEntity entity, IgesParameters parameters, int count, int flagsEach = 0)
    {
        for (int i = 0; i < count; i++)
        {
            Add(entity, parameters);
            parameters.Skip(flagsEach);
        }
    }

    private void ReadList(IgesEntity entity, IgesParameters parameters) => AddEach(entity, parameters, parameters.Count());

    private void ReadOrientedList(IgesEntity entity, IgesParameters parameters) =>
        AddEach(entity, parameters, parameters.Count(), flagsEach: 1);

    // Four coefficients, the boundary if there is one, and the place and size of a symbol.
    private void ReadPlane(IgesEntity entity, IgesParameters parameters)
    {
        parameters.Skip(4);
        AddEach(entity, parameters, 1, flagsEach: 4);
    }

    // Two flags, the surface, and each curve with its sense and its images in parameter space.
    private void ReadBoundary(IgesEntity entity, IgesParameters parameters)
    {
        parameters.Skip(2);
        CountReferences(parameters);
        for (int left = parameters.Count(); left > 0; left--)
        {
            AddEach(entity, parameters, 1, flagsEach: 1);
            CountReferences(parameters, parameters.Count());
        }
    }

    // A flag, the surface, the curve in parameter space, the one in model space, and a flag.
    private void ReadCurveOnSurface(IgesEntity entity, IgesParameters parameters)
    {
        parameters.Skip();
        CountReferences(parameters, 2);
        AddEach(entity, parameters, 1, flagsEach: 1);
    }

    private void ReadBoundedSurface(IgesEntity entity, IgesParameters parameters)
    {
        parameters.Skip();
        CountReferences(parameters);
        ReadList(entity, parameters);
    }

    // The outer boundary is 0 where it is that of the surface's domain.
    private void ReadTrimmedSurface(IgesEntity entity, IgesParameters parameters)
    {
        CountReferences(parameters);
        parameters.Skip();
        AddEach(entity, parameters, 1 + parameters.Count());
    }

    private void ReadSubfigure(IgesEntity entity, IgesParameters parameters)
    {
        parameters.Skip();
        entity.Name = parameters.Text() ?? entity.Name;
        ReadList(entity, parameters);
    }

    private void ReadInstance(IgesEntity entity, IgesParameters parameters)
    {
        int pointer = parameters.Integer();
        bool network = entity.Type == IgesType.NetworkInstance;
        parts.Add(new(file.Find(pointer) is { Type: IgesType.ExternalReference } external
            ? external
            : file.Follow(entity, pointer, network ? IgesType.NetworkSubfigure : IgesType.Subfigure)));
        Transforms.ReadPlacement(entity, parameters);
    }

    private void ReadAssembly(IgesEntity entity, IgesParameters parameters)
    {
        ReadList(entity, parameters);
        for (int i = 0; i < parts.Count; i++)
            parts[i] = parts[i] with { Matrix = parameters.Integer() };
    }

    // The outer shell, and the voids.
    private void ReadSolid(IgesEntity entity, IgesParameters parameters)
    {
        AddEach(entity, parameters, 1, flagsEach: 1);
        ReadOrientedList(entity, parameters);
    }

    private void ReadFace(IgesEntity entity, IgesParameters parameters)
    {
        CountReferences(parameters);
        int loops = parameters.Count();
        parameters.Skip();
        AddEach(entity, parameters, loops);
    }

    // Each item is an edge or a vertex of some list, with its sense and its flagged images in parameter space.
    private void ReadLoop(IgesEntity entity, IgesParameters parameters)
    {
        for (int left = parameters.Count(); left > 0; left--)
        {
            bool isEdge = parameters.Integer() == 0;
            int list = parameters.Integer();
            int index = parameters.Integer();
            if (isEdge && file.Find(list)?.Type != IgesType.VertexList)
                parts.Add(new(file.Follow(entity, list, IgesType.EdgeList), index > 0 ? index : -1));

            parameters.Skip();
            for (int images = parameters.Count(2); images > 0; images--)
            {
                parameters.Skip();
                CountReferences(parameters);
            }
        }
    }

    private void ReadEdgeList(IgesEntity entity, IgesParameters parameters)
    {
        var ends = new (Point3, Point3)[parameters.Count(5)];
        foreach (ref var pair in ends.AsSpan())
        {
            Add(entity, parameters);
            pair = (Edges.ReadVertex(entity, parameters), Edges.ReadVertex(entity, parameters));
        }

        Edges.Add(entity, ends);
    }
}
