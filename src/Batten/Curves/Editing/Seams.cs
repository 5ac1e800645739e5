namespace Batten;

/// <summary>Changes where a closed curve starts.</summary>
public static class Seams
{
    /// <summary>The same closed curve, starting and ending at another of its points.</summary>
    /// <param name="curve">
    /// A closed curve. A periodic one stays periodic, unless its knots are too close together to be repeated one period later.
    /// Any other comes back clamped.
    /// </param>
    /// <param name="t">The parameter of the new seam. The new domain runs from it for one period.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain.</exception>
    /// <exception cref="InvalidOperationException">The curve is not closed.</exception>
    public static NurbsCurve MoveSeam(this NurbsCurve curve, double t)
    {
        ArgumentNullException.ThrowIfNull(curve);
        t = curve.Knots.SnapToDomain(t);
        if (!curve.IsClosed)
        {
            double gap = curve.StartPoint.DistanceTo(curve.EndPoint);
            throw new InvalidOperationException(Invariant($"The curve has no seam to move: its ends are {gap:G3} apart."));
        }

        if (t == curve.Domain.Start)
            return curve;
        if (t == curve.Domain.End)
            return Concatenation.ShiftedTo(curve, t);

        // A closed polyline is periodic in its clamped form too.
        return curve.Degree > 1 && curve.IsPeriodic && Rotate(curve, t) is { IsPeriodic: true } rotated
            ? rotated
            : Splitting.AcrossSeam(curve, t, t);
    }

    /// <summary>
    /// Adds or drops points at the ends of a curve whose points repeat after a period, so that it is periodic. Returns the curve
    /// itself if they do not repeat to within <paramref name="allowed"/>, or else to the accuracy of evaluation.
    /// </summary>
    internal static NurbsCurve Rewrapped(NurbsCurve curve, int period, double? allowed = null)
    {
        int degree = curve.Degree, first = curve.Knots.SpanAt(curve.Domain.Start) - degree;
        int shaping = curve.Knots.SpanAt(curve.Domain.End) + 1 - first;
        var knots = new double[period + 2 * degree + 1];
        for (int i = 0; i < knots.Length; i++)
        {
            knots[i] = i < shaping + degree
                ? curve.Knots[first + i]
                : Math.Max(knots[i - 1], Turned(curve.Domain, knots[i - period], 1));
        }

        var wrapped = Wrap(curve, first, period, knots);
        allowed ??= Accuracy.Within(Box3.Around(curve.Points));
        for (int i = period; i < shaping; i++)
        {
            if (wrapped.Points[i].DistanceTo(curve.Points[first + i]) > allowed
                || Math.Abs(wrapped.Weights[i] / curve.Weights[first + i] - 1) > Accuracy.Relative)
                return curve;
        }

        return wrapped;
    }

    /// <summary>A parameter of a domain, some whole turns later or earlier. Rounding never reverses an order.</summary>
    internal static double Turned(Interval domain, double t, int turns)
    {
        double seam = turns > 0 ? domain.End : domain.Start;
        for (int turn = 1; turn < Math.Abs(turns); turn++)
            seam += Math.CopySign(domain.Length, turns);
        return turns == 0 ? t : turns > 0 ? seam + (t - domain.Start) : seam - (domain.End - t);
    }

    // Unrolls the curve to both sides, makes the new seam a knot in every turn, and cuts one turn from the middle.
    private static NurbsCurve? Rotate(NurbsCurve curve, double t)
    {
        if (Concatenation.ShiftedTo(curve, curve.Domain.End).Points.Length != curve.Points.Length)
            return null;

        int degree = curve.Degree, period = curve.Points.Length - degree, added = curve.Knots.MultiplicityOf(t) == 0 ? 1 : 0;
        int margin = degree / period + 2, turns = 2 * margin + 1;
        var knots = new double[turns * period + 2 * degree + 1];
        for (int i = 0; i < knots.Length; i++)
        {
            var (turn, index) = Math.DivRem(i - degree + margin * period, period);
            double knot = Later(curve, curve.Knots[degree + index], turn - 2 * margin);
            knots[i] = i > 0 ? Math.Max(knot, knots[i - 1]) : knot;
        }

        double[] seams = [.. Enumerable.Range(-margin, added * turns).Select(turn => Later(curve, t, turn))];
        var unrolled = Wrap(curve, 0, period, knots).Refine(seams);
        if (unrolled.Knots.Spans.Count != turns * (curve.Knots.Spans.Count + added))
            return null;

        int first = unrolled.Knots.SpanAt(t) - degree;
        return Wrap(unrolled, first, period + added, unrolled.Knots.AsSpan().Slice(first, period + added + 2 * degree + 1));
    }

    // The end of one turn and the start of the next must be the same double.
    private static double Later(NurbsCurve curve, double t, int turns)
    {
        var domain = curve.Domain;
        if (t == domain.End)
            (t, turns) = (domain.Start, turns + 1);
        return t == domain.Start && turns == 1 ? domain.End : t + turns * domain.Length;
    }

    private static NurbsCurve Wrap(NurbsCurve source, int first, int period, ReadOnlySpan<double> knots)
    {
        var indices = Enumerable.Range(0, knots.Length - source.Degree - 1).Select(i => first + i % period);
        return new NurbsCurve(
            source.Degree, knots, [.. indices.Select(i => source.Points[i])], [.. indices.Select(i => source.Weights[i])]);
    }
}
