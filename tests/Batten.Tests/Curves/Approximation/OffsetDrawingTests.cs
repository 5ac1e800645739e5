using static Batten.Tests.Approximation.OffsetShapes;

namespace Batten.Tests.Approximation;

/// <summary>Offsets of shapes as they come in drawings.</summary>
public class OffsetDrawingTests
{
    [Fact]
    public void A_stretch_that_one_cubic_fits_better_than_two_keeps_the_tolerance() => Assert.Single(
        Curves.Bezier((-25.13, 0), (-23.26, -9.12), (-19.25, -21.95), (-20, -34.63)).Judged(-2.3049251922232212, 1e-6));

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-9)]
    public void A_curved_slot_twice_the_distance_wide_gives_its_center_arc_there_and_back(double tolerance)
    {
        var slot = Lines.Polyline([At((53, 0)), At((-53, 0)), At((-47, 0)), At((47, 0)), At((53, 0))], [1, 1, -1, 1], Vec3.UnitZ);
        var offset = Assert.Single(slot.Offset(3, tolerance));
        Expect.Near(100 * Math.PI, offset.Length(1e-10), 1e-8);
        Assert.All(offset.Grid(8), t => Expect.Near(50, offset.PointAt(t).DistanceTo(Point3.Origin), 1e-11));
    }

    [Fact]
    public void Arcs_of_different_radii_are_cut_where_their_circles_cross()
    {
        // Circles of radii 14 and 16 with centers 14 apart shrink to 13 and 15, which cross 12 from the line of the centers.
        double x = (14 * 14 + 14 * 14 - 16 * 16) / 28.0, y = Math.Sqrt(14 * 14 - x * x);
        var lens = Lines.Polyline([At((x, -y)), At((x, y)), At((x, -y))], [(14 - x) / y, (x + 2) / y], Vec3.UnitZ);
        var offset = Assert.Single(lens.Judged(1, 0.01));
        Assert.All([12.0, -12.0], tip => Expect.Near(0, offset.ClosestPoint(At((5, tip))).Distance, 1e-11));
    }

    [Fact]
    public void A_small_island_in_a_long_contour_is_kept()
    {
        var key = Polygon((0, 0), (1e4, 0), (1e4, 1), (6.004, 1), (6.004, 6.004), (0, 6.004));
        Expect.Near(0.016, Assert.Single(key.Judged(3)).Length(1e-10), 1e-9);
    }

    [Theory]
    [InlineData(0.05, 0)]
    [InlineData(0.5, 0)]
    [InlineData(0.5, 1.5)]
    [InlineData(0.5, 3.5)]
    public void Sides_that_overshoot_a_corner_do_not_put_the_offset_on_both_sides(double overshoot, double seam)
    {
        var polygon = Polygon((0, 0), (40 + overshoot, 0), (40, -overshoot), (40, 20), (0, 20));
        var plate = new NurbsCurve(1, [0, 0, 1, 2, 3, 4, 5, 5], polygon.Points).MoveSeam(seam);
        Expect.Near(34 * 14, Assert.Single(plate.Offset(3, 1e-3)).SignedArea(), 1e-9);
        Assert.InRange(Assert.Single(plate.Offset(-3, 1e-3)).SignedArea(), 800 + 360 + 9 * Math.PI, 46 * 26);
        Assert.Empty(plate.Offset(11, 1e-3));
    }

    [Fact]
    public void Miters_that_reach_through_thin_spokes_do_not_put_an_inward_offset_outside()
    {
        var asterisk = Polygon([.. Enumerable.Range(0, 48).Select(
            i => Polar(i % 3 == 0 ? 8 : 35, (i / 3 + (i % 3) switch { 0 => 0, 1 => 0.37, _ => 0.63 }) * Math.Tau / 16))]);
        var options = Mitered with { MiterLimit = 20 };
        Assert.Empty(asterisk.Offset(15, 1e-3, options));
        Assert.Empty(asterisk.Reverse().Offset(-15, 1e-3, options));
    }

    [Fact]
    public void The_miters_of_an_end_that_overshoots_the_start_do_not_put_an_inward_offset_outside()
    {
        var plate = Polygon((1, 0), (2, 0), (2, 2), (0, 2), (0, 0), (1.01, 0));
        Assert.Empty(plate.Offset(3, 1e-3, Mitered));
        Assert.Single(plate.Offset(-3, 1e-3, Mitered));
    }

    [Theory]
    [InlineData(9.9)]
    [InlineData(9.99)]
    public void A_polygon_of_many_sides_shrinks_almost_to_its_center(double distance)
    {
        const int Sides = 400;
        var polygon = Polygon([.. Enumerable.Range(0, Sides).Select(i => Polar(10, i * Math.Tau / Sides))]);
        var offset = Assert.Single(polygon.Offset(distance, 1e-6));
        Assert.Equal(Sides + 1, offset.Points.Length);
        double radius = 10 - distance / Math.Cos(Math.PI / Sides);
        Assert.All(offset.Points.ToArray(), point => Expect.Near(radius, point.DistanceTo(Point3.Origin), 1e-10));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Half_a_circle_in_one_span_gives_an_exact_arc(double tilt)
    {
        double weight = Math.Cos(Math.PI / 2);
        var half = new NurbsCurve(2, [0, 0, 0, 1, 1, 1], [At((15, 7)), At((5, 10 / weight)), At((-5, 7))], [1, weight, 1])
            .Transform(Transform3.Rotation(new Vec3(1, 2, 3), tilt));
        Expect.Near(10, Assert.Single(half.FlattenToArcs(1e-6).Segments).Radius, 1e-12);
        Assert.True(Assert.Single(half.Offset(1, 1e-6)).TryGetArc(out var arc));
        Expect.Near(9 * Math.PI, arc.Length, 1e-12);
    }
}
