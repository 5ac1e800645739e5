using Batten.Formats;
using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>From a STEP file to meshes within a thousandth of its diagonal, on one thread.</summary>
[WarmupCount(0), IterationCount(3), InvocationCount(1, unrollFactor: 1)]
public class ReadAndMesh
{
    private SolidWorkload workload = null!;

    public static IEnumerable<string> Files => SolidWorkload.All;

    [ParamsSource(nameof(Files))]
    public string File { get; set; } = "";

    [GlobalSetup(Target = nameof(OcctReadAndMesh))]
    public void Setup() => workload = SolidWorkload.Named(File);

    [GlobalSetup(Target = nameof(Ours))]
    public void Warm()
    {
        Setup();
        Warming.Run(() => Ours());
    }

    [Benchmark(Description = "Batten")]
    public int Ours() =>
        SolidWorkload.Mesh(DrawingFile.Read(workload.Path, new ReadOptions { Strict = true }), 1e-3 * workload.Diagonal);

    [Benchmark(Description = "Open CASCADE"), BenchmarkCategory(RatioTable.Peer)]
    public int OcctReadAndMesh()
    {
        using var shape = new OcctShape(workload.Path);
        return shape.Mesh(1e-3 * workload.Diagonal);
    }
}
