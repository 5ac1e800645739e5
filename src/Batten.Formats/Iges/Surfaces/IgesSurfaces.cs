namespace Batten.Formats;

/// <summary>Reads the surface entities of a file, each once.</summary>
internal sealed class IgesSurfaces(IgesGeometry geometry, IgesLabels labels)
{
    private readonly Dictionary<(IgesEntity, Transform3), IgesSurface> known = [];

    /// <summary>Whether an entity is a surface that can stand alone, because it has bounds or needs none.</summary>
    public static bool IsFinite(IgesEntity entity) => entity.Type is IgesType.ParametricSplineSurface or IgesType.RuledSurface
        or IgesType.SurfaceOfRevolution or IgesType.TabulatedCylinder or IgesType.SplineSurface or IgesType.OffsetSurface
        or IgesType.SphericalSurface or IgesType.ToroidalSurface;

    /// <summary>An entity's surface, under its own matrix and then a map.</summary>
    /// <exception cref="InvalidDataException">It is no surface, or a faulty one.</exception>
    public IgesSurface Read(IgesEntity entity, Transform3 outer, int depth = 0)
    {
        if (known.TryGetValue((entity, outer), out var surface))
            return surface;
        if (depth > Limits.MaxNesting)
            throw new InvalidDataException(Invariant($"Offsets are nested more than {Limits.MaxNesting} deep, or in a circle."));

        return known[(entity, outer)] = geometry.Read(entity, parameters =>
        {
            geometry.Count(entity.Parameters!.Length / 8);
            var read = Make(entity, parameters, geometry.MatrixOf(entity, outer), depth);
            if (!entity.IsConstituent)
                labels.FindName(entity, parameters);
            return read;
        });
    }

    /// <summary>The same for the surface of a face, whose faults name it.</summary>
    public IgesSurface ReadUnder(int pointer, Transform3 outer)
    {
        try
        {
            return Read(geometry.Follow(pointer), outer);
        }
        catch (Exception fault) when (DrawingBuilder.IsRefusal(fault))
        {
            throw new InvalidDataException(Invariant($"Its surface D{pointer} is faulty: {Refusal.CauseOf(fault)}"));
        }
    }

    private IgesSurface Make(IgesEntity entity, IgesParameters parameters, Transform3 map, int depth) => entity.Type switch
    {
        IgesType.Plane => IgesElementarySurface.ReadPlane(parameters, map),
        IgesType.ParametricSplineSurface => IgesSplineSurfaces.ReadBicubic(parameters, map),
        IgesType.RuledSurface => IgesSweptSurfaces.ReadRuled(entity, parameters, geometry, map),
        IgesType.SurfaceOfRevolution => IgesSweptSurfaces.ReadRevolution(parameters, geometry, map),
        IgesType.TabulatedCylinder => IgesSweptSurfaces.ReadExtrusion(parameters, geometry, map),
        IgesType.SplineSurface => IgesSplineSurfaces.ReadRational(parameters, map),
        IgesType.OffsetSurface => ReadOffset(parameters, map, depth),
        IgesType.PlaneSurface or IgesType.CylindricalSurface or IgesType.ConicalSurface or IgesType.SphericalSurface
            or IgesType.ToroidalSurface => IgesElementarySurface.Read(entity, parameters, geometry, map),
        _ => throw new InvalidDataException($"It is {entity.TypeName}, which is not a surface that can be read."),
    };

    private IgesSurface ReadOffset(IgesParameters parameters, Transform3 map, int depth)
    {
        var indicator = map.Apply(parameters.Point() - Point3.Origin);
        double distance = parameters.Real() * Math.Cbrt(Math.Abs(map.Determinant()));
        return IgesOffsetSurface.Toward(indicator, Read(geometry.Follow(parameters.Integer()), map, depth + 1), distance);
    }
}
