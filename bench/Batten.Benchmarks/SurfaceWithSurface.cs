using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>Building two rational bicubic surfaces of 20 × 20 control points, and intersecting them within 1e-4.</summary>
[WarmupCount(1), IterationCount(5), InvocationCount(1, unrollFactor: 1)]
public class SurfaceWithSurface
{
    private const double Tolerance = 1e-4;

    private readonly NurbsSurface hills = SurfaceWorkload.Hills(3), swell = SurfaceWorkload.Swell();

    [GlobalSetup(Target = nameof(Ours))]
    public void Setup()
    {
        using PeerSurface first = new(hills), second = new(swell);
        var curves = hills.Intersect(swell, Tolerance).Curves;
        double ours = curves.Sum(curve => curve.Length(Tolerance));
        int branches = first.SislIntersect(second, Tolerance, measure: true, out double theirs);
        Console.WriteLine($"Branches: Batten {curves.Count} of length {ours:F3}, SISL {branches} of length {theirs:F3}.");
        Agreement.Require(curves.Count == branches && Math.Abs(ours / theirs - 1) < 1e-4, "Batten and SISL find other branches.");
        Warming.Run(() => Ours());
    }

    [Benchmark(Description = "Batten")]
    public int Ours() => Anew(hills).Intersect(Anew(swell), Tolerance).Curves.Count;

    [Benchmark(Description = "Open CASCADE"), BenchmarkCategory(RatioTable.Peer)]
    public int Occt()
    {
        using PeerSurface first = new(hills), second = new(swell);
        return first.OcctIntersect(second, Tolerance);
    }

    [Benchmark(Description = "SISL"), BenchmarkCategory(RatioTable.Peer)]
    public int Sisl()
    {
        using PeerSurface first = new(hills), second = new(swell);
        return first.SislIntersect(second, Tolerance, measure: false, out _);
    }

    private static NurbsSurface Anew(NurbsSurface source) =>
        new(3, 3, source.KnotsU.AsSpan(), source.KnotsV.AsSpan(), source.Points, source.Weights);
}
