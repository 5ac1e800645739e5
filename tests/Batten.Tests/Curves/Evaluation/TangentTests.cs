namespace Batten.Tests.Evaluation;

public class TangentTests
{
    [Fact]
    public void Regular_points_follow_the_textbook_formulas() => Curves.Tame.WithParameters().Check(
        (curve, parameters) =>
        {
            foreach (double t in parameters.Take(4))
            {
                var exact = ExactCurve.RoundedDerivatives(curve, t, 2, Side.Left);
                double curvature = exact[0].Cross(exact[1]).Length / Math.Pow(exact[0].Length, 3);
                Expect.Near(exact[0].Normalized(), curve.TangentAt(t, Side.Left), 1e-12);
                Expect.Near(curvature, curve.CurvatureAt(t, Side.Left), 1e-11 * (1 + curvature));
            }
        },
        cases: 30);

    [Theory]
    [InlineData(1e-150)]
    [InlineData(7)]
    [InlineData(1e150)]
    public void A_circle_bends_by_the_reciprocal_of_its_radius(double radius)
    {
        var circle = Curves.UnitCircle.Transform(Transform3.Scaling(radius));
        Assert.All(circle.Grid(5), t => Expect.Near(1, radius * circle.CurvatureAt(t), 1e-14));
    }

    [Fact]
    public void Repeated_end_points_leave_along_the_next_side()
    {
        var curve = Curves.Bezier((1, 1), (1, 1), (4, 5), (9, 5), (9, 5), (9, 5));
        Assert.Equal(Vec3.Zero, curve.DerivativeAt(0));
        Expect.Near(new Vec3(0.6, 0.8, 0), curve.TangentAt(0), 1e-15);
        Expect.Near(Vec3.UnitX, curve.TangentAt(1), 1e-15);
        Assert.Equal(double.PositiveInfinity, curve.CurvatureAt(0));
    }

    [Fact]
    public void A_parabola_traced_from_rest_keeps_its_curvature()
    {
        // (t², t⁴)
        var curve = Curves.Bezier((0, 0), (0, 0), (1.0 / 6, 0), (0.5, 0), (1, 1));
        Expect.Near(2, curve.CurvatureAt(0), 1e-14);
    }

    [Fact]
    public void A_straight_line_traced_from_rest_does_not_bend()
    {
        var curve = Curves.Bezier((1000.1, 2000.3), (1000.1, 2000.3), (1000.2, 2000.6), (1000.8, 2002.4));
        Assert.Equal(0, curve.CurvatureAt(0));
    }

    [Fact]
    public void A_cusp_turns_back()
    {
        var curve = Curves.Bezier((1, -1), (-1, 2), (0, -4), (4, 8));
        Expect.Near(-Vec3.UnitX, curve.TangentAt(1.0 / 3, Side.Left), 1e-14);
        Expect.Near(Vec3.UnitX, curve.TangentAt(1.0 / 3), 1e-14);
        Assert.Equal(double.PositiveInfinity, curve.CurvatureAt(1.0 / 3));
    }

    [Fact]
    public void A_triple_point_of_a_uniform_cubic_is_a_corner()
    {
        var corner = new Point3(0.3, 0.7, 0);
        var curve = new NurbsCurve(
            KnotVector.Uniform(3, 5), [new(-1, 0.7, 0), corner, corner, corner, new(0.3, 2, 0)], [1, 3, 0.7, 2, 1]);
        Assert.Equal((Vec3.UnitX, Vec3.UnitY), (curve.TangentAt(0.5, Side.Left), curve.TangentAt(0.5)));
        Assert.Equal(0, curve.CurvatureAt(0.5));
    }

    [Fact]
    public void A_resting_span_takes_the_tangent_of_its_neighbour()
    {
        var curve =
            new NurbsCurve(1, [0, 0, 1, 2, 3, 4, 4], [new(0, 0, 0), new(1, 0, 0), new(1, 0, 0), new(1, 1, 0), new(1, 1, 0)]);
        Assert.Equal((Vec3.UnitX, Vec3.UnitY), (curve.TangentAt(1.5, Side.Left), curve.TangentAt(1.5)));
        Assert.Equal(Vec3.UnitY, curve.TangentAt(4));
    }

    [Fact]
    public void A_point_has_no_tangent() =>
        Assert.Throws<InvalidOperationException>(() => Curves.Bezier((1, 2), (1, 2), (1, 2)).TangentAt(0.5));
}
