using CsCheck;
using static Batten.Tests.Editing.Edits;

namespace Batten.Tests.Editing;

public class JoiningTests
{
    [Fact]
    public void Joining_undoes_splitting() => Curves.Awkward.WithParameters().Check((curve, parameters) =>
    {
        var joined = curve.Split(parameters.AsSpan(..3)).Join();
        Assert.Equal(curve.Domain, joined.Domain);
        AssertTraces(curve, joined);
    });

    [Fact]
    public void Curves_of_any_kinds_keep_their_shapes() => Curves.Awkward.Select(Curves.Awkward).Check((first, other) =>
    {
        var second = other.Transform(Transform3.Translation(first.EndPoint - other.StartPoint)).Clamp();
        second = second.WithPoints([first.Clamp().EndPoint, .. second.Points[1..]]);
        var joined = new[] { first, second }.Join();
        Assert.Equal(Math.Max(first.Degree, second.Degree), joined.Degree);
        Assert.Equal(first.IsRational || second.IsRational, joined.IsRational);
        Assert.Equal(joined.Degree, joined.Knots.MultiplicityOf(first.Domain.End));
        AssertSameSpans([first, second], joined, first.Noise() + second.Noise());
    });

    [Fact]
    public void A_handle_that_lies_on_its_end_moves_with_it_and_leaves_no_corner()
    {
        var (line, bend) = (Curves.Bezier((-1, 0), (1e-6, 1e-6)), Curves.Bezier((0, 0), (0, 0), (1, 0), (1, 1)));
        Assert.All([new[] { line, bend }.Join(1e-5), new[] { bend.Reverse(), line.Reverse() }.Join(1e-5)], joined =>
        {
            double t = joined.Domain.Middle;
            Expect.Near(0, (joined.TangentAt(t) - joined.TangentAt(t, Side.Left)).Length, 1e-5);
        });
    }

    [Fact]
    public void Weights_stay_in_range_over_thousands_of_joints()
    {
        NurbsCurve[] quarters = [.. Enumerable.Range(0, 1200).Select(i => Curves.UnitCircle.Trim(i % 4, i % 4 + 1))];
        quarters = Array.ConvertAll(quarters, quarter => new NurbsCurve(quarter.Knots, quarter.Points, [1, 1, 2]));
        var joined = quarters.Join();
        Assert.All(joined.Grid(2), t => Expect.Near(1, joined.PointAt(t).DistanceTo(Point3.Origin), 1e-14));
    }

    [Fact]
    public void A_free_form_end_gives_way_to_a_line_and_a_line_to_an_arc()
    {
        var (spline, line, arc) =
            (Curves.Bezier((3, -3), (2, -3), (1, -2.001)), Line(1, -2, 1.001, 0).ElevateDegree(), Arc(0, 0, 1, 0, 1.5));
        var parts = new[] { spline, line, arc }.Join(0.01).SplitIntoBeziers();
        Assert.Equal([.. spline.Points[..2], line.StartPoint], parts[0].Points.ToArray());
        Expect.Near(new Point3(1, -1, 0), parts[1].Points[1], 1e-15);
        Assert.Equal(arc.Points, parts[2].Points);
    }

    [Fact]
    public void An_arc_that_must_give_way_stays_circular()
    {
        var (first, second) = (Arc(0, 0, 1, 0, 1.5), Arc(0.004, 0.003, 1, 1.5, 3));
        var parts = new[] { first, second }.Join(0.01).SplitIntoBeziers();
        var points = parts[0].Points;
        Expect.Near(points[0].DistanceTo(points[1]), points[1].DistanceTo(points[2]), 1e-15);
        Expect.Near(first.Weights[1], points[0].DistanceTo(points[2]) / 2 / points[0].DistanceTo(points[1]), 1e-15);
        Assert.All(points.ToArray(), point => Assert.Equal(0, point.Z));
        Assert.InRange(SampledDistance(first, parts[0]), 0.004, 0.01);
        Assert.Equal(second.Points, parts[1].Points);
    }

    [Fact]
    public void An_arc_that_would_swing_too_far_is_bridged()
    {
        var (first, second) = (Arc(0, 0, 1, 0, 3), Arc(0.008, 0, 1, 3, 4));
        var parts = new[] { first, second }.Join(0.01).SplitIntoBeziers();
        Assert.Equal(3, parts.Count);
        Assert.Equal(first.Points, parts[0].Points);
        Assert.Equal(second.Points, parts[2].Points);
    }

    [Fact]
    public void A_gap_too_wide_is_refused_with_its_place_and_size()
    {
        NurbsCurve[] lines = [Line(0, 0, 1, 0), Line(1, 0.5, 2, 0)];
        Assert.Contains(
            "Curve 1 starts at (1, 0.5, 0), 0.5 from", Assert.Throws<ArgumentException>(() => lines.Join(0.1)).Message);
        Assert.Throws<ArgumentException>(() => lines.Join());
        Assert.Throws<ArgumentOutOfRangeException>(() => lines.Join(double.NaN));
        Assert.Throws<ArgumentException>(() => Array.Empty<NurbsCurve>().Join());
    }
}
