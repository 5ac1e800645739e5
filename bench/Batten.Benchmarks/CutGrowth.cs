using BenchmarkDotNet.Attributes;

namespace Batten.Benchmarks;

/// <summary>How the time from a sheet's loose pieces to its ordered cutting paths grows with the number of parts.</summary>
public class CutGrowth
{
    private const double Tolerance = 0.01;

    private NurbsCurve[] pieces = [];

    [Params(250, 1_000)]
    public int Parts { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        int columns = (int)Math.Sqrt(Parts);
        var places = Enumerable.Range(0, Parts).Select(i => Transform3.Translation(new(i % columns * 45, i / columns * 35, 0)));
        pieces = [.. places.SelectMany(place => Part().Select(piece => piece.Transform(place)))];
        new Random(1).Shuffle(pieces);
        Warming.Run(Ours);
    }

    [Benchmark(Description = "Batten")]
    public void Ours() => pieces.Chain(Tolerance).Contours.Select(contour => contour.Curve).PlanCut(kerf: 0.2, Tolerance);

    // Two lines, an arc and a cubic round two holes.
    private static NurbsCurve[] Part() =>
    [
        Lines.Segment(new(0, 0, 0), new(30, 0, 0)),
        Conics.Arc(new(30, 10, 0), 10, -Math.PI / 2, Math.PI),
        new CubicBezier(new(30, 20, 0), new(20, 20, 0), new(10, 35, 0), new(0, 20, 0)).ToCurve(),
        Lines.Segment(new(0, 20, 0), new(0, 0, 0)),
        Conics.Circle(new(30, 10, 0), 4),
        Conics.Ellipse(new(10, 10, 0), new(6, 0, 0), new(0, 3, 0)),
    ];
}
