using CsCheck;

namespace Batten.Tests.Queries;

public class OverlapTests
{
    private const double Fine = 1e-9;

    private static readonly NurbsCurve Wave = new(
        KnotVector.ClampedUniform(3, 7),
        [new(0, 0, 0), new(1, 2, 0), new(2, -1, 0), new(3, 2, 0), new(4, 0, 0), new(5, 3, 0), new(6, 0, 0)],
        [1, 2, 1, 3, 1, 1, 2]);

    private static readonly Gen<NurbsCurve> Moving = Gen.OneOf(
        Curves.Tame, Curves.Planar, Curves.Of(new() { Offset = 1e4 }),
        Curves.Of(new() { Size = 1e-9 }), Curves.Of(new() { WeightRatio = 1e4 }),
        Curves.Of(new() { MinDegree = 7, MaxDegree = 12, MaxSpans = 2 }));

    private static readonly Gen<NurbsCurve> Degenerate = Curves.Of(new() { RepeatedPoints = true, Planar = true });

    [Fact]
    public void A_curve_overlaps_any_copy_of_itself_once_and_whole() => Moving.Check(
        curve =>
        {
            foreach (var (same, index) in SameShape.As(curve).Append(curve).Select((same, index) => (same, index)))
                Assert.Equal(
                    new Overlap(curve.Domain, same.Domain, IsReversed: index == 0),
                    Only(curve.Intersect(same, Fine * curve.Size())));
        },
        cases: 40);

    [Fact]
    public void Two_cuts_of_a_curve_overlap_where_both_are() => Curves.Tame.Check(curve =>
    {
        var (low, high) = (curve.Domain.At(0.31), curve.Domain.At(0.77));
        var overlap = Only(curve.Trim(curve.Domain.Start, high).Intersect(curve.Trim(low, curve.Domain.End), Fine));
        Near(new Interval(low, high), overlap.Parameters, 1e-10);
        Near(new Interval(low, high), overlap.OtherParameters, 1e-10);
    });

    [Fact]
    public void Degenerate_curves_overlap_their_copies_without_stray_points() => Degenerate.Check(
        curve =>
        {
            var found = curve.Intersect(curve.Reverse(), Fine);
            Assert.Equal(curve.Size() == 0 ? 1 : 0, found.Points.Count);
            foreach (double t in curve.Grid(3).Where(t => curve.DerivativeAt(t).Length > 1e-3))
                Assert.Contains(
                    found.Overlaps, overlap => overlap.Parameters.Start <= t + 1e-6 && t - 1e-6 <= overlap.Parameters.End);
        },
        cases: 40);

    [Fact]
    public void A_cusp_does_not_break_an_overlap()
    {
        var cusp = Curves.Bezier((1, -1), (-1, 2), (0, -4), (4, 8));
        Assert.Equal(new Interval(0, 1), Only(cusp.Intersect(cusp.ElevateDegree(), Fine)).Parameters);
    }

    [Fact]
    public void An_arc_across_the_seam_of_a_circle_overlaps_in_two_stretches()
    {
        var found = Curves.UnitCircle.Intersect(Conics.Arc(default, 1, -1, 3), Fine);
        Assert.Equal((0, 2), (found.Points.Count, found.Overlaps.Count));
        Expect.Near(new Point3(Math.Cos(2), Math.Sin(2), 0), Curves.UnitCircle.PointAt(found.Overlaps[0].Parameters.End), 1e-14);
        Expect.Near(
            new Point3(Math.Cos(1), -Math.Sin(1), 0), Curves.UnitCircle.PointAt(found.Overlaps[1].Parameters.Start), 1e-14);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1 + 0.7e-9)]
    public void Circles_within_the_tolerance_overlap_all_round(double radius)
    {
        var found = Curves.UnitCircle.Intersect(Conics.Arc(default, radius, 0.3, Math.Tau), Fine);
        Assert.Empty(found.Points);
        Expect.Near(4, found.Overlaps.Sum(overlap => overlap.Parameters.Length), 1e-8);
    }

    [Fact]
    public void Circles_just_beyond_the_tolerance_do_not_meet()
    {
        var found = Curves.UnitCircle.Intersect(Conics.Arc(default, 1 + 1.3e-9, 0.3, Math.Tau), Fine);
        Assert.Equal((0, 0), (found.Points.Count, found.Overlaps.Count));
    }

    [Fact]
    public void A_line_traced_at_another_pace_overlaps()
    {
        var eased = Curves.Bezier((1, 2), (1, 2), (2, 4), (2, 4));
        Near(new Interval(0.25, 0.5), Only(Lines.Segment(default, new(4, 8, 0)).Intersect(eased, Fine)).Parameters, 1e-14);
    }

    [Fact]
    public void A_parabola_traced_at_another_pace_overlaps()
    {
        // (t², t⁴) on (t, t²)
        var quartic = Curves.Bezier((0, 0), (0, 0), (1.0 / 6, 0), (0.5, 0), (1, 1));
        var overlap = Only(Curves.Bezier((0, 0), (0.5, 0), (1, 1)).Intersect(quartic, Fine));
        Assert.Equal(new Interval(0, 1), overlap.Parameters);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e-3)]
    public void An_overlap_ends_at_the_knot_where_the_curves_part_smoothly(double tolerance)
    {
        Point3[] moved = [.. Wave.Points[..^1], new(6, 5, 0)];
        Assert.Equal(
            new Interval(0, 0.75), Only(Wave.Intersect(new NurbsCurve(Wave.Knots, moved, Wave.Weights), tolerance)).Parameters);
    }

    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-2)]
    public void A_polyline_within_the_tolerance_is_one_overlap(double tolerance)
    {
        var polyline = Lines.Polyline([.. Wave.Flatten(0.7 * tolerance).Points]);
        Assert.Equal(Wave.Domain, Only(Wave.Intersect(polyline, tolerance)).Parameters);
    }

    [Fact]
    public void Squares_that_share_part_of_a_side_overlap_there_alone()
    {
        var square = Lines.Polyline([default, new(2, 0, 0), new(2, 2, 0), new(0, 2, 0), default]);
        var overlap = Only(square.Intersect(square.Transform(Transform3.Translation(new Vec3(2, 1, 0))), Fine));
        Assert.Equal(
            (new Point3(2, 1, 0), new Point3(2, 2, 0), true),
            (square.PointAt(overlap.Parameters.Start), square.PointAt(overlap.Parameters.End), overlap.IsReversed));
    }

    [Fact]
    public void A_curve_that_doubles_back_overlaps_itself()
    {
        var overlap = Only(Curves.Bezier((0, 0), (2, 2), (0, 0)).SelfIntersect(Fine));
        Assert.True(overlap.IsReversed);
        Near(new Interval(0, 0.5), overlap.Parameters, 1e-4);
        Near(new Interval(0.5, 1), overlap.OtherParameters, 1e-4);
    }

    [Fact]
    public void A_fold_is_an_overlap_though_its_branches_part_slowly()
    {
        var hook = new NurbsCurve(2, [0, 0, 0, 1, 2, 2, 2], [new(-0.5, -0.5, 0), new(0.5, 0, 0), new(-0.5, -0.5, 0), default]);
        var overlap = Only(hook.SelfIntersect(0.008));
        Expect.Near(1.0 / 3, overlap.Parameters.Start, 1e-14);
        Assert.Equal(1, overlap.OtherParameters.End);
    }

    [Fact]
    public void Three_passes_along_a_line_overlap_in_pairs()
    {
        var zigzag = Lines.Polyline([default, new(4, 0, 0), new(2, 0, 0), new(6, 0, 0)]).WithDomain(new(0, 10));
        foreach (var curve in new[] { zigzag, zigzag.Reverse() })
        {
            var found = curve.SelfIntersect(Fine);
            Assert.Equal((0, 3), (found.Points.Count, found.Overlaps.Count));
            Assert.All(found.Overlaps.SelectMany(overlap => new[] { overlap.Parameters, overlap.OtherParameters }), stretch =>
                Expect.Near(2, curve.PointAt(stretch.Start).DistanceTo(curve.PointAt(stretch.End)), 1e-14));
        }
    }

    [Fact]
    public void Spans_far_shorter_than_the_tolerance_still_overlap()
    {
        var fine = Wave.Refine(Wave.Grid(100).Where(t => Wave.Knots.MultiplicityOf(t) == 0).ToArray());
        Assert.Equal(new Overlap(Wave.Domain, Wave.Domain, IsReversed: false), Only(fine.Intersect(Wave, 0.3)));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(1)]
    public void A_staircase_within_the_tolerance_of_a_line_overlaps_it(double step)
    {
        int count = (int)Math.Round(60 / step);
        var stairs = Lines.Polyline(
            [.. Enumerable.Range(0, count + 1).Select(i => new Point3((i + 1) / 2 * step, i / 2 * step, 0))]);
        var overlap = Only(stairs.Intersect(new Line3(new(30, 30, 0), default), 1));
        Assert.True(overlap.IsReversed);
        Near(stairs.Domain, overlap.Parameters, 1e-14);
        Near(new Interval(0, 1), overlap.OtherParameters, 1e-14);
    }

    private static Overlap Only(Intersections found)
    {
        Assert.Empty(found.Points);
        return Assert.Single(found.Overlaps);
    }

    private static void Near(Interval expected, Interval actual, double tolerance)
    {
        Expect.Near(expected.Start, actual.Start, tolerance);
        Expect.Near(expected.End, actual.End, tolerance);
    }
}
