using static Batten.Tests.Editing.Edits;

namespace Batten.Tests.Editing;

public class RefiningTests
{
    [Fact]
    public void Refining_adds_exactly_the_knots_and_leaves_the_curve() => Curves.Any.WithParameters().Check((curve, parameters) =>
    {
        var refined = curve.Refine(parameters);
        Assert.Equal(curve.Knots.Concat(parameters).Order(), refined.Knots);
        AssertTraces(curve, refined);
    });

    [Fact]
    public void Boehm_and_Oslo_give_the_same_control_points() => Curves.Any.WithParameters().Check((curve, parameters) =>
    {
        foreach (double t in new[] { parameters[0], parameters[1], curve.Domain.Start, curve.Domain.End })
        {
            foreach (int times in new[] { 0, 1, 2, curve.Degree + 2 })
                AssertSamePolygon(curve.Refine([.. Enumerable.Repeat(t, times)]), curve.InsertKnot(t, times), curve.Noise());
        }
    });

    [Fact]
    public void Refining_twice_equals_refining_once() => Curves.Any.WithParameters().Check((curve, parameters) =>
        AssertSamePolygon(
            curve.Refine(parameters), curve.Refine(parameters.AsSpan(..3)).Refine(parameters.AsSpan(3..)), curve.Noise()));

    [Fact]
    public void A_full_knot_puts_a_control_point_on_the_curve() => Curves.Any.WithParameters().Check((curve, parameters) =>
    {
        var refined = curve.InsertKnot(parameters[0], Math.Max(curve.Degree - curve.Knots.MultiplicityOf(parameters[0]), 0));
        Expect.Near(0, refined.Points.ToArray().Min(curve.PointAt(parameters[0]).DistanceTo), curve.Noise());
    });

    [Fact]
    public void Points_out_of_a_new_knots_reach_stay_bit_for_bit() => Curves.Any.WithParameters().Check((curve, parameters) =>
    {
        int span = curve.Knots.SpanAt(parameters[0]), kept = span - curve.Degree + 1;
        foreach (var refined in new[] { curve.InsertKnot(parameters[0]), curve.Refine([parameters[0]]) })
        {
            Assert.Equal(curve.Points[..kept], refined.Points[..kept]);
            Assert.Equal(curve.Points[span..], refined.Points[(span + 1)..]);
            Assert.Equal(curve.Weights[span..], refined.Weights[(span + 1)..]);
        }
    });

    [Fact]
    public void Constant_coordinates_and_weights_stay_constant() => Curves.Any.WithParameters().Check((curve, parameters) =>
        AssertKeepsConstants(
            curve, flat => flat.Refine(parameters.AsSpan(..3)).InsertKnot(parameters[3], 2).ElevateDegree(2).Clamp()));

    [Fact]
    public void Elevation_leaves_the_curve_and_its_smoothness() => Curves.Any.Check(curve =>
    {
        int by = 1 + curve.Points.Length % 3;
        var raised = curve.ElevateDegree(by);
        Assert.Equal((curve.Degree + by, curve.Domain), (raised.Degree, raised.Domain));
        AssertTraces(curve, raised);
        foreach (double knot in curve.Knots.Spans.Skip(1).Select(span => curve.Knots[span]))
            Assert.Equal(curve.Knots.MultiplicityOf(knot) + by, raised.Knots.MultiplicityOf(knot));
        if (curve.Knots.IsClamped)
            Assert.Equal((curve.StartPoint, curve.EndPoint), (raised.Points[0], raised.Points[^1]));
    });

    [Fact]
    public void A_circle_of_degree_64_is_still_round() => AssertTraces(Curves.UnitCircle, Curves.UnitCircle.ElevateDegree(62));

    [Fact]
    public void Knots_outside_the_domain_and_degrees_beyond_the_limit_are_refused()
    {
        Assert.Contains("New knot 1 is 5", Assert.ThrowsAny<ArgumentException>(() => Curves.UnitCircle.Refine([1, 5])).Message);
        Assert.ThrowsAny<ArgumentException>(() => Curves.UnitCircle.InsertKnot(double.NaN));
        Assert.ThrowsAny<ArgumentException>(() => Curves.UnitCircle.InsertKnot(1, -1));
        Assert.ThrowsAny<ArgumentException>(() => Curves.UnitCircle.ElevateDegree(63));
        Assert.ThrowsAny<ArgumentException>(() => Curves.UnitCircle.ElevateDegree(-1));
    }

    private static void AssertSamePolygon(NurbsCurve expected, NurbsCurve actual, double tolerance)
    {
        Assert.Equal(expected.Knots, actual.Knots);
        for (int i = 0; i < expected.Points.Length; i++)
        {
            Expect.Near(expected.Points[i], actual.Points[i], tolerance);
            Expect.Near(1, actual.Weights[i] / expected.Weights[i], 1e-13);
        }
    }
}
