namespace Batten.Benchmarks;

/// <summary>A rational surface with uneven knots, and parameters on it, the same on every run.</summary>
internal static class SurfaceWorkload
{
    /// <summary>The number of parameters each way in a grid.</summary>
    public const int Side = 316;

    public const int ParameterCount = Side * Side;

    /// <summary>Clamped hills on [0, 1]²: points about 5 apart, heights within ±7, and weights from 0.8 to 1.4.</summary>
    public static NurbsSurface Hills(int degree, int side = 20)
    {
        var random = new Random(1);
        var curve = new Workload(degree) { PointCount = side };
        Point3[] points =
        [
            .. from i in Enumerable.Range(0, side)
               from j in Enumerable.Range(0, side)
               select new Point3(5 * i, 5 * j, 6 * Math.Sin(0.7 * i) * Math.Cos(0.5 * j))
                   + new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()),
        ];
        return new NurbsSurface(
            curve.Curve(seed: 1).Knots, curve.Curve(seed: 2).Knots, points,
            [.. points.Select(_ => 0.8 + 0.6 * random.NextDouble())]);
    }

    public static double[] Steps() => [.. Enumerable.Range(0, Side).Select(i => i / (Side - 1.0))];

    public static double[] Scattered(int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, ParameterCount).Select(_ => random.NextDouble())];
    }
}
