namespace Batten.Tests;

public class TessellatingTests
{
    private static readonly NurbsCurve Circle = Conics.Circle(Point3.Origin, 1);

    private static readonly NurbsSurface Sphere = Revolve(new NurbsCurve(
        2, [0, 0, 0, 1, 1, 2, 2, 2], [new(0, -1, 0), new(1, -1, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)],
        [1, Math.Sqrt(0.5), 1, Math.Sqrt(0.5), 1]));

    [Fact]
    public void A_plane_is_two_triangles_whatever_its_knots_weights_and_outline()
    {
        var random = new Random(1);
        var knots = KnotVector.ClampedUniform(3, 12);
        var mesh = new NurbsSurface(
            knots, knots, Net(12, 12, (i, j) => new(i * i * (1 + j / 11.0), 3 * j, j + 7)),
            [.. Enumerable.Range(0, 144).Select(_ => 1 + random.NextDouble())]).Tessellate(1e-6);
        Assert.Equal(2, mesh.TriangleCount);
        Point3[] corners = [new(0, 0, 7), new(0, 33, 18), new(121, 0, 7), new(242, 33, 18)];
        Assert.Equal(corners, mesh.Vertices.ToArray().OrderBy(p => p.X + p.Y));
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(1e-5)]
    public void A_cylinder_has_long_triangles_and_no_more_than_twice_the_fewest(double tolerance)
    {
        var mesh = Revolve(Polyline((1, 0), (1, 30), (1, 100))).Tessellate(tolerance);
        Assert.All(mesh.Vertices.ToArray(), point => Expect.Near(50, Math.Abs(point.Z - 50), 1e-12));
        double fewest = 2 * Math.PI / Math.Acos(1 - tolerance);
        Assert.InRange(mesh.TriangleCount, fewest, 2 * fewest);
        Assert.Equal(0, mesh.EulerCharacteristic());
    }

    [Theory]
    [InlineData(1e6, 180, 0, 1)]
    [InlineData(10, 28, 0, 1)]
    [InlineData(10, 5, 0, 1)]
    [InlineData(0.003, 28, 0, 1)]
    [InlineData(0.01, 28, 1e8, 1)]
    [InlineData(0.01, 28, 0, 1e150)]
    [InlineData(0.01, 28, 0, 1e-150)]
    public void A_sphere_is_closed_and_within_both_limits(double tolerance, double degrees, double offset, double radius)
    {
        var placement = Transform3.Rotation(new(1, 2, 3), 1).Then(Transform3.Scaling(radius))
            .Then(Transform3.Translation(new(offset, 0, 0)));
        var placed = Sphere.Transform(placement)
            .Tessellate(tolerance * radius, new() { Angle = double.DegreesToRadians(degrees) });
        var mesh = new Mesh(
            [.. placed.Vertices.ToArray().Select(p => Point3.Origin + (p - placement.Origin) / radius)],
            placed.Wedges, placed.TriangleWedges);
        Assert.True(mesh.IsClosed);
        Assert.Equal(2, mesh.EulerCharacteristic());
        Assert.InRange(mesh.GreatestTurn(), 0, degrees);
        Assert.All(mesh.Samples(), point => Assert.InRange(point.DistanceTo(default), 1 - tolerance, 1 + 1e-7));
        Assert.All(mesh.Normals(), normal => Assert.InRange(normal.Length, 1e-5, 4));
        Assert.All(mesh.Wedges.ToArray(), wedge => Expect.Near(mesh.Vertices[wedge.Vertex] - Point3.Origin, wedge.Normal, 1e-3));
    }

    [Theory]
    [InlineData(1, 0.1)]
    [InlineData(-1, 0.1)]
    [InlineData(-1, 0.004)]
    public void A_torus_is_closed_and_faces_outward_whichever_way_its_normal_points(int sense, double tolerance)
    {
        var torus = Revolve(Circle.Transform(Transform3.Scaling(0.5, 0.5 * sense, 1).Then(Transform3.Translation(new(3, 0, 0)))));
        var mesh = torus.Tessellate(tolerance);
        Assert.True(mesh.IsClosed);
        Assert.Equal(0, mesh.EulerCharacteristic());
        Assert.InRange(mesh.GreatestTurn(), 0, 28);
        Expect.Near(1.5 * Math.PI * Math.PI, mesh.Volume(), 6 * Math.PI * Math.PI * tolerance);
        Assert.All(mesh.Samples(), p => Expect.Near(0.5, double.Hypot(double.Hypot(p.X, p.Y) - 3, p.Z), tolerance));
        Assert.All(mesh.Wedges.ToArray(), wedge =>
        {
            Expect.Near(torus.PointAt(wedge.U, wedge.V), mesh.Vertices[wedge.Vertex], 1e-12);
            Expect.Near(sense * torus.NormalAt(wedge.U, wedge.V), wedge.Normal, 1e-9);
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_crease_shares_its_vertices_and_keeps_a_normal_for_each_side(bool repeatsRows)
    {
        var profile = repeatsRows
            ? Polyline((0, 0), (0, 0), (2, 0), (2, 0), (2, 5), (0, 6))
            : Polyline((0, 0), (2, 0), (2, 5), (0, 6));
        var mesh = Revolve(profile).Tessellate(0.01);
        Assert.True(mesh.IsClosed);
        Assert.Equal(2, mesh.EulerCharacteristic());
        var normals = mesh.Normals();
        Assert.All(normals, normal => Assert.InRange(normal.Length, 0.01, 10));
        Assert.All(Enumerable.Range(0, mesh.Triangles.Length), i =>
            Expect.Near(normals[i / 3].Normalized(), mesh.Wedges[mesh.TriangleWedges[i]].Normal, 0.15));
    }

    [Fact]
    public void Poles_and_seams_that_a_file_has_rounded_are_closed()
    {
        var random = new Random(1);
        Point3[] points =
            [.. Sphere.Points.ToArray().Select(p => p + 2e-10 * new Vec3(random.NextDouble(), random.NextDouble(), 0))];
        var mesh = new NurbsSurface(Sphere.KnotsU, Sphere.KnotsV, points, Sphere.Weights).Tessellate(0.01);
        Assert.True(mesh.IsClosed);
        Assert.All(mesh.Wedges.ToArray(), wedge => Expect.Near(mesh.Vertices[wedge.Vertex] - Point3.Origin, wedge.Normal, 1e-3));
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    public void A_discontinuity_is_not_bridged_and_a_full_knot_alone_is_no_crack(double height, int pieces)
    {
        var points = Net(4, 2, (i, j) => new((i + 1) / 2, j, i < 2 ? 2 : height));
        var mesh = new NurbsSurface(1, 1, [0, 0, 1, 1, 2, 2], [0, 0, 1, 1], points).Tessellate(0.01);
        Assert.Equal((4, pieces), (mesh.TriangleCount, mesh.EulerCharacteristic()));
        Assert.All(mesh.Normals(), normal => Assert.Equal(Vec3.UnitZ, normal));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_surface_with_no_area_has_no_triangles(double size)
    {
        var line = new NurbsSurface(2, 1, [0, 0, 0, 1, 1, 1], [0, 0, 1, 1], Net(3, 2, (i, j) => new(size * (i + j), 0, 0)));
        Assert.Equal(0, line.Tessellate(1e-4).TriangleCount);
    }

    [Fact]
    public void A_narrow_spike_is_found_and_refines_only_its_surroundings()
    {
        var knots = KnotVector.ClampedUniform(3, 60);
        var surface = new NurbsSurface(knots, knots, Net(60, 60, (i, j) => new(i, j, (i, j) == (17, 41) ? 3 : 0)));
        var mesh = surface.Tessellate(0.01);
        Expect.Near(4.0 / 3, mesh.Bounds.Max.Z, 0.01);
        Assert.Equal(1, mesh.EulerCharacteristic());
        Assert.InRange(mesh.GreatestTurn(), 0, 28);
        Assert.InRange(mesh.Vertices.ToArray().Count(point => point.DistanceTo(new(17, 41, 0)) > 4), 4, 100);
    }

    [Fact]
    public void A_height_field_is_within_the_tolerance_both_ways_and_has_no_cracks() => Property.Seeds.Check(seed =>
    {
        // With x and y the parameters, each point of the mesh knows a point of the surface to start from.
        var random = new Random(seed);
        KnotVector u = KnotVector.Uniform(random.Next(2, 6), 7), v = KnotVector.ClampedUniform(random.Next(2, 6), 7);
        var surface = new NurbsSurface(u, v, Net(7, 7, (i, j) => new(u.Greville(i), v.Greville(j), 0.2 * random.NextDouble())));
        var mesh = surface.Tessellate(0.003);
        Assert.Equal(1, mesh.EulerCharacteristic());
        Assert.InRange(mesh.GreatestTurn(), 0, 28);
        mesh.ExpectNear(Samples(surface, random, 300), 0.003);
        Assert.All(mesh.Samples(), point =>
        {
            var foot = surface.PointAt(point.X, point.Y);
            var step = (point - foot).Across(surface.NormalAt(point.X, point.Y));
            var nearer = surface.PointAt(
                Math.Clamp(foot.X + step.X, u.Domain.Start, u.Domain.End),
                Math.Clamp(foot.Y + step.Y, v.Domain.Start, v.Domain.End));
            Expect.Near(nearer, point, 0.003);
        });
    }, cases: 6);

    [Theory]
    [InlineData(1, 0)]
    [InlineData(10, 1e6)]
    [InlineData(1e4, 0)]
    [InlineData(1e12, 0)]
    public void A_tangled_surface_is_within_the_tolerance(double weightRatio, double offset) => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        KnotVector u = RandomKnots(random, offset), v = RandomKnots(random, offset);
        var points = Net(
            u.BasisCount, v.BasisCount, (_, _) => new(offset + random.NextDouble(), random.NextDouble(), random.NextDouble()));
        var surface = new NurbsSurface(u, v, points, [.. points.Select(_ => Math.Pow(weightRatio, random.NextDouble()))]);
        var mesh = surface.Tessellate(0.02, new() { Angle = Math.PI / 2 });
        mesh.ExpectNear(Samples(surface, random, 200), 0.02);
        Assert.Equal(Pieces(u) * Pieces(v), mesh.EulerCharacteristic());

        static int Pieces(KnotVector knots) =>
            1 + knots.Spans.Skip(1).Count(span => knots.MultiplicityOf(knots[span]) > knots.Degree);
    }, cases: 8);

    [Theory]
    [InlineData(2e12)]
    [InlineData(1e24)]
    [InlineData(1e40)]
    [InlineData(1e-30)]
    public void A_patch_whose_weights_are_too_far_apart_is_refused(double weight)
    {
        var points = Net(3, 2, (i, j) => new(i, j, i * j));
        var surface = new NurbsSurface(1, 1, [0, 0, 3, 4, 4], [5, 5, 6, 6], points, [1, 1, 1, 1, weight, 1]);
        var refusal = Assert.Throws<InvalidOperationException>(() => surface.Tessellate(0.02));
        Assert.Contains("patch from u = 3, v = 5", refusal.Message);
        Assert.Contains("at most 1e12", refusal.Message);
    }

    [Fact]
    public void Weights_may_be_far_apart_in_different_patches()
    {
        var points = Net(4, 2, (i, j) => new(i, j, i % 2));
        double[] weights = [1, 1, 1e10, 1e10, 1e20, 1e20, 1e30, 1e30];
        var surface = new NurbsSurface(1, 1, [0, 0, 1, 2, 3, 3], [0, 0, 1, 1], points, weights);
        Assert.Equal(6, surface.Tessellate(0.02).TriangleCount);
    }

    [Theory]
    [InlineData(1e-9, 0.5)]
    [InlineData(0.1, 1e-4)]
    public void A_mesh_past_the_limit_is_refused_before_it_is_made(double tolerance, double angle)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var refusal = Assert.Throws<InvalidOperationException>(() => Sphere.Tessellate(tolerance, new() { Angle = angle }));
        Assert.Contains("the limit is 10,000,000", refusal.Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50_000_000);
    }

    [Fact]
    public void Bad_arguments_and_cancellation_stop_the_work()
    {
        Assert.All([0, -1, double.NaN, 1e-14],
            tolerance => Assert.Throws<ArgumentOutOfRangeException>(() => Sphere.Tessellate(tolerance)));
        var refusal = Assert.Throws<ArgumentOutOfRangeException>(() => new TessellationOptions { Angle = 28 });
        Assert.Contains("radians", refusal.Message);
        Assert.Throws<OperationCanceledException>(() => Sphere.Tessellate(0.1, new() { CancellationToken = new(true) }));
    }

    private static Point3[] Net(int countU, int countV, Func<int, int, Point3> point) =>
        [.. Enumerable.Range(0, countU * countV).Select(k => point(k / countV, k % countV))];

    private static NurbsCurve Polyline(params (double X, double Y)[] points) =>
        new(KnotVector.ClampedUniform(1, points.Length), [.. points.Select(point => new Point3(point.X, point.Y, 0))]);

    // The profile's x is the radius, and its y the height.
    private static NurbsSurface Revolve(NurbsCurve profile) => new(
        Circle.Knots, profile.Knots,
        Net(9, profile.Points.Length, (i, j) =>
            new(profile.Points[j].X * Circle.Points[i].X, profile.Points[j].X * Circle.Points[i].Y, profile.Points[j].Y)),
        [.. Circle.Weights.ToArray().SelectMany(around => profile.Weights.ToArray().Select(along => around * along))]);

    private static KnotVector RandomKnots(Random random, double start)
    {
        int degree = random.Next(1, 5);
        double[] knots = new double[2 * degree + 4];
        for (int i = 0; i < knots.Length; i++)
            knots[i] = start += i == degree + 1 ? 1 : random.GetItems([0, 0, 1e-4, 1, 1], 1)[0];
        return new KnotVector(degree, knots);
    }

    // Extreme weights press most of a patch against its edges, so half of the samples crowd there.
    private static IEnumerable<Point3> Samples(NurbsSurface surface, Random random, int count)
    {
        return Enumerable.Range(0, count).Select(_ => surface.PointAt(Parameter(surface.KnotsU), Parameter(surface.KnotsV)));

        double Parameter(KnotVector knots)
        {
            double fraction = Math.Pow(random.NextDouble(), random.Next(2) == 0 ? 1 : 15);
            var span = knots.IntervalOf(knots.Spans[random.Next(knots.Spans.Count)]);
            return span.At(random.Next(2) == 0 ? fraction : 1 - fraction);
        }
    }
}
