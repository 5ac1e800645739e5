namespace Batten.Formats;

/// <summary>Reads one body: first all its faces as drafts, whose loops are mended, and then it builds them.</summary>
/// <param name="drawing">Takes the warnings.</param>
/// <param name="units">Those of the body's context.</param>
/// <param name="styles">Gives the faces their colors.</param>
internal sealed class StepBodyReader(DrawingBuilder drawing, StepUnits units, StepBodyStyles styles)
{
    private readonly FaceCollector collector = new(drawing);
    private readonly StepSurfaceReader surfaces = new(units);
    private readonly HashSet<int> taken = [];

    // A null starts a void.
    private readonly List<(DraftFace? Face, DrawingColor? Color)> drafts = [];

    /// <summary>The entity of each face of the body that was read.</summary>
    public StepEntity[] FaceSources { get; private set; } = [];

    private StepEdgeReader Edges => field ??= new(surfaces.Curves);

    private StepTriangles Triangles => field ??= new();

    /// <summary>The body of a solid, a shell, a face or a bounded surface, or null after a warning.</summary>
    public DrawingBody? Read(StepEntity item, bool isSolid)
    {
        if (item.Is("MANIFOLD_SOLID_BREP") || item.Type is "FACETED_BREP" or "BREP_WITH_VOIDS")
            AddSolid(item);
        else if (item.Type.EndsWith("SHELL", StringComparison.Ordinal)
            || item.Type is "CONNECTED_FACE_SET" or "TESSELLATED_SOLID")
            AddShell(item, isReversed: false, color: null);
        else
            AddFace(item, isReversed: false, color: null);

        foreach (var (face, color) in drafts)
        {
            if (face is null)
                collector.StartVoid();
            else
                collector.Add(face.Source, color, face.Build);
        }

        var body = collector.ToBody(item, isSolid);
        FaceSources = [.. collector.SoundFaces().Select(entry => (StepEntity)entry.Place)];
        return body;
    }

    private void AddSolid(StepEntity solid)
    {
        var outer = solid.As("MANIFOLD_SOLID_BREP", 1)[0].Entity;
        AddShell(outer, isReversed: false, styles.ColorOf(outer));
        if (!solid.Is("BREP_WITH_VOIDS"))
            return;

        foreach (var wall in solid.As("BREP_WITH_VOIDS", 2)[0])
        {
            drafts.Add((null, null));
            AddShell(wall.Entity, isReversed: false, styles.ColorOf(wall.Entity));
        }
    }

    private void AddShell(StepEntity shell, bool isReversed, DrawingColor? color)
    {
        using var visit = shell.File.Enter(shell);
        if (shell.Type is "ORIENTED_CLOSED_SHELL" or "ORIENTED_OPEN_SHELL")
        {
            var values = shell.As(shell.Type, 2);
            AddShell(values[0].Entity, isReversed == values[1].Boolean, color ?? styles.ColorOf(values[0].Entity));
            return;
        }

        foreach (var member in StepBodyFinder.FacesOf(shell))
        {
            if (member.Find() is { } face)
                AddFace(face, isReversed, color);
            else
                collector.LeaveOut(shell, $"It lists the face {member.Quoted}, which the file does not define.");
        }
    }

    private void AddFace(StepEntity face, bool isReversed, DrawingColor? color)
    {
        if (!taken.Add(face.Index))
            return;

        try
        {
            color = styles.ColorOf(face) ?? color;
            if (face.Type == "ORIENTED_FACE")
            {
                using var visit = face.File.Enter(face);
                var values = face.As("ORIENTED_FACE", 2);
                taken.Remove(values[0].Entity.Index);
                AddFace(values[0].Entity, isReversed == values[1].Boolean, color);
            }
            else if (StepTriangles.Holds(face.Type))
            {
                AddTriangles(face, color);
            }
            else if (face.Type is not ("TESSELLATED_EDGE" or "TESSELLATED_CONNECTING_EDGE" or "TESSELLATED_VERTEX"))
            {
                var draft = StepSurfaceReader.IsBounded(face) ? ReadSurface(face) : ReadFace(face);
                drafts.Add((isReversed ? draft.Reverse() : draft, color));
            }
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            collector.LeaveOut(face, Refusal.CauseOf(refusal));
        }
    }

    private void AddTriangles(StepEntity face, DrawingColor? color)
    {
        foreach (var corners in Triangles.Of(face))
        {
            // Strips turn corners with triangles that repeat a point.
            if (corners[0] != corners[1] && corners[1] != corners[2] && corners[2] != corners[0])
                drafts.Add((DraftFace.Facet(face, [Edges.Polygons.Through(corners)]), color));
        }
    }

    private DraftFace ReadFace(StepEntity face)
    {
        if (face.Type is not ("ADVANCED_FACE" or "FACE_SURFACE" or "FACE" or "SUBFACE"))
            throw new InvalidDataException("This kind of face is not supported.");

        List<List<DraftUse>> loops = [];
        foreach (var bound in face.As("FACE", 1)[0])
            Edges.AddBound(bound.Entity, loops);

        var owner = face.Type == "SUBFACE" ? face.As("SUBFACE", 2)[0].Entity : face;
        if (owner.Type == "FACE" && !owner.Is("FACE_SURFACE"))
            return DraftFace.Facet(face, loops);

        var geometry = owner.As("FACE_SURFACE", 2);
        var surface = surfaces.Read(geometry[0].Entity);
        var draft = DraftFace.On(face, surface, loops, isReversed: !geometry[1].Boolean);
        if (loops.Count > 0 || IsClosed(draft))
            return draft;

        var whole = Whole(face, surface, loops);
        return draft.IsReversed ? whole.Reverse() : whole;
    }

    // Only the kernel can tell whether a surface closes up to a file's accuracy.
    private static bool IsClosed(DraftFace unbounded)
    {
        try
        {
            unbounded.Build();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private DraftFace ReadSurface(StepEntity entity)
    {
        var surface = surfaces.Read(entity);
        List<List<DraftUse>> loops = [];
        if (entity.Type != "CURVE_BOUNDED_SURFACE")
            return Whole(entity, surface, loops);

        var values = entity.As("CURVE_BOUNDED_SURFACE", 1);
        foreach (var boundary in values[1])
        {
            List<NurbsCurve> pieces = [];
            surfaces.Curves.ReadBounded(boundary.Entity)?.AddWhole(pieces);
            StepEdgeReader.AddCurves(boundary.Entity, pieces, loops);
        }

        bool hasImplicitOuter = values[2].Boolean && surface.Range is not null;
        return hasImplicitOuter ? Whole(entity, surface, loops) : Loose(entity, surface, loops);
    }

    /// <summary>The face within a surface's own bounds, less some holes.</summary>
    private static DraftFace Whole(StepEntity source, StepSurface surface, List<List<DraftUse>> loops)
    {
        var (rangeU, rangeV) =
            surface.Range ?? throw new InvalidDataException("The face has no edges, and its surface no bounds.");
        var sides = surface.Patch(rangeU, rangeV).Edges();
        StepEdgeReader.AddCurves(source, [sides[0], sides[1], sides[2].Reverse(), sides[3].Reverse()], loops);
        return Loose(source, surface, loops);
    }

    private static DraftFace Loose(StepEntity source, StepSurface surface, List<List<DraftUse>> loops) =>
        DraftFace.On(source, surface, loops, isReversed: false) with { IsLoose = loops.Count > 0 };
}
