namespace Batten.Tests.Queries;

public class LengthTests
{
    private static readonly NurbsCurve Quarter = Curves.UnitCircle.Trim(0, 1);

    [Fact]
    public void The_length_is_a_little_more_than_that_of_a_fine_polygon() => Disguises.Hard.Check(curve =>
    {
        double polygon = curve.Traces(1000).Sum(trace => trace.Zip(trace.Skip(1), (a, b) => a.DistanceTo(b)).Sum());
        Assert.InRange(curve.Length() - polygon, -1000 * curve.Noise(), 1e-3 * curve.Size());
    }, cases: 60);

    [Fact]
    public void Every_tolerance_is_met() => Disguises.Hard.Check(curve =>
    {
        double length = curve.Length();
        for (double tolerance = curve.Size(); tolerance > 1e-13 * curve.Size(); tolerance /= 50)
            Expect.Near(length, curve.Length(tolerance), tolerance);
    });

    [Fact]
    public void Rewriting_reversing_moving_or_scaling_a_curve_keeps_its_length() => Disguises.Hard.Check(curve =>
    {
        double length = curve.Length();
        Assert.All([.. curve.Rewritten(), curve.Reverse()], other => Expect.Near(length, other.Length(), 20 * curve.Noise()));
        var moved = curve.Transform(Disguises.Motion);
        Expect.Near(length, moved.Length(), 20 * moved.Noise());
        Assert.All([Math.ScaleB(1, -700), Math.ScaleB(1, 700)], scale =>
            Expect.Near(length, curve.Transform(Transform3.Scaling(scale)).Length() / scale, 1e-14 * length));
    });

    [Fact]
    public void A_parabola_has_its_closed_form_however_near_it_is_to_a_cusp()
    {
        // The curve (2ε s, s²) for s from -a to 1 - a.
        foreach (double a in (double[])[1e-7, 1e-3, 0.3, 0.5, 0.9995])
        {
            for (double epsilon = 1; epsilon > 1e-18; epsilon /= 7)
            {
                var curve = Curves.Bezier((0, 0), (epsilon, -a), (2 * epsilon, 1 - 2 * a));
                double exact = ((double[])[a, 1 - a]).Sum(s =>
                    s * double.Hypot(s, epsilon) + epsilon * epsilon * Math.Asinh(s / epsilon));
                Expect.Near(exact, curve.Length(), 2e-15 * exact);
                Assert.All([1e-3, 1e-7, 1e-11], tolerance => Expect.Near(exact, curve.Length(tolerance), tolerance));
            }
        }
    }

    [Fact]
    public void A_short_step_back_between_the_nodes_is_counted()
    {
        // The speed is |3(u - a)(u - b)|, so the step back is (b - a)³ / 2 long.
        const double A = 0.499, B = 0.502, First = A * B, Second = 2 * First - (A + B) / 2, Third = Second + (1 - A) * (1 - B);
        var curve = Curves.Bezier((0, 0), (First, 0), (Second, 0), (Third, 0));
        Expect.Near(Third + Math.Pow(B - A, 3), curve.Length(1e-12), 1e-12);
    }

    [Theory]
    [InlineData(1e-100)]
    [InlineData(1e-8)]
    [InlineData(1e8)]
    [InlineData(1e100)]
    public void Travel_squeezed_into_a_sliver_is_measured_far_from_every_origin(double ratio)
    {
        var curve = Quarter.Crowded(ratio).WithDomain(new(1e9, 1e9 + 1)).Transform(Transform3.Translation(new(1e12, -1e12, 0)));
        Expect.Near(Math.PI / 2, curve.Length(), 1e-14);
        Expect.Near(Math.PI / 2, curve.Length(1e-12), 1e-12);
    }

    [Fact]
    public void A_circle_of_the_highest_degree_is_as_long_as_any() =>
        Expect.Near(Math.Tau, Curves.UnitCircle.ElevateDegree(62).Length(), 1e-13);

    [Fact]
    public void Jumps_and_rests_add_nothing()
    {
        var curve = new NurbsCurve(
            1, [0, 0, 1, 1, 2, 3, 3], [new(0, 0, 0), new(3, 4, 0), new(9, 9, 9), new(9, 9, 9), new(9, 9, 11)]);
        Assert.Equal(7, curve.Length(1e-9));
        Assert.Equal([0, 0.4, 0.8, 2.5], curve.DivideBySpacing(2, 1e-9).Select(t => Math.Round(t, 12)));
        var point = Curves.Bezier((2, 3), (2, 3), (2, 3));
        Assert.Equal(0, point.Length(1e-100));
        Assert.Equal([0, 0, 1], point.DivideByCount(2, 1e-9));
        Assert.Equal([0], point.DivideBySpacing(1, 1e-9));
    }

    [Fact]
    public void Lengths_between_parameters_add_up() => Disguises.Hard.WithParameters().Check((curve, t) =>
    {
        double tolerance = curve.Tolerance(1e-11);
        double[] cuts = [.. t.Append(curve.Domain.Start).Order()];
        double sum = cuts.Zip(cuts.Skip(1), (a, b) => curve.LengthBetween(b, a, tolerance)).Sum();
        Expect.Near(curve.Length(), sum, cuts.Length * tolerance);
    });

    [Fact]
    public void Division_gives_parts_of_equal_length() => Disguises.Hard.Check(curve =>
    {
        // Far from zero or on a short span, the parameters themselves are coarse.
        double length = curve.Length(), tolerance = curve.Tolerance(1e-5);
        var parameters = curve.DivideByCount(7, tolerance);
        Assert.Equal((8, curve.Domain.Start, curve.Domain.End), (parameters.Count, parameters[0], parameters[^1]));
        for (int i = 1; i < 7; i++)
            Expect.Near(i * length / 7, curve.LengthBetween(parameters[0], parameters[i], tolerance / 100), tolerance);
    });

    [Fact]
    public void On_a_circle_length_is_angle()
    {
        double[] angles = [3, 0, 6.2, Math.Tau, 1e-9, Math.PI / 2, 3];
        foreach (var (angle, t) in angles.Zip(Curves.UnitCircle.ParametersAtLengths(angles, 1e-13)))
            Expect.Near(new Point3(Math.Cos(angle), Math.Sin(angle), 0), Curves.UnitCircle.PointAt(t), 1e-14);
        Assert.Equal(7, Curves.UnitCircle.DivideBySpacing(1, 1e-9).Count);
        Assert.Equal(4, Curves.UnitCircle.DivideBySpacing(Math.Tau / 12 + 1e-12, 1e-9)[12]);
    }

    [Fact]
    public void A_length_that_no_parameter_resolves_is_refused()
    {
        var curve = Quarter.Crowded(1e8);
        Expect.Near(new Point3(Math.Cos(1), Math.Sin(1), 0), curve.PointAt(curve.ParameterAtLength(1, 1e-12)), 1e-11);
        Assert.Throws<InvalidOperationException>(() => curve.WithDomain(new(1e9, 1e9 + 1)).ParameterAtLength(1, 1e-3));
    }

    [Fact]
    public void Bad_requests_are_refused()
    {
        Assert.All([0, -1, double.NaN, double.PositiveInfinity, 1e-17], tolerance =>
            Assert.Throws<ArgumentOutOfRangeException>(() => Quarter.Length(tolerance)));
        Assert.All([-0.1, 1.6, double.NaN], length =>
            Assert.Throws<ArgumentOutOfRangeException>(() => Quarter.ParameterAtLength(length, 1e-9)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Quarter.LengthBetween(0, 2, 1e-9));
        Assert.Throws<ArgumentOutOfRangeException>(() => Quarter.DivideByCount(0, 1e-9));
        Assert.Throws<ArgumentOutOfRangeException>(() => Quarter.DivideBySpacing(1e-9, 1e-12));
        Assert.Throws<InvalidOperationException>(() => Curves.Bezier((-1e308, 0), (1e308, 0)).Length());
        Assert.Throws<InvalidOperationException>(() => Quarter.Crowded(1e40).Transform(Transform3.Scaling(1e-250)).Length());
    }

    [Fact]
    public void A_parameter_is_not_rounded_to_the_far_side_of_a_sliver()
    {
        // All the travel lies between the last two doubles, so only lengths near its two ends have a parameter.
        var line = Curves.Bezier((0, 0), (1, 0)).Crowded(1e-30);
        Assert.All([1e-5, 1 - 1e-5], length => Expect.Near(length, line.PointAt(line.ParameterAtLength(length, 1e-3)).X, 1e-3));
        Assert.Throws<InvalidOperationException>(() => line.ParameterAtLength(0.1, 0.09));
    }
}
