namespace Batten;

/// <summary>Replaces a curve by straight segments.</summary>
public static class Flattening
{
    /// <summary>A polyline with few vertices that stays within a tolerance of the curve.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="tolerance">
    /// A bound, in model units: no point of the curve is farther from the polyline, and no point of the polyline from the curve.
    /// </param>
    /// <remarks>
    /// The ends and every corner at a knot are vertices, and a curve of degree 1 keeps its own. Where the curve is discontinuous,
    /// both sides are vertices, and a gap wider than the tolerance is listed in <see cref="Polyline.Jumps"/>.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">The polyline would pass <see cref="Limits.MaxPoints"/>.</exception>
    public static Polyline Flatten(this NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.FiniteAndPositive(tolerance);
        var hull = EffectiveHull.Of(curve.Polygon);
        Guard.Tolerance(tolerance, hull.Magnitude);
        var polyline = new PolylineBuilder(curve, tolerance);

        // Rounding may leave the ends of a closed curve apart. The last vertex then moves to the first.
        double seam = curve.StartPoint.DistanceTo(curve.EndPoint);
        bool closes = seam <= tolerance / 4 && curve.IsClosed;
        if (curve.Degree == 1)
        {
            foreach (int span in curve.Knots.SpanIndices)
            {
                polyline.StartRun(span);
                polyline.EndRun(span);
            }

            return polyline.Build(closes);
        }

        // The bound is computed with some noise, and vertices are rounded to doubles.
        double noise = (curve.Degree + 1) * Rounding.Resolution(hull.Size.Magnitude);
        Guard.Resolvable(tolerance, 4 * noise, "on this curve");

        var parts = new BezierTable(curve, hull);
        double spent = noise + Math.Max(noise, closes ? seam : 0) + 2 * Rounding.Unit * hull.Magnitude;
        double allowed = (tolerance - spent) / parts.Unit;
        if (parts.MostChords(allowed) > Limits.MaxPoints)
            polyline.Expect(parts.EstimateChords(allowed));

        var chords = new ChordSearch(parts, allowed);
        for (int first = 0, last; first < parts.Count; first = last + 1)
        {
            last = parts.LastBeforeCorner(first);
            polyline.StartRun(parts.SpanOf(first));
            for (chords.Start(first, last); chords.MoveNext();)
                polyline.Add(chords.Point, chords.Parameter);
            polyline.EndRun(parts.SpanOf(last));
        }

        return polyline.Build(closes);
    }
}
