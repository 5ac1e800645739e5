namespace Batten.Tests;

public class NurbsCurveTests
{
    private static readonly Point3[] Three = [new(0, 0, 0), new(1, 1, 0), new(2, 0, 0)];

    [Theory]
    [InlineData(0, new double[] { 0, 1, 2, 3 }, null, "The degree is 0; it must be from 1 to 64.")]
    [InlineData(65, new double[] { 0, 1, 2, 3 }, null, "The degree is 65; it must be from 1 to 64.")]
    [InlineData(3, new double[] { 0, 0, 0, 0, 1, 1, 1 }, null, "There are 3 points; degree 3 needs at least 4.")]
    [InlineData(2, new double[] { 0, 0, 1, 1 }, null, "There are 4 knots; 3 points of degree 2 need 6")]
    [InlineData(2, new[] { 0, 0, 0.5, 0.25, 1, 1 }, null, "Knot 3 is 0.25, after 0.5; knots must not decrease.")]
    [InlineData(2, new[] { 0, 0, double.NaN, 1, 1, 1 }, null, "Knot 2 is NaN; knots must be finite.")]
    [InlineData(2, new double[] { 0, 1, 2, 2, 3, 4 }, null, "Knots 2 to 3 are all 2;")]
    [InlineData(2, new[] { -1e308, 0, 0, 1, 1, 1e308 }, null, "their difference must be finite")]
    [InlineData(2, new double[] { 0, 0, 0, 1, 1, 1 }, new double[] { 1, 1 }, "There are 2 weights for 3 points")]
    [InlineData(2, new double[] { 0, 0, 0, 1, 1, 1 }, new double[] { 1, 0, 1 }, "Weight 1 is 0; weights must be positive")]
    [InlineData(2, new double[] { 0, 0, 0, 1, 1, 1 }, new[] { 1, 1, -0.5 }, "Weight 2 is -0.5;")]
    [InlineData(2, new double[] { 0, 0, 0, 1, 1, 1 }, new[] { 1e-320, 1, 1 }, "Weight 0 is 1E-320;")]
    public void An_invalid_curve_is_refused_with_index_value_and_rule(
        int degree, double[] knots, double[]? weights, string message) =>
        Assert.Contains(
            message, Assert.ThrowsAny<ArgumentException>(() => new NurbsCurve(degree, knots, Three, weights)).Message);

    [Fact]
    public void A_point_that_is_not_finite_is_refused() =>
        Assert.StartsWith(
            "Point 1 is (Infinity, 0, 0);", Assert.Throws<ArgumentException>(() => Curves.Bezier((0, 0), (1 / 0.0, 0))).Message);

    [Fact]
    public void A_curve_keeps_its_own_copy()
    {
        var (knots, points, weights) = (new double[] { 0, 0, 0, 1, 1, 1 }, Three.ToArray(), new double[] { 1, 1, 1 });
        var curve = new NurbsCurve(2, knots, points, weights);
        (knots[2], points[1], weights[1]) = (0.5, default, 9);
        Assert.Equal(new Point3(1, 0.5, 0), curve.PointAt(0.5));
    }

    [Fact]
    public void A_curve_says_what_kind_it_is()
    {
        Assert.Equal((true, false, true, false), Kind(Curves.UnitCircle));
        Assert.Equal((false, false, false, true), Kind(new NurbsCurve(2, [-1, 0, 0, 1, 1, 5], Three, [2, 2, 2])));
        Assert.Equal((false, false, false, false), Kind(new NurbsCurve(KnotVector.Uniform(2, 3), Three)));
        Assert.Equal((true, true, false, false), Kind(new NurbsCurve(KnotVector.Uniform(2, 5), [.. Three, .. Three[..2]])));
        Assert.Equal((true, true, false, false), Kind(new NurbsCurve(1, [0, 0, 1, 5, 6, 6], [.. Three, Three[0]])));
    }

    [Fact]
    public void Wrapped_points_are_not_periodic_unless_knots_and_weights_wrap_too()
    {
        Point3[] wrapped = [.. Three, .. Three[..2]];
        Assert.True(new NurbsCurve(2, [-9, 0, 1, 3, 7, 8, 10, 99], wrapped, [1, 2, 3, 1, 2]).IsPeriodic);
        Assert.False(new NurbsCurve(2, [-9, 0, 1, 3, 7, 8, 11, 99], wrapped).IsPeriodic);
        Assert.False(new NurbsCurve(2, [-9, 0, 1, 3, 7, 8, 10, 99], wrapped, [1, 2, 3, 1, 1]).IsPeriodic);
        Assert.False(new NurbsCurve(1, [0, 0, 0, 1, 1], [Three[0], Three[1], Three[0]]).IsPeriodic);
    }

    [Fact]
    public void A_gap_above_rounding_leaves_a_curve_open()
    {
        Assert.False(Curves.Bezier((0, 0), (1, 0), (0, 1), (1e-9, 0)).IsClosed);
        Assert.True(Curves.Bezier((0, 0), (1, 0), (0, 1), (1e-15, 0)).IsClosed);
    }

    private static (bool Closed, bool Periodic, bool Rational, bool Bezier) Kind(NurbsCurve curve) =>
        (curve.IsClosed, curve.IsPeriodic, curve.IsRational, curve.IsBezier);
}
