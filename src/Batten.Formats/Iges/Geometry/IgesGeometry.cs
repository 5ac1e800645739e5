namespace Batten.Formats;

/// <summary>Follows pointers to the curves, points and directions that faces are made of. A fault spoils only its face.</summary>
/// <param name="file">The file.</param>
/// <param name="labels">Its names.</param>
/// <param name="drawing">Holds the work to the limits.</param>
internal sealed class IgesGeometry(IgesFile file, IgesLabels labels, DrawingBuilder drawing)
{
    // Composites that repeat one another could otherwise spell out more members than memory holds.
    private const int MostMembers = 100_000;

    private readonly IgesCurves curves = new(file, labels);
    private readonly IgesTransforms transforms = new(file, drawing);
    private long points;

    public IgesFile File => file;

    /// <summary>Runs a reader of an entity. A fault that would end the reading of curves becomes a refusal.</summary>
    /// <exception cref="InvalidDataException">The entity is faulty.</exception>
    public T Read<T>(IgesEntity entity, Func<IgesParameters, T> read)
    {
        try
        {
            return read(file.Open(entity));
        }
        catch (DrawingFileException fault) when (fault.Place is not null)
        {
            throw new InvalidDataException(fault.Place == entity.ToString() ? fault.Cause : $"{fault.Place}: {fault.Cause}");
        }
    }

    /// <summary>The entity that a pointer leads to.</summary>
    public IgesEntity Follow(int pointer) => file.Find(pointer)
        ?? throw new InvalidDataException(Invariant($"A pointer leads to D{pointer}, where no entity starts."));

    /// <summary>An entity's own matrix, and then another map.</summary>
    public Transform3 MatrixOf(IgesEntity entity, Transform3 outer) =>
        entity.Matrix == 0 ? outer : Read(entity, _ => transforms.MatrixOf(entity, entity.Matrix)).Then(outer);

    public Point3 Point(int pointer) => Coordinates(Follow(pointer), IgesType.Point, (map, point) => map.Apply(point));

    public Vec3 Direction(int pointer) =>
        Coordinates(Follow(pointer), IgesType.Direction, (map, point) => map.Apply(point - Point3.Origin)).Normalized();

    /// <summary>The two points of a line, bounded or not.</summary>
    public Line3 Line(IgesEntity entity)
    {
        if (entity.Type != IgesType.Line)
        {
            var curve = Path(entity, Transform3.Identity).Curve;
            return new(curve.StartPoint, curve.EndPoint);
        }

        var map = MatrixOf(entity, Transform3.Identity);
        return Read(entity, parameters => new Line3(map.Apply(parameters.Point()), map.Apply(parameters.Point())));
    }

    /// <summary>An entity as one curve, under its own matrix and then a map. A point is a curve that stays there.</summary>
    public IgesPath Path(IgesEntity entity, Transform3 outer)
    {
        if (entity.Type != IgesType.Point)
            return new(Pieces(entity, outer), entity.Type == IgesType.CompositeCurve);

        var point = outer.Apply(Point(entity.Number));
        return new([new(Lines.Segment(point, point), new(0, 1), IsAngle: false)], isComposite: false);
    }

    /// <summary>The curves of an entity, one for each member of a composite.</summary>
    public List<NurbsCurve> Curves(IgesEntity entity, Transform3 outer) => Pieces(entity, outer).ConvertAll(piece => piece.Curve);

    /// <summary>Counts control points toward the limit, since many faces may ask for the same long curve.</summary>
    public void Count(int morePoints) => drawing.CheckSize(null, 0, points += morePoints);

    private T Coordinates<T>(IgesEntity entity, IgesType type, Func<Transform3, Point3, T> place) => entity.Type == type
        ? place(MatrixOf(entity, Transform3.Identity), Read(entity, parameters => parameters.Point()))
        : throw new InvalidDataException(Invariant($"D{entity.Number} should be of type {(int)type}, but is {entity.TypeName}."));

    private List<IgesPathPiece> Pieces(IgesEntity root, Transform3 toWorld)
    {
        List<IgesPathPiece> pieces = [];
        int members = 0;
        Add(root, toWorld);
        return pieces;

        // The structure has been found free of cycles.
        void Add(IgesEntity entity, Transform3 outer)
        {
            if (++members > MostMembers)
                throw new InvalidDataException(Invariant($"The curve D{root.Number} has over {MostMembers:N0} members."));

            var map = MatrixOf(entity, outer);
            if (entity.Type is IgesType.CompositeCurve or IgesType.CurveOnSurface)
            {
                foreach (var part in entity.Parts!.Where(part => part.Entity is { Type: not IgesType.Point }))
                    Add(part.Entity!, map);
                return;
            }

            var piece = IgesPathPiece.Of(entity, CurveOf(entity));
            Count(piece.Curve.Points.Length);
            pieces.Add(map == Transform3.Identity ? piece : piece with { Curve = piece.Curve.Transform(map) });
        }
    }

    private NurbsCurve CurveOf(IgesEntity entity)
    {
        if (!IgesCurves.IsCurve(entity) || IgesCurves.IsSeparateSegments(entity))
            throw new InvalidDataException(Invariant($"D{entity.Number}, {entity.TypeName}, is not a curve that can be read."));

        try
        {
            return Read(entity, _ => curves.Read(entity, _ => { })[0]);
        }
        catch (Exception fault) when (DrawingBuilder.IsRefusal(fault))
        {
            throw new InvalidDataException(Invariant($"Its curve D{entity.Number} is faulty: {Refusal.CauseOf(fault)}"));
        }
    }
}
