namespace Batten.Tests.Evaluation;

public class CuttingTriangleTests
{
    [Fact]
    public void A_quarter_circle_is_cut_as_on_paper()
    {
        var triangle = Curves.UnitCircle.CutCornersAt(0.5);
        Assert.Equal([1, 1.5], triangle.Weights(1).ToArray());
        Assert.Equal([0.5, 2.0 / 3], triangle.Ratios(1).ToArray());
        Assert.Equal([0.6], triangle.Ratios(2).ToArray());
        Expect.Near(new Point3(0.6, 0.8, 0), triangle.Point, 2e-16);
        Assert.Throws<ArgumentOutOfRangeException>(() => triangle.Ratios(0).Length);
    }

    [Fact]
    public void Each_point_cuts_a_side_before_it_in_its_ratio() => Curves.Any.WithParameters().Check((curve, parameters) =>
    {
        var triangle = curve.CutCornersAt(parameters[0]);
        Assert.Equal(curve.Points.Slice(triangle.Span - curve.Degree, curve.Degree + 1), triangle.Points(0));
        for (int level = 1; level <= curve.Degree; level++)
        {
            var before = triangle.Points(level - 1);
            for (int i = 0; i < before.Length - 1; i++)
            {
                Assert.InRange(triangle.Ratios(level)[i], 0, 1);
                Expect.Near(
                    Point3.Lerp(before[i], before[i + 1], triangle.Ratios(level)[i]), triangle.Points(level)[i], curve.Noise());
            }
        }
    });
}
