using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>
/// A batch beside what the hardware allows: the time to copy its output, and the batch on all cores. Per point.
/// </summary>
public class Hardware
{
    private const int Count = Workload.ParameterCount;

    // Where a span table lies within the cache lines changes the time by up to a third, so all contenders get the same one.
    private static readonly Dictionary<Workload, NurbsCurve> Curves = [];

    private readonly Point3[] points = new Point3[Count];
    private Point3[] finished = [];
    private double[] parameters = [];
    private NurbsCurve curve = null!;

    public static IEnumerable<Workload> Workloads => [new(3), new(9, Sorted: false), new(25, Sorted: false)];

    [ParamsSource(nameof(Workloads))]
    public Workload Workload { get; set; } = null!;

    [GlobalSetup]
    public void Setup()
    {
        Curves.TryAdd(Workload, Workload.Curve());
        (curve, parameters) = (Curves[Workload], Workload.Parameters());
        Agreement.CheckAll(points, 0, OneThread, AllCores);
        finished = [.. points];
    }

    [Benchmark(Description = "PointsAt", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void OneThread() => curve.PointsAt(parameters, points);

    [Benchmark(Description = "PointsAtInParallel", OperationsPerInvoke = Count)]
    public void AllCores() => curve.PointsAtInParallel(parameters, points);

    [Benchmark(Description = "copying the output", OperationsPerInvoke = Count)]
    public void Copy() => finished.CopyTo(points, 0);
}
