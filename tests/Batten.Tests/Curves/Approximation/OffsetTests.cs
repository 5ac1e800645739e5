using static Batten.Tests.Approximation.OffsetShapes;

namespace Batten.Tests.Approximation;

public class OffsetTests
{
    private static readonly NurbsCurve Dumbbell = Polygon(
        (0, 0), (20, 0), (20, 8), (30, 8), (30, 0), (50, 0), (50, 20), (30, 20), (30, 12), (20, 12), (20, 20), (0, 20));

    [Theory]
    [InlineData(2)]
    [InlineData(-2)]
    public void Positive_is_to_the_left_and_the_direction_is_kept(double distance) =>
        Assert.Equal([At((0, distance)), At((10, distance))], Assert.Single(Path((0, 0), (10, 0)).Offset(distance, 1e-3)).Points);

    [Fact]
    public void Inner_corners_are_trimmed_exactly() =>
        HasPoints(Rectangle(10, 6).Judged(1), (1, 1), (9, 1), (9, 5), (1, 5), (1, 1));

    [Fact]
    public void Outer_corners_are_exact_arcs_at_any_tolerance()
    {
        var offset = Assert.Single(Rectangle(10, 6).Offset(-2, 0.1));
        Expect.Near(60 + 32 * 2 + 4 * Math.PI, offset.SignedArea(), 1e-11);
        Assert.Equal(17, offset.Points.Length);
        Assert.Equal(4, offset.FindLinesAndArcs().Count(piece => piece.Segment is { IsLine: false }));
    }

    [Theory]
    [InlineData(0.75, 0)]
    [InlineData(-40, 0)]
    [InlineData(0.5, 3)]
    public void A_circle_stays_a_circle_of_nine_points(double distance, int elevation)
    {
        var offset = Assert.Single(Curves.UnitCircle.ElevateDegree(elevation).Refine([0.3, 2.2]).Judged(distance, 1e-9));
        Assert.True(offset.TryGetArc(out var arc));
        Assert.True(arc.IsCircle);
        Expect.Near(1 - distance, arc.Radius, 1e-12);
        Assert.Equal(9, offset.Points.Length);
    }

    [Fact]
    public void Lines_and_arcs_stay_exact_beside_free_form_pieces()
    {
        NurbsCurve[] pieces =
        [
            Path((-4, 0), (0, 0)), Curves.Bezier((0, 0), (2, 0), (2, 3), (5, 3)), Conics.Arc(At((5, 1)), 2, Math.PI / 2, -2),
        ];
        var found = Assert.Single(pieces.Join().Judged(0.5, 1e-2)).FindLinesAndArcs();
        Expect.Near(4, found[0].Segment!.Value.Length, 1e-12);
        Expect.Near(2.5, found[^1].Segment!.Value.Radius, 1e-12);
        Expect.Near(-2, found[^1].Segment!.Value.Sweep, 1e-12);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.5)]
    [InlineData(100)]
    public void A_circle_with_no_room_inside_gives_nothing(double distance) =>
        Assert.Empty(Curves.UnitCircle.Offset(distance, 1e-6));

    [Fact]
    public void Fillets_of_the_distance_become_sharp_corners()
    {
        var rounded = Assert.Single(Rectangle(10, 6).Offset(-2, 1e-6));
        HasPoints(rounded.Judged(2), (0, 0), (10, 0), (10, 6), (0, 6), (0, 0));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(-1e-9)]
    public void A_slot_twice_the_distance_wide_gives_its_center_line_there_and_back(double flaw)
    {
        var slot = Lines.Polyline(
            [At((0, -1)), At((9, -1)), At((9, 1 + flaw)), At((0, 1)), At((0, -1))], [0, 1, 0, 1], Vec3.UnitZ);
        var offset = Assert.Single(slot.Judged(1));
        Expect.Near(18, offset.Length(1e-9), 1e-5);
        Assert.Equal(3, offset.Points.Length);
    }

    [Theory]
    [InlineData(1.9, 1)]
    [InlineData(2, 1)]
    [InlineData(2.0001, 2)]
    [InlineData(9.9, 2)]
    [InlineData(11, 0)]
    public void A_neck_closes_when_the_distance_passes_half_its_width(double distance, int count) =>
        Assert.Equal(count, Dumbbell.Judged(distance).Count);

    [Fact]
    public void A_neck_that_closes_by_less_than_the_tolerance_leaves_closed_curves()
    {
        var waisted = Periodic(3, (-4, -3), (0, 0.2), (4, -3), (6, 0), (4, 3), (0, 0.9), (-4, 3), (-6, 0));
        double half = Waist(waisted) / 2;
        Assert.All(
            [1e-3, 1e-4, 1e-5, 2e-6, 1e-6], excess => Assert.InRange(waisted.Judged(half * (1 + excess), 1e-2).Count, 1, 2));

        static double Waist(NurbsCurve curve) => curve.PointAt(curve.Domain.Start).DistanceTo(curve.PointAt(curve.Domain.Middle));
    }

    [Fact]
    public void A_bay_that_closes_leaves_an_island()
    {
        var bay = Polygon(
            (0, 0), (20, 0), (20, 20), (11, 20), (11, 16), (16, 16), (16, 4), (4, 4), (4, 16), (9, 16), (9, 20), (0, 20));
        Assert.Equal([-1, 1], bay.Judged(-2).Select(curve => Math.Sign(curve.SignedArea())).Order());
    }

    [Fact]
    public void A_swallowtail_is_cut_where_it_crosses_the_axis()
    {
        // The offset of y = x² at distance d > 1/2 crosses the axis at d² + 1/4.
        var offset = Assert.Single(Curves.Bezier((-2, 4), (0, -4), (2, 4)).Judged(1, 1e-6));
        Expect.Near(At((0, 1.25)), offset.ClosestPoint(Point3.Origin).Point, 1e-9);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(-0.1)]
    public void Only_the_outside_of_a_cusp_goes_round_its_tip(double distance)
    {
        var cusp = Curves.Bezier((0, 0), (1, 1), (0, 1), (1, 0)).Trim(0.1, 1);
        var offset = Assert.Single(cusp.Judged(distance, 1e-6));
        Assert.Equal(distance > 0, offset.ClosestPoint(At((0.5, 0.85))).Distance <= 1e-6);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(-0.1)]
    public void Only_the_outside_of_two_arcs_that_meet_at_a_tangent_goes_round_their_tip(double distance)
    {
        NurbsCurve[] arcs =
            [Conics.Arc(At((-1, 0)), 1, -Math.PI / 2, Math.PI / 2), Conics.Arc(At((1, 0)), 1, Math.PI, Math.PI / 2)];
        var offset = Assert.Single(arcs.Join().Judged(distance, 1e-6));
        Assert.Equal(distance > 0, offset.ClosestPoint(At((0, 0.1))).Distance <= 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Both_sides_go_round_a_line_that_doubles_back(double distance)
    {
        Expect.Near(10 + Math.PI + 4, Assert.Single(Path((0, 0), (10, 0), (6, 0)).Judged(distance)).Length(1e-9), 1e-8);
        Expect.Near(20 + Math.Tau, Assert.Single(Polygon((0, 0), (10, 0)).Judged(distance)).Length(1e-9), 1e-8);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Both_sides_go_round_a_contour_that_is_thinner_than_the_tolerance(double distance) =>
        Expect.Near(
            20 + Math.Tau, Assert.Single(Polygon((0, 0), (4, 1e-7), (6, -1e-7), (10, 0)).Judged(distance)).Length(1e-9), 1e-4);

    [Fact]
    public void A_spike_or_a_curl_does_not_put_an_inward_offset_outside()
    {
        var spiked = Polygon((0, 0), (10, 0), (15, -5), (10, 0), (10, 6), (0, 6));
        var curled = Polygon((0, 0), (10.00005, 0), (10, -0.00005), (10, 6), (0, 6));
        Assert.All([spiked, curled], source => HasPoints(source.Offset(1, 1e-4), (1, 1), (9, 1), (9, 5), (1, 5), (1, 1)));
    }

    [Fact]
    public void A_side_that_steps_back_on_itself_is_offset_once()
    {
        var stepped = Polygon((0, 0), (6, 0), (5, 0), (10, 0), (10, 6), (0, 6));
        Expect.Near(32, Assert.Single(stepped.Offset(1, 1e-4)).SignedArea(), 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Repeated_points_and_tiny_curls_do_not_break_a_corner(double distance)
    {
        var clean = Assert.Single(Path((0, 0), (5, 0), (5, 5)).Offset(distance, 1e-4));
        var flawed = Path((0, 0), (0, 0), (5, 0), (5, 0), (5 + 1e-8, 0), (5, -1e-8), (5, 5), (5, 5));
        Expect.Near(clean.Length(1e-9), Assert.Single(flawed.Offset(distance, 1e-4)).Length(1e-9), 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_corner_of_a_nanoradian_leaves_no_tiny_piece(double distance) =>
        HasPoints(Path((0, 0), (10, 0), (20, 1e-8)).Judged(distance, 1e-6), 2e-9,
            (0, distance), (10, distance), (20, distance + 1e-8));

    [Fact]
    public void An_open_curve_is_trimmed_against_its_own_ends()
    {
        var hook = Path((0, 0), (10, 0), (10, 5), (5, 5), (5, 1.5)).Judged(1);
        Expect.Near(At((5 - Math.Sqrt(0.75), 1)), hook[0].EndPoint, 1e-5);
        Assert.Equal(2, hook.Count);
    }

    [Fact]
    public void A_trimmed_end_beside_a_tight_bend_stays_where_it_was_cut()
    {
        var kidney = Periodic(3, (0, 0), (4, 0), (4, 3), (2.2, 3), (2.1, 1), (1.8, 2.9), (0, 3));
        Assert.All([0.1, 0.25, 0.4, 0.7, 1.3], distance => Assert.Single(kidney.Judged(-distance, 1e-6)));
    }

    [Theory]
    [InlineData(0.99)]
    [InlineData(1)]
    [InlineData(1.001)]
    public void A_polygon_of_many_sides_shrinks_to_its_center(double share)
    {
        var polygon = Polygon([.. Enumerable.Range(0, 60).Select(i => Polar(1, i * Math.Tau / 60))]);
        double inradius = Math.Cos(Math.PI / 60);
        var offset = polygon.Judged(share * inradius);
        Assert.Equal(share < 1 ? 1 : 0, offset.Count);
        Assert.All(offset, curve => Expect.Near(Math.Pow(1 - share, 2) * polygon.SignedArea(), curve.SignedArea(), 1e-12));
    }

    [Fact]
    public void A_line_with_a_hook_below_rounding_is_not_taken_for_straight() => Assert.Single(
        Curves.Bezier((0, 0), (3, 0), (10, -2e-11), (10, 0)).Judged(-1, 1e-8));

    [Fact]
    public void Miters_extend_their_sides() =>
        HasPoints(Rectangle(10, 6).Judged(-1, options: Mitered), (0, -1), (11, -1), (11, 7), (-1, 7), (-1, -1), (0, -1));

    [Theory]
    [InlineData(1)]
    [InlineData(2.5)]
    [InlineData(100)]
    public void A_miter_is_cut_off_at_its_limit(double limit)
    {
        var offset = Assert.Single(Path((-10, 1), (0, 0), (-10, -1)).Judged(0.5, options: Mitered with { MiterLimit = limit }));
        Expect.Near(0.5 * Math.Min(limit, Math.Sqrt(101)), offset.Bounds().Max.X, 1e-5);
    }

    [Fact]
    public void Miters_that_line_up_across_a_notch_make_one_side()
    {
        var notched = Polygon((0, 0), (10, 0), (10, 6), (5.5, 6), (5.5, 3), (5, 3), (5, 6), (0, 6));
        Expect.Near(12 * 8, Assert.Single(notched.Judged(-1, options: Mitered)).SignedArea(), 1e-10);
    }

    [Fact]
    public void A_distance_of_zero_gives_the_curve_itself() => Assert.Same(Dumbbell, Assert.Single(Dumbbell.Offset(0, 1e-3)));

    [Theory]
    [InlineData(1e-150)]
    [InlineData(1e150)]
    public void Size_does_not_matter(double scale)
    {
        var offset = Dumbbell.Transform(Transform3.Scaling(scale)).Offset(3 * scale, 1e-4 * scale);
        Assert.Null(OffsetJudge.Fault(
            Dumbbell, 3, 1e-4, [.. offset.Select(curve => curve.Transform(Transform3.Scaling(1 / scale)))]));
    }

    [Theory]
    [InlineData(0.7, 3)]
    [InlineData(2.5, -3)]
    [InlineData(-Math.PI / 2, 3)]
    public void A_tilted_plane_is_seen_from_above_and_an_upright_one_from_y(double tilt, double levelDistance)
    {
        var move = Transform3.Rotation(Vec3.UnitX, tilt).Then(Transform3.Translation(new(3, 4, 5)));
        var offset = Dumbbell.Transform(move).Offset(3, 1e-6).Select(curve => curve.Transform(move.Inverse()));
        Assert.Null(OffsetJudge.Fault(Dumbbell, levelDistance, 1e-6, [.. offset]));
    }

    [Fact]
    public void What_has_no_offset_is_refused_with_the_cause()
    {
        var twisted = Lines.Polyline([new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(1, 1, 1)]);
        Refused<InvalidOperationException>(() => twisted.Offset(1, 1e-3), "not planar");
        Refused<InvalidOperationException>(() => Curves.Bezier((1, 2), (1, 2)).Offset(1, 1e-3), "point (1, 2, 0)");
        Refused<ArgumentOutOfRangeException>(() => Dumbbell.Offset(double.NaN, 1e-3), "distance is NaN");
        Refused<ArgumentOutOfRangeException>(() => Dumbbell.Offset(1, 1e-13), "cannot resolve");
        Refused<ArgumentOutOfRangeException>(() => Dumbbell.Offset(1, 1e-3, Mitered with { MiterLimit = 0.5 }), "limit is 0.5");

        static void Refused<T>(Func<object> call, string words)
            where T : Exception => Assert.Contains(words, Assert.Throws<T>(call).Message, StringComparison.Ordinal);
    }

    private static void HasPoints(IReadOnlyList<NurbsCurve> offset, params (double X, double Y)[] points) =>
        HasPoints(offset, 1e-13, points);

    private static void HasPoints(IReadOnlyList<NurbsCurve> offset, double tolerance, params (double X, double Y)[] points)
    {
        var actual = Assert.Single(offset).Points.ToArray();
        Assert.Equal(points.Length, actual.Length);
        Assert.All(points.Zip(actual), pair => Expect.Near(At(pair.First), pair.Second, tolerance));
    }
}
