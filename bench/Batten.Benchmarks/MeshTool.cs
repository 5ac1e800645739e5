using BenchmarkDotNet.Attributes;
using static System.FormattableString;

namespace Batten.Benchmarks;

/// <summary>
/// A whole run of the published tool on a part, within 1e-4 of its diagonal. The peer's program writes no file.
/// </summary>
[WarmupCount(1), IterationCount(5), InvocationCount(1, unrollFactor: 1)]
public class MeshTool
{
    private string path = "", tolerance = "";

    public static IEnumerable<string> Files => SolidWorkload.Parts;

    [ParamsSource(nameof(Files))]
    public string File { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        var workload = SolidWorkload.Named(File);
        (path, tolerance) = (workload.Path, Invariant($"{1e-4 * workload.Diagonal}"));
    }

    [Benchmark(Description = "batten mesh")]
    public void Ours() =>
        Child.Run("dotnet", "artifacts/bench/tool/Batten.Cli.dll", "mesh", path, "--tolerance", tolerance, "-o",
            "artifacts/bench/part.glb");

    [Benchmark(Description = "Open CASCADE"), BenchmarkCategory(RatioTable.Peer)]
    public void Occt() =>
        Child.Run("artifacts/bench/occt-mesh", path, tolerance, Invariant($"{new TessellationOptions().Angle}"));
}
