namespace Batten.Tests.Evaluation;

public class UnderflowTests
{
    [Theory]
    [InlineData(1e-250, 1e-40)]
    [InlineData(1e-200, 1e-90)]
    public void A_tiny_curve_with_uneven_weights_is_measured_like_a_large_one(double size, double light)
    {
        NurbsCurve tiny = Weighted(size, light), large = Weighted(1, light);
        Expect.Near(0, (tiny.TangentAt(0) - new Vec3(0.8, 0.6, 0)).Length, 1e-15);
        Expect.Near(0, (tiny.DerivativeAt(0) / size - new Vec3(12, 9, 0)).Length, 1e-13);
        Expect.Near(large.CurvatureAt(0), tiny.CurvatureAt(0) * size, 1e-14);
        Expect.Near(large.ClosestPoint(new(1, 2, 0)).Distance, tiny.ClosestPoint(new(size, 2 * size, 0)).Distance / size, 1e-13);
    }

    [Theory]
    [InlineData(1e-250, 1e-60)]
    [InlineData(1e-250, 1e-90)]
    [InlineData(1e-120, 1e-200)]
    public void Where_weighted_coordinates_underflow_only_points_are_given(double size, double light)
    {
        var curve = Weighted(size, light);
        Action[] requests =
        [
            () => curve.TangentAt(0), () => curve.CurvatureAt(0), () => curve.DerivativeAt(0),
            () => curve.ClosestPoint(Point3.Origin), () => curve.SelfIntersect(1e-9 * size),
        ];
        Assert.All(
            requests, request => Assert.Contains("too far apart", Assert.Throws<InvalidOperationException>(request).Message));
        Expect.Near(2, curve.PointAt(0.5).X / size, 1e-14);
    }

    private static NurbsCurve Weighted(double size, double light) =>
        new NurbsCurve(3, [0, 0, 0, 0, 1, 1, 1, 1], [default, new(4, 3, 0), new(5, 6, 1), new(2, 8, 3)], [light, light, light, 1])
            .Transform(Transform3.Scaling(size));
}
