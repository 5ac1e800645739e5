namespace Batten;

/// <summary>The parts of a curve on either side of a region's boundary. Each keeps its parameters and its direction.</summary>
public sealed class ClippedCurve
{
    internal ClippedCurve(NurbsCurve[] inside, NurbsCurve[] outside) =>
        (Inside, Outside) = (Array.AsReadOnly(inside), Array.AsReadOnly(outside));

    /// <summary>The parts in the region or along its boundary, in order.</summary>
    public IReadOnlyList<NurbsCurve> Inside { get; }

    /// <summary>The other parts, in order.</summary>
    public IReadOnlyList<NurbsCurve> Outside { get; }
}

/// <summary>Clips curves to regions.</summary>
public static class RegionClipping
{
    /// <summary>Splits a curve where it enters and leaves a region. Touching the boundary does not split it.</summary>
    /// <param name="region">The region.</param>
    /// <param name="curve">A curve in the region's plane. A part of a closed one may run across its seam.</param>
    /// <param name="tolerance">
    /// The distance within which the curve runs along the boundary, and the size of the smallest part, in model units.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The curve leaves the plane, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    public static ClippedCurve Clip(this Region region, NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(region);
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Tolerance(tolerance, Math.Max(curve.Magnitude, region.Placement.Magnitude));
        if (region.IsEmpty)
            return new([], [curve]);

        foreach (var point in Planarity.ShapingPoints(curve))
        {
            if (Math.Abs(region.Plane.SignedDistanceTo(point)) is var height && height > tolerance)
                throw Guard.Invalid(nameof(curve), $"The control point {point} is {height:G3} from the region's plane.");
        }

        var parts = Classify(region, curve, tolerance);
        if (parts.Count > 1 && parts[0].IsInside == parts[^1].IsInside && curve.IsClosed)
        {
            parts[^1] = parts[^1] with { End = parts[0].End };
            parts.RemoveAt(0);
        }

        return new(Trimmed(inside: true), Trimmed(inside: false));

        NurbsCurve[] Trimmed(bool inside) =>
            [.. parts.Where(part => part.IsInside == inside)
                .Select(part => parts.Count == 1 ? curve : curve.Trim(part.Start, part.End))];
    }

    private static List<Part> Classify(Region region, NurbsCurve curve, double tolerance)
    {
        var (cuts, overlaps) = FindCuts(region, curve, tolerance);
        var frame = region.Placement.Frame;
        List<Part> parts = [];
        foreach (var stretch in cuts.Zip(cuts.Skip(1), (start, end) => new Interval(start, end)))
        {
            // A stretch within the tolerance of a point goes with the part before it, or with the next if it is the first.
            var middle = curve.PointAt(stretch.Middle);
            bool isTiny =
                middle.DistanceTo(curve.PointAt(stretch.Start)) + middle.DistanceTo(curve.PointAt(stretch.End)) <= tolerance;
            if (isTiny && parts.Count == 0 && stretch.End < curve.Domain.End)
                continue;

            bool isInside = overlaps.Exists(overlap => overlap.Contains(stretch.Middle))
                || region.Locate(frame.ToWorld(frame.ToPlane(middle)), region.Placement.Finest) != PointLocation.Outside;
            if (parts.Count > 0 && (isTiny || parts[^1].IsInside == isInside))
                parts[^1] = parts[^1] with { End = stretch.End };
            else
                parts.Add(new Part(parts.Count == 0 ? curve.Domain.Start : stretch.Start, stretch.End, isInside));
        }

        return parts;
    }

    private static (SortedSet<double> Cuts, List<Interval> Overlaps) FindCuts(Region region, NurbsCurve curve, double tolerance)
    {
        SortedSet<double> cuts = [curve.Domain.Start, curve.Domain.End];
        cuts.UnionWith(curve.Knots.SpanIndices.Where(curve.Polygon.IsDiscontinuousAfter).Select(span => curve.Knots[span + 1]));
        List<Interval> overlaps = [];
        foreach (var contour in region.Locator.ContoursNear(curve, 2 * tolerance))
        {
            // Out of the plane by nearly the tolerance, a curve might pass over a contour without meeting it.
            var common = Flat(curve).Intersect(Flat(contour), tolerance);
            cuts.UnionWith(common.Points.Select(point => point.Parameter));
            cuts.UnionWith(common.Overlaps.SelectMany(overlap => new[] { overlap.Parameters.Start, overlap.Parameters.End }));
            overlaps.AddRange(common.Overlaps.Select(overlap => overlap.Parameters));
        }

        return (cuts, overlaps);

        NurbsCurve Flat(NurbsCurve given) =>
            Array.TrueForAll(given.Polygon.Points, point => Math.Abs(HeightOf(point)) <= tolerance / 16)
            ? given
            : given.WithPoints(Array.ConvertAll(given.Polygon.Points, point => point - HeightOf(point) * region.Plane.Normal));

        double HeightOf(Point3 point) => region.Plane.Normal.Dot(point - region.Plane.Origin);
    }

    private readonly record struct Part(double Start, double End, bool IsInside);
}
