namespace Batten.Formats;

/// <summary>Reads the faces that share no edges: trimmed and bounded surfaces, bounded planes, and whole surfaces.</summary>
internal sealed class IgesFaces(IgesGeometry geometry, IgesSurfaces surfaces)
{
    // The form of the associativity that gives a plane its holes, and that of such a hole.
    private const int SingleParentForm = 9, HoleForm = -1;

    // In a boundary (141), the sense of a curve that runs backward.
    private const int Backward = 2;

    private Dictionary<IgesEntity, IgesEntity[]> Holes => field ??= FindHoles();

    private HashSet<IgesEntity> AllHoles => field ??= [.. Holes.Values.SelectMany(holes => holes)];

    private double Resolution => geometry.File.Global.Resolution;

    /// <summary>Whether an entity is read here.</summary>
    public static bool IsFace(IgesEntity entity) => IgesSurfaces.IsFinite(entity)
        || entity is { Type: IgesType.TrimmedSurface or IgesType.BoundedSurface } or { Type: IgesType.Plane, Parts: not null };

    /// <summary>Whether an entity is only a hole in another plane.</summary>
    public bool IsHole(IgesEntity entity) => entity.Type == IgesType.Plane && AllHoles.Contains(entity);

    /// <summary>The entity of a face's surface.</summary>
    public IgesEntity? SurfaceOf(IgesEntity face)
    {
        if (face.Type is not (IgesType.TrimmedSurface or IgesType.BoundedSurface or IgesType.Face))
            return null;

        var parameters = geometry.File.Open(face);
        parameters.Skip(face.Type == IgesType.BoundedSurface ? 1 : 0);
        return geometry.File.Find(parameters.Integer());
    }

    /// <summary>The surface that a face is the whole of, or null if it is trimmed.</summary>
    public NurbsSurface? WholeSurfaceOf(IgesEntity face) =>
        IgesSurfaces.IsFinite(face) ? surfaces.Read(face, Transform3.Identity).Nurbs
        : face is { Type: IgesType.TrimmedSurface, Parts: [{ Entity: null }] }
            ? surfaces.Read(SurfaceOf(face)!, geometry.MatrixOf(face, Transform3.Identity)).Nurbs
        : null;

    public BodyFace Read(IgesEntity entity) => entity.Type switch
    {
        IgesType.TrimmedSurface or IgesType.BoundedSurface => ReadTrimmed(entity),
        IgesType.Plane when entity.Form == HoleForm => throw new InvalidDataException("It is a hole, but no plane claims it."),
        IgesType.Plane => ReadPlane(entity),
        _ => IgesTrimming.Whole(surfaces.Read(entity, Transform3.Identity)),
    };

    private BodyFace Trim(IgesSurface surface, List<IgesBoundary> boundaries, int? outer) =>
        new IgesTrimming(surface, boundaries, Resolution) { Outer = outer }.ToFace();

    private BodyFace ReadPlane(IgesEntity entity)
    {
        var surface = surfaces.Read(entity, Transform3.Identity);
        var planes = Holes.GetValueOrDefault(entity, []).Prepend(entity);
        return Trim(surface, [.. planes.Select(plane => BoundaryOfPlane(plane, surface, Transform3.Identity))], outer: 0);
    }

    private IgesBoundary BoundaryOfPlane(IgesEntity plane, IgesSurface surface, Transform3 outer) =>
        new(surface, () => geometry.Curves(plane.Parts![0].Entity!, geometry.MatrixOf(plane, outer)), () => []);

    private BodyFace ReadTrimmed(IgesEntity entity)
    {
        var map = geometry.MatrixOf(entity, Transform3.Identity);
        var basis = SurfaceOf(entity) ?? throw new InvalidDataException("The pointer to its surface leads to no entity.");
        var surface = surfaces.ReadUnder(basis.Number, map);
        List<IgesBoundary> boundaries = [.. entity.Parts!.Select(part => part.Entity).OfType<IgesEntity>().Select(BoundaryOf)];
        if (entity.Type == IgesType.BoundedSurface)
            return Trim(surface, boundaries, outer: null);
        if (entity.Parts![0].Entity is not null)
            return Trim(surface, boundaries, outer: 0);

        // The surface's own boundary is the outer one. A sphere or a torus has none.
        var own = basis is { Type: IgesType.Plane, Parts: not null } ? BoundaryOfPlane(basis, surface, map)
            : surface.Range is var (u, v) && boundaries.Count > 0 ? IgesBoundary.Around(surface, u, v)
            : null;
        return own is null ? Trim(surface, boundaries, outer: -1) : Trim(surface, [own, .. boundaries], outer: 0);

        IgesBoundary BoundaryOf(IgesEntity boundary) => boundary.Type switch
        {
            IgesType.CurveOnSurface => ReadCurveOnSurface(boundary, surface, map),
            IgesType.Boundary => ReadBoundary(boundary, surface, map),
            _ => new(surface, () => geometry.Curves(boundary, map), () => []),
        };
    }

    // A flag, the surface, the curve in parameter space and the one in model space.
    private IgesBoundary ReadCurveOnSurface(IgesEntity entity, IgesSurface surface, Transform3 map)
    {
        var parameters = geometry.File.Open(entity);
        parameters.Skip(2);
        int image = parameters.Integer();
        return new(surface, () => geometry.Curves(entity, map), () => ImagesAt(image));
    }

    // Two flags, the surface, and each curve with its sense and its images.
    private IgesBoundary ReadBoundary(IgesEntity entity, IgesSurface surface, Transform3 outer)
    {
        var parameters = geometry.File.Open(entity);
        parameters.Skip(3);
        List<(int Curve, bool IsBackward)> curves = [];
        List<int> images = [];
        for (int left = parameters.Count(); left > 0; left--)
        {
            curves.Add((parameters.Integer(), parameters.Real() == Backward));
            for (int count = parameters.Count(); count > 0; count--)
                images.Add(parameters.Integer());
        }

        return new(
            surface, () => [.. curves.Where(use => use.Curve != 0).SelectMany(CurvesOf)], () => [.. images.SelectMany(ImagesAt)]);

        NurbsCurve[] CurvesOf((int Curve, bool IsBackward) use)
        {
            NurbsCurve[] members = [.. geometry.Curves(geometry.Follow(use.Curve), geometry.MatrixOf(entity, outer))];
            return use.IsBackward ? CurveLoops.Reverse(members) : members;
        }
    }

    private List<NurbsCurve> ImagesAt(int pointer) =>
        pointer == 0 ? [] : geometry.Curves(geometry.Follow(pointer), Transform3.Identity);

    // The number of parents, which is 1, that of the children, the parent and the children.
    private Dictionary<IgesEntity, IgesEntity[]> FindHoles()
    {
        Dictionary<IgesEntity, IgesEntity[]> holes = [];
        var links = geometry.File.Entities.Where(entity => entity is { Type: IgesType.Associativity, Form: SingleParentForm });
        foreach (var entity in links)
        {
            var planes = geometry.Read(entity, parameters => parameters.Rest() is [_, var count, .. var rest]
                ? rest.Take(1 + (int)count).Select(pointer => geometry.File.Find((int)pointer)).ToArray()
                : []);
            if (planes.Length > 1 && planes.All(plane => plane is { Type: IgesType.Plane, Parts: not null }))
                holes[planes[0]!] = planes[1..]!;
        }

        return holes;
    }
}
