namespace Batten;

/// <summary>Gives curves one degree and one knot vector, so that they can be the lines of a net. No shape changes.</summary>
internal static class CommonBasis
{
    // Knots of different curves become one if they are nearer than this share of the spans beside them.
    private const double NearlyEqual = 1e-4;

    public static Interval UnitDomain => new(0, 1);

    /// <summary>The curve clamped, on [0, 1], as everything here takes it.</summary>
    public static NurbsCurve Normalized(NurbsCurve curve) => curve.Clamp().WithDomain(UnitDomain);

    public static NurbsCurve[] Of(NurbsCurve[] curves)
    {
        int degree = curves.Max(curve => curve.Degree);
        var raised = Array.ConvertAll(WithNearKnotsMerged(curves), curve => curve.ElevateDegree(degree - curve.Degree));
        double[] knots =
        [
            .. from curve in raised
               from run in curve.Knots.GroupBy(knot => knot)
               group run.Count() by run.Key into counts
               orderby counts.Key
               from knot in Enumerable.Repeat(counts.Key, counts.Max())
               select knot,
        ];
        SurfaceRefining.CheckSize(knots.Length - degree - 1, curves.Length, nameof(curves));
        return Array.ConvertAll(raised, curve => curve.Knots.Count == knots.Length ? curve : curve.OnKnots(degree, knots));
    }

    /// <summary>Whether the curves have one degree, and the same knots but for those that would be merged.</summary>
    public static bool IsShared(NurbsCurve[] curves)
    {
        var merged = MergedKnots(curves);
        var first = curves[0].Knots.Select(knot => merged[knot]);
        return curves.All(curve =>
            curve.Degree == curves[0].Degree && curve.Knots.Select(knot => merged[knot]).SequenceEqual(first));
    }

    /// <summary>Moves nearly equal knots together. Kept apart, they would leave slivers of spans.</summary>
    public static NurbsCurve[] WithNearKnotsMerged(NurbsCurve[] curves)
    {
        var merged = MergedKnots(curves);
        return Array.ConvertAll(curves, curve => Remapped(curve, knot => merged[knot]));
    }

    /// <summary>The same shape with its knots moved by an increasing map of [0, 1] onto itself.</summary>
    public static NurbsCurve Remapped(NurbsCurve curve, Func<double, double> map) => curve.Knots.All(knot => map(knot) == knot)
        ? curve
        : Reparametrizing.Remapped(curve, knots => Reparametrizing.MapKnots(knots, UnitDomain, map));

    /// <summary>The distinct knots of the domain, in order.</summary>
    public static double[] Breaks(KnotVector knots) => [.. knots.SpanIndices.Select(span => knots[span]), knots.Domain.End];

    private static Dictionary<double, double> MergedKnots(NurbsCurve[] curves)
    {
        SortedDictionary<double, double> reaches = [];
        foreach (double[] breaks in curves.Select(curve => Breaks(curve.Knots)))
        {
            for (int i = 1; i < breaks.Length - 1; i++)
            {
                double reach = NearlyEqual * Math.Min(breaks[i] - breaks[i - 1], breaks[i + 1] - breaks[i]);
                reaches[breaks[i]] = Math.Min(reach, reaches.GetValueOrDefault(breaks[i], reach));
            }
        }

        Dictionary<double, double> merged = new() { [0] = 0, [1] = 1 };
        double leader = 0;
        foreach (var (knot, reach) in reaches)
            merged[knot] = leader = knot - leader <= reach ? leader : knot;
        return merged;
    }
}
