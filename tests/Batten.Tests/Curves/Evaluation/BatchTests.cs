using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Batten.Tests.Evaluation;

public class BatchTests
{
    private static readonly Point3 Untouched = new(-77, -77, -77);

    private delegate int Kernel(
        in SpanTable table, ReadOnlySpan<double> parameters, int order, Span<Point3> points, Span<Vec3> derivatives);

    [Fact]
    public void A_batch_has_the_bits_of_single_calls_in_any_order() => Curves.Any.WithParameters().Check((curve, scattered) =>
    {
        double[] parameters = [.. scattered, .. curve.Grid(37), .. curve.Grid(21).Reverse(), .. Mixed(curve)];
        var points = new Point3[parameters.Length];
        curve.PointsAt(parameters, points);
        SameBits<Point3>([.. parameters.Select(t => curve.PointAt(t))], points);
        curve.PointsAt(parameters, points, Side.Left);
        SameBits<Point3>([.. parameters.Select(t => curve.PointAt(t, Side.Left))], points);
    });

    [Theory]
    [InlineData(0.03)]
    [InlineData(0.11)]
    [InlineData(1.37)]
    public void Every_length_and_alignment_writes_its_own_points_and_no_others(double step)
    {
        var curve = Curves.UnitCircle;
        double[] parameters = [.. Enumerable.Range(0, 80).Select(i => (0.3 + step * i) % 4)];
        Point3[] singles = [.. parameters.Select(t => curve.PointAt(t))];
        for (int length = 0; length <= 70; length++)
        {
            for (int from = 0; from < 8; from++)
            {
                for (int to = 0; to < 8; to++)
                {
                    Point3[] buffer = [.. Enumerable.Repeat(Untouched, 80)], expected = [.. buffer];
                    singles.AsSpan(from, length).CopyTo(expected.AsSpan(to));
                    curve.PointsAt(parameters.AsSpan(from, length), buffer.AsSpan(to));
                    SameBits<Point3>(expected, buffer);
                }
            }
        }
    }

    [Fact]
    public void Every_register_width_gives_the_same_bits() => Curves.Tame.Check(
        curve =>
        {
            double[] parameters = [.. Mixed(curve).Where(t => curve.Evaluator.Table.Find(t).Covers(t))];
            Kernel[] kernels =
            [
                HornerBatch.Evaluate<Lanes1, double>,
                HornerBatch.Evaluate<Lanes2, Vector128<double>>,
                HornerBatch.Evaluate<Lanes4, Vector256<double>>,
                HornerBatch.Evaluate<Lanes8, Vector512<double>>,
            ];
            foreach (var (kernel, order) in kernels.SelectMany(kernel => new[] { (kernel, 0), (kernel, 1), (kernel, 2) }))
            {
                var (points, derivatives) = (new Point3[parameters.Length], new Vec3[order * parameters.Length]);
                Assert.Equal(parameters.Length, kernel(in curve.Evaluator.Table, parameters, order, points, derivatives));
                SameBits<Vec3>(
                    [.. parameters.SelectMany(t => Enumerable.Range(1, order).Select(k => curve.DerivativeAt(t, k)))],
                    derivatives);
                SameBits<Point3>([.. parameters.Select(t => curve.PointAt(t))], points);
            }
        },
        cases: 15);

    [Theory]
    [InlineData(0, Side.Right)]
    [InlineData(1, Side.Right)]
    [InlineData(2, Side.Right)]
    [InlineData(2, Side.Left)]
    [InlineData(5, Side.Right)]
    public void Batch_derivatives_have_the_bits_of_single_calls(int order, Side side) => Curves.Any.WithParameters().Check(
        (curve, parameters) =>
        {
            var (points, derivatives) = (new Point3[parameters.Length], new Vec3[parameters.Length * order]);
            curve.PointsAndDerivativesAt(parameters, order, points, derivatives, side);
            SameBits<Point3>([.. parameters.Select(t => side == Side.Right ? curve.PointAt(t) : curve.PointAt(t, side))], points);
            SameBits<Vec3>(
                [.. parameters.SelectMany(t => Enumerable.Range(1, order).Select(k => curve.DerivativeAt(t, k, side)))],
                derivatives);
        },
        cases: 30);

    [Fact]
    public void Knots_crowded_into_one_cell_are_still_told_apart()
    {
        double[] knots = [0, 0, .. Enumerable.Range(-200, 200).Select(i => Math.ScaleB(1, i)), 1, 1];
        var curve = new NurbsCurve(1, knots, [.. Enumerable.Range(0, 202).Select(i => new Point3(i, 0, 0))]);
        double[] parameters = curve.Grid(2);
        var points = new Point3[parameters.Length];
        curve.PointsAt(parameters, points);
        Assert.All(Enumerable.Range(0, points.Length), i => Expect.Near(i / 2.0, points[i].X, 1e-13));
    }

    [Fact]
    public void Evaluation_allocates_nothing() => Curves.Any.WithParameters().Check(
        (curve, parameters) =>
        {
            var (points, derivatives) = (new Point3[parameters.Length], new Vec3[4 * parameters.Length]);
            Expect.NoAllocation(() =>
            {
                curve.PointsAt(parameters, points);
                curve.PointsAndDerivativesAt(parameters, 2, points, derivatives);
                curve.PointsAndDerivativesAt(parameters, 4, points, derivatives, Side.Left);
                points[0] = curve.PointAt(parameters[0]) + curve.DerivativeAt(parameters[0], 3);
            });
        },
        cases: 20);

    [Fact]
    public void The_parallel_form_has_the_same_bits()
    {
        double[] parameters = Curves.UnitCircle.Grid(25_003);
        var (serial, parallel) = (new Point3[parameters.Length], new Point3[parameters.Length]);
        Curves.UnitCircle.PointsAt(parameters, serial);
        Curves.UnitCircle.PointsAtInParallel(parameters, parallel);
        SameBits<Point3>(serial, parallel);
    }

    [Fact]
    public void Threads_that_share_a_fresh_curve_get_the_same_bits() => Curves.Any.WithParameters().Check(
        (curve, parameters) =>
        {
            var results = new Point3[8][];
            using var together = new Barrier(results.Length);
            Thread[] threads = [.. results.Select((_, i) => new Thread(() =>
            {
                together.SignalAndWait();
                results[i] = Work(curve);
            }))];
            Array.ForEach(threads, thread => thread.Start());
            Array.ForEach(threads, thread => thread.Join());

            var alone = new NurbsCurve(curve.Knots, curve.Points, curve.Weights);
            Assert.All(results, result => SameBits<Point3>(Work(alone), result));

            // These build the search tree and the span table on first use.
            Point3[] Work(NurbsCurve one) =>
                [one.ClosestPoint(Point3.Origin).Point, .. parameters.Select(t => one.PointAt(t))];
        },
        cases: 10);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(-1e-9)]
    [InlineData(4.000000001)]
    [InlineData(1e300)]
    public void A_bad_parameter_is_refused_by_its_index(double bad)
    {
        var curve = Curves.UnitCircle;
        double[] parameters = curve.Grid(10_000);
        parameters[20_003] = parameters[39_000] = bad;
        var points = new Point3[parameters.Length];
        Assert.Throws<ArgumentOutOfRangeException>(() => curve.PointAt(bad));
        Assert.All(
            new Action[]
            {
                () => curve.PointsAt(parameters, points),
                () => curve.PointsAtInParallel(parameters, points),
                () => curve.PointsAndDerivativesAt(parameters, 1, points, new Vec3[parameters.Length]),
            },
            call => Assert.StartsWith("Parameter 20003 is", Assert.Throws<ArgumentOutOfRangeException>(call).Message));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(-1e-3)]
    [InlineData(3e9)]
    public void The_points_before_a_bad_parameter_are_written_wherever_it_stands(double bad)
    {
        var curve = Curves.UnitCircle;
        double[] good = Mixed(curve);
        Point3[] singles = [.. good.Select(t => curve.PointAt(t))];
        for (int place = 0; place < good.Length; place++)
        {
            double[] parameters = [.. good[..place], bad, .. good[place..]];
            var points = new Point3[parameters.Length];
            var refusal = Assert.Throws<ArgumentOutOfRangeException>(() => curve.PointsAt(parameters, points));
            Assert.StartsWith($"Parameter {place} is", refusal.Message);
            SameBits<Point3>(singles.AsSpan(..place), points.AsSpan(..place));
        }
    }

    [Fact]
    public void A_parameter_that_rounding_put_outside_is_the_end() =>
        Assert.Equal(Curves.UnitCircle.EndPoint, Curves.UnitCircle.PointAt(Math.BitIncrement(4)));

    [Fact]
    public void Short_or_overlapping_buffers_are_refused()
    {
        var curve = Curves.UnitCircle;
        var shared = new double[12];
        Assert.Throws<ArgumentException>(() => curve.PointsAt([0, 1], new Point3[1]));
        Assert.Throws<ArgumentException>(() => curve.PointsAtInParallel(new double[2], new Point3[1]));
        Assert.Throws<ArgumentException>(() => curve.PointsAndDerivativesAt([0, 1], 2, new Point3[2], new Vec3[3]));
        Assert.Throws<ArgumentException>(
            () => curve.PointsAt(shared.AsSpan(0, 4), MemoryMarshal.Cast<double, Point3>(shared.AsSpan())));
    }

    // Runs of many lengths, then parameters in no order, many of them so near a knot that the table's guess fails.
    private static double[] Mixed(NurbsCurve curve)
    {
        var random = new Random(1);
        var spans = curve.Knots.Spans.Select(span => curve.Knots.IntervalOf(span)).ToArray();
        var runs = Enumerable.Range(1, 20).SelectMany(length =>
        {
            var span = random.GetItems(spans, 1)[0];
            return Enumerable.Range(0, 2 * length - 1).Select(_ => span.At(random.NextDouble()));
        });
        return [.. runs, .. random.GetItems(spans, 300).Select(span => span.At(Math.Pow(random.NextDouble(), 4)))];
    }

    private static void SameBits<T>(ReadOnlySpan<T> expected, ReadOnlySpan<T> actual)
        where T : struct => Assert.Equal(MemoryMarshal.Cast<T, long>(expected), MemoryMarshal.Cast<T, long>(actual));
}
