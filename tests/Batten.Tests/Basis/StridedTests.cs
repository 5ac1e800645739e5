namespace Batten.Tests.Basis;

/// <summary>What a surface does along one direction of its net gives the bits that a curve gets.</summary>
public class StridedTests
{
    private const int Stride = 3;

    [Fact]
    public void A_column_changes_basis_as_a_curve_does() => Curves.Tame.Check(curve =>
    {
        var raised = curve.Clamp().ElevateDegree();
        curve = curve.Clamp();
        Strided<Point3> points = Column<Point3>(new Point3[raised.Points.Length]);
        Strided<double> weights = Column<double>(new double[raised.Points.Length]);
        ChangeOfBasis.Apply(curve.Knots, Column(curve.Points), Column(curve.Weights), raised.Knots, points, weights);
        for (int i = 0; i < points.Length; i++)
            Assert.Equal((raised.Points[i], raised.Weights[i]), (points[i], weights[i]));
    });

    [Fact]
    public void A_column_gives_the_Bezier_points_that_knot_insertion_gives() => Curves.Tame.Check(curve =>
    {
        int span = curve.Knots.Spans[^1];
        var local = new Homogeneous[curve.Degree + 1];
        curve.Polygon.Localize(span, Point3.Origin, local);
        var column = Column<Homogeneous>(local);
        Blossom.ToBezier(curve.Knots, span, curve.Knots.IntervalOf(span), column);
        var expected = curve.SplitIntoBeziers()[^1];
        for (int i = 0; i < column.Length; i++)
            Expect.Near(expected.Points[i], Point3.Origin + column[i].Projected, curve.Noise());
    });

    private static Strided<T> Column<T>(ReadOnlySpan<T> items)
    {
        var net = new T[Stride * items.Length];
        for (int i = 0; i < items.Length; i++)
            net[Stride * i + 1] = items[i];
        return new Strided<T>(net.AsSpan(1), items.Length, Stride);
    }
}
