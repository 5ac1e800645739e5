namespace Batten.Tests.Queries;

/// <summary>
/// Contacts so flat or so sharp that rounding alone could move them, in positions that no halving hits by luck.
/// </summary>
public class ContactPlaceTests
{
    private static readonly NurbsCurve Parabola = Curves.Bezier((-1, 1), (0, -1), (1, 1));

    private static readonly NurbsCurve Cusp = Curves.Bezier((0, -0.75), (1, 0.25), (0, 0.25), (1, -0.75))
        .Transform(Transform3.Translation(new(-0.5, 0, 0)));

    private static readonly NurbsCurve Axis = Lines.Segment(new(-2, 0, 0), new(3, 0, 0));

    [Theory]
    [InlineData(3, IntersectionKind.Crossing, 1e-7)]
    [InlineData(4, IntersectionKind.Touching, 2e-7)]
    [InlineData(5, IntersectionKind.Crossing, 1e-6)]
    [InlineData(6, IntersectionKind.Touching, 2e-6)]
    [InlineData(7, IntersectionKind.Crossing, 4e-6)]
    public void Contact_of_high_order_is_one_point_in_its_middle(int order, IntersectionKind kind, double accuracy)
    {
        // y = x^order on [-1, 1]
        var power = Curves.Bezier(
            [.. Enumerable.Range(0, order + 1).Select(i => (2.0 * i / order - 1, (order - i) % 2 == 0 ? 1.0 : -1.0))]);
        MeetOnce(power, Axis, Point3.Origin, kind, accuracy);
    }

    [Theory]
    [InlineData(0.3, 2e-7)]
    [InlineData(0, 1e-14)]
    [InlineData(-Math.PI / 2, 1e-14)]
    public void The_circle_of_curvature_touches_a_vertex_exactly_if_a_knot_or_its_seam_is_there(double start, double accuracy) =>
        MeetOnce(Parabola, Conics.Arc(new(0, 0.5, 0), 0.5, start, Math.Tau), Point3.Origin, IntersectionKind.Touching, accuracy);

    [Fact]
    public void Elsewhere_the_circle_of_curvature_crosses()
    {
        var arc = Conics.Arc(new(-0.0625, 0.6875, 0), Math.Pow(1.25, 1.5) / 2, -1.8, 1.5);
        MeetOnce(Parabola, arc, new Point3(0.25, 0.0625, 0), IntersectionKind.Crossing, 2e-7);
    }

    [Fact]
    public void A_cusp_touches_across_its_tip_and_crosses_along_it()
    {
        MeetOnce(Cusp, Axis, Point3.Origin, IntersectionKind.Touching, 1e-9);
        MeetOnce(Cusp, Lines.Segment(new(0, -2, 0), new(0, 3, 0)), Point3.Origin, IntersectionKind.Crossing, 1e-9);
    }

    [Fact]
    public void A_cusp_that_rounding_has_blunted_meets_an_end_at_its_tip()
    {
        var line = new NurbsCurve(2, [0, 0, 0, 1, 1, 1],
        [
            new(500000.690833968, 3999999.900485993, 0), new(500000.5574662334, 4000000.05325078, 0),
            new(500000.4240984988, 4000000.206015567, 0),
        ]);
        var cusp = Curves.Bezier(
            (500001.31791431573, 4000000.322605813), (499999.90693913714, 4000000.418256455),
            (500000.5646014053, 3999999.6649435447), (500000.6602520475, 4000001.0759187234));
        var hit = Assert.Single(line.Intersect(cusp, 1e-7).Points);
        Expect.Near(line.EndPoint, cusp.PointAt(hit.OtherParameter), 1e-7);
    }

    [Fact]
    public void A_curve_that_goes_back_the_way_it_came_only_touches() =>
        MeetOnce(Curves.Bezier((1, 1), (-1, -1), (1, 1)), Parabola, Point3.Origin, IntersectionKind.Touching, 1e-9, cut: false);

    [Fact]
    public void Points_next_to_a_cusp_are_found_on_the_curve() => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        var curve = Cut(Cusp, random).Transform(Motion(random));
        double t = 0.5 + (random.Next(2) == 0 ? 1 : -1) * Math.Pow(10, -3 - 3 * random.NextDouble());
        Expect.Near(0, curve.ClosestPoint(curve.PointAt(t)).Distance, 1e-14);
    });

    [Fact]
    public void A_crossing_on_spans_far_shorter_than_the_tolerance_is_placed_exactly()
    {
        var arc = Curves.UnitCircle.Trim(0, 1).Refine([.. Enumerable.Range(1, 299).Select(i => i / 300.0)]);
        var line = Curves.Bezier((0.3, 0.8), (0.9, 0.8)).Refine([.. Enumerable.Range(1, 100).Select(i => i / 101.0)]);
        var crossing = Assert.Single(arc.Intersect(line, 0.05).Points);
        Assert.Equal(IntersectionKind.Crossing, crossing.Kind);
        Expect.Near(new Point3(0.6, 0.8, 0), crossing.Point, 1e-14);
    }

    private static void MeetOnce(
        NurbsCurve curve, NurbsCurve other, Point3 place, IntersectionKind kind, double accuracy, bool cut = true)
    {
        var random = new Random(1);
        for (int trial = 0; trial < 10; trial++)
        {
            var motion = Motion(random);
            var found = (cut ? Cut(curve, random) : curve).Transform(motion).Intersect(other.Transform(motion), 1e-9);
            var hit = Assert.Single(found.Points, hit => hit.Point.DistanceTo(motion.Apply(place)) < 0.5);
            Assert.Equal((kind, 0), (hit.Kind, found.Overlaps.Count));
            Expect.Near(motion.Apply(place), hit.Point, accuracy);
        }
    }

    private static NurbsCurve Cut(NurbsCurve curve, Random random) =>
        curve.Trim(0.3 * random.NextDouble(), 1 - 0.3 * random.NextDouble());

    private static Transform3 Motion(Random random) => Transform3.Rotation(Vec3.UnitZ, Math.Tau * random.NextDouble())
        .Then(Transform3.Translation(new(random.NextDouble(), random.NextDouble(), 0)));
}
