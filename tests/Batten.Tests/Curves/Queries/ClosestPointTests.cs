using CsCheck;

namespace Batten.Tests.Queries;

public class ClosestPointTests
{
    private static readonly Gen<(NurbsCurve Curve, Point3 Point)> Queries = Curves.Any.Select(Property.Seeds, (curve, seed) =>
    {
        var random = new Random(seed);
        var shift = new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        return (curve, Box3.Around(curve.Points).Center + curve.Size() * (seed % 5 == 0 ? 30 : 0.7) * shift);
    });

    [Fact]
    public void No_point_of_the_curve_is_nearer() => Queries.Check((curve, point) =>
    {
        var found = curve.ClosestPoint(point);
        Assert.InRange(found.Distance, 0, BruteForce(curve, point) + curve.Noise());
        Expect.Near(found.Point.DistanceTo(point), found.Distance, curve.Noise());
        IsOnCurve(curve, found);
    });

    [Fact]
    public void A_point_of_the_curve_is_its_own_closest() => Curves.Any.WithParameters().Check((curve, parameters) =>
    {
        foreach (double t in parameters.Take(10))
            Expect.Near(0, curve.ClosestPoint(curve.PointAt(t)).Distance, curve.Noise());
    });

    [Fact]
    public void The_distance_depends_on_the_shape_alone() => Queries.Check((curve, point) =>
    {
        double distance = curve.ClosestPoint(point).Distance;
        foreach (var same in SameShape.As(curve))
            Expect.Near(distance, same.ClosestPoint(point).Distance, 2 * curve.Noise());

        var motion = SameShape.Motion(curve.Size());
        var moved = curve.Transform(motion);
        Expect.Near(distance, moved.ClosestPoint(motion.Apply(point)).Distance, curve.Noise() + moved.Noise());
    });

    [Theory]
    [InlineData(1e-250)]
    [InlineData(1)]
    [InlineData(1e250)]
    public void A_circle_is_nearest_along_its_radius_at_any_scale(double scale)
    {
        var circle = Curves.UnitCircle.Transform(Transform3.Scaling(scale));
        foreach (double angle in new[] { 0, 1e-9, 1, Math.PI, 5, Math.Tau - 1e-9 })
        {
            var radial = scale * new Vec3(Math.Cos(angle), Math.Sin(angle), 0);
            Expect.Near(Point3.Origin + radial, circle.ClosestPoint(Point3.Origin + 3 * radial).Point, 1e-14 * scale);
        }

        Expect.Near(scale, circle.ClosestPoint(Point3.Origin).Distance, 1e-15 * scale);
    }

    [Fact]
    public void Ends_corners_and_cusps_are_found()
    {
        var bent = new NurbsCurve(1, [0, 0, 1.7, 5, 5], [new(0.1, 0, 0), new(4.3, 5.1, 0), new(9.7, 0, 0)]);
        Assert.Equal((1.7, bent.Points[1]), Where(bent.ClosestPoint(new Point3(4.3, 7, 1))));
        Assert.Equal((5, bent.Points[2]), Where(bent.ClosestPoint(new Point3(11, -2, 0))));
        Expect.Near(
            1.0 / 3, Curves.Bezier((1, -1), (-1, 2), (0, -4), (4, 8)).ClosestPoint(new Point3(-2, 0, 0)).Parameter, 1e-12);

        static (double, Point3) Where(ClosestPoint found) => (found.Parameter, found.Point);
    }

    [Fact]
    public void Travel_that_weights_squeeze_between_two_doubles_is_searched_too()
    {
        var line = new NurbsCurve(1, [1, 1, 2, 2], [new(0, 0, 0), new(10, 0, 0)], [1e40, 1]);
        Expect.Near(new Point3(7, 0, 0), line.ClosestPoint(new Point3(7, 1, 0)).Point, 1e-13);
    }

    [Fact]
    public void Before_a_jump_the_parameter_stays_on_its_side()
    {
        var broken = new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(5, 5, 0), new(6, 5, 0)]);
        Expect.Near(new Point3(1, 0, 0), broken.PointAt(broken.ClosestPoint(new Point3(2, 0, 0)).Parameter), 1e-15);
    }

    [Fact]
    public void A_batch_gives_the_single_answers_and_allocates_nothing() => Queries.Check(
        (curve, point) =>
        {
            Point3[] points = [point, curve.EndPoint];
            var found = new ClosestPoint[2];
            Expect.NoAllocation(() => curve.ClosestPoints(points, found));
            Assert.Equal(points.Select(curve.ClosestPoint), found);
        },
        cases: 20);

    [Fact]
    public void A_point_that_is_not_finite_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Curves.UnitCircle.ClosestPoint(new Point3(0, double.NaN, 0)));

    [Fact]
    public void A_set_finds_what_trying_every_curve_finds()
    {
        var random = new Random(5);
        NurbsCurve[] curves =
            [.. Enumerable.Range(0, 200).Select(_ => Curves.Draw(random, new()).Transform(Transform3.Translation(Anywhere())))];
        var set = new CurveSet(curves);
        foreach (var point in Enumerable.Range(0, 20).Select(_ => Point3.Origin + Anywhere()))
        {
            var (index, best) = curves.Select(curve => curve.ClosestPoint(point)).Index().MinBy(each => each.Item.Distance);
            Assert.Equal(new(index, best.Parameter, best.Point, best.Distance), set.ClosestPoint(point));
        }

        Assert.Throws<InvalidOperationException>(() => new CurveSet([]).ClosestPoint(Point3.Origin));

        Vec3 Anywhere() => new(20 * random.NextDouble(), 20 * random.NextDouble(), 0);
    }

    // The parameter is a rounded one, so the point must lie among those of its neighbours.
    private static void IsOnCurve(NurbsCurve curve, ClosestPoint found)
    {
        double step = 1e-15 * Math.Max(Math.Abs(curve.Domain.Start), Math.Abs(curve.Domain.End));
        var at = curve.PointAt(found.Parameter);
        double travel = new[] { -step, step }.Sum(
            d => at.DistanceTo(curve.PointAt(Math.Clamp(found.Parameter + d, curve.Domain.Start, curve.Domain.End))));
        Expect.Near(at, found.Point, travel + curve.Noise());
    }

    // Samples, and then closes in on every sample that is nearer than its neighbours.
    private static double BruteForce(NurbsCurve curve, Point3 point)
    {
        double[] grid = curve.Grid(60), distances = [.. grid.Select(Distance)];
        double least = distances.Min();
        for (int i = 0; i < grid.Length; i++)
        {
            var (low, high) = (Math.Max(i - 1, 0), Math.Min(i + 1, grid.Length - 1));
            var range = new Interval(grid[low], grid[high]);
            bool isDip = (low == i || distances[i] < distances[low]) && distances[i] <= distances[high];
            for (int step = 0; isDip && step < 60; step++)
            {
                var (left, right) = (Distance(range.At(0.4)), Distance(range.At(0.6)));
                range = left < right ? range with { End = range.At(0.6) } : range with { Start = range.At(0.4) };
                least = Math.Min(least, left);
            }
        }

        return least;

        double Distance(double t) => curve.PointAt(t).DistanceTo(point);
    }
}
