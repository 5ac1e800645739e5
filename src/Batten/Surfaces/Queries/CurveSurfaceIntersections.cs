namespace Batten;

/// <summary>A point where a curve, a line or a ray meets a surface.</summary>
/// <param name="Parameter">The parameter of the curve, line or ray.</param>
/// <param name="U">The surface's first parameter. On a seam or at a pole it is one of those that give the point.</param>
/// <param name="V">The surface's second parameter.</param>
/// <param name="Point">The curve's point. The surface's is within the tolerance of it.</param>
/// <param name="Kind">Whether the curve passes from one side to the other. An end of an open curve touches.</param>
public readonly record struct CurveSurfaceIntersection(double Parameter, double U, double V, Point3 Point, IntersectionKind Kind);

/// <summary>Everything that a curve, a line or a ray has in common with a surface.</summary>
public sealed class CurveSurfaceIntersections
{
    internal CurveSurfaceIntersections(IEnumerable<CurveSurfaceIntersection> points, IEnumerable<Interval> overlaps) =>
        (Points, Overlaps) = ([.. points], [.. overlaps]);

    /// <summary>The isolated points, each once, by increasing parameter. The ends of overlaps are not among them.</summary>
    public IReadOnlyList<CurveSurfaceIntersection> Points { get; }

    /// <summary>
    /// The parameters of the stretches that lie in the surface, in order. One that passes the seam of a closed curve is cut in
    /// two there.
    /// </summary>
    public IReadOnlyList<Interval> Overlaps { get; }

    internal static CurveSurfaceIntersections None { get; } = new([], []);
}
