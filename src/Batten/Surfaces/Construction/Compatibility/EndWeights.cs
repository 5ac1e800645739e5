namespace Batten;

/// <summary>Makes the end weights of a normalized curve equal, by a Möbius change of its parameter (Lee and Lucian).</summary>
internal static class EndWeights
{
    // Beside a span shorter than this, rounding the knots could move the curve, so that span's knots are repeated first.
    private const double ShortSpan = 1e-4;

    public static NurbsCurve Equalized(NurbsCurve curve)
    {
        if (curve.Weights[0] == curve.Weights[^1])
            return curve;

        int degree = curve.Degree;
        double ratio = Math.Pow(curve.Weights[^1] / curve.Weights[0], 1.0 / degree);
        var old = curve.Knots;
        curve = curve.Refine(
        [
            .. old.SpanIndices.Where(span => Map(old[span + 1]) - Map(old[span]) < ShortSpan)
                .SelectMany(span => new[] { old[span], old[span + 1] })
                .Distinct()
                .SelectMany(knot => Enumerable.Repeat(knot, degree).Skip(old.MultiplicityOf(knot))),
        ]);

        double[] weights = curve.Weights.ToArray();
        for (int i = 0; i < weights.Length; i++)
        {
            foreach (double knot in curve.Knots.AsSpan().Slice(i + 1, degree))
                weights[i] /= Denominator(knot);
        }

        weights[^1] = weights[0];
        return new NurbsCurve(Reparametrizing.MapKnots(curve.Knots, curve.Domain, Map), curve.Points, weights);

        double Map(double t) => ratio * t / Denominator(t);

        double Denominator(double t) => 1 - t + ratio * t;
    }
}
