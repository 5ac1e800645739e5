using CsCheck;

namespace Batten.Tests.Queries;

public class IntersectionTests
{
    private const double Fine = 1e-9;

    private static readonly NurbsCurve Circle = Curves.UnitCircle;

    private static readonly NurbsCurve Parabola = Curves.Bezier((-1, 1), (0, -1), (1, 1));

    private static readonly Gen<(NurbsCurve, NurbsCurve)> Pairs = Gen.OneOfConst<CurveRecipe>(
            new(), new() { Offset = 1e4, SmallGap = 1e-3 }, new() { Size = 1e-9 },
            new() { Size = 1e9 }, new() { WeightRatio = 1e4 },
            new() { SmallGap = 1e-8 }, new() { MinDegree = 7, MaxDegree = 12, MaxSpans = 2 }, new() { Jumps = true })
        .SelectMany(recipe => Curves.Of(recipe with { Planar = true }).Select(Curves.Of(recipe with { Planar = true })))
        .Where(pair => pair.Item1.Domain != pair.Item2.Domain);

    private static readonly Gen<NurbsCurve> Bending = Curves.Of(new() { Planar = true, MinDegree = 2, RepeatedKnots = false });

    [Fact]
    public void Crossings_are_those_of_brute_force() => Pairs.Check(
        (a, b) =>
        {
            var found = a.Intersect(b, Fine * a.Size());
            Assert.Empty(found.Overlaps);
            Assert.All(found.Points, hit => Assert.Equal(IntersectionKind.Crossing, hit.Kind));
            Assert.All(found.Points, hit => Expect.Near(0, b.ClosestPoint(hit.Point).Distance, b.Noise()));
            SamePoints(BruteCrossings.Between(a, b), found, 1e-6 * a.Size());
        },
        cases: 60);

    [Fact]
    public void Self_crossings_are_those_of_brute_force() => Pairs.Check(
        (curve, _) =>
        {
            var found = curve.SelfIntersect(Fine * curve.Size());
            Assert.All(found.Points, hit => Assert.True(hit.Parameter < hit.OtherParameter));
            SamePoints(BruteCrossings.Within(curve), found, 1e-6 * curve.Size());
        },
        cases: 60);

    [Fact]
    public void The_points_depend_on_the_shapes_alone() => Pairs.Check(
        (a, b) =>
        {
            double size = a.Size();
            Point3[] points = [.. a.Intersect(b, Fine * size).Points.Select(hit => hit.Point)];
            foreach (var same in SameShape.As(a))
                SamePoints(points, b.Intersect(same, Fine * size), 1e-7 * size);

            var motion = SameShape.Motion(size).Then(Transform3.Scaling(37));
            SamePoints(
                [.. points.Select(motion.Apply)],
                a.Transform(motion).Intersect(b.Transform(motion), 37 * Fine * size), 37e-7 * size);
        },
        cases: 60);

    [Fact]
    public void Space_curves_meet_where_they_were_made_to() => Curves.Tame.Select(Curves.Tame).Check((a, b) =>
    {
        var (s, t) = (a.Domain.At(0.3), b.Domain.At(0.6));
        var hit = Assert.Single(a.Intersect(b.Transform(Transform3.Translation(a.PointAt(s) - b.PointAt(t))), Fine).Points);
        Expect.Near(s, hit.Parameter, 1e-9);
        Expect.Near(t, hit.OtherParameter, 1e-9);
    });

    [Fact]
    public void A_tangent_line_is_found_once_where_it_was_put() => Bending.Check(curve =>
    {
        // Next to an inflection, the touch and a crossing are one encounter.
        double[] places = [curve.Domain.At(0.41), curve.Knots[curve.Knots.Spans[^1]]];
        foreach (double t in places.Where(t => curve.CurvatureAt(t) > 0.05))
        {
            var at = curve.PointAt(t);
            var hits = curve.Intersect(new Line3(at, at + curve.TangentAt(t)), 1e-11).Points;
            Expect.Near(at, Assert.Single(hits, hit => Math.Abs(hit.Parameter - t) < 1e-4).Point, 1e-7);
        }
    });

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e-7)]
    [InlineData(1e-3)]
    public void Circles_touch_once_wherever_their_knots_and_seams_are(double tolerance)
    {
        foreach (double angle in new[] { 0, 1e-7, 0.4, Math.PI / 2, Math.PI, -1e-4 })
        {
            foreach (double radius in new[] { 0.5, 0.95, -0.5, -30 })
            {
                var radial = new Vec3(Math.Cos(angle), Math.Sin(angle), 0);
                var found = Circle.Intersect(
                    Conics.Circle(Point3.Origin + (1 - radius) * radial, Math.Abs(radius)), tolerance * Math.Max(1, -radius));
                var hit = Assert.Single(found.Points);
                Assert.Equal((IntersectionKind.Touching, 0), (hit.Kind, found.Overlaps.Count));
                Expect.Near(Point3.Origin + radial, hit.Point, 1e-9);
            }
        }
    }

    [Theory]
    [InlineData(-2e-9, 0, IntersectionKind.Touching)]
    [InlineData(-0.8e-9, 1, IntersectionKind.Touching)]
    [InlineData(0.8e-9, 1, IntersectionKind.Touching)]
    [InlineData(2e-9, 2, IntersectionKind.Crossing)]
    public void The_tolerance_parts_a_miss_a_touch_and_two_crossings(double height, int count, IntersectionKind kind)
    {
        var hits = Parabola.Intersect(new Line3(new(0, height, 0), new(2, height, 0)), Fine).Points;
        Assert.Equal(count, hits.Count);
        Assert.All(hits, hit => Assert.Equal(kind, hit.Kind));
        Assert.All(hits, hit => Expect.Near(count == 1 ? 0 : Math.Sqrt(height), Math.Abs(hit.Point.X), 1e-11));
        Assert.All(hits, hit => Expect.Near(hit.Point.X / 2, hit.OtherParameter, 1e-11));
    }

    [Theory]
    [InlineData(3, IntersectionKind.Crossing)]
    [InlineData(4, IntersectionKind.Touching)]
    [InlineData(5, IntersectionKind.Crossing)]
    [InlineData(6, IntersectionKind.Touching)]
    public void Contact_of_high_order_is_still_one_point(int order, IntersectionKind kind)
    {
        // y = x^order on [-1, 1], also cut into many spans.
        var power = Curves.Bezier(
            [.. Enumerable.Range(0, order + 1).Select(i => (2.0 * i / order - 1, (order - i) % 2 == 0 ? 1.0 : -1.0))]);
        foreach (var curve in new[] { power, power.Refine(power.Grid(101).AsSpan(1..^1)) })
        {
            var found = curve.Intersect(Lines.Segment(new(-2, 0, 0), new(3, 0, 0)), 1e-7);
            Assert.Equal((kind, 0), (Assert.Single(found.Points).Kind, found.Overlaps.Count));
            Expect.Near(0, found.Points[0].Point.X, Math.Pow(1e-14, 1.0 / order));
        }
    }

    [Theory]
    [InlineData(1, -1, IntersectionKind.Crossing)]
    [InlineData(1, 1, IntersectionKind.Touching)]
    public void A_corner_crosses_or_touches(double before, double after, IntersectionKind kind)
    {
        var corner = Lines.Polyline([new(-1, before, 0), new(0, 0, 0), new(3, after, 0)]);
        var hit = Assert.Single(corner.Intersect(new Line3(default, new(1, 0, 0)), Fine).Points);
        Assert.Equal((Point3.Origin, kind), (hit.Point, hit.Kind));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5e-9)]
    [InlineData(-0.5e-9)]
    public void Ends_that_meet_touch(double gap)
    {
        var line = Lines.Segment(new(-1, 0, 0), new(gap, 0, 0));
        NurbsCurve[] others =
        [
            Lines.Segment(default, new(1, 0, 0)), Lines.Segment(default, new(-1, 1e-3, 0)),
            Conics.Arc(new(0, 1, 0), 1, -Math.PI / 2, -1),
        ];
        foreach (var other in others)
        {
            var found = line.Intersect(other, Fine);
            Assert.Equal((IntersectionKind.Touching, 0), (Assert.Single(found.Points).Kind, found.Overlaps.Count));
            Expect.Near(Point3.Origin, found.Points[0].Point, Fine);
        }
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-5)]
    [InlineData(1e-8)]
    public void A_shallow_crossing_is_one_point(double slope)
    {
        var slanted = Lines.Segment(new(-1, -slope, 0), new(2, 2 * slope, 0));
        var hit = Assert.Single(slanted.Intersect(Lines.Segment(new(-3, 0, 0), new(3, 0, 0)), Fine).Points);
        Assert.Equal(IntersectionKind.Crossing, hit.Kind);
        Expect.Near(Point3.Origin, hit.Point, 1e-14);
    }

    [Fact]
    public void Cusps_seams_corners_and_rests_are_no_self_intersections()
    {
        NurbsCurve[] plain =
        [
            Circle,
            Curves.Bezier((1, -1), (-1, 2), (0, -4), (4, 8)),
            Curves.Bezier((0, 0), (1, 1), (0, 1), (1, 0)),
            Curves.Bezier((0, 0), (1, 0), (1, 1), (0, 0)),
            Curves.Bezier((1, 1), (1, 1), (1, 1)),
            Lines.Polyline([new(1, 0, 0), new(0, 0, 0), new(0, 0, 0), new(0, 0, 0), new(1, 1e-3, 0), new(1, 0, 0)]),
            Lines.Polyline([new(1, 0, 0), new(0, 0, 0), new(1, 1, 0)], [0, Math.Tan(Math.PI / 8)], Vec3.UnitZ),
        ];
        foreach (var found in plain.SelectMany(curve => new[] { 1e-12, 1e-8, 1e-4 }.Select(curve.SelfIntersect)))
            Assert.Equal((0, 0), (found.Points.Count, found.Overlaps.Count));
    }

    [Fact]
    public void A_figure_of_eight_that_starts_at_its_crossing_crosses_once()
    {
        var eight = Lines.Polyline([default, new(1, 1, 0), new(1, -1, 0), new(-1, 1, 0), new(-1, -1, 0), default]);
        var hit = Assert.Single(eight.SelfIntersect(Fine).Points);
        Assert.Equal(IntersectionKind.Crossing, hit.Kind);
        Expect.Near(Point3.Origin, hit.Point, eight.Noise());
    }

    [Fact]
    public void A_curve_that_is_one_point_touches()
    {
        var dot = Curves.Bezier((0.6, 0.8), (0.6, 0.8));
        Assert.Equal(IntersectionKind.Touching, Assert.Single(dot.Intersect(Circle, Fine).Points).Kind);
        Assert.Single(dot.Intersect(dot, Fine).Points);
    }

    [Fact]
    public void A_tolerance_larger_than_the_curves_gives_one_point() => Curves.Planar.Select(Curves.Planar).Check(
        (a, b) => Assert.Single(a.Intersect(b, 100).Points), cases: 10);

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(1e-17)]
    public void A_tolerance_that_cannot_be_met_is_refused(double tolerance)
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Circle.Intersect(Parabola, tolerance));
        Assert.Throws<ArgumentOutOfRangeException>(() => Circle.SelfIntersect(tolerance));
    }

    [Fact]
    public void A_set_finds_what_trying_every_pair_finds()
    {
        var random = new Random(3);
        NurbsCurve[] circles =
        [
            .. Enumerable.Range(0, 300).Select(_ => Conics.Circle(new(50 * random.NextDouble(), 50 * random.NextDouble(), 0), 1)),
        ];
        var expected = from i in Enumerable.Range(0, circles.Length)
                       from j in Enumerable.Range(i + 1, circles.Length - i - 1)
                       where circles[i].StartPoint.DistanceTo(circles[j].StartPoint) < 2
                       select (i, j, 2);
        Assert.Equal(
            expected,
            new CurveSet(circles).Intersect(Fine).Select(pair => (pair.Index, pair.OtherIndex, pair.Points.Count)));
    }

    private static void SamePoints(Point3[] expected, Intersections found, double tolerance)
    {
        Assert.Equal(expected.Length, found.Points.Count);
        Assert.All(
            expected, point => Expect.Near(point, found.Points.MinBy(hit => hit.Point.DistanceTo(point)).Point, tolerance));
    }
}
