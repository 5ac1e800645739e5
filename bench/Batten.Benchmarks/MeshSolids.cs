using Batten.Formats;
using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>Meshing solids that have been read, within a thousandth of their diagonal, on one thread.</summary>
[WarmupCount(0), IterationCount(3), InvocationCount(1, unrollFactor: 1)]
public class MeshSolids
{
    private Drawing? drawing;
    private OcctShape? shape;
    private double tolerance;

    public static IEnumerable<string> Files => SolidWorkload.All;

    [ParamsSource(nameof(Files))]
    public string File { get; set; } = "";

    [GlobalSetup(Target = nameof(Ours))]
    public void Setup()
    {
        drawing = DrawingFile.Read(Choose());
        Console.WriteLine($"Triangles of {File}: Batten {Ours()}.");
        Warming.Run(() => Ours());
    }

    [GlobalSetup(Target = nameof(OcctMesh))]
    public void SetupOcct()
    {
        shape = new OcctShape(Choose());
        Console.WriteLine($"Triangles of {File}: Open CASCADE {OcctMesh()}.");
    }

    [GlobalCleanup]
    public void Cleanup()
    {
        shape?.Dispose();
        (drawing, shape) = (null, null);
    }

    [Benchmark(Description = "Batten")]
    public int Ours() => SolidWorkload.Mesh(drawing!, tolerance);

    [Benchmark(Description = "Open CASCADE"), BenchmarkCategory(RatioTable.Peer)]
    public int OcctMesh() => shape!.Mesh(tolerance);

    private string Choose()
    {
        var workload = SolidWorkload.Named(File);
        tolerance = 1e-3 * workload.Diagonal;
        return workload.Path;
    }
}
