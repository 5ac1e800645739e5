using CsCheck;
using static Batten.Tests.Sketches;

namespace Batten.Tests.Shape;

public class InflectionTests
{
    [Fact]
    public void Inflections_are_the_changes_of_sign_of_the_curvature() =>
        Curves.Of(new() { Planar = true, MinDegree = 2, RepeatedKnots = false }).Check(curve =>
        {
            var found = curve.Inflections();
            var probes = curve.Grid(100).Concat(found.SelectMany(t => new[] { t - 1e-7, t + 1e-7 })).Order();
            Assert.All(found, t => Assert.True(Turning(t - 1e-7) * Turning(t + 1e-7) < 0));
            Assert.Equal(SignChanges(probes.Select(Turning)), found.Count);
            Assert.True(found.Count == 0 || !curve.Convexity().IsConvex);

            double Turning(double t) => curve.DerivativeAt(t).Cross(curve.DerivativeAt(t, 2)).Z;
        });

    [Fact]
    public void A_change_of_weights_that_only_reparametrizes_moves_the_inflection_as_it_must() =>
        Gen.Select(Gen.Double[-2.7, 2.7], Gen.OneOfConst(Poses)).Check((exponent, pose) =>
        {
            double r = Math.Pow(10, exponent);
            var wave =
                new NurbsCurve(3, [0, 0, 0, 0, 1, 1, 1, 1], Points((0, 0), (1, 1), (2, -1), (3, 0)), [1, r, r * r, r * r * r]);
            Expect.Near(1 / (1 + r), Assert.Single(wave.Transform(pose).Inflections()), 1e-9);
        });

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(-1e-6)]
    public void A_knot_next_to_an_inflection_does_not_move_it(double gap) =>
        Expect.Near(0.5, Assert.Single(Spline(3, (0, 0), (1, 1), (2, -1), (3, 0)).Refine([0.5 + gap]).Inflections()), 1e-13);

    [Fact]
    public void The_highest_degree_keeps_the_inflection() =>
        Expect.Near(0.5, Assert.Single(Spline(3, (0, 0), (1, 1), (2, -1), (3, 0)).ElevateDegree(61).Inflections()), 1e-9);

    [Fact]
    public void A_straight_stretch_between_opposite_bends_gives_its_middle()
    {
        var curve = Spline(2, (0, -1), (0, 0), (1, 0), (2, 0), (3, 0), (3, 1));
        Assert.All(Poses, pose => Expect.Near(0.5, Assert.Single(curve.Transform(pose).Inflections()), 1e-12));
    }

    [Fact]
    public void A_figure_of_eight_has_two_wherever_its_seam_is()
    {
        (double, double)[] eight = [(-1, -1), (0, 0), (1, 1), (2, 0), (1, -1), (0, 0), (-1, 1), (-2, 0)];
        for (int seam = 0; seam < eight.Length; seam++)
            Assert.All(Poses, pose =>
                Assert.Equal(2, Periodic(3, [.. eight[seam..], .. eight[..seam]]).Transform(pose).Inflections().Count));
    }

    [Fact]
    public void A_wave_has_one_though_rounding_hides_the_bend_of_every_span()
    {
        var wave = Spline(3, [.. Enumerable.Range(-1000, 2001).Select(i => (1e11 + i / 400.0, 1e11 + Math.Sin(i / 400.0)))]);
        Expect.Near(0.5, Assert.Single(wave.Inflections()), 0.03);
    }

    [Fact]
    public void Cusps_and_polylines_have_none()
    {
        Assert.All(Poses, pose => Assert.Empty(Spline(3, (1, -1), (-1, 2), (0, -4), (4, 8)).Transform(pose).Inflections()));
        Assert.Empty(Spline(1, (0, 0), (1, 1), (2, -1), (3, 0)).Inflections());
        Assert.Empty(Spline(2, (0, 0), (1, 1), (1, 1), (2, -1), (2, -1), (3, 0)).Refined(50, 1).Inflections());
    }
}
