using System.Collections.ObjectModel;

namespace Batten.Formats;

/// <summary>
/// The curves, surfaces and bodies of a file, in world coordinates, with an account of what else it held. Immutable and thread-
/// safe.
/// </summary>
public sealed record Drawing
{
    /// <summary>A drawing of some curves, with no unit.</summary>
    public Drawing(IEnumerable<DrawingCurve> curves) => Curves = curves as IReadOnlyList<DrawingCurve> ?? [.. curves];

    /// <summary>The curves, in the order of the file.</summary>
    /// <exception cref="ArgumentException">One is null.</exception>
    public IReadOnlyList<DrawingCurve> Curves
    {
        get;
        init => field = value.All(item => item is not null)
            ? [.. value]
            : throw new ArgumentException("A curve of the drawing is null.", nameof(value));
    }

    /// <summary>The whole, untrimmed surfaces, in the order of the file.</summary>
    /// <exception cref="ArgumentException">One is null.</exception>
    public IReadOnlyList<DrawingSurface> Surfaces
    {
        get;
        init => field = value.All(item => item is not null)
            ? [.. value]
            : throw new ArgumentException("A surface of the drawing is null.", nameof(value));
    } = [];

    /// <summary>The solids, shells and trimmed faces: one entry for each placed instance, in the order of the file.</summary>
    /// <remarks>
    /// Those of a file are built on first use, under the <see cref="ReadOptions"/> that it was read with, so a program that wants
    /// only curves neither waits for them nor suffers their faults. Until then the drawing holds the parsed file in memory.
    /// </remarks>
    /// <exception cref="DrawingFileException">The bodies pass a limit, or the reading was strict and one has a fault.</exception>
    /// <exception cref="OperationCanceledException">The reading's token was canceled before the bodies were built.</exception>
    /// <exception cref="ArgumentException">One that is set is null, or has a wrong number of face colors.</exception>
    public IReadOnlyList<DrawingBody> Bodies
    {
        get => DeferredBodies.Checked.Bodies;
        init => DeferredBodies = DeferredBodies.Of(value);
    }

    /// <summary>What was wrong with <see cref="Bodies"/>, which this builds. Each names its place and cause.</summary>
    /// <inheritdoc cref="Bodies" path="/exception"/>
    public IReadOnlyList<string> BodyWarnings => DeferredBodies.Checked.Warnings;

    /// <summary>The unit of the coordinates, or null where the file names none.</summary>
    public LengthUnit? Units { get; init; }

    /// <summary>The family of units that the file names, if any: DXF's <c>$MEASUREMENT</c>. It never scales a curve.</summary>
    public MeasurementSystem? Measurement { get; init; }

    /// <summary>How many items of each type were read but gave no curve or surface.</summary>
    public IReadOnlyDictionary<string, int> Skipped
    {
        get;
        init => field = new SortedDictionary<string, int>(value.ToDictionary(), StringComparer.Ordinal).AsReadOnly();
    } = ReadOnlyDictionary<string, int>.Empty;

    /// <summary>What was wrong in the file without stopping the rest from being read. Each names its place and cause.</summary>
    public IReadOnlyList<string> Warnings { get; init => field = [.. value]; } = [];

    /// <summary>How many bodies there seem to be, which is known without building them.</summary>
    internal BodyTally BodyTally => DeferredBodies.Tally;

    internal DeferredBodies DeferredBodies { get; init; } = DeferredBodies.None;

    /// <summary>The types in <see cref="Skipped"/> whose items give no curve, but do give bodies.</summary>
    internal IReadOnlyCollection<string> TypesOfBodies { get; init; } = [];

    /// <summary>The untrimmed surfaces of an IGES or 3dm file, with their own parameters, in world coordinates.</summary>
    /// <remarks>They are faces of <see cref="Bodies"/>, which this builds, and so are not among <see cref="Surfaces"/>.</remarks>
    /// <inheritdoc cref="Bodies" path="/exception"/>
    public IReadOnlyList<DrawingSurface> FindUntrimmedSurfaces() =>
    [
        .. from body in Bodies
           from whole in body.WholeSurfaces
           let map = body.Placement
           select new DrawingSurface(map == Transform3.Identity ? whole.Surface : whole.Surface.Transform(map))
           {
               Name = whole.Name ?? body.Name,
               Layer = whole.Layer ?? body.Layer,
               Color = whole.Color ?? body.Color,
               IsHidden = body.IsHidden,
           },
    ];

    /// <summary>The same drawing in another unit. One that has no unit keeps its coordinates and takes this one.</summary>
    /// <remarks>
    /// Dash patterns are converted too, and bodies through their placements. A new unit takes the place of <see
    /// cref="Measurement"/>.
    /// </remarks>
    /// <exception cref="ArgumentException">A coordinate leaves the range of doubles.</exception>
    public Drawing ConvertTo(LengthUnit units)
    {
        ArgumentNullException.ThrowIfNull(units);
        if (Units == units)
            return this with { };
        if (Units is not { } own)
            return this with { Units = units, Measurement = null };

        return this with
        {
            Units = units,
            Measurement = null,
            Curves = [.. Curves.Select(Converted)],
            Surfaces = [.. Surfaces.Select(item => item with { Surface = ScaleSurface(item.Surface) })],
            DeferredBodies = DeferredBodies.Scale(own.Convert(1, units)),
        };

        DrawingCurve Converted(DrawingCurve item) =>
            item with { Curve = Scale(item.Curve), LineType = item.LineType?.Scale(own.Convert(1, units)) };

        NurbsCurve Scale(NurbsCurve curve) => new(curve.Knots, ScalePoints(curve.Points), curve.Weights);

        NurbsSurface ScaleSurface(NurbsSurface surface) =>
            new(surface.KnotsU, surface.KnotsV, ScalePoints(surface.Points), surface.Weights);

        Point3[] ScalePoints(ReadOnlySpan<Point3> original)
        {
            var points = original.ToArray();
            foreach (ref var point in points.AsSpan())
                point = new(own.Convert(point.X, units), own.Convert(point.Y, units), own.Convert(point.Z, units));
            return points;
        }
    }

    /// <summary>A summary such as <c>drawing of 12 curves in mm</c>.</summary>
    public override string ToString() =>
        $"drawing of {Message.Count(Curves.Count, "curve")}"
        + (Surfaces.Count == 0 ? "" : $" and {Message.Count(Surfaces.Count, "surface")}")
        + (Units is null ? "" : $" in {Units}");

    /// <summary>The drawing in millimeters or meters if it has a unit that a format cannot name, and else as it is.</summary>
    internal Drawing InUnitOf(string format, Func<LengthUnit, bool> canName, WriteOptions options)
    {
        if (Units is null || canName(Units))
            return this;

        var nearest = Units.Meters < LengthUnit.Foot.Meters ? LengthUnit.Millimeter : LengthUnit.Meter;
        string contents = Surfaces.Count == 0 ? "curves" : "coordinates";
        options.Warn($"{format} has no name for the unit {Units}, so the {contents} are converted to {nearest}.");
        return ConvertTo(nearest);
    }
}
