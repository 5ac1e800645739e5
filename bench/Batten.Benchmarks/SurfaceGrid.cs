using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>The time of one point of a surface, in a grid of 316 × 316 on one thread.</summary>
public class SurfaceGrid
{
    private const int Count = SurfaceWorkload.ParameterCount;

    private readonly double[] steps = SurfaceWorkload.Steps();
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
        Agreement.CheckAll(points, 1e-11, Grid, OcctCached, SislGrid);
        Warming.Run(Grid);
    }

    [GlobalCleanup]
    public void Cleanup() => peer.Dispose();

    [Benchmark(Description = "GridAt", OperationsPerInvoke = Count)]
    public void Grid() => surface.GridAt(steps, steps, points);

    [Benchmark(Description = "Open CASCADE, cached", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void OcctCached() => peer.OcctGrid(steps, points);

    [Benchmark(Description = "SISL", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void SislGrid() => peer.SislGrid(steps, points);
}
