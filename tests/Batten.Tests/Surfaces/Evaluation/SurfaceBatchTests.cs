namespace Batten.Tests.Evaluation;

public class SurfaceBatchTests
{
    [Fact]
    public void Grids_and_scattered_batches_have_the_bits_of_single_calls() => SampleSurfaces.Any.Check(surface =>
    {
        var random = new Random(surface.Points.Length);
        double[] us = surface.KnotsU.Probes();
        var more = Enumerable.Range(0, random.Next(200)).Select(_ => surface.DomainV.At(random.NextDouble()));
        double[] vs = [.. surface.KnotsV.Probes(), .. more];
        if (random.Next(4) > 0)
            Array.Sort(vs);

        double[] allU = [.. us.SelectMany(u => vs.Select(_ => u))], allV = [.. us.SelectMany(_ => vs)];
        var sentinel = new Point3(7, 7, 7);
        Point3[] grid = [.. allU.Select(_ => Point3.Origin), sentinel], scattered = [.. grid];
        surface.GridAt(us, vs, grid);
        surface.Transform(Transform3.Identity).PointsAt(allU, allV, scattered);
        Point3[] expected = [.. allU.Zip(allV, surface.PointAt), sentinel];
        Assert.True(expected.SequenceEqual(grid));
        Assert.True(expected.SequenceEqual(scattered));
    }, cases: 60);

    [Fact]
    public void Batches_of_normals_and_derivatives_have_the_bits_of_single_calls() => SampleSurfaces.Tame.Check(surface =>
    {
        double[] us = surface.KnotsU.Probes(), vs = surface.KnotsV.Probes();
        double[] allU = [.. us.SelectMany(u => vs.Select(_ => u))], allV = [.. us.SelectMany(_ => vs)];
        Point3[] expected = [.. allU.Zip(allV, surface.PointAt)], points = new Point3[allU.Length];
        Vec3[] vectors = [.. allU.Zip(allV, (u, v) => surface.NormalAt(u, v))];
        Check(found => surface.GridAndNormalsAt(us, vs, points, found));
        Check(found => surface.PointsAndNormalsAt(allU, allV, points, found));
        for (int order = 0; order <= 3; order++)
        {
            var orders =
                from total in Enumerable.Range(1, order) from l in Enumerable.Range(0, total + 1) select (K: total - l, L: l);
            vectors =
                [.. allU.Zip(allV).SelectMany(at => orders.Select(o => surface.DerivativeAt(at.First, at.Second, o.K, o.L)))];
            Check(found => surface.GridAndDerivativesAt(us, vs, order, points, found));
            Check(found => surface.PointsAndDerivativesAt(allU, allV, order, points, found));
        }

        void Check(Action<Vec3[]> batch)
        {
            var found = new Vec3[vectors.Length];
            Array.Clear(points);
            batch(found);
            Assert.True(expected.SequenceEqual(points));
            Assert.True(vectors.SequenceEqual(found));
        }
    }, cases: 12);

    [Fact]
    public void Threads_that_share_a_new_surface_get_the_same_points()
    {
        var knots = KnotVector.ClampedUniform(3, 30);
        var surface = SampleSurfaces.Draw(new Random(1), new(), knots, knots);
        double[] steps = [.. Enumerable.Range(0, 200).Select(i => i / 199.0)];
        double[] us = [.. steps.SelectMany(u => steps.Select(_ => u))], vs = [.. steps.SelectMany(_ => steps)];
        Point3[] grid = new Point3[us.Length], scattered = new Point3[us.Length];
        surface.Transform(Transform3.Identity).GridAtInParallel(steps, steps, grid);
        surface.Transform(Transform3.Identity).PointsAtInParallel(us, vs, scattered);
        Assert.True(us.Zip(vs, surface.PointAt).SequenceEqual(grid));
        Assert.True(grid.SequenceEqual(scattered));

        vs[30_000] = double.NaN;
        var error = Assert.Throws<ArgumentOutOfRangeException>(() => surface.PointsAtInParallel(us, vs, scattered));
        Assert.Contains("Parameter 30000 of v is NaN", error.Message);
    }

    [Theory]
    [InlineData(3, 4)]
    [InlineData(3, 500)]
    [InlineData(40, 60)]
    public void A_grid_wider_than_one_block_has_them_too(int degreeV, int countV)
    {
        var surface = SampleSurfaces.Draw(new Random(1), new(), KnotVector.Uniform(2, 4), KnotVector.Uniform(degreeV, countV));
        double[] us = [0.2, 1], vs = [.. Enumerable.Range(0, 5000).Select(j => j / 4999.0)];
        var grid = new Point3[2 * vs.Length];
        surface.GridAt(us, vs, grid);
        Assert.True(us.SelectMany(u => vs.Select(v => surface.PointAt(u, v))).SequenceEqual(grid));
    }

    [Fact]
    public void Warm_batches_allocate_nothing_even_at_poles()
    {
        var sphere = SampleSurfaces.Sphere;
        double[] steps = [.. Enumerable.Range(0, 21).Select(i => i / 10.0)];
        var (points, vectors) = (new Point3[21 * 21], new Vec3[9 * 21 * 21]);
        Expect.NoAllocation(() =>
        {
            sphere.GridAt(steps, steps, points);
            sphere.PointsAt(steps, steps, points);
            sphere.GridAndNormalsAt(steps, steps, points, vectors);
            sphere.PointsAndDerivativesAt(steps, steps, 3, points, vectors);
        });
    }

    [Fact]
    public void Empty_batches_and_parameters_just_outside_are_taken()
    {
        var (sphere, points) = (SampleSurfaces.Sphere, new Point3[2]);
        sphere.GridAt([], [1], []);
        sphere.GridAtInParallel(new double[1], default, default);
        sphere.PointsAtInParallel(default, default, default);
        sphere.GridAt([Math.BitIncrement(4), 0.5], [Math.BitIncrement(2)], points);
        Assert.All(points, point => Assert.Equal(new Point3(0, 0, 1), point));
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var (sphere, points) = (SampleSurfaces.Sphere, new Point3[4]);
        Refused("v = 2.1 is outside the domain [0, 2]", () => sphere.PointAt(1, 2.1));
        Refused("u = NaN", () => sphere.NormalAt(double.NaN, 1));
        Refused("Parameter 1 of u is 5", () => sphere.PointsAt([1, 5], [1, 1], points));
        Refused("Parameter 0 of v is -1", () => sphere.GridAt([1], [-1], points));
        Refused("2 values of u and 1 of v", () => sphere.PointsAt([1, 2], [1], points));
        Refused("room for 4 items; 6 are needed", () => sphere.GridAt([1, 2], [0, 1, 2], points));
        Refused("'normals' has room", () => sphere.PointsAndNormalsAt([1], [1], points, []));
        Refused("orderV is 0", () => sphere.DerivativeAt(1, 1, 0, 0));
        Refused("shares memory", () => sphere.PointsAt(
            [1], System.Runtime.InteropServices.MemoryMarshal.Cast<Point3, double>(points.AsSpan())[..1], points));

        static void Refused(string words, Action call) =>
            Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(call).Message);
    }
}
