using Batten.Tests.Queries;

namespace Batten.Tests.Approximation;

public class CubicFlatteningTests
{
    [Fact]
    public void Curve_and_cubics_are_within_the_tolerance_of_each_other() => Disguises.Hard.Check(curve =>
    {
        foreach (double tolerance in (double[])[0.1 * curve.Size(), 1e-4 * curve.Size()])
        {
            var chain = curve.FlattenToCubics(tolerance + 100 * curve.Noise()).ToCurve();
            Assert.Equal((3, false), (chain.Degree, chain.IsRational));
            Chains.AssertWithin(tolerance + 100 * curve.Noise(), curve, chain);
        }
    }, cases: 25);

    [Fact]
    public void Cubics_have_the_corners_of_the_curve_and_no_others() =>
        Curves.Tame.Check(curve => Chains.AssertSameCorners(curve, curve.FlattenToCubics(1e-3).ToCurve()), cases: 15);

    [Fact]
    public void A_polynomial_of_low_degree_is_kept_exactly_in_whatever_degree_it_is_written() =>
        Curves.Of(new() { MaxDegree = 3, WeightRatio = 1 }).Check(curve => Assert.All([curve, curve.ElevateDegree(3)], written =>
        {
            var cubics = written.FlattenToCubics(0.1).Segments;
            Assert.Equal(curve.Knots.Spans.Count, cubics.Count);
            foreach (var (cubic, span) in cubics.Zip(curve.SplitIntoBeziers()))
                Expect.Near(span.PointAt(span.Domain.At(0.3)), cubic.ToCurve().PointAt(0.3), curve.Noise());
        }), cases: 40);

    [Theory]
    [InlineData(3e-4, 4)]
    [InlineData(1e-6, 11)]
    [InlineData(1e-10, 50)]
    public void A_circle_takes_as_few_cubics_as_the_sixth_order_of_their_error_allows(double tolerance, int most)
    {
        var chain = Curves.UnitCircle.FlattenToCubics(tolerance);
        var curve = chain.ToCurve();
        Assert.InRange(chain.Segments.Count, 4, most);
        Assert.Equal(chain.Segments[0].Start, chain.Segments[^1].End);
        Assert.All(curve.Grid(20), t => Expect.Near(1, curve.PointAt(t).DistanceTo(Point3.Origin), tolerance));
    }

    [Fact]
    public void A_cusp_is_kept() =>
        Expect.Near(new(0.5, 0.75, 0), Assert.Single(Chains.Cusp.Crowded(1.7).FlattenToCubics(1e-3).ToCurve().Corners()), 1e-14);

    [Theory]
    [InlineData(0)]
    [InlineData(1e3)]
    public void A_single_point_is_one_cubic(double x) =>
        Assert.Single(Curves.Bezier((x, 0), (x, 0), (x, 0)).Crowded(2).FlattenToCubics(1).Segments);

    [Fact]
    public void Bad_tolerances_are_refused() => Assert.All(
        [0, -1, double.NaN, 1e-15],
        tolerance => Assert.Throws<ArgumentOutOfRangeException>(() => Curves.UnitCircle.FlattenToCubics(tolerance)));
}
