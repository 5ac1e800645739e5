namespace Batten.Tests.Queries;

public class AreaTests
{
    [Fact]
    public void The_area_is_that_of_a_fine_polygon_and_survives_every_rewriting() =>
        Curves.Of(new() { Planar = true, WeightRatio = 1e8, RepeatedPoints = true }).Check(open =>
        {
            var curve = ((NurbsCurve[])[open, Lines.Segment(open.EndPoint, open.StartPoint)]).Join();
            var points = curve.Flatten(1e-4).Points;
            double area = curve.SignedArea(), polygon = points.Zip(points.Skip(1), (a, b) => a.X * b.Y - a.Y * b.X).Sum() / 2;
            Expect.Near(polygon, area, 1e-4 * curve.Length() + 1e-15);
            Assert.All(curve.Rewritten(), other => Expect.Near(area, other.SignedArea(), 1e-12));
            Expect.Near(-area, curve.Reverse().SignedArea(), 1e-12);
            Expect.Near(area, curve.Transform(Disguises.Motion).SignedArea(), 1e-12);
        }, cases: 40);

    [Theory]
    [InlineData(1e-100)]
    [InlineData(1)]
    [InlineData(1e100)]
    public void An_ellipse_in_any_plane_has_its_closed_form(double size)
    {
        Vec3 x = size * new Vec3(3, 1, 2), y = size * new Vec3(-1, 2, 0.5);
        Expect.Near(Math.PI, Conics.Ellipse(Point3.Origin, x, y).ElevateDegree(30).SignedArea() / x.Cross(y).Length, 1e-13);
    }

    [Fact]
    public void Distance_from_the_origin_costs_no_digits() =>
        Expect.Near(Math.PI, Curves.UnitCircle.Transform(Transform3.Translation(new(1e12, 1e12, 7))).SignedArea(), 2e-15);

    [Fact]
    public void The_lobes_of_a_figure_eight_cancel() =>
        Assert.Equal(0, Lines.Polyline([new(0, 0, 0), new(1, 1, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 0)]).SignedArea());

    [Fact]
    public void Gaps_and_warps_are_refused_unless_a_tolerance_covers_them()
    {
        Point3[] corners = [new(0, 0, 0), new(2, 0, 0), new(2, 1, 0), new(0, 1, 0)];
        NurbsCurve[] faulty =
        [
            Lines.Polyline([.. corners, new(0, 1e-6, 0)]),
            Lines.Polyline([.. corners, new(0, 0.5, 1e-6), corners[0]]),
            new(1, [0, 0, 1, 1, 2, 3, 4, 4], [.. corners[..2], new(2, 1e-6, 0), .. corners[2..], corners[0]]),
        ];
        Assert.All(faulty, curve =>
        {
            Assert.Throws<InvalidOperationException>(() => curve.SignedArea());
            Expect.Near(2, curve.SignedArea(1e-5), 1e-11);
        });
    }

    [Fact]
    public void A_periodic_curve_is_closed_though_its_knots_repeat_only_roughly()
    {
        Point3[] corners = [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 2, 0)], points = [.. corners, .. corners[..3]];
        var curve = new NurbsCurve(3, [.. Enumerable.Range(0, 11).Select(i => 1e7 + 0.1 * i)], points);
        Expect.Near(new NurbsCurve(KnotVector.Uniform(3, 7), points).SignedArea(), curve.SignedArea(), 1e-7);
        Assert.True(curve.Flatten(1e-3).ToCurve().IsClosed);
    }

    [Fact]
    public void Rounding_does_not_choose_the_front_of_a_distant_wall() => Assert.All(Enumerable.Range(1, 30), step =>
    {
        var along = new Vec3(Math.Cos(0.05 * step), Math.Sin(0.05 * step), 0);
        var window = Conics.Ellipse(new(5e5, 4e6, 3), along + 0.3 * Vec3.UnitZ, Vec3.UnitZ - 0.3 * along);
        Expect.Near(-1.09 * Math.PI, window.SignedArea(), 1e-7);
    });
}
