namespace Batten.Tests.Queries;

public class ContinuityTests
{
    [Fact]
    public void Random_points_give_only_what_the_multiplicity_promises() => Curves.Of(new() { Jumps = true }).Check(curve =>
        Assert.All(curve.ContinuityAtKnots(), knot =>
        {
            int promised = Math.Max(-1, curve.Degree - curve.Knots.MultiplicityOf(knot.Parameter));
            Assert.Equal((promised, Math.Min(promised, 2)), (knot.Parametric, knot.Geometric));
        }));

    [Fact]
    public void An_inserted_knot_is_as_smooth_as_can_be() => Curves.Awkward.Check(curve =>
    {
        double t = curve.Domain.At(0.37);
        var knot = curve.InsertKnot(t, curve.Degree).ContinuityAtKnots().Single(knot => knot.Parameter == t);
        Assert.Equal(new KnotContinuity(t, curve.Degree, 2), knot);
    });

    [Fact]
    public void Repeating_knots_reversing_moving_or_scaling_changes_nothing() => Curves.Tame.Check(curve =>
    {
        var expected = Orders(curve);
        Assert.Equal(expected, Orders(curve.ElevateDegree()));
        Assert.Equal(expected, Orders(curve.Reverse()).Reverse());
        Assert.All([1e-200, 1, 1e200], scale =>
            Assert.Equal(expected, Orders(curve.Transform(Disguises.Motion.Then(Transform3.Scaling(scale))))));
    });

    [Fact]
    public void A_circle_is_smooth_at_its_double_knots_and_its_seam()
    {
        var circle = Conics.Circle(new(1e6, -3e6, 5), 0.1, new(1, 2, 3));
        Assert.Equal([(1, 2), (1, 2), (1, 2), (1, 2)], Orders(circle));
        Assert.Equal(circle.Domain.End, circle.ContinuityAtKnots()[^1].Parameter);
    }

    [Fact]
    public void A_line_meets_an_arc_with_a_common_tangent_only() =>
        Assert.Equal([(0, 1)], Orders(((NurbsCurve[])[Curves.Bezier((1, -7), (1, 0)), Curves.UnitCircle.Trim(0, 1)]).Join()));

    [Fact]
    public void A_triple_point_makes_a_corner_though_the_derivatives_agree()
    {
        var knots = KnotVector.ClampedUniform(3, 5);
        Point3 middle = new(1, 1, 0);
        Assert.Equal([(2, 0)], Orders(new(knots, [Point3.Origin, middle, middle, middle, new(2, 0, 0)])));
        Assert.Equal([(2, 2)], Orders(new(knots, [Point3.Origin, middle, middle, middle, new(3, 3, 0)])));
        Assert.Equal([(3, 2), (3, 2)], Orders(new(knots, [middle, middle, middle, middle, middle])));
    }

    [Fact]
    public void A_tolerance_forgives_rounded_coordinates()
    {
        var curve = new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0.333, 0), new(1, 0.3333, 0), new(2, 0.667, 0)]);
        Assert.Equal([new(1, -1, -1)], curve.ContinuityAtKnots());
        Assert.Equal([new(1, 1, 2)], curve.ContinuityAtKnots(1e-3));
    }

    private static IEnumerable<(int, int)> Orders(NurbsCurve curve) =>
        curve.ContinuityAtKnots().Select(knot => (knot.Parametric, knot.Geometric));
}
