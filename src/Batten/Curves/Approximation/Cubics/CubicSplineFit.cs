namespace Batten;

/// <summary>Replaces a curve by cubics that share its points and tangents at their ends.</summary>
internal sealed class CubicSplineFit(NurbsCurve curve, double tolerance) : GreedyFit<CubicBezier>(curve, tolerance)
{
    private const int Steps = 10, Iterations = 6;

    // Handles, and their changes in one iteration, as shares of the length. A handle of no length would show no tangent.
    private const double ShortestHandle = 0.01, LongestHandle = 2, LargestChange = 0.1;

    private readonly List<CubicBezier> cubics = [];

    private Point3? LastEnd => cubics.Count > 0 ? cubics[^1].End : null;

    public List<CubicBezier> Run()
    {
        int[] spans = Curve.Knots.SpanIndices;
        double pending = Curve.Domain.Start;
        for (int i = 0; i < spans.Length; i++)
        {
            if (AsCubic(spans, i) is not { } exact)
                continue;
            Approximate(new Interval(pending, Curve.Knots[spans[i]]));
            cubics.Add(exact with { Start = SmoothRun.Continued(LastEnd, exact.Start, Noise) });
            pending = Curve.Knots[spans[i] + 1];
        }

        Approximate(new Interval(pending, Curve.Domain.End));
        cubics[^1] = cubics[^1] with { End = SmoothRun.Continued(cubics[0].Start, cubics[^1].End, Noise) };
        return cubics;
    }

    protected override CubicBezier[]? Fit(SmoothRun run, Node from, Node to)
    {
        var positions = new Interval(from.Position, to.Position);
        Span<Vec3> samples = stackalloc Vec3[Steps + 1];
        Span<double> projections = stackalloc double[Steps + 1];
        for (int i = 1; i <= Steps; i++)
        {
            samples[i] = i == Steps ? to.Point - from.Point : run.OffsetAt(positions.At((double)i / Steps), from.Point);
            projections[i] = projections[i - 1] + (samples[i] - samples[i - 1]).Length;
        }

        double unit = projections[^1] + Noise > 0 ? projections[^1] + Noise : 1;
        for (int i = 1; i <= Steps; i++)
            (samples[i], projections[i]) = (samples[i] / unit, projections[i] / unit);

        var (first, second) = Handles(samples, projections, from.Tangent, -to.Tangent);
        var cubic = new CubicBezier(from.Point, from.Point + unit * first, to.Point + unit * second, to.Point);
        var local =
            new Cubic(Vec3.Zero, (cubic.StartHandle - from.Point) / unit, (cubic.EndHandle - from.Point) / unit, samples[^1]);
        for (double position = from.Position, projection = 0; position < to.Position;)
        {
            position = run.Write(position, to.Position, from.Point, unit, Stretch);
            double step = Steps * positions.FractionOf(position);
            int before = Math.Min((int)step, Steps - 1);
            double guess = new Interval(projections[before], projections[before + 1]).At(step - before);
            double next = position == to.Position ? 1 : local.Project(Stretch[^1].Projected, guess, projection, 1);
            if (!CubicDeviationBound.Follows(local, Stretch, projection, next, Allowed / unit))
                return null;
            projection = next;
        }

        return [cubic];
    }

    /// <summary>Finds the handles' lengths by Gauss–Newton steps on the samples' distances from the cubic.</summary>
    private static (Vec3 First, Vec3 Second) Handles(
        ReadOnlySpan<Vec3> samples, Span<double> projections, Vec3 leaving, Vec3 returning)
    {
        double a = 1.0 / 3, b = 1.0 / 3;
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            var cubic = new Cubic(Vec3.Zero, a * leaving, samples[^1] + b * returning, samples[^1]);
            var fit = new HandleFit(leaving, returning);
            for (int i = 1; i < Steps; i++)
            {
                projections[i] = cubic.Project(samples[i], projections[i]);
                var residual = cubic.Residual(samples[i], projections[i], out var velocity);
                fit.Add(projections[i], velocity.NormalizedOrZero(), residual, weight: 1);
            }

            var change = fit.Step(LargestChange);
            a = Math.Clamp(a + change.X, ShortestHandle, LongestHandle);
            b = Math.Clamp(b + change.Y, ShortestHandle, LongestHandle);
        }

        return (a * leaving, b * returning);
    }

    private void Approximate(Interval range)
    {
        if (range.Length == 0)
            return;

        foreach (var run in SmoothRun.Of(Curve, range, LastEnd, Noise))
        {
            foreach (var (piece, _) in Cover(run))
            {
                cubics.AddRange(piece);
                CheckCount(cubics.Count);
            }
        }
    }

    /// <summary>The cubic that a span is, if it is a polynomial of degree 3 or less, whatever degree it is written in.</summary>
    private CubicBezier? AsCubic(int[] spans, int index)
    {
        int degree = Curve.Degree, span = spans[index];
        var weights = Curve.Weights.Slice(span - degree, degree + 1);
        foreach (double weight in weights)
        {
            if (Math.Abs(weight - weights[0]) > Rounding.Resolution(weights[0]))
                return null;
        }

        // Two different cubics meet with two equal derivatives at most. Between smoother knots, a span is only short.
        if ((index > 0 && degree - (span - spans[index - 1]) > 2)
            || (index + 1 < spans.Length && degree - (spans[index + 1] - span) > 2))
            return null;

        var (origin, range) = (Curve.Points[span - degree], Curve.Knots.IntervalOf(span));
        Curve.Polygon.ExtractBezier(span, range, origin, Stretch);
        Vec3 start = Stretch[0].Projected, end = Stretch[^1].Projected;
        Vec3 first = start + degree / 3.0 * (Stretch[1].Projected - start);
        Vec3 second = end + degree / 3.0 * (Stretch[^2].Projected - end);
        Vec3[] cubic = [start, first, second, end];
        if (degree > 3
            && !Deviation.IsWithin(Stretch, Array.ConvertAll(cubic, point => Homogeneous.Weighted(point, 1)), 4 * Noise))
            return null;

        // A cubic that is in Bézier form already keeps its points bit for bit.
        var points = Curve.Polygon.PointsOf(span);
        if (degree == 3 && Curve.Knots[span - 2] == range.Start && Curve.Knots[span + 3] == range.End)
            return new CubicBezier(points[0], points[1], points[2], points[3]);

        Point3 from = Curve.Polygon.StartOf(span), to = Curve.Polygon.EndOf(span);
        return new CubicBezier(from, from + (first - start), to + (second - end), to);
    }
}
