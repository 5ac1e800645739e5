using CsCheck;
using static Batten.Tests.Editing.Edits;

namespace Batten.Tests.Editing;

public class PeriodicEditsTests
{
    private static readonly Gen<NurbsCurve> Loops = Gen
        .OneOf(Curves.Tame, Curves.Of(new() { MaxSpans = 30, MaxDegree = 4 }), Curves.Of(new() { Offset = 1e6 }))
        .Where(curve => curve.Degree > 1).Select(Periodic).Where(curve => curve.IsPeriodic);

    [Fact]
    public void Elevation_keeps_a_curve_periodic() => Loops.Check(curve =>
    {
        var raised = curve.ElevateDegree(1 + curve.Points.Length % 3);
        Assert.True(raised.IsPeriodic);
        Assert.Equal(curve.Domain, raised.Domain);
        AssertTraces(curve, raised);
    });

    [Fact]
    public void Knot_removal_and_reduction_keep_a_curve_periodic_within_their_bounds() => Loops.Check(
        curve =>
        {
            BoundedCurve[] edits = [curve.Simplify(0.1), curve.ReduceDegree(curve.Degree > 2 ? 1 : 0, 0.1)];
            foreach (var (edited, bound) in edits)
            {
                Assert.True(edited.IsPeriodic);
                Assert.Equal(curve.Domain, edited.Domain);
                Assert.InRange(bound, 0, 0.1);
                Expect.Near(0, SampledDistance(curve, edited, perSpan: 8), bound + curve.Noise());
                double speed = curve.DerivativeAt(curve.Domain.Start).Length;
                Expect.Near(edited.DerivativeAt(curve.Domain.Start), edited.DerivativeAt(curve.Domain.End), 1e-6 * (1 + speed));
            }
        },
        cases: 40);

    [Theory]
    [InlineData(4)]
    [InlineData(7)]
    [InlineData(20)]
    public void Reduction_undoes_the_elevation_of_a_periodic_curve(int period)
    {
        var curve = Ring(period, i => 1 + i % 3);
        var back = curve.ElevateDegree(2).ReduceDegree(2, 1e-9).Curve;
        Assert.Equal(curve.Points.Length, back.Points.Length);
        Assert.All(Enumerable.Range(0, curve.Points.Length), i => Expect.Near(curve.Points[i], back.Points[i], 1e-9));
    }

    [Fact]
    public void A_dense_ring_loses_most_of_its_points_and_its_seam_stays_smooth()
    {
        var simple = Ring(500, _ => 1).Simplify(1e-3).Curve;
        Assert.InRange(simple.Points.Length, 7, 22);
        Expect.Near(simple.DerivativeAt(simple.Domain.Start, 2), simple.DerivativeAt(simple.Domain.End, 2), 1e-14);
    }

    private static NurbsCurve Ring(int period, Func<int, double> radius) => new(
        3,
        [.. Enumerable.Range(0, period + 7).Select(i => (double)i)],
        [
            .. Enumerable.Range(0, period + 3).Select(i => i % period).Select(i =>
                Point3.Origin + radius(i) * new Vec3(double.CosPi(2.0 * i / period), double.SinPi(2.0 * i / period), 0)),
        ]);
}
