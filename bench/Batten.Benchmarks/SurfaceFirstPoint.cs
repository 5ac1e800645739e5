using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>Constructing a bicubic surface with so many control points each way, with and without evaluating it once.</summary>
public class SurfaceFirstPoint
{
    private NurbsSurface source = null!;

    [Params(20, 500)]
    public int Side { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        source = SurfaceWorkload.Hills(3, Side);
        Warming.Run(() => FirstPoint());
    }

    [Benchmark(Description = "constructing")]
    public NurbsSurface Construct() => new(3, 3, source.KnotsU.AsSpan(), source.KnotsV.AsSpan(), source.Points, source.Weights);

    [Benchmark(Description = "with the first point")]
    public Point3 FirstPoint() => Construct().PointAt(0.4, 0.6);
}
