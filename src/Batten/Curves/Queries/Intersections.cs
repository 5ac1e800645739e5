namespace Batten;

/// <summary>A point where a curve meets another curve, a line or itself.</summary>
/// <param name="Parameter">The curve's parameter; where it meets itself, the smaller one.</param>
/// <param name="OtherParameter">The parameter of the other curve or of the line.</param>
/// <param name="Point">The first curve's point. The other's is within the tolerance of it.</param>
/// <param name="Kind">Whether each passes through the other. An end of an open curve touches.</param>
public readonly record struct Intersection(double Parameter, double OtherParameter, Point3 Point, IntersectionKind Kind);

/// <summary>A stretch along which two curves coincide. One that passes the seam of a closed curve is cut in two there.</summary>
/// <param name="Parameters">The stretch of the first curve.</param>
/// <param name="OtherParameters">The stretch of the other curve or of the line.</param>
/// <param name="IsReversed">Whether the two run in opposite directions, so that the start of one is the end of the other.</param>
public readonly record struct Overlap(Interval Parameters, Interval OtherParameters, bool IsReversed);

/// <summary>Everything that a curve has in common with another curve, a line or itself.</summary>
public sealed class Intersections
{
    internal Intersections(IEnumerable<Intersection> points, IEnumerable<Overlap> overlaps) =>
        (Points, Overlaps) = ([.. points], [.. overlaps]);

    /// <summary>The isolated points, each once, by increasing parameter. The ends of overlaps are not among them.</summary>
    public IReadOnlyList<Intersection> Points { get; }

    /// <summary>The stretches that coincide, by increasing parameter.</summary>
    public IReadOnlyList<Overlap> Overlaps { get; }

    internal static Intersections None { get; } = new([], []);
}
