using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>Building a rational bicubic of 20 × 20 control points and a cubic of 60, and intersecting them at 1e-9.</summary>
public class SurfaceWithCurve
{
    private const int PointCount = 60;
    private const double Tolerance = 1e-9;

    private readonly double[] parameters = new double[1000];
    private readonly NurbsSurface surface = SurfaceWorkload.Hills(3);
    private readonly NurbsCurve curve = Spiral();

    [GlobalSetup]
    public void Setup()
    {
        double[] ours = [.. Ours().Points.Select(hit => hit.Parameter)];
        Agreement.Check<double>("SISL", ours, [.. parameters.Take(SislIntersect()).Order()], Tolerance);
        Console.WriteLine($"// Answers: both find the same {ours.Length} points.");
        Warming.Run(() => Ours());
    }

    [Benchmark(Description = "Batten")]
    public CurveSurfaceIntersections Ours() => surface.Afresh().Intersect(curve.Afresh(), Tolerance);

    [Benchmark(Description = "SISL"), BenchmarkCategory(RatioTable.Peer)]
    public int SislIntersect()
    {
        using var peer = new PeerSurface(surface);
        return peer.SislMeet(curve, Tolerance, parameters);
    }

    // Winds outward from the middle of the surface, at random heights on both sides of it.
    private static NurbsCurve Spiral()
    {
        var random = new Random(2);
        return new NurbsCurve(
            new Workload(3) { PointCount = PointCount }.Curve(seed: 3).Knots,
            [.. Enumerable.Range(0, PointCount).Select(i => new Point3(
                48 + 0.7 * i * Math.Cos(0.3 * i), 48 + 0.7 * i * Math.Sin(0.3 * i), 24 * random.NextDouble() - 12))]);
    }
}
