using CsCheck;

namespace Batten.Tests.Construction;

/// <summary>Fits have the shape that was measured, between the points too. Each is compared with that shape's formula.</summary>
public class MeasuredShapeTests
{
    private static readonly FitOptions Closed = new() { Closed = true };

    [Fact]
    public void Sides_that_are_given_by_their_ends_stay_straight() => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        double width = random.Next(10, 100), height = random.Next(5, 40), radius = random.Next(1, 9);
        int steps = random.Next(6, 20);
        Point3[] box =
        [
            .. from corner in Enumerable.Range(0, 4)
               from step in Enumerable.Range(0, steps + 1)
               let unit = double.SinCosPi((corner + (double)step / steps) / 2)
               select new Point3(
                   (corner is 0 or 3 ? width : -width) + radius * unit.CosPi,
                   (corner < 2 ? height : -height) + radius * unit.SinPi, 0),
        ];
        int start = random.Next(box.Length);
        Point3[] points = [.. box[start..], .. box[..start]];
        AssertFollows(Fitting.Approximate(points, 0.01, Closed), Distance, 0.03);
        AssertFollows(Fitting.Through(points, Closed), Distance, 0.03);

        double Distance(Point3 point) =>
            double.Hypot(Math.Max(Math.Abs(point.X) - width, 0), Math.Max(Math.Abs(point.Y) - height, 0)) - radius;
    }, cases: 5);

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-3)]
    [InlineData(0.03)]
    public void A_point_that_was_taken_twice_does_not_bend_the_curve(double apart)
    {
        Point3[] circle = [.. Enumerable.Range(0, 12).Select(i => OnCircle(i / 12.0))];
        Point3[] points = [.. circle[..4], circle[3] + apart * Vec3.UnitY, .. circle[4..], circle[0] + apart * Vec3.UnitX];
        var fit = Fitting.Through(points, Closed);
        Assert.Equal(Fitting.Interpolate(circle, new() { Closed = true }).Points, fit.Curve.Points);
        Expect.Near(apart, fit.MaxError, 1e-9);
        if (apart < 1e-4)
            Assert.Equal(fit.Curve.Points, Fitting.Interpolate(points, new() { Closed = true }).Points);
    }

    [Fact]
    public void Uneven_points_of_a_smooth_shape_are_all_met() => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        var turns = Enumerable.Range(0, 60)
            .Select(i => (i + (i % 7 == 3 ? 0.995 : 0.9 * (i % 7 == 4 ? 0 : random.NextDouble()))) / 60);
        var fit = Fitting.Through([.. turns.Select(OnCircle)], Closed);
        Assert.InRange(fit.MaxError, 0, 1e-12);
        AssertFollows(fit, FromCircle, 0.002);
    }, cases: 5);

    [Theory]
    [InlineData(180, 1.03, 0.005)]
    [InlineData(41, 1.3, 0)]
    [InlineData(1500, 1.1, 0.005)]
    public void A_scan_that_runs_past_its_start_goes_round_once(int count, double turns, double noise)
    {
        var random = new Random(count);
        Point3[] points =
        [
            .. Enumerable.Range(0, count).Select(i =>
                OnCircle(turns * i / count) + noise * new Vec3(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1, 0)),
        ];
        FittedCurve[] fits =
        [
            Fitting.Approximate(points, 0.02, Closed), Fitting.LeastSquares(points, 20, Closed), Fitting.Through(points, Closed),
        ];
        Assert.All(fits, fit =>
        {
            Assert.InRange(fit.MaxError, 0, 0.02);
            Expect.Near(100 * Math.PI, fit.Curve.Length(1e-6), 0.2);
            AssertFollows(fit, FromCircle, 0.03);
        });
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(10, 0)]
    [InlineData(200, 0.002)]
    public void Corners_stay_sharp_on_request(int steps, double noise)
    {
        var random = new Random(1);
        Point3[] corners = [new(0, 0, 0), new(30, 0, 0), new(30, 10, 0), new(10, 10, 0), new(0, 20, 0), new(0, 0, 0)];
        Point3[] points =
        [
            .. Enumerable.Range(steps / 2, 5 * steps).Select(i => i % (5 * steps)).Select(i =>
                Point3.Lerp(corners[i / steps], corners[i / steps + 1], (double)(i % steps) / steps)
                + noise * new Vec3(random.NextDouble(), random.NextDouble(), 0)),
        ];
        var options = Closed with { CornerAngle = 0.5 };
        var outline = Lines.Polyline(corners);
        Assert.All([Fitting.Approximate(points, 0.01, options), Fitting.Through(points, options with { Degree = 3 })], fit =>
        {
            Assert.True(fit.Curve.IsClosed);
            Assert.InRange(fit.MaxError, 0, 0.01);
            AssertFollows(fit, point => outline.ClosestPoint(point).Distance, 2 * noise + 1e-9);
            var knots = fit.Curve.Knots;
            Assert.Equal(5, knots.Distinct().Count(knot => knots.MultiplicityOf(knot) == knots.Degree) + 1);
        });
    }

    [Fact]
    public void A_bulge_is_the_height_of_the_curve_over_a_step() => Assert.All(
        Fitting.Through([.. Enumerable.Range(0, 24).Select(i => OnCircle(i / 24.0))], Closed).Bulges,
        bulge => Expect.Near(50 * (1 - Math.Cos(Math.PI / 24)), bulge, 1e-3));

    private static Point3 OnCircle(double turns) => new(50 * double.CosPi(2 * turns), 50 * double.SinPi(2 * turns), 0);

    private static double FromCircle(Point3 point) => point.DistanceTo(Point3.Origin) - 50;

    private static void AssertFollows(FittedCurve fit, Func<Point3, double> distance, double within) =>
        Assert.InRange(fit.Curve.Grid(8).Max(t => Math.Abs(distance(fit.Curve.PointAt(t)))), 0, within);
}
