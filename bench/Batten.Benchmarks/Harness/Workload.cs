namespace Batten.Benchmarks;

/// <summary>A curve with uneven knots, and parameters on it, the same on every run.</summary>
public sealed record Workload(int Degree, bool Sorted = true, bool Rational = true)
{
    public const int ParameterCount = 100_000;

    private const int UsualPointCount = 100;

    public int PointCount { get; init; } = UsualPointCount;

    /// <summary>
    /// A clamped wave on [0, 1]: x advances by about 1 a point, y and z lie within ±2, and weights from 0.5 to 2.
    /// </summary>
    public NurbsCurve Curve(bool planar = false, int seed = 1)
    {
        var random = new Random(seed);
        var knots = new double[PointCount + Degree + 1];
        for (int i = Degree + 1; i < knots.Length; i++)
            knots[i] = knots[i - 1] + (i <= PointCount ? Between(0.2, 1.8) : 0);

        Point3[] points =
            [.. Enumerable.Range(0, PointCount)
                .Select(i => new Point3(i + Between(-0.3, 0.3), Between(-2, 2), planar ? 0 : Between(-2, 2)))];
        return new NurbsCurve(
            Degree, [.. knots.Select(knot => knot / knots[^1])], points, [.. points.Select(_ => Rational ? Between(0.5, 2) : 1)]);

        double Between(double low, double high) => low + (high - low) * random.NextDouble();
    }

    public double[] Parameters()
    {
        var random = new Random(0);
        var parameters = Enumerable.Range(0, ParameterCount).Select(_ => random.NextDouble());
        return [.. Sorted ? parameters.Order() : parameters];
    }

    public override string ToString() =>
        $"degree {Degree}{(Rational ? "" : ", non-rational")}{(PointCount == UsualPointCount ? "" : $", {PointCount} points")}, "
        + (Sorted ? "sorted" : "random");
}
