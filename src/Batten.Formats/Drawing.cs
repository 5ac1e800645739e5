using System.Collections.ObjectModel;

namespace Batten.Formats;

/// <summary>The curves of a file, in world coordinates, with an account of what else the file held. Immutable.</summary>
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

    /// <summary>The unit of the coordinates, or null where the file names none.</summary>
    public LengthUnit? Units { get; init; }

    /// <summary>The family of units that the file names, if any: DXF's <c>$MEASUREMENT</c>. It never scales a curve.</summary>
    public MeasurementSystem? Measurement { get; init; }

    /// <summary>How many items of each type were read but gave no curve.</summary>
    public IReadOnlyDictionary<string, int> Skipped
    {
        get;
        init => field = new SortedDictionary<string, int>(value.ToDictionary(), StringComparer.Ordinal).AsReadOnly();
    } = ReadOnlyDictionary<string, int>.Empty;

    /// <summary>What was wrong in the file without stopping the rest from being read. Each names its place and cause.</summary>
    public IReadOnlyList<string> Warnings { get; init => field = [.. value]; } = [];

    /// <summary>The same drawing in another unit. One that has no unit keeps its coordinates and takes this one.</summary>
    /// <remarks>Dash patterns are converted too. A new unit takes the place of <see cref="Measurement"/>.</remarks>
    /// <exception cref="ArgumentException">A coordinate leaves the range of doubles.</exception>
    public Drawing ConvertTo(LengthUnit units)
    {
        ArgumentNullException.ThrowIfNull(units);
        if (Units == units)
            return this with { };
        if (Units is not { } own)
            return this with { Units = units, Measurement = null };

        return this with { Units = units, Measurement = null, Curves = [.. Curves.Select(Converted)] };

        DrawingCurve Converted(DrawingCurve item) =>
            item with { Curve = Scale(item.Curve), LineType = item.LineType?.Scale(own.Convert(1, units)) };

        NurbsCurve Scale(NurbsCurve curve)
        {
            var points = curve.Points.ToArray();
            foreach (ref var point in points.AsSpan())
                point = new(own.Convert(point.X, units), own.Convert(point.Y, units), own.Convert(point.Z, units));
            return new NurbsCurve(curve.Knots, points, curve.Weights);
        }
    }

    /// <summary>A summary such as <c>drawing of 12 curves in mm</c>.</summary>
    public override string ToString() =>
        Invariant($"drawing of {Curves.Count} curve{(Curves.Count == 1 ? "" : "s")}{(Units is null ? "" : $" in {Units}")}");

    /// <summary>The drawing in millimeters or meters if it has a unit that a format cannot name, and else as it is.</summary>
    internal Drawing InUnitOf(string format, Func<LengthUnit, bool> canName, WriteOptions options)
    {
        if (Units is null || canName(Units))
            return this;

        var nearest = Units.Meters < LengthUnit.Foot.Meters ? LengthUnit.Millimeter : LengthUnit.Meter;
        options.Warn($"{format} has no name for the unit {Units}, so the curves are converted to {nearest}.");
        return ConvertTo(nearest);
    }
}
