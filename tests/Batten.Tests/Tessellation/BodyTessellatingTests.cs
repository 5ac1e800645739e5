using static Batten.Tests.MeshOracle;

namespace Batten.Tests;

public class BodyTessellatingTests
{
    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void A_solid_is_watertight_and_faces_outward_at_every_tolerance(string name)
    {
        var (make, area, volume) = TestBodies.Known[name];
        var body = make();
        foreach (double tolerance in new[] { 10, 0.1, 0.003 })
        {
            var mesh = body.Tessellate(tolerance);
            Assert.True(mesh.Mesh.IsClosed);
            Assert.Empty(mesh.Warnings);
            Assert.Equal(volume, VolumeOf(mesh), Math.Min(tolerance * area, volume / 2));
        }

        Assert.True(body.Tessellate(10, new() { Angle = Math.PI }).Mesh.IsClosed);
    }

    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void Every_point_of_the_mesh_is_within_the_tolerance_of_its_face(string name)
    {
        var body = TestBodies.Known[name].Make();
        AssertWithin(body, body.Tessellate(0.02), 0.02);
    }

    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void The_normal_turns_by_no_more_than_the_angle_within_a_face_but_for_slivers(string name)
    {
        var mesh = TestBodies.Known[name].Make().Tessellate(10, new() { Angle = 0.2 });
        Dictionary<(int, int, int), Vec3> normals = [];
        foreach (var (index, (a, b, c)) in Corners(mesh).Index())
        {
            var normal = (b - a).Cross(c - a).Normalized();
            if ((b - a).Cross(c - a).Length < 0.11 * ((b - a).LengthSquared + (c - b).LengthSquared + (a - c).LengthSquared))
                continue;

            for (int k = 0; k < 3; k++)
            {
                int from = mesh.Mesh.Triangles[3 * index + k], to = mesh.Mesh.Triangles[3 * index + (k + 1) % 3];
                Assert.InRange(
                    normal.Dot(mesh.Mesh.Wedges[mesh.Mesh.TriangleWedges[3 * index + k]].Normal), Math.Cos(0.3), 1 + 1e-12);
                if (normals.TryGetValue((mesh.FaceOf(index), to, from), out var other))
                    Assert.InRange(normal.Dot(other), Math.Cos(0.201), 1 + 1e-12);
                normals[(mesh.FaceOf(index), from, to)] = normal;
            }
        }
    }

    [Fact]
    public void Flat_faces_and_cylinders_get_no_vertices_inside_them()
    {
        Assert.Equal(12, TestBodies.Box(1, 2, 3).Tessellate(1e-6).TriangleCount);

        // Thirteen sides turn by less than 28° each.
        var mesh = TestBodies.Cylinder(2, 500).Tessellate(1);
        Assert.Equal(2 * 13 + 2 * 11, mesh.TriangleCount);
        Assert.Equal(0..26, mesh.TrianglesOf(0));
        Assert.Equal(14, mesh.VerticesOf(0).Length);
    }

    [Fact]
    public void The_sharp_rim_of_a_flat_ellipsoid_does_not_crumple()
    {
        var body = ElementarySurfaces.Sphere(Point3.Origin, 1).Transform(Transform3.Scaling(10, 20, 1)).ToBody();
        var mesh = body.Tessellate(1, new() { Angle = 0.17 }).Mesh;
        foreach (var (index, (a, b, c)) in Corners(mesh).Index())
            Assert.InRange((b - a).Cross(c - a).Normalized()
                .Dot(mesh.Wedges[mesh.TriangleWedges[3 * index]].Normal), Math.Cos(0.3), 1 + 1e-12);
    }

    [Fact]
    public void A_bump_in_a_flat_surface_is_found()
    {
        var knots = KnotVector.ClampedUniform(3, 30);
        Point3[] points = [.. from i in Enumerable.Range(0, 30) from j in Enumerable.Range(0, 30) select new Point3(
            i, j, (i, j) == (7, 19) ? 1 : 0)];
        var surface = new NurbsSurface(knots, knots, points);
        var body = new Body([surface.ToFace()]);
        var mesh = body.Tessellate(0.01);
        Assert.Equal(4.0 / 9, mesh.Mesh.Bounds.Max.Z, 0.01);
        Assert.InRange(mesh.TriangleCount, 100, 2500);
        AssertWithin(body, mesh, 0.01);
    }

    [Fact]
    public void A_crease_inside_a_face_is_made_of_edges_and_stays_sharp()
    {
        var roof = Lines.Polyline([new(0, 0, 0), new(1, 0, 1), new(2, 0, 0), new(3, 0, 2)]).Extrude(new(0, 4, 0));
        var mesh = new Body([roof.ToFace()]).Tessellate(1e-4);
        Assert.Equal(6, mesh.TriangleCount);
        foreach (var (index, (a, b, c)) in Corners(mesh).Index())
        {
            for (int k = 0; k < 3; k++)
                Assert.Equal(1, mesh.Mesh.Wedges[mesh.Mesh.TriangleWedges[3 * index + k]].Normal.Dot((b - a).Cross(c - a)
                    .Normalized()), 1e-9);
        }
    }

    [Theory]
    [InlineData(0.999, 0)]
    [InlineData(0.5, 0.499)]
    [InlineData(0.001, 0.998)]
    public void Chords_that_would_cross_on_a_thin_face_are_halved(double radius, double offset)
    {
        var hole = Conics.Circle(new(offset, 0, 0), radius).Transform(Transform3.Rotation(Vec3.UnitZ, 0.2));
        var mesh = Washer(hole).Tessellate(0.1);
        Assert.Empty(mesh.Warnings);
        Assert.All(Corners(mesh), t => Assert.True((t.B - t.A).Cross(t.C - t.A).Z > 0));
    }

    [Fact]
    public void Loops_that_truly_cross_keep_their_boundary_and_are_warned_of()
    {
        var mesh = Washer(Conics.Circle(new(0.8, 0.1, 0), 0.5)).Tessellate(0.01);
        Assert.Contains("cross", Assert.Single(mesh.Warnings));
        Assert.Equal(0.75 * Math.PI, Corners(mesh).Sum(t => (t.B - t.A).Cross(t.C - t.A).Z / 2), 0.05);
    }

    [Fact]
    public void Any_polygon_is_filled_by_triangles_that_have_just_it_as_their_boundary()
    {
        var random = new Random(7);
        for (int trial = 0; trial < 300; trial++)
        {
            // Few places, so that corners coincide and sides overlap, touch and cross.
            int places = trial % 2 == 0 ? 5 : 1000;
            BodyVertex[] corners = [.. Enumerable.Range(0, random.Next(3, 30))
                .Select(_ => new BodyVertex(new(random.Next(places), random.Next(places), 0)))];
            var loop = new FaceLoop(
                corners.Select((from, i) => new OrientedEdge(TestBodies.Line(from, corners[(i + 1) % corners.Length]), false)));
            var face = new BodyFace(TestBodies.Level(0, 1), [loop]);
            var mesh = new Body([face, face.Reverse()]).Tessellate(0.1);
            Assert.True(mesh.Mesh.IsClosed);

            double area =
                face.Loops[0].Edges.Sum(use => (use.Start.Point - Point3.Origin).Cross(use.End.Point - Point3.Origin).Z);
            var front = new Body([face]).Tessellate(0.1);
            Assert.Equal(area, Corners(front).Sum(t => (t.B - t.A).Cross(t.C - t.A).Z), 1e-6);
        }
    }

    [Fact]
    public void Threads_give_the_same_mesh()
    {
        var body = TestBodies.Known["NURBS wedge 5"].Make();
        Mesh alone = body.Tessellate(0.003), together = body.Tessellate(0.003, new() { InParallel = true });
        Assert.Equal(alone.Vertices, together.Vertices);
        Assert.Equal(alone.Triangles, together.Triangles);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Too_large_a_mesh_is_refused_and_work_can_be_cancelled(bool inParallel)
    {
        var body = TestBodies.Known["hollow sphere"].Make();
        var options = new TessellationOptions { InParallel = inParallel };
        Assert.Contains("10,000,000", Assert.Throws<InvalidOperationException>(() => body.Tessellate(1e-8, options)).Message);
        Assert.ThrowsAny<OperationCanceledException>(
            () => body.Tessellate(0.1, options with { CancellationToken = new(canceled: true) }));
    }

    private static Body Washer(NurbsCurve hole) =>
        new([new(
            TestBodies.Level(0, 1), [TestBodies.Loop(TestBodies.Circle(0, 1)), TestBodies.Loop(TestBodies.Closed(hole), true)])]);

    private static void AssertWithin(Body body, BodyMesh mesh, double tolerance)
    {
        foreach (var (index, (a, b, c)) in Corners(mesh).Index().Where(item => item.Index % 3 == 0))
        {
            var surface = body.Faces[mesh.FaceOf(index)].ToNurbs();
            foreach (var (s, t) in new[] { (0.5, 0), (0, 0.5), (0.5, 0.5), (0.33, 0.33), (0.2, 0.1), (0.6, 0.3) })
                Assert.InRange(surface.ClosestPoint(a + s * (b - a) + t * (c - a)).Distance, 0, tolerance);
        }
    }

    private static double VolumeOf(Mesh mesh) =>
        Corners(mesh).Sum(t => (t.A - Point3.Origin).Dot((t.B - t.A).Cross(t.C - t.A))) / 6;
}
