using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>The time of one closest point on a rational bicubic of 20 × 20 control points, from up to 16 away.</summary>
public class SurfaceClosest
{
    private const int Count = 200;

    private readonly NurbsSurface surface = SurfaceWorkload.Hills(3);
    private readonly ClosestSurfacePoint[] found = new ClosestSurfacePoint[Count];
    private readonly double[] distances = new double[Count];
    private Point3[] queries = [];
    private PeerSurface peer = null!;

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(2);
        queries = [.. found.Select(_ => new Point3(Between(10, 85), Between(10, 85), Between(-10, 10)))];
        peer = new PeerSurface(surface);
        Warming.Run(Ours);
        OcctExtrema();

        // The peer may miss the nearest point; Batten may not, and its point must be the surface's.
        int missed = 0;
        for (int i = 0; i < Count; i++)
        {
            double distance = surface.PointAt(found[i].U, found[i].V).DistanceTo(queries[i]);
            Agreement.Require(Math.Abs(distance - found[i].Distance) < 1e-9 && distance < distances[i] + 1e-9,
                $"Query {i} is answered wrongly.");
            missed += distances[i] > distance + 1e-6 ? 1 : 0;
        }

        Console.WriteLine($"// Answers: Open CASCADE misses the closest point for {missed} of {Count} queries.");

        double Between(double low, double high) => new Interval(low, high).At(random.NextDouble());
    }

    [GlobalCleanup]
    public void Cleanup() => peer.Dispose();

    [Benchmark(Description = "Batten", OperationsPerInvoke = Count)]
    public void Ours() => surface.ClosestPoints(queries, found);

    [Benchmark(Description = "Open CASCADE", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void OcctExtrema() => peer.OcctDistances(queries, distances);
}
