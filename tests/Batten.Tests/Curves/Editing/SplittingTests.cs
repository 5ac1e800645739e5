using CsCheck;
using static Batten.Tests.Editing.Edits;

namespace Batten.Tests.Editing;

public class SplittingTests
{
    [Fact]
    public void Parts_trace_the_curve_and_cover_its_domain() => Curves.Any.WithParameters().Check((curve, parameters) =>
    {
        var parts = curve.Split(parameters.AsSpan(..3));
        Assert.Equal(
            parameters[..3].Append(curve.Domain.End).Except([curve.Domain.Start]).Order(), parts.Select(part => part.Domain.End));
        Assert.All(parts, part => Assert.True(part.Knots.IsClamped));
        Assert.All(parts, part => AssertTraces(curve, part));
    });

    [Fact]
    public void Neighboring_parts_share_their_end_bit_for_bit() => Curves.Awkward.WithParameters().Check((curve, parameters) =>
    {
        var parts = curve.Split(parameters);
        Assert.All(parts.Zip(parts.Skip(1)), pair =>
            Assert.Equal((pair.First.Points[^1], pair.First.Weights[^1]), (pair.Second.Points[0], pair.Second.Weights[0])));
    });

    [Fact]
    public void Each_span_becomes_one_bezier_curve() => Curves.Any.Check(curve =>
    {
        var parts = curve.SplitIntoBeziers();
        Assert.Equal(curve.Knots.Spans.Select(curve.Knots.IntervalOf), parts.Select(part => part.Domain));
        Assert.All(parts, part => Assert.True(part.IsBezier));
        Assert.All(parts, part => AssertTraces(curve, part));
    });

    [Fact]
    public void Clamping_leaves_the_curve_and_drops_idle_end_points() => Curves.Any.Check(curve =>
    {
        var clamped = curve.Refine([curve.Domain.Start, curve.Domain.End]).Clamp();
        AssertTraces(curve, clamped);
        Assert.Equal(curve.Points.Length, clamped.Points.Length);
        Assert.Same(clamped, clamped.Clamp());
        if (curve.Knots.IsClamped)
            AssertIdentical(curve, clamped);
    });

    [Fact]
    public void A_trim_across_the_seam_runs_on_into_the_next_period()
    {
        var part = Curves.UnitCircle.Trim(3.5, 1.25);
        Assert.Equal(new Interval(3.5, 5.25), part.Domain);
        Assert.All(part.Grid(4), t => Expect.Near(Curves.UnitCircle.PointAt(t % 4), part.PointAt(t), 1e-15));
        Assert.Equal(new Interval(3, 4), Curves.UnitCircle.Trim(3, 0).Domain);
        Assert.Equal(new Interval(1, 2.5), Curves.UnitCircle.Trim(new Interval(1, 2.5)).Domain);
        Assert.Equal(new Interval(4, 5), Curves.UnitCircle.Trim(4, 1).Domain);
    }

    [Fact]
    public void Empty_and_backward_trims_are_refused()
    {
        Assert.Contains("empty", Assert.Throws<ArgumentException>(() => Curves.UnitCircle.Trim(1, 1)).Message);
        Assert.Contains("empty", Assert.Throws<ArgumentException>(() => Curves.UnitCircle.Trim(4, 0)).Message);
        Assert.Contains("closed", Assert.Throws<ArgumentException>(() => Line(0, 0, 1, 0).Trim(0.7, 0.2)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => Curves.UnitCircle.Split(1, double.NaN));
        Assert.Throws<InvalidOperationException>(() => Line(0, 0, 1, 0).MoveSeam(0.5));
    }

    [Fact]
    public void Moving_the_seam_keeps_the_curve() => Curves.Tame.Select(Periodic).WithParameters().Check((periodic, parameters) =>
    {
        double t = parameters[0];
        foreach (var curve in new[] { periodic, periodic.Clamp() })
        {
            var moved = curve.MoveSeam(t);
            Assert.True(moved.IsClosed);
            Assert.Equal(t, moved.Domain.Start);
            Expect.Near(curve.Domain.Length, moved.Domain.Length, 1e-13);
            foreach (double s in moved.Grid(3))
                Expect.Near(curve.PointAt(s > curve.Domain.End ? s - curve.Domain.Length : s), moved.PointAt(s), curve.Noise());
        }
    });

    [Fact]
    public void A_periodic_curve_stays_periodic_when_its_seam_moves() => Curves.Tame.Select(Periodic).Check(curve =>
        Assert.All(curve.Grid(2), t => Assert.True(curve.MoveSeam(t).IsPeriodic)));

    [Fact]
    public void A_reversed_curve_runs_backward_over_the_same_domain() => Curves.Any.Check(curve =>
    {
        var reversed = curve.Reverse();
        Assert.Equal(curve.Domain, reversed.Domain);
        var backward = curve.SplitIntoBeziers().Reverse().Select(span => new NurbsCurve(
            span.Knots, [.. Enumerable.Reverse(span.Points.ToArray())], [.. Enumerable.Reverse(span.Weights.ToArray())]));
        AssertSameSpans(backward, reversed, curve.Noise());
    });

    [Fact]
    public void Reversal_and_a_new_domain_keep_the_control_points_of_an_ordinary_curve() => Curves.Tame.Check(curve =>
    {
        var (reversed, moved) = (curve.Reverse(), curve.WithDomain(new(0, 1)));
        Assert.Equal(Enumerable.Reverse(curve.Points.ToArray()), reversed.Points.ToArray());
        Assert.Equal(curve.Points, moved.Points);
        Expect.Near(curve.PointAt(curve.Domain.At(0.3)), moved.PointAt(0.3), curve.Noise());
        Expect.Near(curve.PointAt(curve.Domain.At(0.3)), reversed.PointAt(curve.Domain.At(0.7)), curve.Noise());
    });

    [Fact]
    public void The_shape_survives_a_domain_that_rounds_the_knots_coarsely() => Curves.Any.Check(curve =>
    {
        var moved = curve.WithDomain(new(1e9, 1e9 + 1));
        Assert.Equal(new Interval(1e9, 1e9 + 1), moved.Domain);
        AssertSameSpans([curve], moved, curve.Noise());
    });

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    [InlineData(0, double.NaN)]
    [InlineData(1, 1.0000000000000004)]
    public void A_domain_without_room_is_refused(double start, double end) =>
        Assert.Throws<ArgumentException>(() => Curves.UnitCircle.WithDomain(new(start, end)));
}
