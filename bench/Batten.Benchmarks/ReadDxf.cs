using Batten.Formats;
using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>Reading a large DXF file: again and again in one process, and once in a fresh run of the tool.</summary>
/// <remarks>ezdxf takes so long that it runs once, in the setup, which prints the comparison and the tool's memory.</remarks>
[WarmupCount(2), IterationCount(3), InvocationCount(1, unrollFactor: 1)]
public class ReadDxf
{
    private const int ToolRuns = 5;

    // Only publishing and packing compile the tool ahead, so the one that is built beside the benchmarks is not what users run.
    private static readonly Lazy<string> PublishedTool = new(() =>
    {
        const string Folder = "artifacts/bench/tool";
        Child.Run("dotnet", "publish", "src/Batten.Cli", "-c", "Release", "-o", Folder, "--disable-build-servers");
        return Path.Combine(Folder, "Batten.Cli.dll");
    });

    private readonly string path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName() + ".dxf");

    public static IEnumerable<DxfSample> Samples => [new(10), new(50), new(50, OnlyArcs: true)];

    [ParamsSource(nameof(Samples))]
    public DxfSample Sample { get; set; } = null!;

    [GlobalSetup]
    public void Setup()
    {
        int count = Sample.Write(path);
        var (theirs, entities) = Ezdxf.Read(path);
        Agreement.Require(Ours().Curves.Count == count && entities == count, $"A reader does not find all {count} curves.");

        // Python's start is not counted, so the tool's is told apart: a run on a curve file, which compiles none of the reader.
        string tiny = path + ".json";
        DrawingFile.Write(new Drawing([new(Conics.Circle(Point3.Origin, 1))]), tiny);
        Print($"ezdxf {theirs:G3} s");
        Report("as published", arguments => Child.Run(["dotnet", PublishedTool.Value, .. arguments]));
        Report("JIT only", Child.RunTool);
        File.Delete(tiny);

        void Report(string kind, Func<string[], Child> tool)
        {
            var (whole, peak) = Measure(tool, path);
            double start = Measure(tool, tiny).Seconds, first = whole - start, size = new FileInfo(path).Length;
            Print($"{kind}, the tool's first read takes {first:G3} s ({theirs / first:0.0}x), and {start:G2} s to start");
            Print($"{kind}, the tool peaks at {peak / 1e6:0} MB, {peak / size:0.0} times the file");
        }

        void Print(FormattableString line) => Console.WriteLine($"// {Sample}: {FormattableString.Invariant(line)}");
    }

    [GlobalCleanup]
    public void Cleanup() => File.Delete(path);

    [Benchmark(Description = "Batten, warm")]
    public Drawing Ours() => DrawingFile.Read(path);

    /// <summary>The median time and the greatest memory of some runs that read a file and do next to nothing else.</summary>
    private static (double Seconds, double PeakBytes) Measure(Func<string[], Child> tool, string file)
    {
        Child[] runs = [.. Enumerable.Range(0, ToolRuns).Select(_ => tool(["eval", file, "--curve=0", "--samples=2"]))];
        return (runs.Select(run => run.Seconds).Order().ElementAt(ToolRuns / 2), runs.Max(run => run.PeakBytes));
    }
}
