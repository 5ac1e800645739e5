using BenchmarkDotNet.Attributes;
using Clipper2Lib;

namespace Batten.Benchmarks;

/// <summary>Booleans at a tolerance of 1e-4 of a shape's size. Clipper2's time includes flattening.</summary>
[WarmupCount(1), IterationCount(5)]
public class Booleans
{
    private NurbsCurve[] first = [], second = [];
    private Region subject = Region.Empty, clip = Region.Empty;
    private double tolerance;

    [Params("two circles", "plate, 40 circles", "two splines", "two boxes", "two 1,000-gons", "two 50,000-gons")]
    public string Difference { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        (first, second) = Difference switch
        {
            "two circles" => ([Outlines.Circle(0, 0, 10)], [Outlines.Circle(12, 5, 8)]),
            "plate, 40 circles" =>
                ([Outlines.Plate()], [.. Enumerable.Range(0, 40).Select(i => Outlines.Circle(i % 8 * 14, i / 8 * 14, 5))]),
            "two splines" => ([Outlines.Ring(3, 24, 5, 0)], [Outlines.Ring(3, 24, 7, 3)]),
            "two boxes" => ([Outlines.Box(0, 0, 10, 10)], [Outlines.Box(4, 5, 10, 10)]),
            "two 1,000-gons" => ([Outlines.Ring(1, 1_000, 25, 0)], [Outlines.Ring(1, 1_000, 31, 3)]),
            _ => (new[] { Outlines.Ring(1, 50_000, 250, 0) }, new[] { Outlines.Ring(1, 50_000, 310, 3) }),
        };
        tolerance = 1e-4 * first[0].Bounds().Size.X;
        (subject, clip) = (Region.FromContours(first, tolerance), Region.FromContours(second, tolerance));
        ClipperPeer.Compare(Difference, FromContours(), Peer(), tolerance);
        Warming.Run(() => _ = (FromContours(), Peer()));
    }

    [Benchmark(Description = "Batten, of regions")]
    public Region OfRegions() => subject.Subtract(clip, tolerance);

    [Benchmark(Description = "Batten, from contours")]
    public Region FromContours() =>
        Region.FromContours(first, tolerance).Subtract(Region.FromContours(second, tolerance), tolerance);

    [Benchmark(Description = "Clipper2"), BenchmarkCategory(RatioTable.Peer)]
    public Paths64 Peer() =>
        Clipper.Difference(
            ClipperPeer.Paths(first, tolerance), ClipperPeer.Paths(second, tolerance), Clipper2Lib.FillRule.EvenOdd);
}
