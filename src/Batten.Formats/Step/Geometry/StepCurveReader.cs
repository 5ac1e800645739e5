namespace Batten.Formats;

/// <summary>Reads the curve entities of one context.</summary>
/// <param name="units">The context's units.</param>
/// <param name="owner">Counts unsupported entities, such as curves with no exact NURBS. Without it, they are refused.</param>
internal sealed class StepCurveReader(StepUnits units, Block? owner)
{
    // Many edges may lie on one long spline, which is then parsed once. Each use counts as work, at so many bytes a point.
    private const int LongSpline = 64, WorkPerPoint = 8;

    private readonly Dictionary<StepEntity, (StepSpline Spline, int Points)> longSplines = [];

    /// <summary>
    /// Reads the surfaces that curves lie on. Without it, a curve that is given only on its surface is unsupported.
    /// </summary>
    public StepSurfaceReader? Surfaces { get; init; }

    /// <summary>A curve that has ends, or null once what stands in its way has been counted.</summary>
    public StepCurve? ReadBounded(StepEntity entity) =>
        Read(entity) is var curve && curve is null or StepTrimmed or StepComposite or { Range: not null } ? curve : Skip(entity);

    /// <summary>A curve, or null once what stands in its way has been counted.</summary>
    public StepCurve? Read(StepEntity entity)
    {
        using var visit = entity.File.Enter(entity);
        return entity.Type switch
        {
            "LINE" => Line(entity.As("LINE", 1)),
            "CIRCLE" => new StepEllipse(Frame(entity), Length(entity, 0), Length(entity, 0), units.Turn),
            "ELLIPSE" => new StepEllipse(Frame(entity), Length(entity, 0), Length(entity, 1), units.Turn),
            "HYPERBOLA" => new StepHyperbola(Frame(entity), Length(entity, 0), Length(entity, 1)),
            "PARABOLA" => new StepParabola(Frame(entity), Length(entity, 0, signed: true)),
            "B_SPLINE_CURVE" or "B_SPLINE_CURVE_WITH_KNOTS" or "BEZIER_CURVE" or "UNIFORM_CURVE" or "QUASI_UNIFORM_CURVE"
                or "RATIONAL_B_SPLINE_CURVE" or "POLYLINE" => Spline(entity),
            "SURFACE_CURVE" or "SEAM_CURVE" or "INTERSECTION_CURVE" or "BOUNDED_SURFACE_CURVE" =>
                SurfaceCurve(entity.As("SURFACE_CURVE", 1)),
            "PCURVE" or "BOUNDED_PCURVE" when Surfaces is not null => OnSurface(entity.As("PCURVE", 1), Surfaces),
            "TRIMMED_CURVE" => Trimmed(entity),
            "COMPOSITE_CURVE" or "COMPOSITE_CURVE_ON_SURFACE" or "BOUNDARY_CURVE" or "OUTER_BOUNDARY_CURVE" => Composite(entity),
            "CURVE_REPLICA" => Replica(entity.As("CURVE_REPLICA", 1)),
            _ => Skip(entity),
        };
    }

    /// <summary>Where a vertex or a point is, or null once a point of a kind that cannot be read has been counted.</summary>
    public Point3? Locate(StepEntity entity)
    {
        using var visit = entity.File.Enter(entity);
        if (entity.Type == "CARTESIAN_POINT")
            return StepPlacements.Point(entity);
        if (entity.Type != "POINT_ON_CURVE")
            return Locate(entity.Require("VERTEX_POINT")[0].Entity);

        var values = entity.As("POINT_ON_CURVE", 1);
        return Read(values[0].Entity)?.PointAt(values[1].Number);
    }

    private static StepLine Line(StepValue line)
    {
        var vector = line[1].Entity.Require("VECTOR");
        return new(StepPlacements.Point(line[0].Entity), StepPlacements.Direction(vector[0].Entity), vector[1].Number);
    }

    private static Transform3 Frame(StepEntity conic) => StepPlacements.Frame(conic.As("CONIC", 1)[0].Entity);

    private static double Length(StepEntity conic, int index, bool signed = false) =>
        conic.As(conic.Type, 2)[index].Number is var length && (length > 0 || (signed && length < 0))
            ? length
            : throw conic.Fault(Invariant($"The radius, semi-axis or focal distance is {length}; it must be positive"));

    // The curve in space may be left out, or be of a kind that has no exact NURBS. Then one on a surface stands in.
    private StepCurve? SurfaceCurve(StepValue values)
    {
        bool needsStandIn = Surfaces is not null && (values[0].IsUnset || values[0].Entity.Type == "OFFSET_CURVE_3D");
        return needsStandIn && StepStyles.Members(values[1]).FindAll(member => member.Is("PCURVE")) is [var pcurve, ..]
            ? Read(pcurve)
            : Read(values[0].Entity);
    }

    private StepCurveOnSurface? OnSurface(StepValue pcurve, StepSurfaceReader surfaces) =>
        Read(pcurve[1].Entity.As("REPRESENTATION", 1)[0][0].Entity) is { } trace
            ? new(surfaces.Read(pcurve[0].Entity), trace)
            : null;

    private StepSpline Spline(StepEntity entity)
    {
        if (longSplines.TryGetValue(entity, out var known))
        {
            entity.File.CountWork(entity, (long)WorkPerPoint * known.Points);
            return known.Spline;
        }

        var curve = entity.Type == "POLYLINE"
            ? Lines.Polyline(StepPlacements.Points(entity.As("POLYLINE", 1)[0]))
            : StepBSplines.Spline(entity);
        var spline = new StepSpline(curve);
        if (curve.Points.Length >= LongSpline)
            longSplines[entity] = (spline, curve.Points.Length);
        return spline;
    }

    private StepTrimmed? Trimmed(StepEntity entity)
    {
        var values = entity.As("TRIMMED_CURVE", 1);
        if (Read(values[0].Entity) is not { } basis)
            return null;

        // Open CASCADE gives a parabola parameters of its own, and marks them as the ones that count.
        bool byParameter = values[4].Word == "PARAMETER" && basis is not StepParabola;
        return new(basis, Trim(values[1]), Trim(values[2]), values[3].Boolean);

        // An end is given as a point, a parameter or both, and the file says which of both counts.
        StepCurve.Bound Trim(StepValue choices)
        {
            StepCurve.Bound? chosen = null;
            foreach (var choice in choices)
            {
                if (chosen is null || choice.IsReference != byParameter)
                    chosen = choice.IsReference ? StepCurve.Bound.At(StepPlacements.Point(choice.Entity)) : new(choice.Number);
            }

            return chosen ?? throw entity.Fault("An end has neither a point nor a parameter");
        }
    }

    private StepComposite? Composite(StepEntity entity)
    {
        const string Reparametrized = "REPARAMETRISED_COMPOSITE_CURVE_SEGMENT";
        List<StepComposite.Segment> segments = [];
        foreach (var item in entity.As("COMPOSITE_CURVE", 1)[0])
        {
            // In the first edition of the standard a segment had a name.
            var segment = item.Entity;
            bool reparametrized = segment.Is(Reparametrized);
            int names = segment.IsComplex ? 0 : segment.All.Count - (reparametrized ? 4 : 3);
            var values = segment.As("COMPOSITE_CURVE_SEGMENT", names);
            if (ReadBounded(values[2].Entity) is { } curve)
            {
                bool sameSense = values[1].Boolean;
                segments.Add(new(curve, sameSense, reparametrized ? segment.As(Reparametrized, names + 3)[0].Number : null));
            }
        }

        return segments.Count > 0 ? new(segments) : null;
    }

    private StepReplica? Replica(StepValue values) =>
        Read(values[0].Entity) is { } parent ? new(parent, StepPlacements.Frame(values[1].Entity)) : null;

    private StepCurve? Skip(StepEntity entity)
    {
        (owner ?? throw entity.Fault("This kind of curve is not supported here")).Skip(entity.Type);
        return null;
    }
}
