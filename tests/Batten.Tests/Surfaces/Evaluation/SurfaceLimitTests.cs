namespace Batten.Tests.Evaluation;

public class SurfaceLimitTests
{
    [Fact]
    public void A_saddle_has_its_derivatives_and_curvature()
    {
        var saddle = new NurbsSurface(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 1)]);
        Assert.Equal(new Point3(0.5, 0.25, 0.125), saddle.PointAt(0.5, 0.25));
        Assert.Equal(new Vec3(1, 0, 0.25), saddle.DerivativeAt(0.5, 0.25, 1, 0));
        Assert.Equal(Vec3.UnitZ, saddle.NormalAt(0, 0));
        Assert.Equal(-1, saddle.CurvatureAt(0, 0).Gaussian, 1e-15);
    }
}
