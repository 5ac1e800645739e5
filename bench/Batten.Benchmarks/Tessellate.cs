using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>Building a rational bicubic surface of 20 × 20 control points, and meshing it within 0.01.</summary>
[WarmupCount(1), IterationCount(3), InvocationCount(1, unrollFactor: 1)]
public class Tessellate
{
    private const double Tolerance = 0.01;

    private readonly NurbsSurface source = SurfaceWorkload.Hills(3);

    [GlobalSetup(Target = nameof(Ours))]
    public void Setup()
    {
        int ours = Ours(), theirs = OcctMesh();
        Console.WriteLine($"Triangles: Batten {ours}, Open CASCADE {theirs}.");
        Agreement.Require(ours <= 1.5 * theirs, "Batten's mesh has more than 1.5 times Open CASCADE's triangles.");
        Warming.Run(() => Ours());
    }

    [Benchmark(Description = "Batten")]
    public int Ours() =>
        new NurbsSurface(3, 3, source.KnotsU.AsSpan(), source.KnotsV.AsSpan(), source.Points, source.Weights)
            .Tessellate(Tolerance).TriangleCount;

    [Benchmark(Description = "Open CASCADE"), BenchmarkCategory(RatioTable.Peer)]
    public int OcctMesh()
    {
        using var peer = new PeerSurface(source);
        return peer.OcctMesh(Tolerance, new TessellationOptions().Angle);
    }
}
