namespace Batten.Formats;

/// <summary>Makes a NURBS of each form of B-spline curve, which differ in how they give their knots.</summary>
internal static class StepBSplines
{
    public static NurbsCurve Spline(StepEntity entity)
    {
        var common = entity.As("B_SPLINE_CURVE", 1);
        int degree = common[0].Integer;
        if (degree > Limits.MaxDegree)
            entity.File.Drawing.CheckDegree(entity, degree, common[1].Count);
        if (degree < 1 || degree > Limits.MaxDegree)
            throw entity.Fault(Invariant($"The degree is {degree}; it must be from 1 to the limit of {Limits.MaxDegree}"));

        var points = StepPlacements.Points(common[1]);
        double[] weights = entity.Is("RATIONAL_B_SPLINE_CURVE") ? entity.As("RATIONAL_B_SPLINE_CURVE", 6)[0].Numbers() : [];
        if (!entity.Is("B_SPLINE_CURVE_WITH_KNOTS"))
            return new NurbsCurve(degree, Implied(entity, degree, points.Length), points, weights);

        var lists = entity.As("B_SPLINE_CURVE_WITH_KNOTS", 6);
        double[] repeats = lists[0].Numbers(), values = lists[1].Numbers();
        if (repeats.Length != values.Length || !Array.TrueForAll(repeats, count => count >= 1 && double.IsInteger(count)))
            throw entity.Fault("Each knot needs a multiplicity that is a whole number from 1");

        double total = repeats.Sum();
        bool wraps = repeats is [var first, .., var last] && first == last && first <= degree && total - last == points.Length
            && (weights.Length == 0 || weights.Length == points.Length);
        if (!wraps && total != points.Length + degree + 1)
        {
            throw entity.Fault(Invariant(
                $"There are {total} knots; {points.Length} points of degree {degree} need {points.Length + degree + 1}"));
        }

        var knots = new double[(int)total];
        for (int i = 0, filled = 0; i < values.Length; filled += (int)repeats[i++])
            knots.AsSpan(filled, (int)repeats[i]).Fill(values[i]);
        return wraps ? Unroll(degree, knots, points, weights) : new NurbsCurve(degree, knots, points, weights);
    }

    private static double[] Implied(StepEntity entity, int degree, int count)
    {
        bool bezier = entity.Is("BEZIER_CURVE");
        if (bezier && (count - 1) % degree != 0)
            throw entity.Fault(Invariant($"{count} points do not make whole Bézier segments of degree {degree}"));

        Func<int, double> knot = bezier ? i => Math.Min(Math.Max(i - 1, 0) / degree, (count - 1) / degree)
            : entity.Is("UNIFORM_CURVE") ? i => i - degree
            : entity.Is("QUASI_UNIFORM_CURVE") ? i => Math.Min(Math.Max(i - degree, 0), count - degree)
            : throw entity.Fault("The B-spline has no knots, and is of no form that implies them");
        return [.. Enumerable.Range(0, count + degree + 1).Select(knot)];
    }

    // Outside the standard, some programs give a periodic curve one period of its knots, and each point once.
    private static NurbsCurve Unroll(int degree, double[] knots, Point3[] points, double[] weights)
    {
        int period = points.Length, added = degree + 1 - (knots.Length - period);
        var indices = Enumerable.Range(0, period + added).Select(i => i % period);
        return new NurbsCurve(
            degree,
            [.. Enumerable.Range(-added, knots.Length + 2 * added).Select(Knot)],
            [.. indices.Select(i => points[i])],
            weights.Length == 0 ? [] : [.. indices.Select(i => weights[i])]);

        double Knot(int i) => i < 0 ? Knot(i + period) - (knots[^1] - knots[0])
            : i >= knots.Length ? Knot(i - period) + (knots[^1] - knots[0])
            : knots[i];
    }
}
