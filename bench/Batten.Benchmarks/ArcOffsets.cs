using BenchmarkDotNet.Attributes;
using Clipper2Lib;

namespace Batten.Benchmarks;

/// <summary>Offsets of lines and arcs, with round corners, at 1e-4 of the size. Clipper2's time includes flattening.</summary>
[WarmupCount(1), IterationCount(5)]
public class ArcOffsets
{
    private NurbsCurve contour = null!;
    private Region region = Region.Empty;
    private double tolerance;

    [Params("rectangle", "circle", "plate", "200-gon")]
    public string Shape { get; set; } = "";

    [Params(1, -1)]
    public double Growth { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        contour = Shape switch
        {
            "rectangle" => Outlines.Box(0, 0, 40, 20),
            "circle" => Outlines.Circle(0, 0, 10),
            "plate" => Outlines.Plate(),
            _ => Outlines.Ring(1, 200, 5, 0),
        };
        tolerance = 1e-4 * contour.Bounds().Size.X;
        region = Region.FromContours([contour], tolerance);
        ClipperPeer.Compare($"{Shape} by {Growth}", OfRegion(), Peer(), tolerance);
        Agreement.Check<double>("The curve's offset", [OfRegion().Area], [OfCurve()[0].SignedArea()], 1e-6);
        Warming.Run(() => _ = (OfCurve(), OfRegion(), Peer()));
    }

    [Benchmark(Description = "NurbsCurve.Offset")]
    public IReadOnlyList<NurbsCurve> OfCurve() => contour.Offset(-Growth, tolerance);

    [Benchmark(Description = "Region.Offset")]
    public Region OfRegion() => region.Offset(Growth, tolerance);

    [Benchmark(Description = "Clipper2"), BenchmarkCategory(RatioTable.Peer)]
    public Paths64 Peer() => Clipper.InflatePaths(
        ClipperPeer.Paths([contour], tolerance), Growth * ClipperPeer.Grid, JoinType.Round, EndType.Polygon,
        arcTolerance: tolerance * ClipperPeer.Grid);
}
