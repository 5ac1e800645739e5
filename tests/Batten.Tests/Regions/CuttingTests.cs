using static Batten.Tests.Approximation.OffsetShapes;

namespace Batten.Tests.Regions;

public class CuttingTests
{
    private const double Tolerance = 1e-3;

    [Fact]
    public void Outlines_grow_holes_shrink_and_what_is_inside_comes_first()
    {
        var plan =
            Plan(0.4, Box(0, 0, 100, 60), Disc(50, 30, 20).Reverse(), Disc(50, 30, 10), Disc(50, 30, 4), Path((5, 5), (5, 20)));
        Assert.Empty(plan.Warnings);
        Assert.Equal([4, 3, 2, 1, 0], plan.Paths.Select(path => path.Index));
        Assert.Equal(
            [CutKind.Open, CutKind.Hole, CutKind.Outline, CutKind.Hole, CutKind.Outline], plan.Paths.Select(path => path.Kind));

        // The part is on the right, so outlines are clockwise.
        double[] areas =
            [Math.PI * 3.8 * 3.8, -Math.PI * 10.2 * 10.2, Math.PI * 19.8 * 19.8, -(6000 + 320 * 0.2 + Math.PI * 0.04)];
        Assert.All(
            areas.Zip(plan.Paths.Skip(1)), pair => Expect.Near(pair.First, pair.Second.Chain.ToCurve().SignedArea(), 1e-8));
        Expect.Near(15 + Math.Tau * (3.8 + 10.2 + 19.8 + 0.2) + 320, plan.CutLength, 1e-9);
    }

    [Fact]
    public void Free_form_paths_keep_half_the_kerf_on_the_waste_side() => Property.Seeds.Check(
        seed =>
        {
            var star = Star(new Random(seed)).Transform(Transform3.Scaling(30));
            var inside = Region.FromContours([star], 1e-6);
            foreach (var (plan, side) in new[] { (Plan(0.5, star), PointLocation.Outside),
                (Plan(0.5, star, Disc(0, 0, 50)), PointLocation.Inside) })
            {
                var points = plan.Paths.Where(path => path.Index == 0).SelectMany(path => path.Chain.Segments)
                    .Select(arc => arc.PointAt(0.37));
                Assert.NotEmpty(points);
                Assert.All(points, point => Expect.Near(0.25, star.ClosestPoint(point).Distance, Tolerance));
                Assert.All(points, point => Assert.Equal(side, inside.Locate(point, 1e-6)));
            }
        },
        cases: 6);

    [Fact]
    public void A_contour_drawn_twice_in_different_ways_is_cut_once()
    {
        var plan = Plan(0.2, Disc(0, 0, 9), Disc(0, 0, 3), Disc(0, 0, 3).MoveSeam(0.3).Reverse().ElevateDegree());
        Assert.Equal([CutKind.Hole, CutKind.Outline], plan.Paths.Select(path => path.Kind));
        Assert.Equal(CutWarningKind.Duplicate, Assert.Single(plan.Warnings).Kind);
    }

    [Fact]
    public void A_stray_line_on_an_outline_does_not_cut_into_the_part()
    {
        var plan = Plan(0.2, Box(0, 0, 10, 10), Path((2, 0), (8, 0)), Path((5, 10), (14, 10)));
        var open = Assert.Single(plan.Paths, path => path.Kind == CutKind.Open);
        Expect.Near(4, open.Start.DistanceTo(open.End), 1e-9);
        Assert.Equal([1, 2], plan.Warnings.Where(warning => warning.Kind == CutWarningKind.Duplicate)
            .Select(warning => warning.Index));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.3, true)]
    [InlineData(0.4, false)]
    [InlineData(1, false)]
    public void Parts_stay_apart_and_less_than_a_kerf_between_them_is_reported(double gap, bool isTooClose)
    {
        var beside = Plan(0.4, Box(0, 0, 10, 10), Box(10 + gap, 0, 8, 10));
        Assert.Equal([CutKind.Outline, CutKind.Outline], beside.Paths.Select(path => path.Kind));
        Assert.Equal(isTooClose ? [CutWarningKind.TooClose] : [], beside.Warnings.Select(warning => warning.Kind));

        var island = Plan(0.4, Disc(0, 0, 20), Disc(0, 0, 10.01 + gap * 0.975), Disc(0, 0, 10));
        Assert.Equal(isTooClose ? [CutWarningKind.TooClose] : [], island.Warnings.Select(warning => warning.Kind));
    }

    [Fact]
    public void What_the_kerf_cannot_enter_is_reported_with_its_place()
    {
        var slotted = Polygon((0, 0), (20, 0), (20, 10), (10.1, 10), (10.1, 4), (9.9, 4), (9.9, 10), (0, 10));
        var plan = Plan(0.5, slotted, Disc(3, 3, 0.2));
        Assert.Single(plan.Paths);
        Assert.Equal(
            [(CutWarningKind.HoleTooSmall, 1), (CutWarningKind.Unreachable, 0)], plan.Warnings.Select(w => (w.Kind, w.Index)));
        Expect.Near(new Point3(3, 3, 0), plan.Warnings[0].Point, 1e-9);
        Expect.Near(10, plan.Warnings[1].Point.X, 0.11);
    }

    [Fact]
    public void An_island_comes_before_both_halves_of_a_hole_that_a_neck_splits()
    {
        var hole = Polygon(
            (0, 0), (10, 0), (10, 4.9), (12, 4.9), (12, 0), (22, 0), (22, 10), (12, 10), (12, 5.1), (10, 5.1), (10, 10), (0, 10));
        var plan = Plan(0.5, Box(-5, -5, 40, 20), hole, Disc(5, 5, 1), Disc(17, 5, 1));
        Assert.Equal([1, 1, 0], plan.Paths.Skip(2).Select(path => path.Index));
    }

    [Fact]
    public void Crossing_contours_are_reported()
    {
        Assert.Contains(Plan(0.1, Box(0, 0, 10, 10), Disc(9, 5, 2)).Warnings, warning => warning.Kind == CutWarningKind.Crossing);
        var eight = Assert.Single(Plan(0, Polygon((0, 0), (4, 4), (4, 0), (0, 4))).Warnings);
        Expect.Near(new Point3(2, 2, 0), eight.Point, 1e-9);
    }

    [Fact]
    public void An_open_path_across_two_parts_is_cut_before_either() =>
        Assert.Equal(2, Plan(0.1, Box(0, 0, 10, 10), Box(20, 0, 10, 10), Path((8, 5), (40, 5))).Paths[0].Index);

    [Fact]
    public void An_outline_that_almost_closes_is_refused_with_the_place()
    {
        NurbsCurve[] oneGap = [Path((1, 0), (40, 0), (40, 20), (0, 20), (0, 0), (0.5, 0))];
        NurbsCurve[] twoGaps = [Path((0.1, 0), (40, 0), (40, 20)), Path((0, 0), (0, 20), (39.7, 20))];
        Assert.Contains("gap of 0.5 from (0.5, 0, 0)", Assert.Throws<OpenContourException>(() => Plan(0.2, oneGap)).Message);
        Assert.Contains("gap of 0.3", Assert.Throws<OpenContourException>(() => Plan(0.2, twoGaps)).Message);
        Assert.Equal(CutKind.Open, Assert.Single(oneGap.PlanCut(0.2, Tolerance, new() { AllowGaps = true }).Paths).Kind);
    }

    [Fact]
    public void Lines_that_overshoot_their_corners_are_refused() => Assert.Throws<OpenContourException>(() => Plan(
        0.2, Path((-0.1, 0), (40.1, 0)), Path((40, -0.1), (40, 20.1)), Path((40.1, 20), (-0.1, 20)), Path((0, 20.1), (0, -0.1))));

    [Fact]
    public void An_outline_with_wide_tabs_keeps_its_holes_and_comes_after_them()
    {
        NurbsCurve[] part =
        [
            Disc(30, 10, 4), Path((12, 0), (40, 0), (40, 20), (28, 20)), Path((4, 0), (0, 0), (0, 20), (22, 20)), Disc(30, 10, 2),
        ];
        var refusal = Assert.Throws<OpenContourException>(() => Plan(0.2, part));
        Assert.Equal((2, new Point3(4, 0, 0), new Point3(12, 0, 0)), (refusal.Index, refusal.From, refusal.To));

        var plan = part.PlanCut(0.2, Tolerance, new() { AllowGaps = true });
        Assert.Empty(plan.Warnings);
        Assert.Equal([CutKind.Outline, CutKind.Hole, CutKind.Open, CutKind.Open], plan.Paths.Select(path => path.Kind));
        Expect.Near(Math.PI * 3.9 * 3.9, plan.Paths[1].Chain.ToCurve().SignedArea(), 1e-9);
    }

    [Fact]
    public void A_tongue_in_a_part_keeps_its_hole()
    {
        var plan = Plan(0.2, Box(0, 0, 40, 40), Conics.Arc(new(20, 20, 0), 10, 0.4, 5.5), Disc(20, 20, 2));
        Assert.Empty(plan.Warnings);
        Assert.Equal(CutKind.Hole, plan.Paths.Single(path => path.Index == 2).Kind);
    }

    [Fact]
    public void A_hole_of_an_outline_that_lacks_a_side_is_reported()
    {
        var warning = Assert.Single(Plan(0.2, Path((0, 0), (0, 20), (40, 20), (40, 0)), Disc(9, 9, 2), Disc(9, 29, 2)).Warnings);
        Assert.Equal((CutWarningKind.InsideOpenPath, 1), (warning.Kind, warning.Index));
    }

    [Fact]
    public void Bend_lines_that_close_a_rectangle_are_no_hole()
    {
        var tray = Polygon(
            (0, 0), (0, -5), (30, -5), (30, 0), (35, 0), (35, 20), (30, 20), (30, 25), (0, 25), (0, 20), (-5, 20), (-5, 0));
        var plan = Plan(0.2, tray, Box(0, 0, 30, 20), Disc(15, 10, 3));
        Assert.Equal([CutKind.Hole, CutKind.Open, CutKind.Outline], plan.Paths.Select(path => path.Kind));
        Assert.Equal([(CutWarningKind.DividesPart, 1)], plan.Warnings.Select(warning => (warning.Kind, warning.Index)));
    }

    [Fact]
    public void Common_edges_that_are_drawn_once_are_cut_once_and_after_the_holes()
    {
        var corners = Enumerable.Range(0, 12).Select(i => (Along: i % 3 * 10.0, Across: i / 3 * 10.0)).ToList();
        NurbsCurve[] pieces =
        [
            .. corners.Select(at => Path((at.Along, at.Across), (at.Along + 10, at.Across))),
            .. corners.Select(at => Path((at.Across, at.Along), (at.Across, at.Along + 10))),
            .. corners.Take(9).Select(at => Disc(at.Along + 5, at.Across + 5, 2)),
        ];
        var plan = Plan(0.2, [.. pieces.Chain(Tolerance).Contours.Select(contour => contour.Curve)]);
        Assert.Equal(
            [.. Enumerable.Repeat(CutKind.Hole, 9), .. Enumerable.Repeat(CutKind.Open, 4), CutKind.Outline],
            plan.Paths.Select(path => path.Kind));
        Assert.Equal(Enumerable.Repeat(CutWarningKind.DividesPart, 4), plan.Warnings.Select(warning => warning.Kind));
        Expect.Near(240 + Math.Tau * (9 * 1.9 + 0.1), plan.CutLength, 1e-9);
    }

    [Fact]
    public void Parallel_lines_and_a_letter_are_no_outlines() =>
        Assert.Equal(3, Plan(0.2, Path((0, 0), (100, 0)), Path((0, 1), (100, 1)), Conics.Arc(new(50, 50, 0), 5, 0.6, 5))
            .Paths.Count);

    [Fact]
    public void A_curve_that_is_not_horizontal_is_refused() => Assert.Contains(
        "parallel to XY", Assert.Throws<InvalidOperationException>(() => Plan(0.1, Conics.Circle(default, 5, Vec3.UnitX)))
            .Message);

    [Fact]
    public void Travel_over_a_shuffled_grid_is_near_the_least()
    {
        NurbsCurve[] discs = [.. Enumerable.Range(0, 400).Select(i => Disc(i % 20 * 10, i / 20 * 10, 2))];
        new Random(1).Shuffle(discs);
        var plan = Plan(0.2, discs);
        Assert.Equal(Enumerable.Range(0, 400), plan.Paths.Select(path => path.Index).Order());
        Assert.InRange(plan.TravelLength, 399 * (10 - 4.2), 1.3 * 399 * 10);
    }

    private static CutPlan Plan(double kerf, params NurbsCurve[] contours) => contours.PlanCut(kerf, Tolerance);

    private static NurbsCurve Disc(double x, double y, double radius) => Conics.Circle(new(x, y, 0), radius);

    private static NurbsCurve Box(double x, double y, double width, double height) =>
        Rectangle(width, height).Transform(Transform3.Translation(new(x, y, 0)));
}
