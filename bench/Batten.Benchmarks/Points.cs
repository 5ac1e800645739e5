using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>The time of one point, among 100,000 on one thread.</summary>
public class Points
{
    private const int Count = Workload.ParameterCount;

    private readonly Point3[] points = new Point3[Count];
    private double[] parameters = [];
    private NurbsCurve curve = null!;
    private Occt occt = null!;
    private Sisl sisl = null!;
    private OpenNurbs rhino = null!;

    public static IEnumerable<Workload> Workloads =>
        from kind in new Workload[]
            { new(3), new(5), new(2), new(9), new(3, Rational: false), new(3) { PointCount = 10_000 } }
        from workload in new[] { kind, kind with { Sorted = false } }
        select workload;

    [ParamsSource(nameof(Workloads))]
    public Workload Workload { get; set; } = null!;

    [GlobalSetup]
    public void Setup()
    {
        (curve, parameters) = (Workload.Curve(), Workload.Parameters());
        (occt, sisl, rhino) = (new(curve), new(curve), new(curve));
        Agreement.CheckAll(points, 1e-13 * Workload.PointCount, Batch, Loop, OcctCached, OcctPlain, SislPoints, RhinoPoints);
        Warming.Run(Loop);
    }

    [GlobalCleanup]
    public void Cleanup() => Array.ForEach<IDisposable>([occt, sisl, rhino], peer => peer.Dispose());

    [Benchmark(Description = "PointsAt", OperationsPerInvoke = Count)]
    public void Batch() => curve.PointsAt(parameters, points);

    [Benchmark(Description = "PointAt in a loop", OperationsPerInvoke = Count)]
    public void Loop()
    {
        for (int i = 0; i < parameters.Length; i++)
            points[i] = curve.PointAt(parameters[i]);
    }

    [Benchmark(Description = "Open CASCADE, cached", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void OcctCached() => occt.CachedPoints(parameters, points);

    [Benchmark(Description = "Open CASCADE", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void OcctPlain() => occt.Points(parameters, points);

    [Benchmark(Description = "SISL", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void SislPoints() => sisl.Points(parameters, points);

    [Benchmark(Description = "Rhino3dm", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void RhinoPoints() => rhino.Points(parameters, points);
}
