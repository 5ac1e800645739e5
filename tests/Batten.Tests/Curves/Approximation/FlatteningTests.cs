using Batten.Tests.Queries;

namespace Batten.Tests.Approximation;

public class FlatteningTests
{
    [Fact]
    public void Curve_and_polyline_are_within_the_tolerance_of_each_other() => Disguises.Hard.Check(curve =>
    {
        Point3[][] traces = [.. curve.Traces(100)];
        foreach (double tolerance in (double[])[curve.Tolerance(0.2), curve.Tolerance(0.01)])
        {
            var segments = curve.Flatten(tolerance).ToCurve().SplitIntoBeziers().Select(line => line.Points.ToArray()).ToList();
            Assert.All(traces.SelectMany(trace => trace), point =>
                Assert.True(IsNear(point, segments, tolerance + curve.Noise())));

            // A finer polyline stands in for the curve, as the line above shows that it may.
            var fine = curve.Flatten(tolerance / 100).ToCurve().SplitIntoBeziers().Select(line => line.Points.ToArray()).ToList();
            Assert.All(segments, ends => Assert.True(IsNear(Point3.Lerp(ends[0], ends[1], 0.4), fine, 1.01 * tolerance)));
        }
    }, cases: 60);

    [Fact]
    public void Each_chord_follows_the_curve_between_its_parameters() => Curves.Tame.Check(curve =>
    {
        const double Tolerance = 1e-4;
        var polyline = curve.Flatten(Tolerance);
        Assert.Equal(curve.Domain, new Interval(polyline.Parameters[0], polyline.Parameters[^1]));
        for (int i = 1; i < polyline.Points.Count; i++)
        {
            var (range, start, end) = (
                new Interval(polyline.Parameters[i - 1], polyline.Parameters[i]), polyline.Points[i - 1], polyline.Points[i]);
            Assert.True(range.Length > 0);
            Expect.Near(curve.PointAt(range.End), end, curve.Noise());
            for (double u = 0.1; u < 1; u += 0.1)
                Assert.InRange(Segments.Distance(curve.PointAt(range.At(u)) - start, end - start), 0, Tolerance);
        }
    });

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-4)]
    [InlineData(1e-7)]
    public void A_circle_takes_few_more_chords_than_it_must_however_it_is_written(double tolerance)
    {
        double fewest = Math.PI / Math.Acos(1 - tolerance);
        var circle = Curves.UnitCircle;
        NurbsCurve[] circles =
        [
            circle, circle.Reverse(), circle.ElevateDegree(9), circle.Transform(Disguises.Motion),
            circle.Refine([.. Enumerable.Range(0, 1000).Select(i => (i + 0.5) / 250)]),
        ];
        Assert.All(circles, curve => Assert.InRange(curve.Flatten(tolerance).Points.Count - 1, fewest, 1.15 * fewest + 1));
    }

    [Theory]
    [InlineData(1e-200, 1e-30)]
    [InlineData(1, 1e8)]
    [InlineData(1e200, 1e30)]
    public void An_arc_squeezed_into_a_sliver_is_followed_at_any_size(double radius, double ratio)
    {
        var arc = Curves.UnitCircle.Trim(0, 1).Crowded(ratio).WithDomain(new(1e9, 1e9 + 1)).Transform(Transform3.Scaling(radius));
        var points = arc.Flatten(1e-4 * radius).Points;
        Assert.InRange(points.Count, 57, 80);
        Assert.All(points, point => Expect.Near(1, point.DistanceTo(Point3.Origin) / radius, 1e-14));
        Assert.All(points.Zip(points.Skip(1)), chord =>
            Expect.Near(1, Point3.Lerp(chord.First, chord.Second, 0.5).DistanceTo(Point3.Origin) / radius, 1e-4));
    }

    [Fact]
    public void A_curve_that_overshoots_along_its_chord_is_followed_to_the_turn()
    {
        var points = Curves.Bezier((0, 0), (3, 0), (1, 0)).Flatten(1e-9).Points;
        Expect.Near(1.8, points.Max(point => point.X), 1e-9);
        Assert.InRange(points.Count, 3, 6);
    }

    [Fact]
    public void Corners_are_vertices_at_any_tolerance()
    {
        var corner = new Point3(2, 1e-6, 0);
        var knotted = new NurbsCurve(
            2, [0, 0, 0, 1, 1, 2, 2, 2], [new(0, 0, 0), new(1, 0, 0), corner, new(3, 0, 0), new(4, 0, 0)]);
        var repeated = new NurbsCurve(KnotVector.ClampedUniform(3, 5), [new(0, 0, 0), corner, corner, corner, new(4, 0, 0)]);
        Assert.All([knotted, repeated], curve =>
            Assert.Equal([curve.StartPoint, corner, curve.EndPoint], curve.Flatten(10).Points));
    }

    [Fact]
    public void A_polyline_keeps_its_vertices_and_a_straight_curve_needs_two()
    {
        Point3[] points = [new(0, 0, 0), new(1, 0, 0), new(2, 0, 0), new(2, 1e-9, 0)];
        Assert.Equal(points, Lines.Polyline(points).Flatten(1).Points);
        var straight = new NurbsCurve(
            KnotVector.ClampedUniform(3, 50), [.. Enumerable.Range(0, 50).Select(i => new Point3(i, 2 * i, i))]);
        Assert.Equal(2, straight.Flatten(1e-9).Points.Count);
        Assert.Equal([0, 1], Curves.Bezier((1, 2), (1, 2), (1, 2)).Flatten(1e-9).Parameters);
    }

    [Fact]
    public void No_segment_crosses_a_jump_wider_than_the_tolerance()
    {
        var curve = new NurbsCurve(1, [0, 0, 5, 5, 6, 6], [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(2, 1, 0)]);
        var polyline = curve.Flatten(0.1);
        Assert.Equal([0, 5, 5, 6], polyline.Parameters);
        Assert.Equal([2], polyline.Jumps);
        Assert.Equal(2, polyline.ToCurve().Length());
        Assert.Empty(curve.Flatten(2).Jumps);
    }

    [Fact]
    public void A_closed_curve_gives_a_polyline_that_ends_where_it_starts() => Curves.Tame.Check(curve =>
    {
        Point3[] points = [.. curve.Points, .. curve.Points[..curve.Degree]];
        var polyline = new NurbsCurve(KnotVector.Uniform(curve.Degree, points.Length), points).Flatten(0.01);
        Assert.Equal(polyline.Points[0], polyline.Points[^1]);
    });

    [Fact]
    public void Bad_tolerances_and_too_many_points_are_refused()
    {
        Assert.All([0, -1, double.NaN, 1e-15], tolerance =>
            Assert.Throws<ArgumentOutOfRangeException>(() => Curves.UnitCircle.Flatten(tolerance)));
        var zigzag = new NurbsCurve(
            KnotVector.ClampedUniform(3, 4000), [.. Enumerable.Range(0, 4000).Select(i => new Point3(i % 2, i / 2 % 2, 0))]);
        Assert.Contains("100,000,000", Assert.Throws<InvalidOperationException>(() => zigzag.Flatten(1e-12)).Message);
    }

    private static bool IsNear(Point3 point, List<Point3[]> segments, double tolerance) =>
        segments.Exists(ends => Segments.Distance(point - ends[0], ends[1] - ends[0]) <= tolerance);
}
