using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>Offsetting closed contours within 0.001. Ten times the spans take about ten times as long.</summary>
[WarmupCount(1), IterationCount(3)]
public class Offset
{
    private const double Tolerance = 0.001;

    private NurbsCurve spline = null!, polyline = null!, polygon = null!;

    [Params(500, 5_000)]
    public int Spans { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        // A point about every unit, and a wave of amplitude 4 every 20 points.
        Func<int, double> wavy = i => Spans / Math.Tau + 4 * Math.Sin(Math.Tau * (i % 20) / 20);
        (spline, polyline, polygon) = (Ring(3, wavy), Ring(1, wavy), Ring(1, _ => 10));
        if (Spline().Count != 1 || Polyline().Count != 1 || Polygon().Count != 1)
            throw new InvalidOperationException("The offset of a ring must be one curve.");
        Warming.Run(() => _ = (Spline(), Polyline(), Polygon()));
    }

    [Benchmark(Description = "wavy cubic ring, by 3")]
    public IReadOnlyList<NurbsCurve> Spline() => spline.Offset(3, Tolerance);

    [Benchmark(Description = "wavy polyline ring, by 3")]
    public IReadOnlyList<NurbsCurve> Polyline() => polyline.Offset(3, Tolerance);

    [Benchmark(Description = "regular polygon of radius 10, by 9.99")]
    public IReadOnlyList<NurbsCurve> Polygon() => polygon.Offset(9.99, Tolerance);

    private NurbsCurve Ring(int degree, Func<int, double> radius) => new(
        KnotVector.Uniform(degree, Spans + degree),
        [.. Enumerable.Range(0, Spans + degree).Select(i =>
        {
            var (sine, cosine) = Math.SinCos(Math.Tau * (i % Spans) / Spans);
            return new Point3(radius(i) * cosine, radius(i) * sine, 0);
        })]);
}
