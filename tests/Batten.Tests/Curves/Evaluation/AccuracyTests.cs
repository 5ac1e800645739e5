using CsCheck;

namespace Batten.Tests.Evaluation;

public class AccuracyTests
{
    private static readonly Gen<NurbsCurve> Extreme = Gen.OneOf(
        Curves.Of(new() { WeightRatio = 1e8, SmallGap = 1e-6, MaxSpans = 3 }),
        Curves.Of(new() { WeightRatio = 1e100, MaxDegree = 3, MaxSpans = 2 }),
        Curves.Of(new() { Size = 1e300, MaxDegree = 3, MaxSpans = 2 }),
        Curves.Of(new() { Size = 1e-300, MaxDegree = 3, MaxSpans = 2 }),
        Curves.Of(new() { Offset = 1e12, SmallGap = 1e-3, MaxSpans = 3 }));

    [Fact]
    public void Points_keep_the_promised_accuracy() => Curves.Any.WithParameters().Check(KeepsThePromise, cases: 60);

    [Fact]
    public void Points_keep_it_at_the_edges_of_what_doubles_hold() => Extreme.WithParameters().Check(KeepsThePromise, cases: 30);

    [Theory]
    [InlineData(25, 1)]
    [InlineData(25, 1e6)]
    [InlineData(64, 1)]
    [InlineData(64, 1e8)]
    public void Points_keep_it_on_a_zigzag_of_high_degree(int degree, double weightRatio)
    {
        var random = new Random(degree);
        Point3[] points = [.. Enumerable.Range(0, degree + 1).Select(i => new Point3(i % 2, random.NextDouble(), -(i % 3)))];
        var curve = new NurbsCurve(
            KnotVector.ClampedUniform(degree, degree + 1), points,
            [.. points.Select(_ => Math.Pow(weightRatio, random.NextDouble()))]);
        KeepsThePromise(curve, [1.0 / 4096, 1.0 / 32, 0.375, 0.5, 0.8125, 1023.0 / 1024]);
    }

    [Fact]
    public void The_bound_of_each_piece_holds() => Gen.OneOf(Curves.Tame, Extreme).WithParameters().Check(
        (curve, parameters) =>
        {
            foreach (double t in parameters.Take(8).Where(t => curve.Evaluator.Table.Find(t).Covers(t)))
            {
                var point = curve.PointAt(t);
                double lastRounding = Rounding.Unit * (point - Point3.Origin).Length;
                Assert.InRange(
                    ExactCurve.Error(curve, t, Side.Right, point), 0, curve.Evaluator.Table.Find(t).ErrorBound + lastRounding);
            }
        },
        cases: 40);

    [Fact]
    public void Ordinary_curves_take_one_piece_a_span_and_never_fall_back() => Curves.Tame.Check(curve =>
    {
        Assert.Equal(curve.Knots.Spans.Count, curve.Evaluator.Table.PieceCount);
        Assert.All(
            Enumerable.Range(0, curve.Knots.Spans.Count), i => Assert.True(double.IsFinite(curve.Evaluator.Table[i].From)));
    });

    [Fact]
    public void The_table_stays_linear_in_the_spans() =>
        Extreme.Check(curve => Assert.InRange(curve.Evaluator.Table.PieceCount, 1, 32 * curve.Knots.Spans.Count));

    [Fact]
    public void Derivatives_match_exact_arithmetic_from_both_sides() =>
        Gen.OneOf(Curves.Of(new() { Jumps = true }), Curves.Of(new() { Offset = 1e6, SmallGap = 1e-3 })).WithParameters().Check(
            (curve, parameters) =>
            {
                foreach (var (t, side) in parameters.Take(4).SelectMany(t => new[] { (t, Side.Left), (t, Side.Right) }))
                {
                    var found = new Vec3[4];
                    curve.DerivativesAt(t, found, side);
                    var exact = ExactCurve.RoundedDerivatives(curve, t, found.Length, side);

                    // Like a point, a derivative is accurate relative to its size over the whole span.
                    int span = ExactCurve.Span(curve.Knots, t, side);
                    var atStart = ExactCurve.RoundedDerivatives(curve, curve.Knots[span], found.Length, Side.Right);
                    var atEnd = ExactCurve.RoundedDerivatives(curve, curve.Knots[span + 1], found.Length, Side.Left);
                    for (int k = 0; k < found.Length; k++)
                        Expect.Near(exact[k], found[k], 1e-12 * (exact[k].Length + atStart[k].Length + atEnd[k].Length));
                }
            },
            cases: 30);

    [Fact]
    public void Derivatives_keep_their_digits_on_a_span_far_shorter_than_its_neighbours()
    {
        var curve = new NurbsCurve(
            3, [0, 0, 0, 0, 1, 1 + 1e-9, 2, 2, 2, 2],
            [new(0, 0, 0), new(1, 3, 1), new(4, 2, -1), new(5, -2, 2), new(8, 1, 0), new(9, 5, 1)], [1, 2, 3, 1, 2, 1]);
        double t = 1 + 4e-10;
        var exact = ExactCurve.RoundedDerivatives(curve, t, 3, Side.Right);
        for (int order = 1; order <= 3; order++)
            Expect.Near(exact[order - 1], curve.DerivativeAt(t, order), 1e-13 * exact[order - 1].Length);
    }

    [Fact]
    public void Derivatives_of_any_order_follow_a_geometric_series()
    {
        // x = 2t / (1 + t), whose k-th derivative at 0 is -2 (-1)^k k!.
        var curve = new NurbsCurve(1, [0, 0, 1, 1], [new(0, 0, 0), new(1, 0, 0)], [1, 2]);
        double expected = -2;
        for (int order = 1; order <= 100; order++)
        {
            expected *= -order;
            Expect.Near(expected, curve.DerivativeAt(0, order).X, 1e-13 * Math.Abs(expected));
        }
    }

    [Fact]
    public void The_circle_is_round()
    {
        foreach (double t in Curves.UnitCircle.Grid(250))
            Expect.Near(1, Curves.UnitCircle.PointAt(t).DistanceTo(Point3.Origin), 1e-15);
    }

    [Fact]
    public void Clamped_ends_and_corners_are_the_control_points_themselves() => Curves.Any.Check(curve =>
    {
        foreach (int r in curve.Knots.Spans)
        {
            if (curve.Knots[r - curve.Degree + 1] == curve.Knots[r])
                Assert.Equal(curve.Points[r - curve.Degree], curve.PointAt(curve.Knots[r]));
            if (curve.Knots[r + curve.Degree] == curve.Knots[r + 1])
                Assert.Equal(curve.Points[r], curve.PointAt(curve.Knots[r + 1], Side.Left));
        }

        Assert.Equal((curve.StartPoint, curve.EndPoint), (curve.PointAt(curve.Domain.Start), curve.PointAt(curve.Domain.End)));
    });

    [Theory]
    [InlineData(0, 1e-320)]
    [InlineData(1, 1.0000000000000004)]
    [InlineData(-8e307, 8e307)]
    public void Any_domain_will_do(double start, double end)
    {
        var curve = new NurbsCurve(2, [start, start, start, end, end, end], [new(0, 0, 0), new(2, 4, 0), new(4, 0, 0)]);
        Expect.Near(new Point3(2, 2, 0), curve.PointAt(curve.Domain.Middle), 1e-15);
    }

    [Fact]
    public void Coordinates_whose_differences_overflow_still_give_points()
    {
        var curve = new NurbsCurve(1, [0, 0, 1, 1], [new(-Math.ScaleB(1, 1023), 0, 0), new(Math.ScaleB(1, 1023), 0, 0)]);
        Assert.Equal(new Point3(Math.ScaleB(1, 1022), 0, 0), curve.PointAt(0.75));
    }

    private static void KeepsThePromise(NurbsCurve curve, double[] parameters)
    {
        foreach (var (t, side) in parameters.Take(10).Select((t, i) => (t, i % 3 == 0 ? Side.Left : Side.Right)))
        {
            double allowed =
                Expect.Noise(curve.Points.Slice(ExactCurve.Span(curve.Knots, t, side) - curve.Degree, curve.Degree + 1));
            Assert.InRange(
                ExactCurve.Error(curve, t, side, side == Side.Right ? curve.PointAt(t) : curve.PointAt(t, side)), 0, allowed);
            Assert.InRange(ExactCurve.Error(curve, t, side, curve.CutCornersAt(t, side).Point), 0, allowed);
        }
    }
}
