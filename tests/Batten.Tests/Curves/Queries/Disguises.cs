using CsCheck;

namespace Batten.Tests.Queries;

/// <summary>Changes to a curve's data that leave its shape alone, and curves whose data hide a simple shape.</summary>
internal static class Disguises
{
    public static Transform3 Motion { get; } =
        Transform3.Rotation(new(1, 2, 3), 0.7).Then(Transform3.Translation(new(0.5, -0.25, 1)));

    /// <summary>The generated curves of every kind, and some weighted 1e8 to 1.</summary>
    public static Gen<NurbsCurve> Hard { get; } = Gen.Frequency((5, Curves.Any), (1, Curves.Of(new() { WeightRatio = 1e8 })));

    /// <summary>A share of a curve's size as a tolerance, which must be positive even if the curve is one point.</summary>
    public static double Tolerance(this NurbsCurve curve, double share) => share * (curve.Size() > 0 ? curve.Size() : 1);

    /// <summary>The same points in the same order, from other data.</summary>
    public static NurbsCurve[] Rewritten(this NurbsCurve curve) =>
        [curve.ElevateDegree(), curve.Refine([curve.Domain.At(0.3), curve.Domain.At(0.77)]), curve.Clamp()];

    /// <summary>
    /// A Bézier curve with weight i times ratio^i, which keeps its shape but crowds it into one end of the domain.
    /// </summary>
    public static NurbsCurve Crowded(this NurbsCurve bezier, double ratio) =>
        new(bezier.Knots, bezier.Points, [.. bezier.Weights.ToArray().Select((weight, i) => weight * Math.Pow(ratio, i))]);

    /// <summary>Each span as points in order, crowded towards both of its ends so that no sliver is missed.</summary>
    public static IEnumerable<Point3[]> Traces(this NurbsCurve curve, int perSpan) => curve.SplitIntoBeziers().Select(bezier =>
    {
        NurbsCurve forward = bezier.WithDomain(new(0, 1)), backward = forward.Reverse().WithDomain(new(0, 1));
        double[] half =
            [0, .. Enumerable.Range(0, perSpan / 2).Select(i => 1 / (1 + Math.Exp(30 * Math.Pow(1 - 2.0 * i / perSpan, 2))))];
        return (Point3[])
            [.. half.Select(forward.PointAt), forward.PointAt(0.5), .. Enumerable.Reverse(half).Select(backward.PointAt)];
    });
}
