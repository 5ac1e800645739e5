namespace Batten.Tests.Editing;

/// <summary>Curves and assertions that the tests of edits share.</summary>
internal static class Edits
{
    /// <summary>Asserts that an edit is the original on its own domain, from both sides of every knot.</summary>
    public static void AssertTraces(NurbsCurve original, NurbsCurve edited) =>
        Expect.Near(0, SampledDistance(original, edited), original.Noise());

    /// <summary>The largest distance between points of equal parameter, over a grid on both curves' spans.</summary>
    public static double SampledDistance(NurbsCurve original, NurbsCurve edited, int perSpan = 3)
    {
        double Apart(double t, Side side) => original.PointAt(t, side).DistanceTo(edited.PointAt(t, side));
        return original.Grid(perSpan).Where(edited.Domain.Contains).Concat(edited.Grid(perSpan)).Max(t => Math.Max(
            t < edited.Domain.End ? Apart(t, Side.Right) : 0, t > edited.Domain.Start ? Apart(t, Side.Left) : 0));
    }

    /// <summary>Asserts that two curves, span for span, have the same shape, whatever their knots.</summary>
    public static void AssertSameSpans(IEnumerable<NurbsCurve> expected, NurbsCurve actual, double tolerance)
    {
        NurbsCurve[] spans = [.. expected.SelectMany(curve => curve.SplitIntoBeziers())];
        Assert.Equal(spans.Length, actual.Knots.Spans.Count);
        foreach (var (first, second) in spans.Zip(actual.SplitIntoBeziers()))
        {
            foreach (double u in new[] { 0, 0.25, 0.5, 1 })
                Expect.Near(OnUnitDomain(first).PointAt(u), OnUnitDomain(second).PointAt(u), tolerance);
        }
    }

    public static void AssertIdentical(NurbsCurve expected, NurbsCurve actual)
    {
        Assert.Equal(expected.Knots, actual.Knots);
        Assert.Equal(expected.Points, actual.Points);
        Assert.Equal(expected.Weights, actual.Weights);
    }

    public static NurbsCurve OnUnitDomain(NurbsCurve bezier) =>
        new(KnotVector.ClampedUniform(bezier.Degree, bezier.Degree + 1), bezier.Points, bezier.Weights);

    public static NurbsCurve Line(double x0, double y0, double x1, double y1) => Curves.Bezier((x0, y0), (x1, y1));

    /// <summary>A circular arc of less than half a turn, between two angles.</summary>
    public static NurbsCurve Arc(double x, double y, double radius, double from, double to)
    {
        double weight = Math.Cos((to - from) / 2);
        Point3 At(double angle, double reach) => new(x + reach * Math.Cos(angle), y + reach * Math.Sin(angle), 0);
        return new(
            2, [0, 0, 0, 1, 1, 1], [At(from, radius), At((from + to) / 2, radius / weight), At(to, radius)], [1, weight, 1]);
    }

    /// <summary>A periodic curve with the spacing of a curve's knots, and as many of its points as one period needs.</summary>
    public static NurbsCurve Periodic(NurbsCurve curve)
    {
        int degree = curve.Degree, period = curve.Points.Length - degree;
        var knots = new double[curve.Knots.Count];
        for (int i = 1; i < knots.Length; i++)
        {
            int span = degree + (i - 1 + degree * (period - 1)) % period;
            knots[i] = knots[i - 1] + Math.Round(8 * (curve.Knots[span + 1] - curve.Knots[span])) / 8;
        }

        var indices = Enumerable.Range(0, curve.Points.Length).Select(i => i % period);
        return new(degree, knots, [.. indices.Select(i => curve.Points[i])], [.. indices.Select(i => curve.Weights[i])]);
    }

    // Neither constant is a round number, so any arithmetic on it would show.
    private static NurbsCurve Flat(NurbsCurve curve, bool rational) => new(
        curve.Knots,
        [.. curve.Points.ToArray().Select(point => point with { Z = 0.1 })],
        rational ? curve.Weights : [.. Enumerable.Repeat(0.3, curve.Points.Length)]);

    /// <summary>Asserts that an edit leaves a constant coordinate and constant weights exactly constant.</summary>
    public static void AssertKeepsConstants(NurbsCurve curve, Func<NurbsCurve, NurbsCurve> edit)
    {
        Assert.All(edit(Flat(curve, rational: true)).Points.ToArray(), point => Assert.Equal(0.1, point.Z));
        Assert.All(edit(Flat(curve, rational: false)).Weights.ToArray(), weight => Assert.Equal(0.3, weight));
    }
}
