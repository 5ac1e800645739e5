using Batten.Tests.Queries;
using CsCheck;

namespace Batten.Tests.Approximation;

public class ArcFlatteningTests
{
    [Fact]
    public void The_tolerance_holds_in_both_directions() => Disguises.Hard.Select(Gen.Bool).Check((source, isTilted) =>
    {
        var curve = source.Transform(Transform3.Scaling(1, 1, 0).Then(Transform3.Rotation(new(1, 2, 3), isTilted ? 2 : 0)));
        foreach (double share in (double[])[0.1, 3e-4])
        {
            double tolerance = share * curve.Size() + 100 * curve.Noise();
            var chain = curve.FlattenToArcs(tolerance);
            Chains.AssertWithin(tolerance, curve, chain.ToCurve());
            Assert.InRange(Gaps(chain), 0, curve.Knots.Spans.Count(curve.Polygon.IsDiscontinuousAfter));
        }
    }, cases: 25);

    [Fact]
    public void Arcs_have_the_corners_of_the_curve_and_others_only_at_lines() => Curves.Planar.Check(curve =>
    {
        var chain = curve.FlattenToArcs(1e-3);
        Chains.AssertSameCorners(curve, chain.ToCurve(), LineEnds(chain));
        if (!chain.Segments[0].IsLine)
            Expect.Near(curve.TangentAt(curve.Domain.Start), chain.Segments[0].StartTangent, 1e-9);
        if (!chain.Segments[^1].IsLine)
            Expect.Near(curve.TangentAt(curve.Domain.End), chain.Segments[^1].EndTangent, 1e-9);
    }, cases: 15);

    [Fact]
    public void Center_radius_and_sweep_lead_from_each_start_to_its_end() => Curves.Planar.Check(curve =>
    {
        var chain = curve.Transform(Disguises.Motion).FlattenToArcs(1e-2);
        foreach (var arc in chain.Segments.Where(segment => !segment.IsLine))
        {
            var turned = Transform3.Rotation(chain.Plane.Normal, arc.Sweep).Apply(arc.Start - arc.Center);
            Expect.Near(arc.End, arc.Center + turned, 1e-11 * (1 + arc.Radius));
            Expect.Near(arc.Radius, turned.Length, 1e-11 * (1 + arc.Radius));
        }
    }, cases: 8);

    [Fact]
    public void Lines_and_arcs_come_out_as_they_are_at_any_tolerance()
    {
        var exact = Lines.Polyline([new(0, 0, 0), new(2, 0, 0), new(2, 2, 0)], [0, 1], Vec3.UnitZ);
        var contour = Concatenation.Of([exact, Curves.Bezier((2, 2), (1, 2), (-1, 1), (0, 0))]);
        var segments = contour.FlattenToArcs(0.5).Segments;
        Assert.Equal(ArcSegment.Line(new(0, 0, 0), new(2, 0, 0)), segments[0]);
        Expect.Near(new(2, 1, 0), segments[1].Center, 1e-14);
        Expect.Near(Math.PI, segments[1].Sweep, 1e-14);
        Assert.Equal(-Math.Tau, Assert.Single(Curves.UnitCircle.ElevateDegree(3).Reverse().FlattenToArcs(1e-9).Segments).Sweep);
        Assert.Equal(0, Assert.Single(Curves.Bezier((1, 2), (1, 2), (1, 2)).FlattenToArcs(1).Segments).Length);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e6, 1.7)]
    public void Cusps_are_kept(double offset, double pace)
    {
        var shift = Transform3.Translation(new(offset, 0, 0));
        var segments = Chains.Cusp.Crowded(pace).Transform(shift).FlattenToArcs(1e-3).Segments;
        var (before, _) = Assert.Single(
            segments.Zip(segments.Skip(1)), pair => (pair.First.EndTangent - pair.Second.StartTangent).Length > 1e-6);
        Expect.Near(new(offset + 0.5, 0.75, 0), before.End, 1e-9);

        var lines = Curves.Bezier((0, 0), (3, 0), (1, 0)).Transform(shift).FlattenToArcs(1e-3).Segments;
        Assert.Equal([(true, 1.8), (true, 0.8)], lines.Select(line => (line.IsLine, Math.Round(line.Length, 8))));
    }

    [Fact]
    public void A_turn_too_tight_for_doubles_just_after_a_smooth_knot_is_a_cusp()
    {
        Point3[] points = [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(-1, 0.1, 0), new(-1, 1, 0)];
        var curve = new NurbsCurve(2, [-1, -1, -1, 0, 1e-9, 1, 1, 1], points);
        var chain = curve.FlattenToArcs(1e-3);
        Chains.AssertWithin(1e-3, curve, chain.ToCurve());
        Assert.All(chain.Segments, segment => Assert.True(segment.Length > 1e-6));
    }

    [Fact]
    public void Ordinary_curves_take_at_most_a_third_as_many_arcs_as_chords() => Assert.All(
        [
            Conics.Ellipse(Point3.Origin, 2 * Vec3.UnitX, Vec3.UnitY), Curves.Bezier((0, 0), (3, 2), (-1, 2), (2, 0)),
            Curves.Bezier((0, 0), (1, 2), (2, -2), (3, 0)),
            new(KnotVector.ClampedUniform(3, 30), [.. Enumerable.Range(0, 30).Select(i => new Point3(i, 3 * Math.Sin(i), 0))]),
        ],
        curve => Assert.InRange(3 * curve.FlattenToArcs(1e-3).Segments.Count, 1, curve.Flatten(1e-3).Points.Count - 1));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_random_walk_with_tight_turns_takes_at_most_a_third_as_many_arcs_as_chords(int seed)
    {
        var random = new Random(seed);
        var points = new Point3[60];
        for (int i = 1; i < points.Length; i++)
            points[i] = points[i - 1] + new Vec3(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1, 0);
        var curve = new NurbsCurve(KnotVector.ClampedUniform(3, points.Length), points);
        var chain = curve.FlattenToArcs(1e-3);
        Assert.InRange(3 * chain.Segments.Count, 1, curve.Flatten(1e-3).Points.Count - 1);
        Assert.Empty(chain.ToCurve().Corners().Except(LineEnds(chain)));
        Chains.AssertWithin(1e-3, curve, chain.ToCurve());
    }

    [Fact]
    public void A_space_curve_is_refused_unless_it_is_flat_within_the_tolerance()
    {
        var curve =
            new NurbsCurve(KnotVector.ClampedUniform(3, 4), [new(0, 0, 0), new(1, 0, 1e-3), new(1, 1, 0), new(0, 1, 1e-3)]);
        Assert.Contains("not planar", Assert.Throws<InvalidOperationException>(() => curve.FlattenToArcs(1e-4)).Message);
        Chains.AssertWithin(3e-3, curve, curve.FlattenToArcs(3e-3).ToCurve());
    }

    private static Point3[] LineEnds(ArcChain chain) =>
        [.. chain.Segments.Where(segment => segment.IsLine).SelectMany(line => new[] { line.Start, line.End })];

    private static int Gaps(ArcChain chain) =>
        chain.Segments.Zip(chain.Segments.Skip(1)).Count(pair => pair.First.End != pair.Second.Start);
}
