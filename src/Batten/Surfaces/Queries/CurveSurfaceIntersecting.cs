using Batten.CurveSurface;

namespace Batten;

/// <summary>Intersection of a surface with a curve, a line or a ray.</summary>
/// <remarks>
/// Each connected stretch of the curve that is within the tolerance of the surface gives one result. It is a point if the two
/// part as they do at a crossing or a tangency, and an overlap if they stay together for much longer than their parting explains.
/// </remarks>
public static class CurveSurfaceIntersecting
{
    /// <summary>Finds every point and stretch where a curve meets a surface.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="curve">The curve.</param>
    /// <param name="tolerance">
    /// The distance within which they meet, in model units; a gap within a tenth of it either way may or may not count. It does
    /// not limit the accuracy: a crossing is placed where the curve crosses, and a tangency where it is parallel.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">
    /// The curve stays just outside a very fine tolerance for so long that the search gives up. The message says where.
    /// </exception>
    public static CurveSurfaceIntersections Intersect(this NurbsSurface surface, NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentNullException.ThrowIfNull(curve);
        var pair = new CurveAndSurface(curve.Tree, surface.Tree, tolerance);
        return ContactGrouping.Resolve(pair, ContactSearch.Run(pair, stopsAtFirst: false));
    }

    /// <summary>Finds every point and stretch where an unbounded line meets a surface.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="line">The line, whose parameter is 0 at its first point and 1 at its second.</param>
    /// <param name="tolerance">
    /// <inheritdoc cref="Intersect(NurbsSurface, NurbsCurve, double)" path="/param[@name='tolerance']/node()"/>
    /// </param>
    /// <exception cref="ArgumentException">
    /// There is no direction, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    public static CurveSurfaceIntersections Intersect(this NurbsSurface surface, Line3 line, double tolerance) =>
        SegmentFor(surface, new Ray3(line.From, line.Direction), double.NegativeInfinity, tolerance) is { } segment
            ? surface.Intersect(segment, tolerance)
            : CurveSurfaceIntersections.None;

    /// <summary>Finds every point and stretch where a ray meets a surface. A ray that starts on it touches it there.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="ray">The ray.</param>
    /// <param name="tolerance">
    /// <inheritdoc cref="Intersect(NurbsSurface, NurbsCurve, double)" path="/param[@name='tolerance']/node()"/>
    /// </param>
    /// <inheritdoc cref="Intersect(NurbsSurface, Line3, double)" path="/exception"/>
    public static CurveSurfaceIntersections Intersect(this NurbsSurface surface, Ray3 ray, double tolerance) =>
        SegmentFor(surface, ray, 0, tolerance) is { } segment
            ? surface.Intersect(segment, tolerance)
            : CurveSurfaceIntersections.None;

    /// <summary>Finds where a ray first meets a surface, without looking beyond. Null if it misses.</summary>
    /// <remarks>A ray that runs in the surface touches it where that overlap starts.</remarks>
    /// <inheritdoc cref="Intersect(NurbsSurface, Ray3, double)" path="/param|/exception"/>
    public static CurveSurfaceIntersection? FirstHit(this NurbsSurface surface, Ray3 ray, double tolerance)
    {
        if (SegmentFor(surface, ray, 0, tolerance) is not { } segment)
            return null;

        var pair = new CurveAndSurface(segment.Tree, surface.Tree, tolerance);
        var found = ContactGrouping.Resolve(pair, ContactSearch.Run(pair, stopsAtFirst: true));
        if (found.Overlaps is not [var overlap, ..] || (found.Points.Count > 0 && found.Points[0].Parameter < overlap.Start))
            return found.Points.Count > 0 ? found.Points[0] : null;

        var start = segment.PointAt(overlap.Start);
        var foot = surface.ClosestPoint(start);
        return new CurveSurfaceIntersection(overlap.Start, foot.U, foot.V, start, IntersectionKind.Touching);
    }

    /// <summary>A segment with the ray's parameters that reaches well past the surface, or null if it passes far by.</summary>
    private static NurbsCurve? SegmentFor(NurbsSurface surface, Ray3 ray, double least, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.Finite(ray.Origin, "origin");
        Guard.Direction(ray.Direction, "direction");
        Guard.Tolerance(tolerance, ray.Origin.Magnitude);
        var box = surface.Tree.Boxes.Bounds;
        var (start, end) = new SlabTest(ray, box.Size.Magnitude / 16 + 16 * tolerance).Clip(box);
        start = Math.Max(start, least);
        return start < end ? new NurbsCurve(1, [start, start, end, end], [ray.PointAt(start), ray.PointAt(end)]) : null;
    }
}
