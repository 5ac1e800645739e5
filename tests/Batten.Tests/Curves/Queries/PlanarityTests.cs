using CsCheck;

namespace Batten.Tests.Queries;

public class PlanarityTests
{
    [Fact]
    public void A_planar_curve_stays_planar_wherever_it_is_put() =>
        Gen.Select(Curves.Planar, Gen.OneOfConst(Sketches.Poses)).Check((flat, pose) =>
        {
            var curve = flat.Transform(pose);
            Assert.True(curve.TryGetPlane(out var plane));
            Assert.All(curve.Grid(3), t => Expect.Near(0, plane.SignedDistanceTo(curve.PointAt(t)), curve.Noise()));
            Expect.Near(1, plane.Normal.Length, 1e-15);
            Assert.True(plane.Normal.Z > -1e-12);
        }, cases: 300);

    [Fact]
    public void The_tolerance_is_a_distance_from_the_plane() => Assert.All(Sketches.Poses[..5], pose =>
    {
        var saddle =
            new NurbsCurve(KnotVector.Uniform(1, 4), [new(0, 0, 1e-3), new(1, 0, -1e-3), new(1, 1, 1e-3), new(0, 1, -1e-3)]);
        var curve = saddle.Transform(pose);
        Assert.Equal((false, false, true), (curve.IsPlanar(), curve.IsPlanar(0.99e-3), curve.IsPlanar(1.01e-3)));
    });

    [Theory]
    [InlineData(0, 0, 0, 0, 0, 1)]
    [InlineData(3, 4, 0, 0, 0, 1)]
    [InlineData(3, 0, 4, -0.8, 0, 0.6)]
    [InlineData(0, 0, 2, 0, 1, 0)]
    public void Points_and_straight_curves_get_the_plane_nearest_to_level(
        double x, double y, double z, double nx, double ny, double nz)
    {
        Assert.True(new NurbsCurve(1, [0, 0, 1, 1], [Point3.Origin, new(x, y, z)]).TryGetPlane(out var plane));
        Expect.Near(new Vec3(nx, ny, nz), plane.Normal, 1e-15);
    }

    [Fact]
    public void A_control_point_that_shapes_nothing_does_not_count() =>
        Assert.True(
            new NurbsCurve(1, [0, 0, 1, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(5, 5, 5), new(1, 1, 0), new(0, 1, 0)])
                .IsPlanar());

    [Fact]
    public void A_level_curve_is_planar_even_if_its_size_overflows() =>
        Assert.True(Curves.Bezier((-1e308, 0), (1e308, 0)).IsPlanar());
}
