namespace Batten.Formats;

/// <summary>Walks down from the items of representations to their edges and free curves, taking each once for a shape.</summary>
internal sealed class StepItems(StepFile file, StepStructure structure)
{
    // The shape for which each entity was last taken.
    private readonly int[] takenFor = new int[file.Records.Count];
    private readonly HashSet<(int Shape, StepEntity From, StepEntity To)> facetSides = [];
    private readonly List<NurbsCurve> pieces = [];
    private long curveCount, pointCount;

    private StepShape shape = null!;
    private StepCurveReader geometry = null!;
    private StepUnits units = null!;
    private Transform3? scaling;

    /// <summary>
    /// Adds items, whose context has some units, to a shape. All of one shape's items come before the next one's.
    /// </summary>
    public void Add(IEnumerable<StepEntity> items, StepUnits context, Look look, StepShape owner)
    {
        shape = owner;
        units = context;
        geometry = new StepCurveReader(context, owner);
        scaling = context.ScalingTo(owner.Units) is var map && map != Transform3.Identity ? map : null;
        foreach (var item in items)
            Take(item, look with { Name = item.Name ?? owner.Name });
    }

    private void Take(StepEntity item, Look look)
    {
        if (takenFor[item.Index] == shape.Number)
        {
            file.CheckNotEntered(item);
            return;
        }

        takenFor[item.Index] = shape.Number;
        try
        {
            TakeNew(item, structure.LookOf(item).Within(look));
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            pieces.Clear();
            file.Reject(item, refusal, shape);
        }
    }

    private void TakeNew(StepEntity item, Look look)
    {
        switch (item.Type)
        {
            case "MAPPED_ITEM":
                structure.AddMapped(item, units, look, shape);
                break;
            case "AXIS2_PLACEMENT_3D" or "AXIS2_PLACEMENT_2D" or "AXIS1_PLACEMENT" or "VERTEX_LOOP" or "VERTEX_SHELL"
                or "CARTESIAN_TRANSFORMATION_OPERATOR_3D":
                break;
            case not "COMPOUND_REPRESENTATION_ITEM" when file.Drawing.Options.SkipsCurves:
                shape.HasUnreadItems = true;
                break;
            case "ORIENTED_EDGE" or "EDGE_LOOP" or "FACE_BOUND" or "FACE_OUTER_BOUND" or "PATH" or "OPEN_PATH" or "ORIENTED_PATH"
                or "ORIENTED_FACE" or "CLOSED_SHELL" or "OPEN_SHELL" or "ORIENTED_CLOSED_SHELL" or "ORIENTED_OPEN_SHELL"
                or "WIRE_SHELL" or "CONNECTED_FACE_SET" or "CONNECTED_EDGE_SET" or "MANIFOLD_SOLID_BREP" or "BREP_WITH_VOIDS"
                or "FACETED_BREP" or "SHELL_BASED_SURFACE_MODEL" or "FACE_BASED_SURFACE_MODEL" or "SHELL_BASED_WIREFRAME_MODEL"
                or "EDGE_BASED_WIREFRAME_MODEL" or "GEOMETRIC_SET" or "GEOMETRIC_CURVE_SET" or "COMPOUND_REPRESENTATION_ITEM":
                TakeAll(item, item.All, look);
                break;
            case "SEAM_EDGE":
                TakeAll(item, item.As("ORIENTED_EDGE", 3)[0], look);
                break;
            case "ADVANCED_FACE" or "FACE_SURFACE" or "FACE" or "SUBFACE":
                TakeAll(item, item.As("FACE", 1)[0], look);
                break;
            case "CURVE_BOUNDED_SURFACE":
                TakeAll(item, item.As("CURVE_BOUNDED_SURFACE", 1)[1], look);
                break;
            case "EDGE_CURVE":
                var edge = item.As("EDGE_CURVE", 3);
                CutEdge(item.As("EDGE", 1), edge[0].Entity, edge[1].Boolean);
                Emit(item, structure.LookOf(item).Within(structure.LookOf(edge[0].Entity)).Within(look));
                break;
            case "POLY_LOOP":
                CutFacet(item.As("POLY_LOOP", 1)[0]);
                Emit(item, look);
                break;
            default:
                geometry.ReadBounded(item)?.AddWhole(pieces);
                Emit(item, look);
                break;
        }
    }

    private void TakeAll(StepEntity item, StepValue members, Look look)
    {
        using var visit = file.Enter(item);
        foreach (var member in members.AllReferences())
            Take(member.Entity, look);
    }

    private void CutEdge(StepValue vertices, StepEntity basisCurve, bool sameSense)
    {
        if (geometry.Read(basisCurve) is { } curve && geometry.Locate(vertices[0].Entity) is { } start
            && geometry.Locate(vertices[1].Entity) is { } end)
            curve.Cut(StepCurve.Bound.At(start), StepCurve.Bound.At(end), sameSense, pieces);
    }

    // A facet has no edge entities: its neighbor runs between the same two points.
    private void CutFacet(StepValue corners)
    {
        var previous = corners[corners.Count - 1].Entity;
        foreach (var corner in corners)
        {
            var next = corner.Entity;
            if (!facetSides.Contains((shape.Number, next, previous)) && facetSides.Add((shape.Number, previous, next)))
                pieces.Add(Lines.Segment(StepPlacements.Point(previous), StepPlacements.Point(next)));
            previous = next;
        }
    }

    private void Emit(StepEntity item, Look look)
    {
        look = look with { Name = item.Name ?? look.Name };
        foreach (var piece in pieces)
        {
            curveCount++;
            pointCount += piece.Points.Length;
            if (curveCount > Limits.MaxCurves || pointCount > Limits.MaxPoints)
                file.Drawing.CheckSize(item.ToString(), curveCount, pointCount);
            shape.Add(look.On(scaling is { } map ? piece.Transform(map) : piece));
        }

        pieces.Clear();
    }
}
