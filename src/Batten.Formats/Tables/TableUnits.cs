namespace Batten.Formats;

/// <summary>Brings a table's coordinates to one unit. A cell's own unit counts before that of its column.</summary>
internal sealed class TableUnits(TableLayout layout, DrawingBuilder log)
{
    private const int Axes = 3;

    // Of each coordinate in turn, up to the last that has a unit of its own.
    private readonly List<LengthUnit?> ofCells = [];

    /// <summary>Notes the unit of a point's coordinate. They come in order.</summary>
    public void Note(int point, int axis, LengthUnit? unit)
    {
        if (unit is null)
            return;

        while (ofCells.Count <= Axes * point + axis)
            ofCells.Add(null);
        ofCells[Axes * point + axis] = unit;
    }

    /// <summary>Converts to a unit, or else to the first that the table names, and returns that.</summary>
    public LengthUnit? Convert(List<Point3> points, LengthUnit? wanted)
    {
        LengthUnit[] named = [.. layout.Units.Concat(ofCells).OfType<LengthUnit>().Distinct()];
        if (named is not [var own, ..])
            return wanted;

        if (ofCells.Count > 0)
            CheckBareCells(points, named);
        else if (Array.IndexOf(layout.Units, null) is >= 0 and var bare)
            WarnOfBare(Invariant($"Column {layout.Coordinates[bare] + 1}"), own);

        var target = wanted ?? own;
        if (named.Length == 1 && own == target)
            return target;

        for (int i = 0; i < points.Count; i++)
        {
            points[i] = new(Scaled(points[i].X, i, 0), Scaled(points[i].Y, i, 1), Scaled(points[i].Z, i, 2));
            if (!points[i].IsFinite)
                throw log.Error(null, Invariant($"In {target}, point {i + 1} is beyond the range of doubles."));
        }

        return target;

        double Scaled(double value, int point, int axis) => (UnitOf(point, axis) ?? own).Convert(value, target);
    }

    private LengthUnit? UnitOf(int point, int axis) =>
        ofCells.ElementAtOrDefault(Axes * point + axis) ?? layout.Units.ElementAtOrDefault(axis);

    // Zero is the same in every unit.
    private void CheckBareCells(List<Point3> points, LengthUnit[] named)
    {
        for (int i = 0; i < points.Count; i++)
        {
            ReadOnlySpan<double> coordinates = [points[i].X, points[i].Y, points[i].Z];
            for (int axis = 0; axis < Axes; axis++)
            {
                if (coordinates[axis] == 0 || UnitOf(i, axis) is not null)
                    continue;

                string cell = Invariant($"The {"xyz"[axis]} of point {i + 1}");
                if (named.Length > 1)
                    throw log.Error(null, $"{cell} names no unit, and others are in {named[0]} and {named[1]}. Add its unit.");

                WarnOfBare(cell, named[0]);
                return;
            }
        }
    }

    private void WarnOfBare(string subject, LengthUnit unit) =>
        log.Warn(null, $"{subject} names no unit of length, and is taken to be in {unit} too.");
}
