namespace Batten.Formats;

/// <summary>Builds and labels the bodies of a file: its solids and shells, and what its loose faces are sewn into.</summary>
internal sealed class IgesBodyReader
{
    private readonly DrawingBuilder drawing;
    private readonly IgesEdges edges;
    private readonly IgesStyles styles;
    private readonly IgesGeometry geometry;
    private readonly IgesSurfaces surfaces;
    private readonly IgesFaces faces;
    private readonly Dictionary<IgesEntity, List<DrawingBody>> solids = [];

    public IgesBodyReader(IgesFile file, IgesLabels labels, IgesEdges edges, DrawingBuilder drawing)
    {
        this.drawing = drawing;
        this.edges = edges;
        styles = new(file, labels, drawing);
        geometry = new(file, labels, drawing);
        surfaces = new(geometry, labels);
        faces = new(geometry, surfaces);
    }

    private double Resolution => geometry.File.Global.Resolution;

    /// <summary>The body of a solid (186) or of a shell (514).</summary>
    public IEnumerable<DrawingBody> ReadShells(IgesEntity entity, Look outer)
    {
        if (!solids.TryGetValue(entity, out var bodies))
            solids[entity] = bodies = Build(entity);

        var shell = entity.Type == IgesType.Solid ? entity.Parts![0].Entity : null;
        var look = styles.LookOf(entity, outer with { Color = (shell is null ? null : styles.ColorOf(shell)) ?? outer.Color });
        return bodies.Select(look.On);
    }

    /// <summary>The bodies that loose faces form. Hidden faces are not sewn to those that are shown.</summary>
    public List<DrawingBody> Sew(List<(IgesEntity Entity, Look Outer)> loose)
    {
        var topology = new IgesTopology(geometry, surfaces, edges);
        List<DrawingBody> bodies = [];
        var kinds = loose.Where(face => !faces.IsHole(face.Entity))
            .GroupBy(face => styles.LookOf(face.Entity, face.Outer).IsHidden);
        foreach (var kind in kinds)
        {
            var collector = new FaceCollector(drawing);
            Dictionary<IPlace, Look> outers = [];
            foreach (var (entity, outer) in kind.Where(face => outers.TryAdd(face.Entity, face.Outer)))
            {
                collector.Add(entity, ColorOf(entity) ?? outer.Color, () =>
                    entity.Type == IgesType.Face ? topology.Read(entity, agrees: true) : faces.Read(entity));
            }

            foreach (var (body, sources) in collector.Sew(Resolution))
            {
                var looks = Array.ConvertAll(sources, place => styles.LookOf((IgesEntity)place, outers[place]));
                string? name = Common(looks.Select(look => look.Name)) ?? Common(sources.Select(place => outers[place].Name));
                var whole = sources.Zip(looks, WholeSurface).OfType<DrawingSurface>();
                bodies.Add((looks[0] with { Name = name, Color = null }).On(body) with { WholeSurfaces = [.. whole] });
            }
        }

        return bodies;

        static string? Common(IEnumerable<string?> names) => names.Distinct().Take(2).ToList() is [var only] ? only : null;
    }

    private DrawingSurface? WholeSurface(IPlace face, Look look) => faces.WholeSurfaceOf((IgesEntity)face) is { } surface
        ? new(surface) { Name = look.Name, Layer = look.Layer, Color = look.Color }
        : null;

    private List<DrawingBody> Build(IgesEntity entity)
    {
        var topology = new IgesTopology(geometry, surfaces, edges);
        var collector = new FaceCollector(drawing);
        IgesEntity?[] shells = entity.Type == IgesType.Shell ? [entity] : [.. entity.Parts!.Select(part => part.Entity)];
        for (int i = 0; i < shells.Length; i++)
        {
            if (i > 0)
                collector.StartVoid();
            foreach (var (face, agrees) in FacesOf(shells[i]).OrderBy(use => topology.IsInDoubt(use.Face)))
                collector.Add(face, ColorOf(face), () => topology.Read(face, agrees));
        }

        // A shell's form says whether it is closed, but programs give open ones that form too.
        bool isSolid = entity.Type == IgesType.Solid;
        return collector.ToBody(entity, isSolid) is { } body ? [body] : [];
    }

    private IEnumerable<(IgesEntity Face, bool Agrees)> FacesOf(IgesEntity? shell)
    {
        if (shell?.Type != IgesType.Shell)
            yield break;

        var parameters = geometry.File.Open(shell);
        for (int left = parameters.Count(); left > 0; left--)
        {
            var face = geometry.File.Find(parameters.Integer());
            bool agrees = parameters.Real(1) != 0;
            if (face is not null)
                yield return (face, agrees);
        }
    }

    // Some programs color the surface, and not the face that trims it.
    private DrawingColor? ColorOf(IgesEntity face) =>
        styles.ColorOf(face) ?? (faces.SurfaceOf(face) is { } surface ? styles.ColorOf(surface) : null);
}
