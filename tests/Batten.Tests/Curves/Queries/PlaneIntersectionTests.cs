using CsCheck;
using static Batten.IntersectionKind;
using static Batten.Tests.Sketches;

namespace Batten.Tests.Queries;

public class PlaneIntersectionTests
{
    [Fact]
    public void No_change_of_side_is_missed_and_every_point_is_on_the_plane() =>
        Curves.Awkward.Where(curve => curve.Size() > 0).Check(curve =>
        {
            var plane = new Plane3(curve.PointAt(curve.Domain.At(0.37)) + new Vec3(curve.Size() / 100, 0, 0), new Vec3(3, 1, -2));
            var points = curve.Intersect(plane, curve.Noise()).Points;
            foreach (var (t, point, _) in points)
            {
                // The parameter is rounded, and a fast curve magnifies that.
                double speed = Math.Max(curve.DerivativeAt(t).Length, curve.DerivativeAt(t, 1, Side.Left).Length);
                Expect.Near(0, plane.SignedDistanceTo(point), curve.Noise() + speed * 1e-15 * (Math.Abs(t) + 1));
            }

            double[] grid = curve.Grid(20);
            foreach (var (from, to) in grid.Zip(grid.Skip(1)))
            {
                if (plane.SignedDistanceTo(curve.PointAt(from)) * plane.SignedDistanceTo(curve.PointAt(to)) < 0)
                    Assert.Contains(points, point => point.Kind == Crossing && from <= point.Parameter && point.Parameter <= to);
            }
        });

    [Theory]
    [InlineData(0, 2, Crossing)]
    [InlineData(1 - 1e-5, 2, Crossing)]
    [InlineData(1 - 1e-7, 1, Touching)]
    [InlineData(1, 1, Touching)]
    [InlineData(1 + 1e-7, 1, Touching)]
    [InlineData(1 + 1e-5, 0, Touching)]
    public void A_circle_meets_a_plane_once_at_each_place_knots_and_seam_included(
        double distance, int count, IntersectionKind kind)
    {
        foreach (var normal in new Vec3[] { new(1, 0, 0), new(0, 1, 0), new(0.6, -0.8, 0) })
        {
            var found = Curves.UnitCircle.Intersect(new Plane3(Point3.Origin + distance * normal, normal), 1e-6);
            Assert.Empty(found.Overlaps);
            Assert.Equal(Enumerable.Repeat(kind, count), found.Points.Select(point => point.Kind));
            Assert.All(
                found.Points, hit => Expect.Near(kind == Touching ? 1 : distance, normal.Dot(hit.Point - Point3.Origin), 1e-14));
        }
    }

    [Fact]
    public void Stretches_in_the_plane_are_overlaps_and_their_ends_are_no_points()
    {
        var whole = Curves.UnitCircle.Intersect(Plane3.XY, 1e-9);
        Assert.Equal([new Interval(0, 4)], whole.Overlaps);
        var square = Spline(1, (0, 0), (1, 0), (1, 1), (0, 1), (0, 0));
        var (first, last) = (square.Intersect(Across(Vec3.UnitY), 1e-9), square.Intersect(Across(Vec3.UnitX), 1e-9));
        Assert.Equal([new Interval(0, 0.25), new Interval(0.75, 1)], first.Overlaps.Concat(last.Overlaps));
        Assert.Empty(whole.Points.Concat(first.Points).Concat(last.Points));
    }

    [Fact]
    public void A_tiny_span_at_a_tangency_is_no_overlap()
    {
        var found = Spline(2, (-1, 1), (0, -1), (1, 1)).Refine([0.5 - 1e-7, 0.5 + 1e-7]).Intersect(Across(Vec3.UnitY), 1e-9);
        Assert.Empty(found.Overlaps);
        Expect.Near(0.5, Assert.Single(found.Points).Parameter, 1e-12);
    }

    [Fact]
    public void A_flat_crossing_is_one_crossing()
    {
        var found = Spline(5, (0, -1), (1, 2), (2, -4), (3, 8), (4, -16), (5, 32)).Intersect(Across(Vec3.UnitY), 1e-9);
        Assert.Equal(Crossing, Assert.Single(found.Points).Kind);
        Expect.Near(1.0 / 3, found.Points[0].Parameter, 1e-3);
    }

    [Fact]
    public void A_jump_across_the_plane_changes_the_side_but_meets_nothing()
    {
        var step = new NurbsCurve(1, [0, 0, 1, 1, 2, 2], Points((0, -1), (1, -1), (1, 1), (2, 1)));
        Assert.Empty(step.Intersect(Across(Vec3.UnitY), 1e-9).Points);
        Assert.Equal(1, step.CrossingsWith(Across(Vec3.UnitY)).Count);
        var arrival = step.Intersect(new Plane3(new Point3(1, -1, 0), new Vec3(1, 1, 0)), 1e-9);
        Assert.Equal([new PlaneIntersection(1, new Point3(1, -1, 0), Touching)], arrival.Points);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-20)]
    [InlineData(double.NaN)]
    public void A_tolerance_that_cannot_be_met_is_refused(double tolerance) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Curves.UnitCircle.Intersect(Plane3.XY, tolerance));

    private static Plane3 Across(Vec3 normal) => new(Point3.Origin, normal);
}
