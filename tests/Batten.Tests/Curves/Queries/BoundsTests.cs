namespace Batten.Tests.Queries;

public class BoundsTests
{
    [Fact]
    public void The_box_holds_every_sample_and_little_more() => Disguises.Hard.Check(curve =>
    {
        Box3 box = curve.Bounds(), sampled = Box3.Around([.. curve.Traces(600).SelectMany(trace => trace)]);
        AssertSame(box, box.Union(sampled), 4 * curve.Noise());
        AssertSame(box, sampled, 1e-3 * curve.Size());
    });

    [Fact]
    public void Rewriting_or_reversing_a_curve_keeps_its_box() => Disguises.Hard.Check(curve =>
        Assert.All([.. curve.Rewritten(), curve.Reverse()], other =>
            AssertSame(curve.Bounds(), other.Bounds(), 4 * curve.Noise())));

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1)]
    [InlineData(1e200)]
    public void A_tilted_ellipse_has_the_box_of_its_closed_form(double size)
    {
        Vec3 x = size * new Vec3(3, 1, 2), y = size * new Vec3(-1, 2, 0.5);
        var reach = new Vec3(double.Hypot(x.X, y.X), double.Hypot(x.Y, y.Y), double.Hypot(x.Z, y.Z));
        AssertSame(new(Point3.Origin - reach, Point3.Origin + reach), Conics.Ellipse(Point3.Origin, x, y).Bounds(), 1e-14 * size);
    }

    [Theory]
    [InlineData(1e-40)]
    [InlineData(1e40)]
    public void An_extreme_in_a_sliver_of_the_parameters_is_found(double ratio) =>
        Expect.Near(1, Curves.Bezier((0, 0), (1, 2), (2, 0)).Crowded(ratio).Bounds().Max.Y, 1e-14);

    [Fact]
    public void A_circle_has_an_exact_box() => Assert.Equal(new Box3(new(-1, -1, 0), new(1, 1, 0)), Curves.UnitCircle.Bounds());

    private static void AssertSame(Box3 expected, Box3 actual, double tolerance)
    {
        Expect.Near(expected.Min, actual.Min, tolerance);
        Expect.Near(expected.Max, actual.Max, tolerance);
    }
}
