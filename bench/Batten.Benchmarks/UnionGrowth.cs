using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>How the time to unite the shapes of <see cref="Unions"/> grows with their number.</summary>
public class UnionGrowth
{
    private Region[] regions = [];

    [Params("circles", "boxes")]
    public string Shape { get; set; } = "";

    [Params(1_000, 10_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        regions = Array.ConvertAll(Outlines.Strewn(Shape, Count), contour => Region.FromContours([contour], Unions.Tolerance));
        Warming.Run(() => Ours());
    }

    [Benchmark(Description = "Batten")]
    public Region Ours() => regions.Union(Unions.Tolerance);
}
