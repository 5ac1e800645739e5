using BenchmarkDotNet.Attributes;
using Clipper2Lib;

namespace Batten.Benchmarks;

/// <summary>Uniting shapes of size 2 that are strewn over a square, at 2e-4. Clipper2's time includes flattening.</summary>
[WarmupCount(1), IterationCount(3)]
public class Unions
{
    internal const double Tolerance = 2e-4;

    private NurbsCurve[] contours = [];
    private Region[] regions = [];

    // Clipper2 needs many seconds for each union of 10,000 circles, so only UnionGrowth has those.
    [Params("1,000 circles", "1,000 boxes", "10,000 boxes")]
    public string Shapes { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        contours = Outlines.Strewn(Shapes.Split(' ')[1], Shapes.StartsWith("1,000", StringComparison.Ordinal) ? 1_000 : 10_000);
        regions = Array.ConvertAll(contours, contour => Region.FromContours([contour], Tolerance));
        ClipperPeer.Compare(Shapes, OfRegions(), Peer(), Tolerance);
        Warming.Run(() => FromContours());
    }

    [Benchmark(Description = "Batten, of regions")]
    public Region OfRegions() => regions.Union(Tolerance);

    [Benchmark(Description = "Batten, from contours")]
    public Region FromContours() => Region.FromContours(contours, Tolerance, FillRule.NonZero);

    [Benchmark(Description = "Clipper2"), BenchmarkCategory(RatioTable.Peer)]
    public Paths64 Peer() => Clipper.Union(ClipperPeer.Paths(contours, Tolerance), Clipper2Lib.FillRule.NonZero);
}
