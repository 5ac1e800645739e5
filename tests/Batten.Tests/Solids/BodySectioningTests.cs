namespace Batten.Tests;

public class BodySectioningTests
{
    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void Contours_close_on_the_body_and_enclose_what_a_fine_mesh_does(string name)
    {
        var body = TestBodies.Known[name].Make();
        var mesh = body.Tessellate(0.003).Mesh;
        var random = new Random(name.Length);
        var center = body.Measure().Centroid;

        // The first three hold axes, seams and poles.
        Plane3[] planes =
        [
            new(new(0, 1e-3 * (name.Length % 2), 0), Vec3.UnitY), new(center, Vec3.UnitX), new(center, Vec3.UnitZ),
            .. Enumerable.Range(0, 3).Select(_ => new Plane3(center + 0.3 * Any(), Any().Normalized())),
        ];
        foreach (var plane in planes)
        {
            var section = body.Section(plane, 1e-5);
            Assert.Empty(section.Warnings);
            Assert.All(section.Contours, contour => Assert.True(contour.IsClosed));
            foreach (var point in section.Contours.SelectMany(contour => contour.Flatten(0.1).Points))
            {
                Assert.InRange(plane.SignedDistanceTo(point), -1e-5, 1e-5);
                Assert.InRange(body.ClosestPoint(point).Distance, 0, 1e-5);
            }

            double front = MeshOracle.SectionArea(mesh, plane with { Origin = plane.Origin + 1e-7 * plane.Normal });
            double expected = front > 1e-3
                ? front : MeshOracle.SectionArea(mesh, plane with { Origin = plane.Origin - 1e-7 * plane.Normal });
            Assert.Equal(
                expected, AreaOf(section, plane.Normal), 0.01 * section.Contours.Sum(contour => contour.Length()) + 0.01);
        }

        Vec3 Any() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2.5)]
    [InlineData(5)]
    public void The_bottom_the_middle_and_the_top_of_a_cylinder_are_the_exact_circle(double height)
    {
        var contour =
            Assert.Single(TestBodies.Cylinder(2, 5, hasSeam: true).Section(new(new(0, 0, height), Vec3.UnitZ), 1e-3).Contours);
        Assert.True(contour.TryGetArc(out var circle));
        Assert.Equal(2, circle.Radius, 1e-13);
        Assert.Equal(height, circle.Center.Z, 1e-13);
        Assert.Equal(4 * Math.PI, contour.SignedArea(), 1e-12);
    }

    [Fact]
    public void A_plane_through_an_axis_gives_exact_lines_and_circles()
    {
        var plane = new Plane3(Point3.Origin, Vec3.UnitY);
        var triangle = Assert.Single(TestBodies.Cone(3, 4).Section(plane, 1e-3).Contours);
        Assert.Equal(1, triangle.Degree);
        Assert.Equal(16, triangle.Length(), 1e-8);

        var rings = TestBodies.Torus(3, 1).Section(plane, 1e-3).Contours;
        Assert.Equal(2, rings.Count);
        Assert.All(rings, ring => Assert.True(ring.TryGetArc(out var circle) && Math.Abs(circle.Radius - 1) < 1e-13));
    }

    [Fact]
    public void A_hole_runs_clockwise_and_a_touch_gives_nothing()
    {
        var body = TestBodies.Known["hollow sphere"].Make();
        var areas = body.Sections(Plane3.XY, [0, 1, 2, 3], 1e-6)
            .Select(section => section.Contours.Select(contour => Math.Round(contour.SignedArea() / Math.PI, 9)));
        Assert.Equal([[4, -1], [3], [], []], areas);
        Assert.Empty(TestBodies.Box(1, 1, 1).Section(new(Point3.Origin, new(1, 1, 1)), 1e-6).Contours);
        Assert.Empty(TestBodies.Cylinder(2, 5).Section(new(new(2, 0, 0), Vec3.UnitX), 1e-6).Contours);
    }

    [Fact]
    public void A_plane_that_touches_a_torus_inside_its_hole_has_the_material_on_its_left_in_both_lobes()
    {
        var (body, plane) = (TestBodies.Torus(3, 1), new Plane3(new(2, 0, 0), Vec3.UnitX));
        Assert.Equal(
            MeshOracle.SectionArea(body.Tessellate(0.001), plane), AreaOf(body.Section(plane, 1e-5), plane.Normal), 0.05);
    }

    [Fact]
    public void An_edge_that_crosses_the_plane_where_its_surface_does_not_is_followed()
    {
        // A quarter of a tube stands on the plane, and its lower edge dips 1e-4 below its surface.
        var arc = Conics.Arc(Point3.Origin, 2, 0, Math.PI / 2);
        var wall = arc.Extrude(Vec3.UnitZ);
        var sides = wall.Edges().Select((side, i) => i < 2 ? side : side.Reverse()).ToArray();
        sides[0] = new(arc.Knots, [arc.Points[0], arc.Points[1] - 2e-4 * Vec3.UnitZ, arc.Points[2]], arc.Weights);
        BodyVertex[] corners = [.. sides.Select(side => new BodyVertex(side.StartPoint))];
        var loop = new FaceLoop(sides.Select((side, i) => new OrientedEdge(new(side, corners[i], corners[(i + 1) % 4]), false)));

        var section = new Body([new(new(wall), [loop])]).Section(new(new(0, 0, -4e-5), Vec3.UnitZ), 1e-5);
        Assert.Empty(section.Warnings);
        var contour = Assert.Single(section.Contours);
        Assert.InRange(contour.Length(), 2, Math.PI);
        Assert.Equal(2, contour.ClosestPoint(new(0, 0, -4e-5)).Distance, 1e-5);
    }

    [Fact]
    public void An_open_body_gives_open_contours()
    {
        var tube = new Body(TestBodies.Cylinder(2, 5).Faces.Take(2));
        var contour = Assert.Single(tube.Section(new(Point3.Origin, Vec3.UnitX), 1e-6).Contours);
        Assert.Equal(14, contour.Length(), 1e-9);
    }

    private static double AreaOf(BodySection section, Vec3 normal) => section.Contours.Sum(contour =>
    {
        var points = contour.Flatten(1e-4).Points;
        return points.Zip(points.Skip(1)).Sum(side => (side.First - points[0]).Cross(side.Second - points[0]).Dot(normal)) / 2;
    });
}
