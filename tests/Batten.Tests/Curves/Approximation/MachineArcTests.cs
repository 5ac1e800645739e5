using CsCheck;

namespace Batten.Tests.Approximation;

/// <summary>Arcs that a controller may misread, and arcs that are recovered from facets.</summary>
public class MachineArcTests
{
    private static readonly ArcOptions Recovering = new() { RecoverArcs = true };

    [Fact]
    public void No_arc_is_short_or_needlessly_flat_and_the_tolerance_holds() => Curves.Planar.Check(curve =>
    {
        foreach (var (tolerance, shortest) in new[] { (0.02, 0), (0.002, 0.1) })
        {
            var chain = curve.FlattenToArcs(tolerance, new() { ShortestArc = shortest });
            Chains.AssertWithin(tolerance, curve, chain.ToCurve());
            Assert.All(chain.Segments.Where(segment => !segment.IsLine && !segment.IsCircle), arc =>
            {
                Assert.True(arc.Start.DistanceTo(arc.End) >= Math.Max(shortest, 2 * tolerance));
                Assert.True(Math.Abs(arc.Sweep) >= 0.01 || arc.Length * Math.Abs(arc.Sweep) / 8 > 0.99 * tolerance);
            });
        }
    }, cases: 10);

    [Theory]
    [InlineData(1e-7, 1e-7)]
    [InlineData(1e-7, -1e-7)]
    [InlineData(0.012, 0.01)]
    public void A_cubic_that_is_straight_within_the_tolerance_is_one_line(double first, double second) => Assert.Equal(
        ArcSegment.Line(new(0, 0, 0), new(90, 0, 0)),
        Assert.Single(Curves.Bezier((0, 0), (30, first), (60, second), (90, 0)).FlattenToArcs(0.01).Segments));

    [Fact]
    public void The_tiny_round_joins_of_an_offset_become_lines_and_its_corners_stay_round()
    {
        var offset = Lines.Polyline([new(0, 0, 0), new(10, 0, 0), new(20, 0.15, 0), new(20, 9, 0)]).Offset(-0.1, 0.001)[0];
        var chain = offset.FlattenToArcs(0.001);
        Assert.Equal([true, true, true, false, true], chain.Segments.Select(segment => segment.IsLine));
        Chains.AssertWithin(0.001, offset, chain.ToCurve());
    }

    [Fact]
    public void A_nearly_closed_arc_is_halved()
    {
        var halves = Curves.UnitCircle.Trim(0, 3.9999).FlattenToArcs(0.001).Segments;
        Assert.Equal(2, halves.Count);
        Assert.All(halves, half => Expect.Near(Point3.Origin, half.Center, 1e-12));
        Assert.All(halves, half => Expect.Near(Math.PI, half.Sweep, 1e-4));
    }

    [Fact]
    public void A_720_gon_is_a_circle_on_request()
    {
        var polygon = Lines.Polyline([.. Facets(3, 50, 0, 2, 720)]);
        var circle = Assert.Single(polygon.FlattenToArcs(0.001, Recovering).Segments);
        Assert.True(circle.IsCircle);
        Expect.Near(new Point3(3, 0, 0), circle.Center, 1e-10);
        Assert.Equal(720, polygon.FlattenToArcs(0.001).Segments.Count);
    }

    [Fact]
    public void A_faceted_slot_is_two_lines_and_two_arcs_wherever_it_starts() => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        var turn = Transform3.Rotation(Vec3.UnitZ, 7 * random.NextDouble());
        int facets = random.Next(30, 200), start = random.Next(2 * facets);
        Point3[] slot =
        [
            .. Facets(40, 5, -0.5, 1, facets).Append(new(20, 5, 0)).Concat(Facets(0, 5, 0.5, 1, facets))
                .Select(turn.Apply).Select(point => new Point3(Math.Round(point.X, 5), Math.Round(point.Y, 5), 0)),
        ];
        var polyline = Lines.Polyline([.. slot[start..], .. slot[..(start + 1)]]);
        var chain = polyline.FlattenToArcs(0.01, Recovering);
        var lengths = chain.Segments.Select(one => one.Length).Order();
        Assert.Equal([5 * Math.PI, 5 * Math.PI, 40, 40], lengths, (a, b) => Math.Abs(a - b) < 1e-3);
        Assert.Equal(2, chain.Segments.Count(one => one.IsLine));
    }, cases: 30);

    [Fact]
    public void Real_corners_stay_at_any_tolerance()
    {
        var octagon = Lines.Polyline([.. Facets(0, 5, 0, 2, 8)]).FlattenToArcs(1, Recovering);
        Assert.Equal(8, octagon.Segments.Count(one => one.IsLine));
        var sector = Lines.Polyline([Point3.Origin, .. Facets(0, 5, 0, 0.5, 40), Point3.Origin]).FlattenToArcs(0.5, Recovering);
        Assert.Equal([true, false, true], sector.Segments.Select(one => one.IsLine));
    }

    [Fact]
    public void Recovery_keeps_the_tolerance_on_any_faceted_curve() => Curves.Planar.Check(curve =>
    {
        var polyline = curve.Flatten(0.001).ToCurve();
        Chains.AssertWithin(0.005, polyline, polyline.FlattenToArcs(0.005, Recovering).ToCurve());
    }, cases: 8);

    // The angles are in half turns.
    private static IEnumerable<Point3> Facets(double x, double radius, double from, double sweep, int count) =>
        Enumerable.Range(0, count + 1).Select(i => double.SinCosPi(from + sweep * i / count))
            .Select(unit => new Point3(x + radius * unit.CosPi, radius * unit.SinPi, 0));
}
