namespace Batten;

/// <summary>A point where a curve meets a plane.</summary>
/// <param name="Parameter">The curve's parameter.</param>
/// <param name="Point">The curve's point.</param>
/// <param name="Kind">Whether the curve passes through the plane. An end of an open curve touches.</param>
public readonly record struct PlaneIntersection(double Parameter, Point3 Point, IntersectionKind Kind);

/// <summary>Everything that a curve has in common with a plane.</summary>
public sealed class PlaneIntersections
{
    internal PlaneIntersections(IEnumerable<PlaneIntersection> points, IEnumerable<Interval> overlaps) =>
        (Points, Overlaps) = ([.. points], [.. overlaps]);

    /// <summary>The isolated points, each once, by increasing parameter. The ends of overlaps are not among them.</summary>
    public IReadOnlyList<PlaneIntersection> Points { get; }

    /// <summary>The parameters of the stretches that lie in the plane, in order. Each is made of whole spans.</summary>
    public IReadOnlyList<Interval> Overlaps { get; }
}
