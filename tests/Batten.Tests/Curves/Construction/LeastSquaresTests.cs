using CsCheck;

namespace Batten.Tests.Construction;

public class LeastSquaresTests
{
    // Any order of a few points, with uneven steps and repeats, at any place and scale.
    private static readonly Gen<(Point3[] Points, FitOptions Options, double Tolerance)> Scribbles = Property.Seeds.Select(seed =>
    {
        var random = new Random(seed);
        int degree = random.Next(1, 6), flat = random.Next(2);
        double scale = Math.Pow(10, 40 * random.Next(-4, 5));
        List<Point3> points = [Point3.Origin + random.Next(2) * 1e6 * scale * Draw()];
        for (int i = degree + random.Next(2, 12); i > 0; i--)
            points.AddRange(Enumerable.Repeat(points[^1] + scale * Math.Pow(10, -random.Next(4)) * Draw(), random.Next(1, 3)));

        bool closed = random.Next(2) == 0;
        var options = new FitOptions { Degree = degree, Closed = closed, StartTangent = Tangent(), EndTangent = Tangent() };
        return (points.ToArray(), options, scale * Math.Pow(10, -random.Next(7)));

        Vec3 Draw() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, flat * random.NextDouble());

        Vec3? Tangent() => closed || degree == 1 || random.Next(3) > 0 ? null : Draw();
    });

    [Fact]
    public void The_tolerance_and_the_ends_hold_on_any_points_and_the_curve_stays_near_their_polygon() =>
        Scribbles.Check(cases: 25, assert: problem =>
        {
            var (points, options, tolerance) = problem;
            var fit = Fitting.Approximate(points, tolerance, options);
            AssertHonest(points, options, fit);
            Assert.InRange(fit.MaxError, 0, tolerance);

            Point3[] polygon = options.Closed ? [.. points, points[0]] : points;
            double share = (options.StartTangent ?? options.EndTangent) is null ? 0.5 : 1;
            Assert.All(Samples(fit.Curve, 200), sample => Assert.Contains(polygon.Zip(polygon.Skip(1)), leg =>
                Distance(sample, leg.First, leg.Second) <= 2 * tolerance + share * leg.First.DistanceTo(leg.Second)));
        });

    [Fact]
    public void A_given_number_of_control_points_is_used_exactly() => Scribbles.Check(cases: 5, assert: problem =>
    {
        var (points, options, _) = problem;
        int count = Math.Max(options.Degree!.Value + 1, points.Distinct().Count() - points.Length % 3);
        options = count < 4 ? options with { StartTangent = null, Closed = false } : options;
        var fit = Fitting.LeastSquares(points, count, options);
        AssertHonest(points, options, fit);
        Assert.Equal(count + (options.Closed ? fit.Curve.Degree : 0), fit.Curve.Points.Length);
    });

    [Theory]
    [InlineData(120, 2, 0)]
    [InlineData(120, 3, 5e6)]
    [InlineData(120, 7, 0)]
    [InlineData(2500, 3, 0)]
    public void A_noisy_circle_takes_few_control_points_and_stays_a_circle(int count, int degree, double east)
    {
        var center = new Point3(east, east / 10, 0);
        var options = new FitOptions { Closed = true, Degree = degree };
        var points = Circle(count, 0.003, center);
        var fit = Fitting.Approximate(points, 0.01, options);
        AssertHonest(points, options, fit);
        Assert.InRange(fit.Curve.Points.Length - degree, 3, degree == 2 ? 28 : 18);
        Assert.All(Samples(fit.Curve, 1000), sample => Expect.Near(50, sample.DistanceTo(center), 0.013));
    }

    [Theory]
    [InlineData(0.003, 0.5)]
    [InlineData(0.03, 2)]
    public void A_gap_is_bridged_along_the_shape_whether_or_not_the_noise_is_within_the_tolerance(double noise, double wander)
    {
        Point3[] points = [.. Circle(60, noise, default).Where((_, i) => i is < 20 or > 29)];
        var fit = Fitting.Approximate(points, 0.01, new() { Closed = true });
        Assert.InRange(fit.MaxError, 0, 0.01);
        Assert.All(Samples(fit.Curve, 1000), sample => Expect.Near(50, sample.DistanceTo(default), wander));
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(3, 28)]
    public void The_sides_of_a_square_stay_straight_up_to_its_corners(int degree, int most)
    {
        Point3[] corners = [new(0, 0, 0), new(10, 0, 0), new(10, 10, 0), new(0, 10, 0), new(0, 0, 0)];
        Point3[] points =
            [.. Enumerable.Range(0, 40).Select(i => Point3.Lerp(corners[i / 10], corners[i / 10 + 1], i % 10 / 10.0))];
        var curve = Fitting.Approximate(points, 0.001, new() { Closed = true, Degree = degree }).Curve;
        Assert.InRange(curve.Points.Length, 5, most);
        Assert.All(Samples(curve, 5000), sample =>
            Assert.InRange(corners.Zip(corners.Skip(1), (from, to) => Distance(sample, from, to)).Min(), 0, 0.0015));
    }

    [Fact]
    public void Uneven_points_on_a_line_take_one_span()
    {
        Point3[] points = [.. Enumerable.Range(0, 30).Select(i => Point3.Origin + Math.Pow(1.5, i) * new Vec3(1, 2, 3))];
        Assert.Equal(4, Fitting.Approximate(points, 1e-6).Curve.Points.Length);
    }

    [Fact]
    public void Parameter_correction_recovers_a_parabola()
    {
        Point3[] points = [.. Enumerable.Range(0, 41).Select(i => new Point3(i / 40.0, i * i / 1600.0, 0))];
        Expect.Near(new Point3(0.5, 0, 0), Fitting.LeastSquares(points, 3).Curve.Points[1], 1e-4);
    }

    [Fact]
    public void Enough_control_points_bring_the_error_down_to_the_noise()
    {
        // Noise uniform in ±0.003 has an RMS of 0.003 / √3 across the curve.
        var fit = Fitting.LeastSquares(Circle(4000, 0.003, default), 24, new() { Closed = true });
        Expect.Near(0.003 / Math.Sqrt(3), fit.RmsError, 1e-4);
    }

    [Fact]
    public void What_cannot_be_fitted_is_refused_with_its_cause()
    {
        var points = Circle(6, 0, default);
        Refuses("Too few points: 6", () => Fitting.LeastSquares(points, 7));
        Refuses("Too few control points: 3", () => Fitting.LeastSquares(points, 3, new() { Degree = 3 }));
        Refuses("Too few points: 1", () => Fitting.Approximate([points[0], points[0]], 1));
        Refuses("degree 6 needs 7", () => Fitting.Approximate(points, 1, new() { Degree = 6 }));
        Refuses("cannot resolve", () => Fitting.Approximate(points, 1e-17));
        Refuses("open curve", () => Fitting.Approximate(points, 1, new() { Closed = true, EndTangent = Vec3.UnitX }));

        static void Refuses(string words, Func<object> fit) =>
            Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(fit).Message);
    }

    private static void AssertHonest(Point3[] points, FitOptions options, FittedCurve fit)
    {
        var curve = fit.Curve;
        double[] errors = [.. points.Select((point, i) => curve.PointAt(fit.Parameters[i]).DistanceTo(point))];
        Assert.Equal(errors.Max(), fit.MaxError);
        if (fit.MaxError > 0)
            Expect.Near(Math.Sqrt(errors.Average(error => Math.Pow(error / fit.MaxError, 2))), fit.RmsError / fit.MaxError, 1e-9);

        if (options.Closed)
            Assert.True(curve.IsPeriodic);
        else
            Assert.Equal((points[0], points[^1]), (curve.StartPoint, curve.EndPoint));
        if (options.StartTangent is { } start)
            AssertAlong(start, curve.Points[1] - curve.Points[0]);
        if (options.EndTangent is { } end)
            AssertAlong(end, curve.Points[^1] - curve.Points[^2]);

        void AssertAlong(Vec3 direction, Vec3 leg) => Expect.Near(leg.Length * direction.Normalized(), leg, curve.Noise());
    }

    private static Point3[] Circle(int count, double noise, Point3 center)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(i => Math.Tau * i / count)
            .Select(angle => center + new Vec3(50 * Math.Cos(angle) + Jitter(), 50 * Math.Sin(angle) + Jitter(), 0))];

        double Jitter() => noise * (2 * random.NextDouble() - 1);
    }

    private static IEnumerable<Point3> Samples(NurbsCurve curve, int count) =>
        Enumerable.Range(0, count).Select(i => curve.Domain.End * ((double)i / count))
            .Concat(curve.Knots.Skip(curve.Degree).SkipLast(curve.Degree)).Select(curve.PointAt);

    private static double Distance(Point3 point, Point3 from, Point3 to) => Segments.Distance(point - from, to - from);
}
