using Batten.Tests.Evaluation;
using static Batten.SurfaceDirection;

namespace Batten.Tests.Editing;

public class SurfaceEditTests
{
    [Fact]
    public void Refining_elevating_and_clamping_keep_the_surface() => SampleSurfaces.Any.Check(surface =>
    {
        double[] inU = [surface.DomainU.At(0.3), surface.DomainU.End], inV = [surface.DomainV.At(0.8), surface.DomainV.At(0.1)];
        var refined = surface.Refine(inU, inV);
        Assert.Equal(surface.KnotsU.Concat(inU).Order(), refined.KnotsU);
        Assert.Equal(surface.KnotsV.Concat(inV).Order(), refined.KnotsV);
        SameShape(surface, refined);
        SameShape(surface, surface.InsertKnot(V, inV[0], times: 7));

        var raised = surface.ElevateDegree(1, 2);
        Assert.Equal((surface.DegreeU + 1, surface.DegreeV + 2), (raised.DegreeU, raised.DegreeV));
        SameShape(surface, raised);

        var clamped = surface.Clamp();
        Assert.True(clamped.KnotsU.IsClamped && clamped.KnotsV.IsClamped);
        SameShape(surface, clamped);
    }, cases: 40);

    [Fact]
    public void Parts_keep_their_parameters() => SampleSurfaces.Any.Check(surface =>
    {
        Interval rangeU = new(surface.DomainU.At(0.2), surface.DomainU.End);
        Interval rangeV = new(surface.DomainV.At(0.1), surface.DomainV.At(0.7));
        var part = surface.Trim(rangeU, rangeV);
        Assert.Equal((rangeU, rangeV), (part.DomainU, part.DomainV));
        var strips = surface.Split(V, rangeV.End, rangeV.Start, rangeV.End);
        Assert.Equal([surface.DomainV.Start, rangeV.Start, rangeV.End], strips.Select(strip => strip.DomainV.Start));
        Assert.Equal(strips[0].Edges()[2].Points, strips[1].Edges()[0].Points);

        var patches = surface.SplitIntoBeziers();
        Assert.Equal(surface.KnotsU.Spans.Count * surface.KnotsV.Spans.Count, patches.Count);
        Assert.All(patches, patch => Assert.Equal(surface.Net.PatchSize, patch.Points.Length));
        foreach (var piece in patches.Concat(strips).Append(part))
        {
            double u = piece.DomainU.At(0.4), v = piece.DomainV.At(0.9);
            Expect.Near(surface.PointAt(u, v), piece.PointAt(u, v), Expect.Noise(surface.Points));
        }
    }, cases: 40);

    [Fact]
    public void Reversing_swapping_and_mapping_move_points_as_stated() => SampleSurfaces.Tame.Check(surface =>
    {
        double u = surface.DomainU.At(0.3), v = surface.DomainV.At(0.6);
        var (point, normal, turn) = (surface.PointAt(u, v), surface.NormalAt(u, v), Transform3.Rotation(new(1, 2, 3), 1));
        Expect.Near(point, surface.Reverse(U).PointAt(surface.DomainU.At(0.7), v), 1e-12);
        Expect.Near(-normal, surface.Reverse(V).NormalAt(u, surface.DomainV.At(0.4)), 1e-9);
        Expect.Near(point, surface.SwapDirections().PointAt(v, u), 1e-12);
        Expect.Near(point, surface.WithDomain(V, new(10, 20)).PointAt(u, 16), 1e-12);
        Expect.Near(turn.Apply(point), surface.Transform(turn).PointAt(u, v), 1e-12);
    }, cases: 30);

    [Fact]
    public void Reversing_keeps_the_shape_where_rounding_would_change_the_ratios_of_tiny_spans()
    {
        var knots = new KnotVector(2, [0, 0, 0, 1e-17, 4e-17, 1, 1, 1]);
        var surface = SampleSurfaces.Draw(new Random(1), new(), knots, KnotVector.ClampedUniform(1, 3));
        var reversed = surface.Reverse(U);
        Expect.Near(surface.PointAt(1e-17, 0.3), reversed.PointAt(reversed.KnotsU[reversed.KnotsU.Spans[^1]], 0.3), 1e-12);
    }

    [Fact]
    public void A_periodic_direction_stays_periodic_or_closed()
    {
        var surface = SampleSurfaces.Periodic();
        var raised = surface.ElevateDegree(2, 1);
        Assert.True(raised.IsPeriodicU && surface.Reverse(U).IsPeriodicU);
        Assert.True(surface.SwapDirections().ElevateDegree(0, 1).IsPeriodicV);
        SameShape(surface, raised);
        Assert.Equal(surface.Clamp().Edges()[1].Points, surface.Clamp().Edges()[3].Points);
    }

    [Fact]
    public void Simplifying_undoes_refinement() => SampleSurfaces.Tame.Check(surface =>
    {
        var refined = surface.Refine(
            [surface.DomainU.At(0.3), surface.DomainU.At(0.3), surface.DomainU.At(0.9)],
            [.. Enumerable.Repeat(surface.DomainV.At(0.55), surface.DegreeV + 2)]);
        var (simple, bound) = refined.Simplify(1e-9);
        Assert.Equal(surface.Clamp().KnotsU, simple.KnotsU);
        Assert.Equal(surface.Clamp().KnotsV, simple.KnotsV);
        Assert.InRange(bound, Distance(refined, simple), 1e-9);
    }, cases: 30);

    [Fact]
    public void Simplifying_keeps_its_bound() => SampleSurfaces.Any.Check(surface =>
    {
        double tolerance = 0.3 * Box3.Around(surface.Points).Size.Length;
        var (simple, bound) = surface.Simplify(tolerance);
        Assert.InRange(bound, Distance(surface, simple) - Expect.Noise(surface.Points), tolerance);
    }, cases: 60);

    [Theory]
    [InlineData(0)]
    [InlineData(0.2)]
    public void Simplifying_thins_a_dense_smooth_net_both_ways(double weightChange)
    {
        var knots = KnotVector.ClampedUniform(3, 40);
        var net = Enumerable.Range(0, 1600).Select(k => (X: knots.Greville(k / 40), Y: knots.Greville(k % 40))).ToList();
        var hills = new NurbsSurface(
            knots, knots, [.. net.Select(p => new Point3(p.X, p.Y, 0.2 * Math.Sin(4 * p.X) * Math.Cos(3 * p.Y)))],
            [.. net.Select(p => 1 + weightChange * Math.Sin(p.X + 2 * p.Y))]);
        var (simple, bound) = hills.Simplify(1e-3);
        Assert.InRange(bound, Distance(hills, simple), 1e-3);
        Assert.InRange(Math.Max(simple.CountU, simple.CountV), 4, 12);
        Assert.Equal(new BoundedSurface(hills, 0), hills.Simplify(1e-13));
    }

    [Fact]
    public void The_power_form_is_exact_in_fractions_and_close_in_doubles() =>
        SampleSurfaces.Of(new() { MaxDegree = 3, MaxSpans = 2 }).Check(surface =>
        {
            var rounded = surface.ToPowerForm<double>()[^1];
            var form = surface.ToPowerForm<Rational>(rounded.SpanU, rounded.SpanV);
            Interval inU = surface.KnotsU.IntervalOf(form.SpanU), inV = surface.KnotsV.IntervalOf(form.SpanV);
            double u = inU.At(0.3), v = inV.At(0.8);
            Assert.Equal(
                new ExactSurface(surface, u, v).Point, new[] { form.X, form.Y, form.Z }.Select(axis => At(axis) / At(form.W)));
            foreach (var (exact, near) in form.Y.AsSpan().ToArray().Zip(rounded.Y.AsSpan().ToArray()))
                Expect.Near((double)exact, near, 1e-11);

            Rational At(DenseMatrix<Rational> coefficients) =>
                (Powers(inU, u, coefficients.RowCount) * coefficients
                    * Powers(inV, v, coefficients.ColumnCount).Transposed())[0, 0];

            static DenseMatrix<Rational> Powers(Interval span, double t, int count) => new(1, count, (_, k) =>
                Enumerable.Repeat(((Rational)t - (Rational)span.Start) / ((Rational)span.End - (Rational)span.Start), k)
                    .Aggregate((Rational)1, (product, factor) => product * factor));
        }, cases: 8);

    [Fact]
    public void Bad_arguments_are_named_with_their_direction()
    {
        var sphere = SampleSurfaces.Sphere;
        Refused("New knot 1 in v is 3", () => sphere.Refine([], [1, 3]));
        Refused("u = 5 is outside", () => sphere.Split(U, 5));
        Refused("range of v is [1, 1]", () => sphere.Trim(new(0, 1), new(1, 1)));
        Refused("byV is 63", () => sphere.ElevateDegree(0, 63));
        Refused("In u: span 3 is empty", () => sphere.ToPowerForm<double>(3, 2));
        Refused("the limit is", () => sphere.Refine(new double[20_000], new double[20_000]));
        Refused("must be U or V", () => sphere.Reverse((SurfaceDirection)2));

        static void Refused(string words, Action call) =>
            Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(call).Message);
    }

    private static void SameShape(NurbsSurface before, NurbsSurface after)
    {
        Assert.Equal((before.DomainU, before.DomainV), (after.DomainU, after.DomainV));
        Assert.InRange(Distance(before, after), 0, Expect.Noise(before.Points));
    }

    private static double Distance(NurbsSurface first, NurbsSurface second) =>
        first.KnotsU.Probes().Max(u => first.KnotsV.Probes().Max(v => first.PointAt(u, v).DistanceTo(second.PointAt(u, v))));
}
