namespace Batten;

/// <summary>The control points of a surface that have one index in u.</summary>
internal readonly record struct NetRow(Point3[] Points, double[] Weights)
{
    public NetRow(int length)
        : this(new Point3[length], new double[length])
    {
    }

    public static List<NetRow> AllOf(NurbsSurface surface) =>
        [.. surface.Lines(SurfaceDirection.V).Select(line => new NetRow(line.Polygon.Points, line.Polygon.Weights))];
}

/// <summary>Bounds the distance between the points that two surfaces on the same knots have at the same parameters.</summary>
/// <remarks>
/// S' − S is a convex combination of the vectors P' − P + (1 − w/w')(P − S), one for each control point. Where P has any
/// influence, S lies in the box of the control points within a degree of P each way, which bounds P − S.
/// </remarks>
internal static class NetDistance
{
    /// <summary>The most that replacing one row adds to the distance. NaN counts as infinite.</summary>
    public static double OfRow(List<NetRow> rows, int index, NetRow moved, int degreeU, int degreeV)
    {
        var old = rows[index];
        var boxes = moved.Weights.AsSpan().SequenceEqual(old.Weights) ? null : ColumnBoxes(rows, index, degreeU);
        double bound = 0;
        for (int j = 0; j < old.Points.Length; j++)
        {
            double shift = old.Points[j].DistanceTo(moved.Points[j]);
            if (boxes is not null)
            {
                var box = boxes[j];
                for (int k = Math.Max(0, j - degreeV); k <= Math.Min(boxes.Length - 1, j + degreeV); k++)
                    box = box.Union(boxes[k]);
                shift += Math.Abs(1 - old.Weights[j] / moved.Weights[j]) * box.Size.Length;
            }

            bound = Math.Max(bound, shift);
        }

        return double.IsNaN(bound) ? double.PositiveInfinity : bound;
    }

    /// <summary>
    /// The error of rewriting a surface on other knots, both ways: a rounded coordinate, and a few ulps a level.
    /// </summary>
    public static double RoundingOf(NurbsSurface surface)
    {
        var box = Box3.Around(surface.Points);
        return Rounding.Resolution(box.Magnitude / 2 + (surface.DegreeU + surface.DegreeV) * box.Size.Length);
    }

    private static Box3[] ColumnBoxes(List<NetRow> rows, int index, int degree)
    {
        var boxes = Array.ConvertAll(rows[index].Points, point => new Box3(point, point));
        for (int i = Math.Max(0, index - degree); i <= Math.Min(rows.Count - 1, index + degree); i++)
        {
            for (int j = 0; j < boxes.Length; j++)
                boxes[j] = boxes[j].Union(new Box3(rows[i].Points[j], rows[i].Points[j]));
        }

        return boxes;
    }
}
