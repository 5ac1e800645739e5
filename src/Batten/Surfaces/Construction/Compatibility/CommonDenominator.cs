namespace Batten;

/// <summary>Gives normalized curves one basis and the same weights, so that blending their points blends them.</summary>
/// <remarks>Each curve is multiplied, above and below, by the weight functions of the others. That raises the degree.</remarks>
internal static class CommonDenominator
{
    public static int DegreeFor(NurbsCurve[] curves) => DegreeFor(curves, Denominators(curves));

    /// <exception cref="InvalidOperationException">The degree would pass the limit.</exception>
    public static NurbsCurve[] Of(NurbsCurve[] curves)
    {
        curves = CommonBasis.WithNearKnotsMerged(curves);
        var denominators = Denominators(curves);
        int degree = DegreeFor(curves, denominators);
        if (degree > Limits.MaxDegree)
            throw new InvalidOperationException(
                Invariant($"Blending these rational curves takes degree {degree}; the limit is {Limits.MaxDegree}."));

        bool isCommon = curves.All(curve => denominators.All(other => HaveSameDenominator(curve, other)));
        var common = CommonBasis.Of(isCommon ? curves : Multiplied(curves, denominators, degree));
        return Array.ConvertAll(common, curve => new NurbsCurve(curve.Knots, curve.Points, common[0].Weights));
    }

    private static int DegreeFor(NurbsCurve[] curves, List<NurbsCurve> denominators) =>
        denominators.Sum(other => other.Degree) + curves.Max(curve => curve.IsRational ? 0 : curve.Degree);

    // One curve for each weight function that is not constant. Beyond the limit of the degree, more would decide nothing.
    private static List<NurbsCurve> Denominators(NurbsCurve[] curves)
    {
        List<NurbsCurve> distinct = [];
        foreach (var curve in curves.Where(curve => curve.IsRational))
        {
            if (distinct.Count <= Limits.MaxDegree && !distinct.Any(other => HaveSameDenominator(curve, other)))
                distinct.Add(curve);
        }

        return distinct;
    }

    private static bool HaveSameDenominator(NurbsCurve curve, NurbsCurve other) =>
        curve.IsRational
        && curve.Knots.AsSpan().SequenceEqual(other.Knots.AsSpan())
        && curve.Degree == other.Degree
        && Enumerable.Range(0, curve.Weights.Length).All(i =>
            Math.Abs(curve.Weights[i] / curve.Weights[0] * (other.Weights[0] / other.Weights[i]) - 1) <= Accuracy.Relative / 10);

    private static NurbsCurve[] Multiplied(NurbsCurve[] curves, List<NurbsCurve> denominators, int degree)
    {
        double[] breaks = [.. curves.SelectMany(curve => CommonBasis.Breaks(curve.Knots)).Distinct()];
        SurfaceRefining.CheckSize((long)breaks.Length * degree, curves.Length, nameof(curves));
        return Array.ConvertAll(curves, curve =>
        {
            // A curve's own weight function is found once, even if rounding makes it match two.
            var own = denominators.Find(other => HaveSameDenominator(curve, other));
            var factors = denominators.Where(other => other != own).Select(other => other.Split(breaks)).ToList();
            List<NurbsCurve> pieces = [];
            foreach (var piece in curve.Split(breaks))
            {
                double firstWeight = pieces.Count == 0 ? 1 : pieces[^1].Weights[^1];
                pieces.Add(Product(piece, factors.Select(factor => factor[pieces.Count]), degree, firstWeight));
            }

            return Concatenation.Of(pieces);
        });
    }

    private static NurbsCurve Product(NurbsCurve bezier, IEnumerable<NurbsCurve> factors, int degree, double firstWeight)
    {
        var net = Localized(bezier);
        foreach (var factor in factors)
            net = Times(net, Localized(factor));
        net = Times(net, [.. Enumerable.Repeat(Homogeneous.All(1), degree + 2 - net.Length)]);

        var points = Array.ConvertAll(net, point => bezier.StartPoint + point.Projected);
        points[^1] = bezier.EndPoint;
        var knots = Reparametrizing.MapKnots(KnotVector.ClampedUniform(degree, degree + 1), bezier.Domain);
        return new NurbsCurve(knots, points, Array.ConvertAll(net, point => point.W * firstWeight));
    }

    private static Homogeneous[] Localized(NurbsCurve bezier) =>
    [
        .. bezier.Polygon.Points.Select((point, i) =>
            Homogeneous.Weighted(point - bezier.StartPoint, bezier.Weights[i] / bezier.Weights[0])),
    ];

    private static Homogeneous[] Times(Homogeneous[] net, Homogeneous[] factor)
    {
        var product = new Homogeneous[net.Length + factor.Length - 1];
        BezierAlgebra.TimesWeightOf(net, factor, product);
        return product;
    }
}
