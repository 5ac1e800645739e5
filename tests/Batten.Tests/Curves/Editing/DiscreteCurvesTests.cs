using static Batten.Tests.Editing.Edits;

namespace Batten.Tests.Editing;

public class DiscreteCurvesTests
{
    [Fact]
    public void The_curve_is_never_further_from_its_polygon_than_the_bound() => Curves.Any.Check(curve =>
    {
        foreach (var shown in new[] { curve, curve.Clamp(), curve.Clamp().Refine(curve.Grid(2).Except(curve.Knots).ToArray()) })
        {
            double bound = shown.PolygonDistanceBound();
            Assert.All(shown.Grid(5), t => Expect.Near(0, Distance(shown.PointAt(t), shown.Points), bound + curve.Noise()));
        }
    });

    [Fact]
    public void The_polygon_is_never_further_from_its_curve_than_the_bound() => Curves.Tame.Check(
        curve =>
        {
            Point3[] trace = [.. curve.Grid(100).Select(curve.PointAt)];
            double bound = curve.PolygonDistanceBound(), sag = 1e-3 * curve.Size();
            for (int i = 0; i < 3 * (curve.Points.Length - 1); i++)
            {
                var onLeg = Point3.Lerp(curve.Points[i / 3], curve.Points[i / 3 + 1], i % 3 / 2.0);
                Expect.Near(0, Distance(onLeg, trace), bound + sag);
            }
        },
        cases: 30);

    [Fact]
    public void The_bound_is_the_true_distance_for_a_circle_and_nothing_for_a_polyline()
    {
        Expect.Near(Math.Sqrt(2) - 1, Arc(0, 0, 1, 0, Math.PI / 2).PolygonDistanceBound(), 1e-14);
        Assert.Equal(0, Line(0, 0, 1, 2).PolygonDistanceBound());
    }

    [Fact]
    public void Polygons_converge_quadratically() => Curves.Of(new() { MinDegree = 2, MaxDegree = 4, MaxSpans = 2 }).Check(
        curve =>
        {
            double BoundAt(int perSpan) =>
                curve.Clamp().Refine(curve.Grid(perSpan).Except(curve.Knots).ToArray()).PolygonDistanceBound();
            Assert.InRange(BoundAt(64) / BoundAt(256), 10, 22);
        },
        cases: 15);

    [Fact]
    public void Refining_reaches_the_tolerance_and_leaves_the_curve() => Curves.Any.Check(
        curve =>
        {
            double tolerance = 1e-2 * curve.Size() + curve.Noise();
            var (refined, bound) = curve.RefineWithin(tolerance);
            Assert.InRange(bound, 0, tolerance);
            Assert.Equal(refined.PolygonDistanceBound(), bound);
            AssertTraces(curve, refined);
            Assert.All(curve.Grid(7), t => Expect.Near(0, Distance(curve.PointAt(t), refined.Points), bound + curve.Noise()));
        },
        cases: 60);

    [Fact]
    public void A_refined_circle_has_its_polygon_in_a_thin_ring_with_few_points()
    {
        var (refined, bound) = Curves.UnitCircle.RefineWithin(1e-4);
        Assert.InRange(refined.Points.ToArray().Max(Point3.Origin.DistanceTo) - 1, bound / 1.1, bound);

        // A regular polygon around the circle needs π / acos(1 / (1 + tolerance)) = 223 corners.
        Assert.InRange(refined.Points.Length, 223, 2 * 223);
    }

    [Fact]
    public void A_very_fine_polygon_has_hardly_more_points_than_it_needs()
    {
        const double Tolerance = 3e-9;
        var (refined, bound) = Curves.UnitCircle.RefineWithin(Tolerance);
        Assert.InRange(refined.Points.ToArray().Max(Point3.Origin.DistanceTo) - 1, 0, bound);
        Assert.InRange(bound, 0, Tolerance);
        Assert.InRange(refined.Points.Length / (Math.PI / Math.Sqrt(2 * Tolerance)), 1, 1.5);
    }

    [Fact]
    public void Straight_stretches_get_no_knots()
    {
        var straight = Curves.Bezier((-9, -1), (-7, -1), (-1, -1), (0, -1));
        Assert.Same(straight, straight.RefineWithin(1e-3).Curve);
        var refined = new[] { straight, Arc(0, 0, 1, -Math.PI / 2, 0) }.Join().RefineWithin(1e-3).Curve;
        Assert.DoesNotContain(refined.Knots, knot => knot is > 0 and < 1);
        Assert.Contains(refined.Knots, knot => knot is > 1 and < 2);
    }

    [Fact]
    public void A_tolerance_that_cannot_be_met_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Curves.UnitCircle.RefineWithin(1e-17));
        var cramped = Curves.Bezier((0, 0), (1, 1), (2, 0)).WithDomain(new(1, 1 + 1e-15));
        Assert.Contains("cannot be met", Assert.Throws<InvalidOperationException>(() => cramped.RefineWithin(1e-6)).Message);
    }

    [Fact]
    public void A_polygon_beyond_the_limit_is_refused_before_it_is_built()
    {
        var coil = Enumerable.Repeat(Curves.UnitCircle, 1000).Join();
        Assert.Contains(
            "limit of 100,000,000 points", Assert.Throws<InvalidOperationException>(() => coil.RefineWithin(1e-12)).Message);
    }

    private static double Distance(Point3 point, ReadOnlySpan<Point3> polyline)
    {
        double least = double.PositiveInfinity;
        for (int i = 1; i < polyline.Length; i++)
        {
            var leg = polyline[i] - polyline[i - 1];
            double along = leg == Vec3.Zero ? 0 : Math.Clamp((point - polyline[i - 1]).Dot(leg) / leg.LengthSquared, 0, 1);
            least = Math.Min(least, point.DistanceTo(polyline[i - 1] + along * leg));
        }

        return least;
    }
}
