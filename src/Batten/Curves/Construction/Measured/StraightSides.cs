namespace Batten;

/// <summary>Tells the straight sides that a table gives by their ends alone from the gaps in a curved stretch.</summary>
/// <remarks>
/// Both are long steps among short ones. Across a gap the curve goes on bending, so the points before it head off to one side
/// of the step. Before a straight side they turn until they head along it.
/// </remarks>
internal sealed class StraightSides(Point3[] points, bool closed)
{
    // How many times as long as its neighbor a side is: if both its ends are tangent, and if only one is.
    private const double Longer = 1.5, MuchLonger = 3;

    // The points that show the heading at an end lie within the first share of the side, and beyond the second.
    private const double Reach = 1.0 / 16, Clearance = 1.0 / 1000;

    // In radians: the most by which a tangent end heads off, and the least by which a corner does.
    private const double TangentAngle = 0.2, CornerAngle = 0.3;

    // A step that would bend less than this share of the curvature beside it is straight.
    private const double CurvatureShare = 1.0 / 8;

    // Steps that grow faster than this would let an interpolant ring along the side.
    private const double Growth = 1.4;

    private const int MostNeighbors = 4096;

    /// <summary>Points to add after one, which hold the curve to the side that starts there. None if it is no side.</summary>
    public IEnumerable<Point3> After(int from)
    {
        if (PointAt(from + 1) is not { } to || to == points[from])
            return [];

        var side = to - points[from];
        var (start, end) = (EndAt(from, -1, side), EndAt(from + 1, 1, -side));
        bool isStraight = (start.IsTangent && end.IsTangent)
            || (start.IsExact && end.IsCorner) || (end.IsExact && start.IsCorner);
        if (!isStraight)
            return [];

        double first = Math.Min(start.Step, end.Step) / 2 / side.Length;
        List<double> fractions = [];
        for (double step = first, fraction = first; fraction + step / 2 < 0.5; step *= Growth, fraction += step)
            fractions.Add(fraction);
        var mirrored = fractions.Select(near => 1 - near).Reverse();
        return [.. fractions.Append(0.5).Concat(mirrored).Select(at => points[from] + at * side)];
    }

    private Point3? PointAt(int index) =>
        closed ? points[(index % points.Length + points.Length) % points.Length]
        : index >= 0 && index < points.Length ? points[index]
        : null;

    /// <summary>How the path meets a side at one end, from which the side leads along a vector.</summary>
    private End EndAt(int index, int outward, Vec3 side)
    {
        var end = PointAt(index)!.Value;
        List<Point3> neighbors = [];
        for (int i = 1; i < Math.Min(points.Length, MostNeighbors) && PointAt(index + i * outward) is { } point; i++)
        {
            double distance = point.DistanceTo(end);
            if (neighbors.Count >= 2
                && (distance > Reach * side.Length || Angles.Between(end - neighbors[^1], side) > CornerAngle))
                break;
            if (distance > Clearance * side.Length && (neighbors.Count == 0 || point != neighbors[^1]))
                neighbors.Add(point);
        }

        if (neighbors.Count == 0)
            return new(double.PositiveInfinity, IsTangent: false, IsExact: false, IsCorner: true);

        double step = neighbors[0].DistanceTo(end);
        if (neighbors.Count == 1 || Longer * step > side.Length)
            return new(step, IsTangent: false, IsExact: false, IsCorner: Angles.Between(end - neighbors[0], side) > CornerAngle);

        var middle = neighbors[(neighbors.Count - 1) / 2];
        var circle = Circumcircle.Along(middle - end, neighbors[^1] - middle);
        double heading = Angles.Between(-circle.Tangent, side);
        bool isTangent = heading < Math.Min(TangentAngle, CurvatureShare * circle.Curvature * side.Length / 2);
        bool isExact = isTangent && MuchLonger * step <= side.Length && heading < circle.Curvature * middle.DistanceTo(end) / 4;
        return new(step, isTangent, isExact, heading > CornerAngle);
    }

    /// <summary>An end of a side, with the length of the step beyond it. An exact end is tangent beyond chance.</summary>
    private readonly record struct End(double Step, bool IsTangent, bool IsExact, bool IsCorner);
}
