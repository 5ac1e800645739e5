using static Batten.Tests.Regions.Outlines;

namespace Batten.Tests.Regions;

public class RegionTests
{
    private const double Tolerance = 1e-7;

    [Fact]
    public void Contours_of_any_direction_nest_to_any_depth()
    {
        var rings = Of(Circle(0, 0, 2), Circle(0, 0, 5).Reverse(), Circle(0, 0, 3).Reverse(), Circle(0, 0, 1), Circle(0, 0, 4));
        Assert.Equal([(0, 1), (1, 1), (2, 0)], rings.Parts.Select(part => (part.Depth, part.Holes.Count)));
        Assert.Equal([1, -1, 1, -1, 1], rings.Contours.Select(contour => Math.Sign(contour.SignedArea())));
        Expect.Near(15 * Math.PI, rings.Area, 1e-12);
        Expect.Near(15 * Math.Tau, rings.Perimeter(), 1e-12);
    }

    [Fact]
    public void The_rule_decides_the_middle_of_a_pentagram()
    {
        var star = Polygon([.. Enumerable.Range(0, 5).Select(i => (Math.Cos(0.8 * Math.PI * i), Math.Sin(0.8 * Math.PI * i)))]);
        Assert.Equal(PointLocation.Outside, Of(star).Locate(default, Tolerance));
        Assert.Equal(PointLocation.Inside, Region.FromContours([star], Tolerance, FillRule.NonZero).Locate(default, Tolerance));
    }

    [Fact]
    public void Points_are_located_on_the_curve_and_not_on_a_polygon()
    {
        var disc = Of(Circle(0, 0, 100));
        Point3[] points =
            [.. new[] { 100 - 1e-8, 100 + 1e-8, 100 }.Select(r => new Point3(r * Math.Cos(0.3), r * Math.Sin(0.3), 0))];
        var found = new PointLocation[points.Length];
        disc.Locate(points, 1e-9, found);
        Assert.Equal([PointLocation.Inside, PointLocation.Outside, PointLocation.OnBoundary], found);
    }

    [Fact]
    public void Moments_follow_the_parallel_axis_theorem()
    {
        var plate = Of(Box(1000, 0, 8, 4), Circle(1002, 2, 1));
        double area = 32 - Math.PI, x = (32 * 4 - Math.PI * 2) / area;
        Expect.Near(new Point3(1000 + x, 2, 0), plate.Centroid, 1e-11);
        Expect.Near(8 * 64 / 12.0 - Math.PI / 4, plate.SecondMoments.Ixx, 1e-10);
        Expect.Near(4 * 512 / 3.0 - Math.PI * 4.25 - area * x * x, plate.SecondMoments.Iyy, 1e-10);
        Expect.Near(0, plate.SecondMoments.Ixy, 1e-10);
    }

    [Fact]
    public void A_boolean_in_a_slanted_plane_keeps_lines_and_arcs()
    {
        var tilt = Transform3.Rotation(new(1, 2, 0), 1.1);
        var notched = Of(Box(0, 0, 8, 4).Transform(tilt)).Subtract(Of(Circle(4, 4, 1).Transform(tilt)), Tolerance);
        Expect.Near(32 - Math.PI / 2, notched.Area, 1e-10);
        var pieces = Assert.Single(notched.Contours).FindLinesAndArcs(1e-9);
        Assert.All(pieces, piece => Assert.NotNull(piece.Segment));
        Expect.Near(Math.PI, pieces.Where(piece => !piece.Segment.Value.IsLine).Sum(piece => piece.Segment.Value.Length), 1e-9);
    }

    [Fact]
    public void The_squares_of_a_board_unite_to_one_square()
    {
        var board = Enumerable.Range(0, 900).Select(i => Of(Box(i % 30, i / 30, 1, 1))).Union(Tolerance);
        Assert.Single(board.Contours);
        Expect.Near(900, board.Area, 1e-9);
    }

    [Fact]
    public void Many_strewn_rings_unite_as_Clipper_has_it_and_nest_their_islands()
    {
        var random = new Random(1);
        NurbsCurve[] contours =
        [
            .. Enumerable.Range(0, 200).Select(_ => (X: random.Next(400) / 4.0, Y: random.Next(400) / 4.0)).SelectMany(at => new[]
            {
                Box(at.X, at.Y, 5, 5), Box(at.X + 1, at.Y + 1, 3, 3).Reverse(), Box(at.X + 2, at.Y + 2, 1, 1),
            }),
        ];
        var region = Region.FromContours(contours, Tolerance, FillRule.NonZero);
        var expected = Clipper2Lib.Clipper.Union(RegionJudge.Paths(contours), Clipper2Lib.FillRule.NonZero);
        Expect.Near(RegionJudge.AreaOf(expected), region.Area, 1e-6);
        Assert.Contains(region.Parts, part => part.Depth > 0);
        RegionJudge.WellFormed(region, Tolerance);
    }

    [Fact]
    public void A_lone_contour_gives_the_region_that_it_gives_in_company() => Property.Seeds.Check(
        seed =>
        {
            var random = new Random(seed);
            var (contour, rule) = (OnGrid(random, 9), (FillRule)random.Next(2));
            var lone = Region.FromContours([contour], Tolerance, rule);
            var both = Region.FromContours([contour, Box(20, 20, 1, 1)], Tolerance, rule);
            Assert.Equal(both.Contours.Count - 1, lone.Contours.Count);
            Expect.Near(both.Area - 1, lone.Area, 1e-9);
        },
        cases: 200);

    [Fact]
    public void A_sliver_has_no_area() => Assert.True(Of(Box(0, 0, 1, Tolerance / 4)).IsEmpty);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_plate_with_a_round_notch_is_offset_in_closed_form(double growth)
    {
        var plate = Lines.Polyline(
            [new(0, 0, 0), new(40, 0, 0), new(60, 0, 0), new(100, 0, 0), new(100, 60, 0), new(0, 60, 0), new(0, 0, 0)],
            [0, -1, 0, 0, 0, 0],
            Vec3.UnitZ);
        var offset = Batten.Offsets.ParallelLoop.TryOffset(plate, -growth, 1e-4, null);
        double cut = 11 * 11 * Math.Acos(1.0 / 11) - Math.Sqrt(11 * 11 - 1);
        Expect.Near(growth > 0 ? 6000 + 300 + 1.5 * Math.PI - 40.5 * Math.PI : 98 * 58 - cut, offset.SignedArea(), 1e-9);
    }

    [Fact]
    public void An_offset_shrinks_holes_splits_necks_and_merges_neighbors()
    {
        Expect.Near(100 + 40 + Math.PI - Math.PI * 4, Of(Box(0, 0, 10, 10), Circle(5, 5, 3)).Offset(1, Tolerance).Area, 1e-9);
        var dumbbell = Of(Box(0, 0, 4, 4), Box(4, 1.5, 2, 1), Box(6, 0, 4, 4));
        Assert.Equal((1, 2), (dumbbell.Parts.Count, dumbbell.Offset(-0.6, Tolerance).Parts.Count));
        Assert.Single(Of(Circle(0, 0, 1), Circle(3, 0, 1)).Offset(0.6, Tolerance).Contours);
        Assert.True(dumbbell.Offset(-2.1, Tolerance).IsEmpty);
    }

    [Fact]
    public void A_curve_is_clipped_where_it_crosses_and_not_where_it_touches()
    {
        var washer = Of(Circle(0, 0, 5), Circle(0, 0, 3));
        var through = washer.Clip(Lines.Segment(new(-9, 0, 0), new(9, 0, 0)), Tolerance);
        Assert.Equal([2, 2], through.Inside.Select(part => Math.Round(part.Length(), 9)));
        Assert.Equal([4, 6, 4], through.Outside.Select(part => Math.Round(part.Length(), 9)));
        Expect.Near(8, Assert.Single(washer.Clip(Lines.Segment(new(-9, 3, 0), new(9, 3, 0)), Tolerance).Inside).Length(), 1e-9);
        Expect.Near(Math.PI, Assert.Single(Of(Box(0, -5, 5, 10)).Clip(Circle(0, 0, 1), Tolerance).Inside).Length(), 1e-9);
    }

    [Theory]
    [InlineData(FilletCorners.All, 1 - 5)]
    [InlineData(FilletCorners.Convex, -5)]
    [InlineData(FilletCorners.Concave, 1)]
    public void A_fillet_of_a_right_angle_changes_the_area_by_its_spandrel(FilletCorners corners, int spandrels)
    {
        var rounded = Of(Polygon((0, 0), (8, 0), (8, 4), (4, 4), (4, 8), (0, 8))).Fillet(1, Tolerance, corners);
        Assert.Empty(rounded.Skipped);
        Expect.Near(48 + spandrels * (1 - Math.PI / 4), rounded.Region.Area, 1e-9);
    }

    [Fact]
    public void Fillets_are_tangent_to_curved_sides_and_corners_without_room_are_named()
    {
        var lens = Of(Circle(0, 0, 5)).Intersect(Of(Circle(6, 0, 5)), Tolerance).Fillet(1, Tolerance).Region;
        Assert.All(lens.Contours[0].ContinuityAtKnots(1e-6), knot => Assert.True(knot.Geometric >= 1));
        Expect.Near(Math.Sqrt(4 * 4 - 3 * 3) + 1, lens.Bounds().Max.Y, 1e-7);
        Assert.Equal(4, Of(Box(0, 0, 10, 1)).Fillet(2, Tolerance).Skipped.Count);
    }

    [Fact]
    public void An_open_contour_is_refused_with_its_gap() => Assert.Contains(
        "gap of 2", Assert.Throws<ArgumentException>(() => Of(Conics.Arc(default, 1, 0, Math.PI))).Message);

    private static Region Of(params NurbsCurve[] contours) => Region.FromContours(contours, Tolerance);
}
