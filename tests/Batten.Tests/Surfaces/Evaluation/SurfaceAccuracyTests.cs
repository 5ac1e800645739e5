namespace Batten.Tests.Evaluation;

public class SurfaceAccuracyTests
{
    [Fact]
    public void Points_from_either_side_have_the_promised_accuracy() => SampleSurfaces.Any.Check(surface =>
    {
        foreach (var (index, (u, v)) in surface.Pairs(4).Index())
        {
            Side sideU = (Side)(index % 2), sideV = (Side)(index / 2);
            var exact = new ExactSurface(surface, u, v, sideU, sideV);
            Assert.InRange(exact.ErrorOf(surface.PointAt(u, v, sideU, sideV)), 0, exact.Allowed);
            var reference = PatchDeBoor.PointAt(surface.Net, surface.Net.Locate(u, v, sideU, sideV));
            Assert.InRange(exact.ErrorOf(reference), 0, exact.Allowed);
            Assert.InRange(exact.ErrorOf(surface.IsocurveAt(SurfaceDirection.U, u, sideU).PointAt(v, sideV)), 0, exact.Allowed);
            Assert.InRange(exact.ErrorOf(surface.IsocurveAt(SurfaceDirection.V, v, sideV).PointAt(u, sideU)), 0, exact.Allowed);
        }
    }, cases: 40);

    [Theory]
    [InlineData(9, 9, 4)]
    [InlineData(64, 2, 4)]
    [InlineData(1, 64, 1e6)]
    [InlineData(24, 20, 2)]
    [InlineData(3, 3, 1e100)]
    [InlineData(2, 2, 1e300)]
    public void High_degrees_and_extreme_weights_keep_it(int degreeU, int degreeV, double weightRatio)
    {
        var surface = SampleSurfaces.Draw(
            new Random(3), new() { WeightRatio = weightRatio },
            KnotVector.ClampedUniform(degreeU, degreeU + 1), KnotVector.ClampedUniform(degreeV, degreeV + 1));
        foreach (var (u, v) in new[] { (1.0 / 1024, 0.4375), (0.625, 255.0 / 256) })
        {
            var exact = new ExactSurface(surface, u, v);
            Assert.InRange(exact.ErrorOf(surface.PointAt(u, v)), 0, exact.Allowed);
            if (weightRatio < 1e9)
                Expect.Near(exact.Derivative(1, 0).Cross(exact.Derivative(0, 1)).Normalized(), surface.NormalAt(u, v), 1e-9);
        }
    }

    [Fact]
    public void The_highest_degree_both_ways_reproduces_a_polynomial()
    {
        var knots = KnotVector.ClampedUniform(64, 65);
        var saddle = new NurbsSurface(
            knots, knots, [.. Enumerable.Range(0, 65 * 65).Select(k => new Point3(k / 65, k % 65, k / 65 * (k % 65) / 64.0))]);
        Expect.Near(new Point3(16, 48, 12), saddle.PointAt(0.25, 0.75), 1e-12 * 64);
        Expect.Near(new Vec3(0, 0, 64), saddle.DerivativeAt(0.25, 0.75, 1, 1), 1e-9);
        Expect.Near(-1.0 / 64 / 64, saddle.CurvatureAt(0, 0).Gaussian, 1e-14);
    }

    [Fact]
    public void Derivatives_match_exact_ones_also_on_tiny_spans() =>
        SampleSurfaces.Of(new() { MaxDegree = 3, MaxSpans = 3, SmallGap = 1e-8 }).Check(surface =>
        {
            var (u, v) = surface.Pairs(1).Single();
            var (exact, all) = (new ExactSurface(surface, u, v, Side.Left), new Vec3[9]);
            Assert.Equal(surface.PointAt(u, v, Side.Left, Side.Right), surface.DerivativesAt(u, v, 3, all, Side.Left));
            double rateU = Rate(surface.KnotsU, u, Side.Left), rateV = Rate(surface.KnotsV, v, Side.Right);
            for (int total = 1, next = 0; total <= 3; total++)
            {
                for (int l = 0, k = total; k >= 0; l++, k--)
                {
                    double allowed = 1e-12 * (exact.Derivative(k, l).Length + Math.Pow(rateU, k) * Math.Pow(rateV, l));
                    Expect.Near(exact.Derivative(k, l), all[next], allowed);
                    Assert.Equal(all[next++], surface.DerivativeAt(u, v, k, l, Side.Left));
                }
            }

            static double Rate(KnotVector knots, double t, Side side) => 4 / knots.IntervalOf(knots.SpanAt(t, side)).Length;
        }, cases: 20);

    [Fact]
    public void A_smooth_surface_keeps_its_digits_on_a_span_far_shorter_than_its_neighbors()
    {
        var knots = new KnotVector(3, [-1, -1, -1, -1, 0, 1e-200, 1, 1, 1, 1]);
        var surface = SampleSurfaces.Draw(new Random(1), new(), knots, knots);
        Expect.Near(surface.DerivativeAt(-1e-16, -1e-16, 1, 0), surface.DerivativeAt(5e-201, 5e-201, 1, 0), 1e-13);
        Expect.Near(surface.NormalAt(-1e-16, -1e-16), surface.NormalAt(5e-201, 5e-201), 1e-13);
        Expect.Near(surface.CurvatureAt(-1e-16, -1e-16).Mean, surface.CurvatureAt(0, 0).Mean, 1e-11);
    }

    [Fact]
    public void Clamped_edges_corners_and_poles_are_exact()
    {
        var sphere = SampleSurfaces.Sphere.Transform(Transform3.Rotation(new(1, 2, 3), 1));
        Assert.Equal(sphere.Points[0], sphere.PointAt(1.3, 0));
        Assert.Equal(sphere.Points[^1], sphere.PointAt(0.7, 2));
        Assert.Equal(sphere.PointAt(0, 0.3), sphere.PointAt(4, 0.3));
        Assert.Equal(sphere.Edges()[3].PointAt(0.3), sphere.PointAt(0, 0.3));
    }

    [Fact]
    public void Ordinary_patches_take_the_power_basis_and_are_built_one_at_a_time()
    {
        foreach (int degree in new[] { 1, 3, 5, 9 })
        {
            var knots = KnotVector.ClampedUniform(degree, degree + 3);
            var table = new PatchTable(SampleSurfaces.Draw(new Random(3), new() { WeightRatio = 2 }, knots, knots).Net);
            for (nuint k = 0, count = (nuint)table.V.Count; k < count * count; k++)
            {
                Assert.Null(table.Built(k));
                Assert.NotNull(table.RecordOf(k / count, k % count));
            }
        }
    }

    [Fact]
    public void The_Bezier_net_of_a_patch_has_its_points_and_derivatives() => SampleSurfaces.Tame.Check(surface =>
    {
        int spanU = surface.KnotsU.Spans[^1], spanV = surface.KnotsV.Spans[0], countV = surface.DegreeV + 1;
        Interval inU = surface.KnotsU.IntervalOf(spanU), inV = surface.KnotsV.IntervalOf(spanV);
        var (origin, net) = surface.Net.BezierOf(spanU, spanV);
        var d = new Vec3[5];
        var point = surface.DerivativesAt(inU.At(0.3), inV.At(0.6), 2, d);
        var jet = BezierPatch.JetAt(net, countV, 0.3, 0.6);
        Expect.Near(point, origin + BezierPatch.At(net, countV, 0.3, 0.6, out var alongU, out var alongV), 1e-12);
        Expect.Near(inU.Length * d[0], alongU, 1e-11);
        Expect.Near(inV.Length * d[1], alongV, 1e-11);
        Expect.Near(inU.Length * inU.Length * d[2], jet.UU, 1e-10);
        Expect.Near(inU.Length * inV.Length * d[3], jet.UV, 1e-10);
        Expect.Near(inV.Length * inV.Length * d[4], jet.VV, 1e-10);

        var low = new Homogeneous[net.Length];
        BezierPatch.SplitU(net, countV, 0.6, low, net);
        BezierPatch.SplitV(low, countV, 0.2, net, low);
        BezierPatch.RestrictU(low, countV, 0.25, 0.75, low);
        BezierPatch.RestrictV(low, countV, 0.25, 0.75, low);
        Expect.Near(point, origin + BezierPatch.At(low, countV, 0.5, 0.5).Projected, 1e-12);
    }, cases: 30);
}
