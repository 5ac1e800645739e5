namespace Batten;

/// <summary>The point of a curve that is nearest to another point.</summary>
/// <param name="Parameter">The curve's parameter there, rounded to a double.</param>
/// <param name="Point">The point of the curve.</param>
/// <param name="Distance">The distance from the point that was asked about.</param>
public readonly record struct ClosestPoint(double Parameter, Point3 Point, double Distance);

/// <summary>Closest points.</summary>
public static class Projecting
{
    /// <summary>Finds the point of the whole curve that is nearest to a point.</summary>
    /// <remarks>
    /// The answer is global and takes no tolerance: the distance is as accurate as an evaluated point. Where several points are
    /// equally near, as from a circle's center, it is one of them, and always the same. After a curve's first search, which
    /// builds its bounds tree, nothing is allocated.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The point is not finite.</exception>
    public static ClosestPoint ClosestPoint(this NurbsCurve curve, Point3 point)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Finite(point);
        var tree = curve.Tree;
        var search = new Search(tree, point);
        tree.Boxes.FindNearest(point, ref search);
        var at = new SegmentParameter(search.Piece, search.Best.U);
        return double.IsFinite(search.Best.Rank)
            ? new ClosestPoint(tree.ParameterOfPointAt(at), tree.PointAt(at), search.Best.Distance)
            : throw Guard.OutOfRange(nameof(point), $"The distance from {point} to the curve is beyond the range of doubles.");
    }

    /// <summary>Writes the <see cref="ClosestPoint(NurbsCurve, Point3)"/> of each point, on the calling thread.</summary>
    /// <exception cref="ArgumentException">A point is not finite, or the destination is too short.</exception>
    public static void ClosestPoints(this NurbsCurve curve, ReadOnlySpan<Point3> points, Span<ClosestPoint> destination)
    {
        Guard.Points(points, 0, "a search");
        Guard.Capacity(destination, points.Length);
        for (int i = 0; i < points.Length; i++)
            destination[i] = curve.ClosestPoint(points[i]);
    }

    private struct Search(BezierTree tree, Point3 point) : INearestSearch
    {
        public BezierProjection Best = new(0, 0, double.PositiveInfinity);
        public int Piece;

        public double Visit(int item)
        {
            var projection = tree.Project(item, point);
            if (projection.Rank < Best.Rank || (projection.Rank == Best.Rank && item < Piece))
                (Best, Piece) = (projection, item);
            return Best.Rank;
        }
    }
}
