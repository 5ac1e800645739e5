using BenchmarkDotNet.Attributes;
using Clipper2Lib;

namespace Batten.Benchmarks;

/// <summary>Uniting shapes of size 2 that are strewn over a square, at 2e-4. Clipper2's time includes flattening.</summary>
[WarmupCount(1), IterationCount(3)]
public class Unions
{
    private const double Tolerance = 2e-4;

    private NurbsCurve[] contours = [];
    private Region[] regions = [];

    [Params("circles", "boxes")]
    public string Shape { get; set; } = "";

    [Params(1_000, 10_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        double side = 2 * Math.Sqrt(Count);
        contours = [.. Enumerable.Range(0, Count).Select(_ => (X: side * random.NextDouble(), Y: side * random.NextDouble()))
            .Select(at => Shape == "circles" ? Outlines.Circle(at.X, at.Y, 1) : Outlines.Box(at.X, at.Y, 2, 2))];
        regions = Array.ConvertAll(contours, contour => Region.FromContours([contour], Tolerance));
        ClipperPeer.Compare($"{Count} {Shape}", OfRegions(), Peer(), Tolerance);
        Warming.Run(() => FromContours());
    }

    [Benchmark(Description = "Batten, of regions")]
    public Region OfRegions() => regions.Union(Tolerance);

    [Benchmark(Description = "Batten, from contours")]
    public Region FromContours() => Region.FromContours(contours, Tolerance, FillRule.NonZero);

    [Benchmark(Description = "Clipper2"), BenchmarkCategory(RatioTable.Peer)]
    public Paths64 Peer() => Clipper.Union(ClipperPeer.Paths(contours, Tolerance), Clipper2Lib.FillRule.NonZero);
}
