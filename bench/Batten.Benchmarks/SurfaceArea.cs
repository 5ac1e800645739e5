using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>Building a rational bicubic of 20 × 20 control points, and finding its area to 1e-9 of itself.</summary>
[WarmupCount(1), IterationCount(5), InvocationCount(1, unrollFactor: 1)]
public class SurfaceArea
{
    // The area is about 10,000.
    private const double Relative = 1e-9, Tolerance = 1e-5;

    private readonly NurbsSurface source = SurfaceWorkload.Hills(3);

    [GlobalSetup(Target = nameof(Ours))]
    public void Setup()
    {
        double ours = Ours(), theirs = OcctArea();
        Agreement.Check<double>("Open CASCADE", [ours], [theirs], 1e-6);
        Console.WriteLine($"// Answers: Batten {ours}, Open CASCADE {theirs}.");
        Warming.Run(() => Ours());
    }

    [Benchmark(Description = "Batten")]
    public double Ours() => source.Afresh().Area(Tolerance);

    [Benchmark(Description = "Open CASCADE"), BenchmarkCategory(RatioTable.Peer)]
    public double OcctArea()
    {
        using var peer = new PeerSurface(source);
        return peer.OcctArea(Relative);
    }
}
