namespace Batten;

/// <summary>Degree reduction.</summary>
public static class Reducing
{
    // After so many pieces it is worth asking, at some places along the curve, how many there will be.
    private const int ManyPieces = 1 << 14, Samples = 101;

    /// <summary>A curve of lower degree within a tolerance, with more knots where it needs them. This undoes elevation.</summary>
    /// <param name="curve">Any curve.</param>
    /// <param name="by">How much to take from the degree, which must stay at least 1.</param>
    /// <param name="tolerance">A bound, in model units, on how far the point at any parameter moves.</param>
    /// <returns>
    /// A curve with the same domain, and the bound reached. Above degree 1 it has no corner that the curve had not, and is
    /// periodic if the curve is. Otherwise it is clamped, with the same end points. It is rational only if the curve is.
    /// </returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The step is out of range, or the tolerance is not valid for the coordinates.
    /// </exception>
    /// <exception cref="InvalidOperationException">It would take too many knots, or knots too close for doubles.</exception>
    public static BoundedCurve ReduceDegree(this NurbsCurve curve, int by, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        if (by < 0 || by >= curve.Degree)
            throw Guard.OutOfRange(nameof(by), $"Degree {curve.Degree} cannot be lowered by {by}; the least degree is 1.");
        Guard.Tolerance(tolerance, curve.Magnitude);
        if (by == 0)
            return new(curve, 0);

        // Half of the tolerance goes to lowering the pieces, and the rest to removing the knots between them.
        double share = tolerance / 2, error = 0;
        var clamped = curve.Clamp();
        List<NurbsCurve> pieces = [];
        var pending = new Stack<Interval>(Enumerable.Reverse(curve.Knots.SpanIndices).Select(curve.Knots.IntervalOf));
        while (pending.TryPop(out var part))
        {
            if (Fit(part) is var (piece, bound))
            {
                pieces.Add(piece);
                error = Math.Max(error, bound);
                if (pieces.Count > Limits.MaxCurves || (pieces.Count == ManyPieces && Forecast() > Limits.MaxCurves))
                    throw new InvalidOperationException(
                        Invariant($"Meeting {tolerance} at degree {piece.Degree} takes over {Limits.MaxCurves:N0} spans."));
                continue;
            }

            double middle = Splitting.MiddleOf(part, tolerance);
            pending.Push(part with { Start = middle });
            pending.Push(part with { End = middle });
        }

        return KnotRemover.Remove(new(Concatenation.Of(pieces), error), curve, tolerance);

        BoundedCurve? Fit(Interval part) =>
            Lower(clamped.Trim(part.Start, part.End), curve.Degree - by) is { } piece
            && Deviation.Bound(curve, piece, part, share) is var bound && bound <= share
                ? new(piece, bound)
                : null;

        // The busiest places are left out, since one at a singular point would stand for far too much of the curve.
        double Forecast()
        {
            int[] spans = curve.Knots.SpanIndices;
            var counts = Enumerable.Range(0, Samples).Select(i => (i + 0.5) / Samples * spans.Length)
                .Select(place => PiecesPerSpan(curve.Knots.IntervalOf(spans[(int)place]), place % 1));
            return counts.Order().SkipLast(Samples / 10).Sum() / Samples * spans.Length;
        }

        double PiecesPerSpan(Interval span, double fraction)
        {
            var part = span;
            while (Fit(part) is null)
            {
                double middle = Splitting.MiddleOf(part, tolerance);
                part = span.At(fraction) < middle ? part with { End = middle } : part with { Start = middle };
            }

            return span.Length / part.Length;
        }
    }

    // A Bézier curve in a lower degree with the same ends and, above degree 1, end derivatives. Null if a weight is not valid.
    private static NurbsCurve? Lower(NurbsCurve bezier, int degree)
    {
        var (points, weights, domain) = (bezier.Points.ToArray(), bezier.Weights.ToArray(), bezier.Domain);
        if (degree == 1)
            return new NurbsCurve(1, Knots(domain, 1), [points[0], points[^1]], [weights[0], weights[^1]]);

        // A quadratic needs two spans to match both derivatives, and gets them from the cubic.
        bool twoSpans = degree == 2 && domain.Start < domain.Middle && domain.Middle < domain.End;
        for (int from = bezier.Degree; from > (twoSpans ? 3 : degree); from--)
        {
            (double, double)[] ratios =
                [.. Enumerable.Range(1, from - 1).Select(i => ((double)i / from, (double)(from - i) / from))];
            var (newPoints, newWeights) = (new Point3[from], new double[from]);
            int exact = from > 3 ? 1 : 0;
            double residual = InverseKnotInsertion.Solve(points, weights, ratios, exact, leastRadius: 0, newPoints, newWeights);
            if (!double.IsFinite(residual))
                return null;
            (points, weights) = (newPoints, newWeights);
        }

        if (!twoSpans)
            return new NurbsCurve(degree, Knots(domain, degree), points, weights);

        double early = 1.5 * domain.FractionOf(domain.Middle), late = 1.5 - early;
        (points[1], weights[1]) = ChangeOfBasis.Blend([1 - early, early], points.AsSpan(..2), weights.AsSpan(..2));
        (points[2], weights[2]) = ChangeOfBasis.Blend([late, 1 - late], points.AsSpan(2..), weights.AsSpan(2..));
        return new NurbsCurve(2, Knots(domain, 2, domain.Middle), points, weights);
    }

    private static double[] Knots(Interval domain, int degree, params ReadOnlySpan<double> inner) =>
        [.. Enumerable.Repeat(domain.Start, degree + 1), .. inner, .. Enumerable.Repeat(domain.End, degree + 1)];
}
