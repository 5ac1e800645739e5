namespace Batten.Formats;

/// <summary>Notes which items of a shape are bodies, and how to build them later. It looks no deeper than their shells.</summary>
/// <remarks>
/// It runs in every reading, so it never warns or fails: what is wrong with an item is told when its body is built.
/// </remarks>
internal sealed class StepBodyFinder(StepFile file, StepStructure structure)
{
    private readonly HashSet<int> taken = [];
    private readonly List<BodySource> exact = [], tessellated = [];

    private StepBodyStyles Styles => field ??= new(file, structure);

    /// <summary>The list of a shell's faces.</summary>
    public static StepValue FacesOf(StepEntity shell) => shell.Type switch
    {
        "CLOSED_SHELL" or "OPEN_SHELL" or "CONNECTED_FACE_SET" => shell.As("CONNECTED_FACE_SET", 1)[0],
        "TESSELLATED_SOLID" or "TESSELLATED_SHELL" => shell.As(shell.Type, 1)[0],
        _ => throw shell.Fault("It stands where a shell is needed"),
    };

    /// <summary>Adds the bodies of some representations to a shape.</summary>
    public void Add(IEnumerable<StepEntity> representations, StepShape shape)
    {
        foreach (var representation in representations.Where(each => !StepWholeSurfaces.AreIn(each)))
            Guarded(() => Add(StepStyles.Members(representation.As("REPRESENTATION", 1)[0]), representation, shape));
        Finish(shape);
    }

    /// <summary>Adds the bodies of a file that has no representations.</summary>
    public void AddLoose(StepShape shape)
    {
        var solids = file.Entities.Where(entity => IsSolid(entity.Type) || entity.Type == "SHELL_BASED_SURFACE_MODEL").ToList();
        var items = solids.Count > 0
            ? solids
            : file.Entities.Where(entity => entity.Type is "CLOSED_SHELL" or "OPEN_SHELL").ToList();
        Add(items.Count > 0 ? items : file.Entities.Where(entity => entity.Type == "ADVANCED_FACE"), null, shape);
        Finish(shape);
    }

    private static bool IsSolid(string type) => type is "MANIFOLD_SOLID_BREP" or "BREP_WITH_VOIDS" or "FACETED_BREP";

    private static bool IsUnsupportedSolid(string type) => type is "CSG_SOLID" or "SOLID_REPLICA" or "BOOLEAN_RESULT" or "BLOCK"
        or "SPHERE" or "TORUS" or "RIGHT_CIRCULAR_CYLINDER" or "RIGHT_CIRCULAR_CONE" or "RIGHT_ANGULAR_WEDGE"
        or "SWEPT_DISK_SOLID"
        or "EXTRUDED_AREA_SOLID" or "EXTRUDED_FACE_SOLID" or "REVOLVED_AREA_SOLID" or "REVOLVED_FACE_SOLID";

    private static void Guarded(Action look)
    {
        try
        {
            look();
        }
        catch (InvalidDataException)
        {
            // The reading of curves warns of the same fault.
        }
    }

    /// <summary>The faces that a solid, a shell or a face lists. A tessellated face counts as one.</summary>
    private static int CountFaces(StepEntity item, int depth = 0)
    {
        if (item.Type is "CLOSED_SHELL" or "OPEN_SHELL" or "CONNECTED_FACE_SET" or "TESSELLATED_SOLID" or "TESSELLATED_SHELL")
            return FacesOf(item).Count;

        bool leadsToShells = IsSolid(item.Type) || item.Type is "ORIENTED_CLOSED_SHELL" or "ORIENTED_OPEN_SHELL";
        return leadsToShells && depth < 2 ? StepStyles.Members(item.All).Sum(member => CountFaces(member, depth + 1)) : 1;
    }

    // A part may hold a mesh of its solids beside them.
    private void Finish(StepShape shape)
    {
        shape.Bodies.AddRange(exact.Count > 0 ? exact : tessellated);
        exact.Clear();
        tessellated.Clear();
        taken.Clear();
    }

    private void Add(IEnumerable<StepEntity> items, StepEntity? representation, StepShape shape)
    {
        List<StepEntity> holders = representation is { } holder ? [holder] : [];
        foreach (var item in items)
            Take(item);

        void Take(StepEntity item)
        {
            if (item.Type is "SHELL_BASED_SURFACE_MODEL" or "FACE_BASED_SURFACE_MODEL" or "GEOMETRIC_SET"
                or "COMPOUND_REPRESENTATION_ITEM")
            {
                if (holders.Count > Limits.MaxNesting || !taken.Add(item.Index))
                    return;

                holders.Add(item);
                StepStyles.Members(item.All).ForEach(Take);
                holders.RemoveAt(holders.Count - 1);
            }
            else if (ListFor(item) is { } list && taken.Add(item.Index))
            {
                list.Add(Source(item, [.. holders, item], representation, shape));
            }
        }
    }

    private List<BodySource>? ListFor(StepEntity item) => item.Type switch
    {
        "CLOSED_SHELL" or "OPEN_SHELL" or "ORIENTED_CLOSED_SHELL" or "ORIENTED_OPEN_SHELL" or "CONNECTED_FACE_SET"
            or "ADVANCED_FACE"
            or "FACE_SURFACE" or "ORIENTED_FACE" => exact,
        "TESSELLATED_SOLID" or "TESSELLATED_SHELL" => tessellated,
        var type when StepTriangles.Holds(type) => tessellated,
        var type when IsSolid(type) || IsUnsupportedSolid(type) || StepSurfaceReader.IsBounded(item) => exact,
        _ => null,
    };

    /// <param name="item">The body's entity.</param>
    /// <param name="lineage">What holds it, from its representation down to itself.</param>
    /// <param name="representation">What gives its units, if anything.</param>
    /// <param name="shape">The part that it is in.</param>
    private BodySource Source(StepEntity item, StepEntity[] lineage, StepEntity? representation, StepShape shape)
    {
        bool isSolid = IsSolid(item.Type) || IsUnsupportedSolid(item.Type)
            || item.Type is "CLOSED_SHELL" or "ORIENTED_CLOSED_SHELL" or "TESSELLATED_SOLID";
        int faces = 0;
        Guarded(() => faces = CountFaces(item));
        StepEntity[] faceSources = [];
        return new(item, BodyTally.One(isSolid, faces), Build)
        {
            Restyle = (body, instances) => Styles.Restyle(body, lineage, faceSources, instances),
        };

        IEnumerable<DrawingBody> Build(DrawingBuilder drawing)
        {
            file.StartBodies();
            if (IsUnsupportedSolid(item.Type))
                throw new InvalidDataException("Only solids that are given by their boundaries are supported.");

            var units = representation is { } holder ? structure.Representations.UnitsOf(holder) : shape.Units;
            var reader = new StepBodyReader(drawing, units, Styles);
            if (reader.Read(item, isSolid) is not { } body)
                return [];

            faceSources = reader.FaceSources;
            var look = lineage.Aggregate(default(Look), (outer, entity) => structure.LookOf(entity).Within(outer));
            return
            [
                body with
                {
                    Placement = units.ScalingTo(shape.Units),
                    Name = StepNames.OfBody(lineage, shape),
                    Layer = look.Layer,
                    IsHidden = look.IsHidden,
                },
            ];
        }
    }
}
