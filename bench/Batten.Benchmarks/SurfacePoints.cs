using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>The time of one point of a surface, among about 100,000 scattered ones on one thread.</summary>
public class SurfacePoints
{
    private const int Count = SurfaceWorkload.ParameterCount;

    private readonly double[] us = SurfaceWorkload.Scattered(1), vs = SurfaceWorkload.Scattered(2);
    private readonly Point3[] points = new Point3[Count];
    private NurbsSurface surface = null!;
    private PeerSurface peer = null!;

    [Params(3, 5)]
    public int Degree { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        surface = SurfaceWorkload.Hills(Degree);
        peer = new(surface);
        Agreement.CheckAll(points, 1e-11, Batch, Loop, OcctPoints, SislPoints);
        Warming.Run(Loop);
    }

    [GlobalCleanup]
    public void Cleanup() => peer.Dispose();

    [Benchmark(Description = "PointsAt", OperationsPerInvoke = Count)]
    public void Batch() => surface.PointsAt(us, vs, points);

    [Benchmark(Description = "PointAt in a loop", OperationsPerInvoke = Count)]
    public void Loop()
    {
        for (int i = 0; i < us.Length; i++)
            points[i] = surface.PointAt(us[i], vs[i]);
    }

    [Benchmark(Description = "Open CASCADE", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void OcctPoints() => peer.OcctPoints(us, vs, points);

    [Benchmark(Description = "SISL", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void SislPoints() => peer.SislPoints(us, vs, points);
}
