namespace Batten.Tests;

/// <summary>The oracle is a fine mesh, searched by brute force, which shares no search with the queries.</summary>
public class BodyQueryTests
{
    private const double Fine = 0.004;

    private static readonly Transform3 Tumbled = Transform3.Rotation(new(1, 2, 3), 1)
        .Then(Transform3.Translation(new(50, 0, -7)));

    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void Closest_points_and_sides_agree_with_a_fine_mesh(string name)
    {
        var body = TestBodies.Known[name].Make();
        var mesh = body.Tessellate(Fine).Mesh;
        var random = new Random(name.Length);
        var (center, size) = (mesh.Bounds.Center, mesh.Bounds.Size);
        for (int trial = 0; trial < 12; trial++)
        {
            // Every third point is on an axis of symmetry, and so often on a seam.
            var point = center + new Vec3(Spread(size.X), trial % 3 == 0 ? 0 : Spread(size.Y), Spread(size.Z));
            double distance = MeshOracle.DistanceTo(mesh, point);
            Assert.Equal(distance, body.ClosestPoint(point).Distance, Fine);
            if (distance > Fine)
                Assert.Equal(MeshOracle.Encloses(mesh, point)
                    ? PointLocation.Inside : PointLocation.Outside, body.Locate(point, 1e-9));
            Assert.Equal(PointLocation.OnBoundary, body.Locate(body.ClosestPoint(point).Point, 1e-9));
        }

        double Spread(double length) => 1.3 * length * (random.NextDouble() - 0.5);
    }

    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void Bounds_are_those_of_a_fine_mesh(string name)
    {
        var body = TestBodies.Known[name].Make();
        var mesh = body.Tessellate(Fine).Mesh;
        foreach (var placement in new[] { Transform3.Identity, Tumbled })
        {
            Box3 tight = body.Bounds(placement), meshed = mesh.Transform(placement).Bounds;
            foreach (var (x, y, z) in new[] { tight.Max - meshed.Max, meshed.Min - tight.Min })
                Assert.All([x, y, z], margin => Assert.InRange(margin, -1e-5, Fine));
        }
    }

    [Fact]
    public void A_ray_meets_each_wall_once_with_its_outward_normal()
    {
        var hits = TestBodies.Known["hollow sphere"].Make().Intersect(new(new(-5, 0, 0), new(2, 0, 0)), 1e-9);
        Assert.Equal([1.5, 2, 3, 3.5], hits.Select(hit => Math.Round(hit.Parameter, 9)));
        Assert.Equal([-1, 1, -1, 1], hits.Select(hit => Math.Round(hit.Normal.X, 9)));
        Assert.Equal([0, 1, 1, 0], hits.Select(hit => hit.Face));
    }

    [Fact]
    public void A_ray_through_corners_or_past_a_trim_counts_each_place_once()
    {
        var box = TestBodies.Box(1, 2, 3);
        Assert.Equal([1, 2], box.Intersect(new(new(-1, -2, -3), new(1, 2, 3)), 1e-9).Select(hit => Math.Round(hit.Parameter, 9)));

        var elbow = TestBodies.Known["elbow 1"].Make();
        Assert.Null(elbow.FirstHit(new(new(-3, 0, 5), -Vec3.UnitZ), 1e-9));
        Assert.Equal(
            4, elbow.FirstHit(new(new(3 * Math.Cos(0.5), 3 * Math.Sin(0.5), 5), -Vec3.UnitZ), 1e-9)!.Value.Parameter, 1e-9);
    }

    [Fact]
    public void A_nearer_point_of_the_surface_beyond_the_trim_does_not_hide_the_face()
    {
        // Two hills. The higher is trimmed away, and the top of the other is nearer than any edge.
        var knots = KnotVector.ClampedUniform(3, 16);
        Point3[] points =
        [
            .. from i in Enumerable.Range(0, 16)
               from j in Enumerable.Range(0, 16)
               select new Point3(i, j, (i, j) switch { (4, 8) => 9, (11, 8) => 18, _ => 0 }),
        ];
        var outline = Lines.Polyline([new(0, 0, 0), new(0.5, 0, 0), new(0.5, 1, 0), new(0, 1, 0), new(0, 0, 0)]);
        var body = new Body(new NurbsSurface(knots, knots, points).TrimTo([outline], 1e-9));
        Assert.Equal(4, body.Bounds().Max.Z, 1e-5);
        Assert.Equal(4, body.ClosestPoint(new(8, 8, 1000)).Point.Z, 1e-3);
    }
}
