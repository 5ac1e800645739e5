using CsCheck;

namespace Batten.Tests.Construction;

public class InterpolationTests
{
    private static readonly Point3[] Square = [new(1, 0, 0), new(0, 1, 0), new(-1, 0, 0), new(0, -1, 0)];

    private static readonly Gen<(Point3[] Points, InterpolationOptions Options)> Problems = Property.Seeds.Select(seed =>
    {
        var random = new Random(seed);
        int degree = random.Next(1, 9);
        bool closed = random.Next(2) == 0;
        Point3[] points = [.. Enumerable.Range(0, degree + random.Next(closed ? 0 : 1, 9) + (degree < 3 ? 2 : 0))
            .Select(_ => Point3.Origin + Draw())];
        return (points, new InterpolationOptions
        {
            Degree = degree,
            Closed = closed,
            Spacing = (ParameterSpacing)random.Next(3),
            NaturalEnds = random.Next(2) == 0,
            StartTangent = Tangent(),
            EndTangent = Tangent(),
        });

        Vec3 Draw() => new(random.NextDouble(), random.NextDouble(), random.NextDouble());

        Vec3? Tangent() => closed || degree == 1 || random.Next(2) == 0 ? null : Draw();
    });

    [Fact]
    public void The_curve_meets_its_points_and_its_end_conditions() => Problems.Check(cases: 300, assert: (points, options) =>
    {
        var curve = Fitting.Interpolate(points, options);
        double t = 0, power = options.Spacing switch { ParameterSpacing.Chord => 1, ParameterSpacing.Centripetal => 0.5, _ => 0 };
        for (int i = 0; i < points.Length; i++)
        {
            t += i == 0 ? 0 : Math.Pow(points[i].DistanceTo(points[i - 1]), power);
            Expect.Near(points[i], curve.PointAt(t), curve.Noise());
        }

        Assert.Equal(options.Degree, curve.Degree);
        Assert.Equal(options.Closed, curve.IsPeriodic);
        foreach (var (end, tangent) in new[] { (0, options.StartTangent), (curve.Domain.End, options.EndTangent) })
        {
            if (tangent is { } direction)
                Expect.Near(direction.Normalized(), curve.DerivativeAt(end).Normalized(), 1e3 * curve.Noise());
            else if (options.NaturalEnds && !options.Closed)
                Expect.Near(Vec3.Zero, curve.DerivativeAt(end, 2), 1e3 * curve.Noise());
        }

        for (int order = 1; options.Closed && order < curve.Degree; order++)
            Expect.Near(curve.DerivativeAt(0, order), curve.DerivativeAt(curve.Domain.End, order),
                1e-9 * curve.DerivativeAt(0, order).Length);
    });

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(6)]
    public void A_polynomial_of_the_same_degree_is_reproduced(int degree)
    {
        double[] parameters = [-1, -0.9, -0.5, 0, 0.1, 0.3, 0.35, 0.8, 1];
        Point3 At(double t) => new(t, Math.Pow(t, degree), 1 - t * t);
        var curve = Fitting.Interpolate([.. parameters.Select(At)], new() { Degree = degree, Parameters = parameters });
        Assert.All(curve.Grid(4), t => Expect.Near(At(t), curve.PointAt(t), 1e-13));
    }

    [Fact]
    public void A_natural_cubic_has_its_known_value()
    {
        var curve = Fitting.Interpolate(Square.AsSpan(0, 3), new() { NaturalEnds = true, Spacing = ParameterSpacing.Uniform });
        Expect.Near(new(0.5, 11.0 / 16, 0), curve.PointAt(0.5), 1e-15);
    }

    [Fact]
    public void A_closed_cubic_has_its_known_value() =>
        Expect.Near(
            new(11.0 / 16, 11.0 / 16, 0), Fitting.Interpolate(Square, new() { Closed = true }).PointAt(Math.Sqrt(0.5)), 1e-15);

    [Fact]
    public void A_unit_tangent_is_the_derivative_on_chord_lengths() =>
        Expect.Near(
            Vec3.UnitY, Fitting.Interpolate(Square.AsSpan(0, 2), new() { StartTangent = 7 * Vec3.UnitY }).DerivativeAt(0), 1e-15);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Repeated_points_count_once(bool closed)
    {
        Point3[] repeated = [Square[0], .. Square[..2], new(1e-17, 1, 0), .. Square[2..], closed ? new(1, -2e-16, 0) : Square[3]];
        var options = new InterpolationOptions { Closed = closed, Spacing = ParameterSpacing.Uniform };
        Assert.Equal(Fitting.Interpolate(Square, options).Points, Fitting.Interpolate(repeated, options).Points);
    }

    [Theory]
    [InlineData(1e-200, 0)]
    [InlineData(1e200, 0)]
    [InlineData(1, 1e12)]
    public void Size_and_place_do_not_change_the_shape(double size, double offset)
    {
        var map = Transform3.Scaling(size).Then(Transform3.Translation(new(offset, offset, 0)));
        var options = new InterpolationOptions { NaturalEnds = true, EndTangent = Vec3.UnitX };
        var (expected, actual) = (
            Fitting.Interpolate(Square, options).Transform(map), Fitting.Interpolate([.. Square.Select(map.Apply)], options));
        Assert.All(expected.Points.ToArray(), (point, i) => Expect.Near(point, actual.Points[i], expected.Noise()));
    }

    [Fact]
    public void Many_points_on_a_circle_give_that_circle()
    {
        const int Count = 20_000;
        Point3[] points = [.. Enumerable.Range(0, Count)
            .Select(i => new Point3(double.CosPi(2.0 * i / Count), double.SinPi(2.0 * i / Count), 0))];
        var curve = Fitting.Interpolate(points, new() { Closed = true });
        Assert.All([0, 1e-4, 0.3, 0.5, 0.99999],
            at => Expect.Near(1, curve.PointAt(curve.Domain.At(at)).DistanceTo(Point3.Origin), 1e-14));
    }

    [Fact]
    public void The_default_degree_yields_to_few_points() =>
        Assert.Equal([1, 2, 3], Enumerable.Range(2, 3).Select(count => Fitting.Interpolate(Square.AsSpan(0, count)).Degree));

    [Fact]
    public void What_cannot_be_interpolated_is_refused_with_the_cause()
    {
        Refused("Too few points: 1, not counting repeats", [Square[0], Square[0]], new());
        Refused("degree 5 needs 6", Square, new() { Degree = 5 });
        Refused("a closed curve of degree 3 needs 3", Square[..2], new() { Closed = true });
        Refused("Point 1 is (NaN", [Square[0], new(double.NaN, 0, 0)], new());
        Refused("Parameter 2 is 1, after 1", Square, new() { Parameters = [0, 1, 1, 2] });
        Refused("5 are needed", Square, new() { Parameters = [0, 1, 2, 3], Closed = true });
        Refused("need an open curve", Square, new() { Closed = true, EndTangent = Vec3.UnitX });
        Refused("start tangent is (0, 0, 0)", Square, new() { StartTangent = Vec3.Zero });
        Assert.Throws<InvalidOperationException>(() => Fitting.Interpolate(Square, new() { Parameters = [0, 1e-9, 2e-9, 1] }));

        static void Refused(string cause, Point3[] points, InterpolationOptions options) =>
            Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(() => Fitting.Interpolate(points, options)).Message);
    }
}
