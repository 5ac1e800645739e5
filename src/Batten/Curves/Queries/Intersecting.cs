using Batten.CurveIntersection;

namespace Batten;

/// <summary>Intersection of a curve with another curve, with a line and with itself, in the plane and in space.</summary>
/// <remarks>
/// Each connected stretch where the curves are within the tolerance gives one result. It is a point if the curves part as they do
/// at a crossing or a tangency, and an overlap if they stay together for much longer than their parting explains.
/// </remarks>
public static class Intersecting
{
    /// <summary>Finds every point and stretch where two curves meet.</summary>
    /// <param name="curve">The first curve.</param>
    /// <param name="other">The other curve.</param>
    /// <param name="tolerance">
    /// The distance within which curves meet, in model units; a gap within a tenth of it either way may or may not count. It
    /// does not limit the accuracy: a crossing is placed where the curves cross, and a tangency where they are parallel.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    public static Intersections Intersect(this NurbsCurve curve, NurbsCurve other, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        ArgumentNullException.ThrowIfNull(other);
        var search = new PairSearch(curve.Tree, other.Tree, tolerance);
        curve.Tree.Boxes.FindPairs(other.Tree.Boxes, tolerance, search.Between);
        return Clustering.Resolve(search, self: false);
    }

    /// <summary>Finds every point and stretch where a curve meets an unbounded line.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="line">The line, whose parameter is 0 at its first point and 1 at its second.</param>
    /// <param name="tolerance">
    /// <inheritdoc cref="Intersect(NurbsCurve, NurbsCurve, double)" path="/param[@name='tolerance']/node()"/>
    /// </param>
    /// <exception cref="ArgumentException">
    /// The line has no direction, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    public static Intersections Intersect(this NurbsCurve curve, Line3 line, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var direction = Guard.Direction(line.Direction, "line's direction");
        Guard.Tolerance(tolerance, line.From.Magnitude);

        // A segment that reaches well past the curve on both sides stands for the line.
        var box = curve.Tree.Boxes.Bounds;
        double along = (box.Center - line.From).Dot(direction), half = box.Size.Length + 16 * tolerance;
        var middle = line.From + along * direction;
        var common = curve.Intersect(Lines.Segment(middle - half * direction, middle + half * direction), tolerance);
        var range = new Interval((along - half) / line.Direction.Length, (along + half) / line.Direction.Length);
        return new Intersections(
            common.Points.Select(point => point with { OtherParameter = range.At(point.OtherParameter) }),
            common.Overlaps.Select(overlap => overlap with
            {
                OtherParameters = new Interval(range.At(overlap.OtherParameters.Start), range.At(overlap.OtherParameters.End)),
            }));
    }

    /// <summary>Finds every point and stretch where a curve meets itself.</summary>
    /// <remarks>Seams, corners, cusps and loops that are nowhere wider than the tolerance are not intersections.</remarks>
    /// <inheritdoc cref="Intersect(NurbsCurve, NurbsCurve, double)" path="/param[@name!='other']|/exception"/>
    public static Intersections SelfIntersect(this NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var search = new PairSearch(curve.Tree, curve.Tree, tolerance);
        curve.Tree.Boxes.FindPairs(tolerance, search.Between);
        for (int piece = 0; piece < curve.Tree.Count; piece++)
            search.Within(piece);
        return Clustering.Resolve(search, self: true);
    }
}
