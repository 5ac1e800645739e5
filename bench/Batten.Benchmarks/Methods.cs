using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>Horner's rule against corner cutting by degree, one point at a time in random order.</summary>
public class Methods
{
    private const int Count = 2_000;

    private readonly Point3[] points = new Point3[Count];
    private double[] parameters = [];
    private NurbsCurve curve = null!;

    [Params(1, 2, 3, 5, 9, 25, 64)]
    public int Degree { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var workload = new Workload(Degree, Sorted: false);
        (curve, parameters) = (workload.Curve(), workload.Parameters()[..Count]);
        Agreement.CheckAll(points, 1e-11, Tuned, Reference);
        Warming.Run((Action)Tuned + Reference);
    }

    [Benchmark(Description = "Horner", OperationsPerInvoke = Count)]
    public void Tuned()
    {
        for (int i = 0; i < parameters.Length; i++)
            points[i] = curve.PointAt(parameters[i]);
    }

    [Benchmark(Description = "corner cutting", OperationsPerInvoke = Count), BenchmarkCategory(RatioTable.Peer)]
    public void Reference()
    {
        for (int i = 0; i < parameters.Length; i++)
            points[i] = DeBoor.PointAt(curve.Polygon, curve.Knots.SpanAt(parameters[i]), parameters[i]);
    }
}
