namespace Batten.Tests.Construction;

public class LinesTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(32)]
    [InlineData(33)]
    public void A_polyline_has_vertex_i_at_parameter_i(int count)
    {
        Point3[] vertices = [.. Enumerable.Range(0, count).Select(i => new Point3(i * i, -i, i % 3))];
        var polyline = Lines.Polyline(vertices);
        Assert.Equal(new Interval(0, count - 1), polyline.Domain);
        Assert.All(vertices, (vertex, i) => Expect.Near(vertex, polyline.PointAt(i), polyline.Noise()));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(-0.41421356237309515)]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(-3)]
    [InlineData(1000)]
    public void A_bulge_is_the_height_of_its_arc_over_half_the_chord(double bulge)
    {
        var curve = Lines.Polyline([new(-3, 0, 0), new(-1, 0, 0), new(1, 0, 0), new(1, 0, 0)], [0, bulge, 1], Vec3.UnitZ);
        var center = new Point3(0, (1 / bulge - bulge) / 2, 0);
        Expect.Near(new(-1.5, 0, 0), curve.PointAt(0.75), 1e-15);
        Expect.Near(new(0, -bulge, 0), curve.PointAt(1.5), 1e-14 * Math.Abs(bulge));
        Expect.Near(new(1, 0, 0), curve.PointAt(2.5), 1e-15);
        double radius = double.Hypot(1, center.Y);
        Assert.All(
            curve.Grid(5).Where(t => t >= 1), t => Expect.Near(radius, curve.PointAt(t).DistanceTo(center), 1e-14 * radius));
    }

    [Fact]
    public void A_tiny_bulge_keeps_its_digits() =>
        Expect.Near(1e-200, Lines.Polyline([new(-1, 0, 0), new(1, 0, 0)], [1e-200], -Vec3.UnitZ).PointAt(0.5).Y, 1e-214);

    [Fact]
    public void Bulges_that_are_all_zero_give_degree_one() =>
        Assert.Equal(1, Lines.Polyline([new(0, 0, 0), new(1, 0, 0), new(1, 1, 0)], [0, -0.0], Vec3.UnitZ).Degree);

    [Fact]
    public void What_is_no_polyline_is_refused_with_the_cause()
    {
        Point3[] upright = [Point3.Origin, new(0, 0, 1)];
        Assert.Contains("Too few points: 1", Assert.Throws<ArgumentException>(() => Lines.Polyline(upright.AsSpan(1))).Message);
        Assert.Contains("2 bulges", Assert.Throws<ArgumentException>(() => Lines.Polyline(upright, [1, 1], Vec3.UnitX)).Message);
        Assert.Contains(
            "along the normal", Assert.Throws<ArgumentException>(() => Lines.Polyline(upright, [1], Vec3.UnitZ)).Message);
    }
}
