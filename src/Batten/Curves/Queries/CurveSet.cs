namespace Batten;

/// <summary>The point of a <see cref="CurveSet"/> that is nearest to another point.</summary>
/// <param name="Index">The index in the set of the curve that it is on, from 0.</param>
/// <param name="Parameter">That curve's parameter there, rounded to a double.</param>
/// <param name="Point">The point of the curve.</param>
/// <param name="Distance">The distance from the point that was asked about.</param>
public readonly record struct IndexedClosestPoint(int Index, double Parameter, Point3 Point, double Distance);

/// <summary>Everything that two curves of a <see cref="CurveSet"/> have in common.</summary>
public sealed class IndexedIntersections
{
    internal IndexedIntersections(int index, int otherIndex, Intersections common) =>
        (Index, OtherIndex, Points, Overlaps) = (index, otherIndex, common.Points, common.Overlaps);

    /// <summary>The index of the first curve in the set, from 0.</summary>
    public int Index { get; }

    /// <summary>The index of the other curve, which is later.</summary>
    public int OtherIndex { get; }

    /// <inheritdoc cref="Intersections.Points"/>
    public IReadOnlyList<Intersection> Points { get; }

    /// <inheritdoc cref="Intersections.Overlaps"/>
    public IReadOnlyList<Overlap> Overlaps { get; }
}

/// <summary>Many curves under a spatial index, for searches across a whole drawing. Immutable and thread-safe.</summary>
public sealed class CurveSet
{
    private readonly NurbsCurve[] curves;
    private readonly BoxTree? index;

    /// <summary>Indexes some curves. Results number them in this order, from 0.</summary>
    public CurveSet(IEnumerable<NurbsCurve> curves)
    {
        this.curves = [.. curves];
        if (Array.IndexOf(this.curves, null) is >= 0 and int missing)
            throw Guard.Invalid(nameof(curves), $"Curve {missing} is null.");
        if (this.curves.Length > 0)
            index = new BoxTree(Array.ConvertAll(this.curves, curve => Box3.Around(curve.Points)));
    }

    /// <summary>The curves, in the order given.</summary>
    public IReadOnlyList<NurbsCurve> Curves => field ??= Array.AsReadOnly(curves);

    /// <summary>Finds the nearest point of all the curves, and its curve. In a tie, the first curve is chosen.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is not finite.</exception>
    /// <exception cref="InvalidOperationException">There are no curves.</exception>
    public IndexedClosestPoint ClosestPoint(Point3 point)
    {
        Guard.Finite(point);
        if (index is null)
            throw new InvalidOperationException("There are no curves, so no point is closest.");

        var search = new Search(curves, point);
        index.FindNearest(point, ref search);
        return new(search.Curve, search.Closest.Parameter, search.Closest.Point, search.Closest.Distance);
    }

    /// <summary>Intersects every two different curves that come near each other.</summary>
    /// <returns>The pairs that meet, in order.</returns>
    /// <inheritdoc cref="Intersecting.Intersect(NurbsCurve, NurbsCurve, double)" path="/param[@name='tolerance']|/exception"/>
    public IReadOnlyList<IndexedIntersections> Intersect(double tolerance)
    {
        Guard.FiniteAndPositive(tolerance);
        List<IndexedIntersections> found = [];
        index?.FindPairs(tolerance, (i, j) =>
        {
            var common = curves[i].Intersect(curves[j], tolerance);
            if (common.Points.Count + common.Overlaps.Count > 0)
                found.Add(new(i, j, common));
        });
        return [.. found.OrderBy(pair => (pair.Index, pair.OtherIndex))];
    }

    private struct Search(NurbsCurve[] curves, Point3 point) : INearestSearch
    {
        public int Curve;
        public ClosestPoint Closest = new(0, default, double.PositiveInfinity);

        public double Visit(int item)
        {
            var found = curves[item].ClosestPoint(point);
            if (found.Distance < Closest.Distance || (found.Distance == Closest.Distance && item < Curve))
                (Curve, Closest) = (item, found);
            return Closest.Distance;
        }
    }
}
