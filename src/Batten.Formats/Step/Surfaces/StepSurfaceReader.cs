namespace Batten.Formats;

/// <summary>Reads the surface entities of one context, and its curves with them, since each kind may rest on the other.</summary>
internal sealed class StepSurfaceReader
{
    // Each further use of a spline counts as work, at so many bytes.
    private const int WorkPerUse = 256;

    private readonly StepUnits units;
    private readonly Dictionary<StepEntity, StepSurface> splines = [];

    public StepSurfaceReader(StepUnits units)
    {
        this.units = units;
        Curves = new(units, owner: null) { Surfaces = this };
    }

    public StepCurveReader Curves { get; }

    /// <summary>Whether an entity is a surface that has bounds of its own, and so can stand for a face.</summary>
    public static bool IsBounded(StepEntity entity) =>
        IsSpline(entity.Type) || entity.Type is "RECTANGULAR_TRIMMED_SURFACE" or "CURVE_BOUNDED_SURFACE" or "SPHERICAL_SURFACE"
            or "TOROIDAL_SURFACE" or "DEGENERATE_TOROIDAL_SURFACE" or "SURFACE_OF_REVOLUTION" or "OFFSET_SURFACE"
            or "RECTANGULAR_COMPOSITE_SURFACE" or "SURFACE_REPLICA";

    public StepSurface Read(StepEntity entity)
    {
        using var visit = entity.File.Enter(entity);
        return entity.Type switch
        {
            "PLANE" => new StepPlane(Frame(entity)),
            "CYLINDRICAL_SURFACE" => new StepCone(Frame(entity), Radius(entity, 0), 0, units.Turn),
            "CONICAL_SURFACE" => new StepCone(Frame(entity), Number(entity, 0), Number(entity, 1), units.Turn),
            "SPHERICAL_SURFACE" => new StepTorus(Frame(entity), 0, Radius(entity, 0), units.Turn),
            "TOROIDAL_SURFACE" or "DEGENERATE_TOROIDAL_SURFACE" => Torus(entity),
            "SURFACE_OF_LINEAR_EXTRUSION" => Extrusion(entity),
            "SURFACE_OF_REVOLUTION" => Revolution(entity),
            "OFFSET_SURFACE" => new StepOffsetSurface(Basis(entity), entity.As(entity.Type, 1)[1].Number),
            "RECTANGULAR_TRIMMED_SURFACE" => Trimmed(entity),
            "CURVE_BOUNDED_SURFACE" => Basis(entity),
            var type when IsSpline(type) => Spline(entity),
            _ => throw entity.Fault("This kind of surface is not supported"),
        };
    }

    private static bool IsSpline(string type) => type is "B_SPLINE_SURFACE" or "B_SPLINE_SURFACE_WITH_KNOTS" or "BEZIER_SURFACE"
        or "UNIFORM_SURFACE" or "QUASI_UNIFORM_SURFACE" or "RATIONAL_B_SPLINE_SURFACE";

    private static Transform3 Frame(StepEntity surface) => StepPlacements.Frame(surface.As("ELEMENTARY_SURFACE", 1)[0].Entity);

    private static double Number(StepEntity surface, int index) =>
        surface.As(surface.Type == "DEGENERATE_TOROIDAL_SURFACE" ? "TOROIDAL_SURFACE" : surface.Type, 2)[index].Number;

    private static double Radius(StepEntity surface, int index) => Number(surface, index) is var radius && radius > 0
        ? radius
        : throw surface.Fault(Invariant($"The radius is {radius}; it must be positive"));

    // Programs differ in whether the bounds or the flag say that a direction runs backward. Only a period leaves a choice.
    private static Interval Between(double first, double second, bool agrees, double period)
    {
        if (period == 0)
            return new(Math.Min(first, second), Math.Max(first, second));

        var (start, end) = agrees ? (first, second) : (second, first);
        return new(start, end > start ? end : end + period * Math.Floor((start - end) / period + 1));
    }

    private StepSurface Basis(StepEntity surface) => Read(surface.As(surface.Type, 1)[0].Entity);

    private StepCurve Profile(StepEntity swept) => Curves.Read(swept.As("SWEPT_SURFACE", 1)[0].Entity)
        ?? throw swept.Fault("The swept curve is empty");

    private StepTorus Torus(StepEntity entity) => new(Frame(entity), Number(entity, 0), Radius(entity, 1), units.Turn)
    {
        SelectsOuter = entity.Type == "TOROIDAL_SURFACE" ? null : entity.As(entity.Type, 4)[0].Boolean,
    };

    private StepExtrusion Extrusion(StepEntity entity)
    {
        var vector = entity.As(entity.Type, 2)[0].Entity.Require("VECTOR");
        return new(Profile(entity), StepPlacements.Direction(vector[0].Entity), vector[1].Number);
    }

    private StepRevolution Revolution(StepEntity entity)
    {
        var (origin, axis) = StepPlacements.Axis(entity.As(entity.Type, 2)[0].Entity);
        return new(Profile(entity), origin, axis, units.Turn);
    }

    private StepTrimmedSurface Trimmed(StepEntity entity)
    {
        var values = entity.As(entity.Type, 1);
        var basis = Basis(entity);
        bool agreesU = values[5].Boolean, agreesV = values[6].Boolean;
        return new(
            basis,
            Between(values[1].Number, values[2].Number, agreesU, basis.Period.U),
            Between(values[3].Number, values[4].Number, agreesV, basis.Period.V),
            agreesU != agreesV);
    }

    private StepSurface Spline(StepEntity entity)
    {
        entity.File.CountWork(entity, WorkPerUse);
        return splines.TryGetValue(entity, out var known)
            ? known
            : splines[entity] = new StepSplineSurface(StepBSplines.Surface(entity));
    }
}
