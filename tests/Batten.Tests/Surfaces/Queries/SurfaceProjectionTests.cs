using Batten.Tests.Construction;

namespace Batten.Tests;

public class SurfaceProjectionTests
{
    private static readonly NurbsSurface Torus = ElementarySurfaces.Torus(Point3.Origin, Vec3.UnitZ, 4, 1);

    [Fact]
    public void No_sample_and_no_local_minimum_is_nearer_than_the_closest_point() => SampleSurfaces.Any.Check(surface =>
    {
        var hull = Box3.Around(surface.Points);
        var random = new Random(surface.Points.Length);
        double allowed = 4 * Accuracy.Within(hull);
        var samples = surface.Pairs(60).Select(at => (at.U, at.V, Point: surface.PointAt(at.U, at.V))).ToArray();
        foreach (double spread in new[] { 0, 1e-9, 1e-3, 0.3, 5 })
        {
            var target = random.GetItems(samples, 1)[0].Point + spread * hull.Size.Length * Made.Draw(random);
            var found = surface.ClosestPoint(target);
            Assert.Equal(found.Point.DistanceTo(target), found.Distance, allowed);
            foreach (var (u, v, _) in samples.OrderBy(sample => sample.Point.DistanceTo(target)).Take(6))
                Assert.InRange(found.Distance, 0, LocalProjection.From(surface, target, u, v).Distance + allowed);
        }
    });

    [Fact]
    public void The_point_is_at_the_parameters() => SampleSurfaces.Of(new() { MaxDegree = 4, Jumps = true }).Check(surface =>
    {
        var found = surface.ClosestPoint(Point3.Origin + Made.Draw(new Random(surface.Points.Length)));
        Assert.InRange(surface.PointAt(found.U, found.V).DistanceTo(found.Point), 0, 1e-11);
    });

    [Theory]
    [InlineData(0)]
    [InlineData(1e-13)]
    [InlineData(1e-7)]
    [InlineData(1e-3)]
    public void A_sphere_is_right_at_and_beside_its_center_poles_and_seam(double shift)
    {
        var random = new Random(1);
        Point3[] places = [new(0, 0, 0), new(0, 0, 1), new(0, 0, -1), new(0, 0, 3), new(0, 0, -0.5), new(1, 0, 0), new(2, 0, 1)];
        foreach (var target in places.SelectMany(place => Enumerable.Range(0, 8).Select(_ => place + shift * Made.Draw(random))))
        {
            var found = SampleSurfaces.Sphere.ClosestPoint(target);
            double radius = target.DistanceTo(Point3.Origin);
            Assert.Equal(Math.Abs(radius - 1), found.Distance, 1e-12);
            if (radius > 0.1 && shift != 1e-7)
                Assert.InRange(found.Point.DistanceTo(Point3.Origin + (target - Point3.Origin) / radius), 0, 1e-11);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(1e-4)]
    [InlineData(2)]
    public void A_torus_is_right_at_and_beside_its_axis_and_its_spine(double shift)
    {
        var random = new Random(2);
        for (int k = 0; k < 20; k++)
        {
            var place = k % 2 == 0 ? new Point3(0, 0, k / 4.0) : new Point3(4 * Math.Cos(k), 4 * Math.Sin(k), 0);
            var target = place + shift * Made.Draw(random);
            double expected = Math.Abs(double.Hypot(double.Hypot(target.X, target.Y) - 4, target.Z) - 1);
            Assert.Equal(expected, Torus.ClosestPoint(target).Distance, 1e-11);
        }
    }

    [Fact]
    public void Just_beyond_a_slanted_edge_the_distance_is_that_to_the_edge()
    {
        var slanted = QueryShapes.Bilinear(new(0, 0, 0), new(3, 1, 0), new(1, 0, 0), new(5, 1, 0)).ElevateDegree(1, 1);
        for (double x = 0.01; x < 1; x += 0.01)
            Assert.All([1e-8, 1e-10], gap => Assert.Equal(gap, slanted.ClosestPoint(new Point3(x, -gap, 0)).Distance, 1e-13));
    }

    [Fact]
    public void A_search_allocates_nothing()
    {
        Search();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Search();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        static void Search()
        {
            Torus.ClosestPoint(new Point3(1, 2, 3));
            LocalProjection.From(Torus, new Point3(1, 2, 3), 0.1, 0.1);
        }
    }

    [Fact]
    public void The_local_form_leaves_a_pole_on_the_right_meridian_and_keeps_its_own_at_the_pole()
    {
        var sphere = SampleSurfaces.Sphere;
        foreach (var (u, v) in new[] { (2.3, 1e-7), (1.6, 0.4), (3.4, 1e-3) })
            Assert.InRange(LocalProjection.From(sphere, sphere.PointAt(u, v), 0.3, 0).Distance, 0, 1e-14);
        Assert.Equal(0.3, LocalProjection.From(sphere, new Point3(0, 0, -1), 0.3, 0).U);
    }

    [Fact]
    public void The_local_form_crosses_knots_and_settles_on_a_crease()
    {
        var roof = new NurbsSurface(
            1, 1, [0, 0, 1, 2, 2], [0, 0, 1, 2, 3, 3],
            [.. Enumerable.Range(0, 12).Select(k => new Point3(k / 4 - 1, k % 4, k / 4 == 1 ? 1 : 0))]);
        var found = LocalProjection.From(roof, new Point3(0.1, 2.5, 3), 0.2, 0.2);
        Assert.Equal(1, found.U);
        Assert.Equal(2.5, found.V, 1e-14);
    }
}
