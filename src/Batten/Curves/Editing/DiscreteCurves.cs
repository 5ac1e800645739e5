using System.Runtime.InteropServices;

namespace Batten;

/// <summary>The control polygon as a stand-in for its curve: the discrete NURBS curve of Lü and Liang.</summary>
public static class DiscreteCurves
{
    private const int FinePolygon = 10_000;

    // Halving gains a factor of 4 once it has found every sharp turn.
    private const double QuadraticGain = 3;

    // Spans above three quarters of the widest are halved with it.
    private const double LeastNarrowing = 4.0 / 3;

    // A leap aims below the tolerance, since one leg that falls short costs another round.
    private const double LeapAim = 0.9;

    /// <summary>A proven bound on the Hausdorff distance between the curve and its control polygon.</summary>
    /// <remarks>
    /// The polygon of an unclamped curve overhangs its ends, and that counts, so clamp the curve to see the bound shrink under
    /// refinement. Legs across discontinuities and control points that shape nothing do not count. A polyline gives 0.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The coordinates or weights differ by more than a double holds.</exception>
    public static double PolygonDistanceBound(this NurbsCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return Largest(PolygonDistance.OfLegs(curve));
    }

    /// <summary>Inserts knots where needed until the control polygon is within a tolerance of the curve, both ways.</summary>
    /// <param name="curve">Any curve. It is clamped first, unless its polygon is near enough already.</param>
    /// <param name="tolerance">A bound, in model units.</param>
    /// <returns>The same curve on more knots, and its <see cref="PolygonDistanceBound"/>.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The tolerance is not positive and finite, or is finer than the coordinates.
    /// </exception>
    /// <exception cref="InvalidOperationException">It would take too many points, or knots too close for doubles.</exception>
    public static BoundedCurve RefineWithin(this NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Tolerance(tolerance, curve.Magnitude);
        var clamped = curve.Clamp();
        if (clamped != curve && curve.PolygonDistanceBound() is var asGiven && asGiven <= tolerance)
            return new(curve, asGiven);

        // Every round starts again from the first polygon, so that roundings do not pile up.
        List<double> inserted = [];
        for (double before = 0; ;)
        {
            var refined = clamped.Refine(CollectionsMarshal.AsSpan(inserted));
            double[] legs = PolygonDistance.OfLegs(refined);
            double bound = Largest(legs);
            if (bound <= tolerance)
                return new(refined, bound);

            // Once the polygon is fine, quadratic convergence predicts the final count, long before memory runs out.
            bool isFine = inserted.Count > FinePolygon;
            double[] parts = PartsOfSpans(refined, legs, tolerance, leap: isFine && before > QuadraticGain * bound);
            double predicted = isFine ? legs.Sum(leg => Math.Sqrt(leg / tolerance)) : 0;
            if (Math.Max(predicted, parts.Sum()) > Limits.MaxPoints)
            {
                throw new InvalidOperationException(Invariant(
                    $"A polygon within {tolerance} of the curve would pass the limit of {Limits.MaxPoints:N0} points."));
            }

            foreach (int span in refined.Knots.SpanIndices)
                AddCuts(refined.Knots.IntervalOf(span), (int)parts[span], tolerance, inserted);
            before = bound;
        }
    }

    // A leg's distance goes with the square of the spread of the knots that define its two points, so the widest spans among
    // them are cut: in halves, or in one leap into as many parts as the tolerance calls for.
    private static double[] PartsOfSpans(NurbsCurve curve, double[] legs, double tolerance, bool leap)
    {
        var knots = curve.Knots;
        var parts = new double[knots.Count];
        Array.Fill(parts, 1);
        for (int leg = 0; leg < legs.Length; leg++)
        {
            if (legs[leg] <= tolerance)
                continue;

            double aim = Math.Max(LeapAim * tolerance - Rounding.Resolution(curve.Points[leg].Magnitude), tolerance / 4);
            double widest = 0, narrowing = Math.Max(LeastNarrowing, leap ? Math.Sqrt(legs[leg] / aim) : 0);
            for (int span = leg + 1; span <= leg + knots.Degree; span++)
                widest = Math.Max(widest, knots.IntervalOf(span).Length);
            for (int span = leg + 1; span <= leg + knots.Degree && widest > 0; span++)
                parts[span] = Math.Max(parts[span], Math.Ceiling(narrowing * (knots.IntervalOf(span).Length / widest)));
        }

        return parts;
    }

    private static void AddCuts(Interval span, int parts, double tolerance, List<double> cuts)
    {
        if (parts == 1)
            return;

        if (parts == 2 || span.Length / parts <= Rounding.Resolution(Math.Max(Math.Abs(span.Start), Math.Abs(span.End))))
            cuts.Add(Splitting.MiddleOf(span, tolerance));
        else
            cuts.AddRange(Enumerable.Range(1, parts - 1).Select(i => span.At((double)i / parts)));
    }

    private static double Largest(double[] bounds) => bounds.Aggregate(Math.Max) is var largest && double.IsFinite(largest)
        ? largest
        : throw new InvalidOperationException("The curve's coordinates or weights differ by more than a double can hold.");
}
