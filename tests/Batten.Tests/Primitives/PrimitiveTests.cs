using System.Globalization;

namespace Batten.Tests.Primitives;

public class PrimitiveTests
{
    [Theory]
    [InlineData(1e-200)]
    [InlineData(1)]
    [InlineData(1e200)]
    public void Lengths_survive_the_range_of_doubles(double scale) =>
        Expect.Near(7, (scale * new Vec3(2, 3, 6)).Length / scale, 2e-15);

    [Fact]
    public void A_quarter_turn_is_exact() =>
        Assert.Equal(new Point3(-2, 1, 3), Transform3.Rotation(new Vec3(0, 0, 5), Math.PI / 2).Apply(new Point3(1, 2, 3)));

    [Fact]
    public void Transforms_compose_in_order_and_invert()
    {
        var map = Transform3.Scaling(2, -3, 4).Then(Transform3.Translation(new Vec3(1, 1, 1)));
        Assert.Equal(new Point3(3, -2, 5), map.Apply(new Point3(1, 1, 1)));

        map = map.Then(Transform3.Rotation(new Vec3(1, 2, 3), 0.7));
        Expect.Near(new Point3(5, 6, 7), map.Inverse().Apply(map.Apply(new Point3(5, 6, 7))), 1e-14);
        Assert.Throws<InvalidOperationException>(() => Transform3.Scaling(1, 1, 0).Inverse());
    }

    [Fact]
    public void An_interval_reaches_its_ends_exactly()
    {
        var interval = new Interval(0.1, 0.30000000000000004);
        Assert.Equal((interval.Start, interval.End), (interval.At(0), interval.At(1)));
    }

    [Fact]
    public void Numbers_print_the_same_in_every_culture()
    {
        var before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        var point = new Point3(0.5, 1, 2);
        string[] texts = [point.ToString(), $"{point:F1}", string.Format(commas, "{0:F1}", point - Point3.Origin)];
        CultureInfo.CurrentCulture = before;
        Assert.Equal(["(0.5, 1, 2)", "(0.5, 1.0, 2.0)", "(0.5, 1.0, 2.0)"], texts);
    }
}
