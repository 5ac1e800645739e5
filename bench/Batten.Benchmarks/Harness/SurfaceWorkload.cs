namespace Batten.Benchmarks;

/// <summary>A rational surface with uneven knots, and parameters on it, the same on every run.</summary>
internal static class SurfaceWorkload
{
    /// <summary>The number of parameters each way in a grid.</summary>
    public const int Side = 316;

    public const int ParameterCount = Side * Side;

    /// <summary>Clamped hills on [0, 1]²: points about 5 apart, heights within ±7, and weights from 0.8 to 1.4.</summary>
    public static NurbsSurface Hills(int degree, int side = 20) =>
        Terrain(degree, side, seed: 1, (i, j) => 6 * Math.Sin(0.7 * i) * Math.Cos(0.5 * j));

    /// <summary>A low bicubic wave that cuts the tops off the hills, on other knots.</summary>
    public static NurbsSurface Swell() => Terrain(3, 20, seed: 7, (i, j) => 2 + 2 * Math.Cos(0.3 * i + 0.4 * j));

    public static double[] Steps() => [.. Enumerable.Range(0, Side).Select(i => i / (Side - 1.0))];

    public static double[] Scattered(int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, ParameterCount).Select(_ => random.NextDouble())];
    }

    private static NurbsSurface Terrain(int degree, int side, int seed, Func<int, int, double> height)
    {
        var random = new Random(seed);
        var curve = new Workload(degree) { PointCount = side };
        Point3[] points =
        [
            .. from i in Enumerable.Range(0, side)
               from j in Enumerable.Range(0, side)
               select new Point3(5 * i, 5 * j, height(i, j))
                   + new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()),
        ];
        return new NurbsSurface(
            curve.Curve(seed: seed).Knots, curve.Curve(seed: seed + 1).Knots, points,
            [.. points.Select(_ => 0.8 + 0.6 * random.NextDouble())]);
    }
}
