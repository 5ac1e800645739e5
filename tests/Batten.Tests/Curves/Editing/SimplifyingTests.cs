using CsCheck;
using static Batten.Tests.Editing.Edits;

namespace Batten.Tests.Editing;

public class SimplifyingTests
{
    private static readonly Gen<NurbsCurve> Reducible = Curves.Any.Where(curve => curve.Degree > 1);

    // Where a span is tiny and the coordinates are coarse, rounding hides which of the knots near it is the curve's own.
    private static readonly Gen<NurbsCurve> WithDistinctKnots = Gen.Frequency(
        (6, Curves.Any.Where(curve => curve.Knots.Spans.All(span => curve.Knots.IntervalOf(span).Length > 0.1))),
        (1, Curves.Of(new() { Offset = 1e6, MaxDegree = 4 })));

    [Theory]
    [InlineData(0.3)]
    [InlineData(1e-2)]
    public void Knot_removal_keeps_within_the_bound_that_it_reports(double share) => Curves.Any.Check(curve =>
    {
        double tolerance = share * curve.Size() + curve.Noise();
        AssertBounded(curve, curve.Simplify(tolerance), tolerance);
    });

    [Fact]
    public void Degree_reduction_keeps_within_the_bound_that_it_reports() => Reducible.Check(
        curve =>
        {
            int by = 1 + curve.Points.Length % (curve.Degree - 1);
            double tolerance = 1e-2 * curve.Size() + 4 * curve.Noise();
            var reduced = curve.ReduceDegree(by, tolerance);
            Assert.Equal(curve.Degree - by, reduced.Curve.Degree);
            AssertBounded(curve, reduced, tolerance);
        },
        cases: 60);

    [Fact]
    public void Knot_removal_undoes_refinement() => WithDistinctKnots.WithParameters().Check((curve, parameters) =>
    {
        double[] distinct = [.. parameters.Where(t => curve.Knots.All(knot => t == knot || Math.Abs(t - knot) > 0.01))];
        var simplified = curve.Refine(distinct).Simplify(100 * curve.Noise()).Curve;
        Assert.InRange(simplified.Points.Length, 2, curve.Points.Length);
    });

    [Fact]
    public void Degree_reduction_undoes_elevation() => WithDistinctKnots.Check(
        curve =>
        {
            int by = 1 + curve.Points.Length % 3;
            var reduced = curve.ElevateDegree(by).ReduceDegree(by, 100 * curve.Noise()).Curve;
            Assert.InRange(reduced.Points.Length, 2, curve.Points.Length);
        },
        cases: 60);

    [Fact]
    public void Uneven_weights_where_a_curve_stands_still_do_not_hinder_the_undoing() =>
        Curves.Of(new() { MinDegree = 2, MaxDegree = 3 }).Where(curve => curve.Points.Length > 7).Check(
            model =>
            {
                Point3[] points = [.. model.Points];
                Array.Fill(points, points[1], 1, model.Degree + 2);
                var curve = model.WithPoints(points);
                Assert.InRange(curve.Refine(curve.Grid(3)).Simplify(1e-9).Curve.Points.Length, 2, points.Length);
                Assert.InRange(curve.ElevateDegree(1).ReduceDegree(1, 1e-9).Curve.Points.Length, 2, points.Length);
            },
            cases: 40);

    [Fact]
    public void A_collinear_vertex_goes_only_if_the_speed_does_not_change_there()
    {
        Point3[] points = [new(0, 0, 0), new(1, 0, 0), new(3, 0, 0)];
        Assert.Equal(3, new NurbsCurve(1, [0, 0, 1, 2, 2], points).Simplify(1e-6).Curve.Points.Length);
        Assert.Equal(2, new NurbsCurve(1, [0, 0, 1, 3, 3], points).Simplify(1e-6).Curve.Points.Length);
    }

    [Fact]
    public void An_ordinary_curve_gets_its_own_knots_and_points_back() => Curves.Tame.Select(curve => curve.Clamp()).Check(
        curve =>
        {
            BoundedCurve[] undone = [curve.Refine(curve.Grid(7)).Simplify(1e-9), curve.ElevateDegree(2).ReduceDegree(2, 1e-9)];
            foreach (var (back, _) in undone)
            {
                Assert.Equal(curve.Knots, back.Knots);
                Assert.All(Enumerable.Range(0, curve.Points.Length), i => Expect.Near(curve.Points[i], back.Points[i], 1e-9));
            }
        },
        cases: 30);

    [Fact]
    public void A_curve_that_needs_all_its_knots_comes_back_as_it_is() =>
        Curves.Tame.Check(curve => Assert.Equal(new BoundedCurve(curve, 0), curve.Simplify(1e-11)));

    [Fact]
    public void Constant_coordinates_and_weights_stay_constant() => Curves.Tame.Where(curve => curve.Degree > 1).Check(
        curve => AssertKeepsConstants(curve, flat => flat.ReduceDegree(1, 0.05).Curve.Simplify(0.2).Curve), cases: 30);

    [Fact]
    public void Reduction_makes_no_corners() => Curves.Of(new() { MinDegree = 3, RepeatedKnots = false }).Check(
        curve =>
        {
            var reduced = curve.ReduceDegree(1 + curve.Points.Length % (curve.Degree - 2), 1e-2).Curve;
            foreach (double knot in reduced.Grid(1))
                Expect.Near(reduced.DerivativeAt(knot, 1, Side.Left), reduced.DerivativeAt(knot), 1e-9);
        },
        cases: 30);

    [Fact]
    public void A_dense_smooth_curve_loses_most_of_its_points_and_the_bound_is_tight()
    {
        Point3[] points =
            [.. Enumerable.Range(0, 1000).Select(i => new Point3(Math.Cos(i / 100.0), Math.Sin(i / 100.0), i / 500.0))];
        var helix = new NurbsCurve(KnotVector.Uniform(3, points.Length), points);
        var (simplified, bound) = helix.Simplify(1e-4);
        Assert.InRange(simplified.Points.Length, 4, 45);
        Assert.InRange(SampledDistance(helix, simplified), bound / 1.1, bound);
    }

    [Fact]
    public void A_closed_curve_stays_exactly_closed() => Curves.Tame.Where(curve => curve.Degree > 1).Select(Periodic).Check(
        curve =>
        {
            var reduced = curve.Clamp().ReduceDegree(1, 0.01).Curve.Simplify(0.1).Curve;
            Assert.Equal(reduced.StartPoint, reduced.EndPoint);
        },
        cases: 20);

    [Fact]
    public void Impossible_requests_are_refused()
    {
        Assert.Contains(
            "least degree is 1", Assert.ThrowsAny<ArgumentException>(() => Curves.UnitCircle.ReduceDegree(2, 0.1)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => Curves.UnitCircle.ReduceDegree(1, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Curves.UnitCircle.Simplify(double.NaN));
        Assert.Throws<InvalidOperationException>(() => Curves.UnitCircle.ReduceDegree(1, 1e-15));
    }

    [Fact]
    public void A_reduction_that_would_pass_the_limit_is_refused_before_the_work_is_done()
    {
        Point3[] zigzag = [.. Enumerable.Range(0, 1000).Select(i => new Point3(i % 2, i % 3, 0))];
        var curve = new NurbsCurve(KnotVector.Uniform(3, zigzag.Length), zigzag);
        Assert.Contains("takes over", Assert.Throws<InvalidOperationException>(() => curve.ReduceDegree(2, 1e-10)).Message);
        var circle = Conics.Circle(Point3.Origin, 10);
        Assert.Contains("takes over", Assert.Throws<InvalidOperationException>(() => circle.ReduceDegree(1, 1e-12)).Message);
    }

    private static void AssertBounded(NurbsCurve curve, BoundedCurve result, double tolerance)
    {
        Assert.InRange(result.Bound, 0, tolerance);
        Assert.Equal(curve.Domain, result.Curve.Domain);
        Expect.Near(0, SampledDistance(curve, result.Curve, perSpan: 8), result.Bound + curve.Noise());
        if (curve.Knots.IsClamped)
            Assert.Equal((curve.StartPoint, curve.EndPoint), (result.Curve.StartPoint, result.Curve.EndPoint));
    }
}
