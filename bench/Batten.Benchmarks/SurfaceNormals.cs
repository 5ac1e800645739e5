using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>The time of one point of a bicubic surface with its unit normal, among about 100,000 scattered ones.</summary>
public class SurfaceNormals
{
    private const int Count = SurfaceWorkload.ParameterCount;

    private readonly double[] us = SurfaceWorkload.Scattered(1), vs = SurfaceWorkload.Scattered(2);
    private readonly NurbsSurface surface = SurfaceWorkload.Hills(3);
    private readonly Point3[] points = new Point3[Count];
    private readonly Vec3[] normals = new Vec3[Count];
    private PeerSurface peer = null!;

    [GlobalSetup]
    public void Setup()
    {
        peer = new(surface);
        Agreement.CheckAll(normals, 1e-11, Batch, OcctNormals);
        Warming.Run(Batch);
    }

    [GlobalCleanup]
    public void Cleanup() => peer.Dispose();

    [Benchmark(Description = "PointsAndNormalsAt", OperationsPerInvoke = Count)]
    public void Batch() => surface.PointsAndNormalsAt(us, vs, points, normals);

    [Benchmark(Description = "Open CASCADE", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void OcctNormals() => peer.OcctNormals(us, vs, points, normals);
}
