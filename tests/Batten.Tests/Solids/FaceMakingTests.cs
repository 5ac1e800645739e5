namespace Batten.Tests;

public class FaceMakingTests
{
    private static readonly Transform3 Stretch = Transform3.Scaling(1, 2, 3);

    internal static NurbsCurve Rectangle(double x0, double y0, double x1, double y1) =>
        Lines.Polyline([new(x0, y0, 0), new(x1, y0, 0), new(x1, y1, 0), new(x0, y1, 0), new(x0, y0, 0)]);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_closed_surface_is_a_solid_whichever_way_it_faces(bool isSwapped)
    {
        var sphere = ElementarySurfaces.Sphere(new(1, 2, 3), 2);
        var torus = ElementarySurfaces.Torus(new(1, 2, 3), new(1, 1, 0), 3, 1);
        var can = Lines.Polyline([new(0, 0, 0), new(2, 0, 0), new(2, 0, 5), new(0, 0, 5)]).Revolve(Point3.Origin, Vec3.UnitZ);
        foreach (var (given, volume) in new[] { (sphere, 32 * Math.PI / 3), (torus, 6 * Math.PI * Math.PI), (can, 20 * Math.PI) })
        {
            var surface = isSwapped ? given.SwapDirections() : given;
            Assert.Equal(volume, surface.ToBody().Measure().Volume!.Value, 1e-6);
            Assert.Equal(6 * volume, surface.Transform(Stretch).ToBody().Measure().Volume!.Value, 1e-5);
        }
    }

    [Fact]
    public void An_open_surface_keeps_its_rim()
    {
        var tube = ElementarySurfaces.Cylinder(Point3.Origin, new(0, 0, 5), 2).ToBody();
        Assert.False(tube.IsClosed);
        Assert.Equal(3, tube.Edges.Count);
        Assert.Equal(20 * Math.PI, tube.Measure().Area, 1e-8);
        Assert.Equal(15 * Math.PI, ElementarySurfaces.Cone(Point3.Origin, new(0, 0, 4), 3).ToFace().Area(), 1e-8);
    }

    [Fact]
    public void Trimming_an_affine_plane_is_exact()
    {
        var plane = ElementarySurfaces.Plane(new(1, 1, 1), new(4, 0, 0), new(1, 0, 3));
        NurbsCurve[] contours =
            [Rectangle(0, 0, 0.5, 1), Conics.Circle(new(0.25, 0.5, 0), 0.2), Conics.Circle(new(0.8, 0.5, 0), 0.1)];
        double[] areas = [.. plane.TrimTo(contours, 0.1).Select(face => face.Area()).Order()];
        Assert.Equal(2, areas.Length);
        Assert.Equal(12 * Math.PI * 0.01, areas[0], 1e-9);
        Assert.Equal(12 * (0.5 - Math.PI * 0.04), areas[1], 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_hole_and_its_plug_add_up_to_a_closed_surface(double stretch)
    {
        NurbsSurface[] rounds = [ElementarySurfaces.Sphere(default, 2), ElementarySurfaces.Torus(default, Vec3.UnitZ, 3, 1)];
        foreach (var round in rounds)
        {
            var surface = round.Transform(Transform3.Scaling(1, 1, stretch));
            var (u, v) = (surface.DomainU, surface.DomainV);
            var hole = Conics.Ellipse(new(u.At(0.3), v.At(0.6), 0), new(0.2 * u.Length, 0, 0), new(0, 0.15 * v.Length, 0));
            var plug = Assert.Single(surface.TrimTo([hole], 1e-7));
            var rest = Assert.Single(surface.TrimTo([Rectangle(u.Start, v.Start, u.End, v.End), hole], 1e-7));
            var whole = surface.ToBody().Measure();
            Assert.InRange(plug.Area(), 0.05 * whole.Area, 0.2 * whole.Area);
            Assert.InRange(plug.EdgeGap, 0, 1e-7);
            Assert.Equal(whole.Area, plug.Area() + rest.Area(), 1e-5);
            Assert.Equal(whole.Volume!.Value, Assert.Single(new[] { plug, rest }.Sew()).Body.Measure().Volume!.Value, 1e-5);
        }
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-9)]
    public void A_lifted_curve_follows_the_surface(double tolerance)
    {
        var torus = ElementarySurfaces.Torus(new(5, 6, 7), Vec3.UnitX, 3, 1);
        var path = Fitting.Interpolate([new(0.1, 0.1, 0), new(0.3, 0.6, 0), new(0.7, 0.4, 0), new(0.9, 0.9, 0)]);
        var lifted = torus.Lift(path, tolerance);
        for (int i = 0; i <= 2000; i++)
        {
            double t = path.Domain.At(i / 2000.0);
            Assert.InRange(lifted.PointAt(t).DistanceTo(torus.PointAt(path.PointAt(t).X, path.PointAt(t).Y)), 0, tolerance);
        }

        Assert.True(torus.Lift(Lines.Segment(new(0.2, 0.9, 0), new(0.2, 0.1, 0)), tolerance).TryGetArc(out var arc));
        Assert.Equal(1, arc.Radius, 1e-12);
        Assert.InRange(arc.Start.DistanceTo(torus.PointAt(0.2, 0.9)), 0, 1e-12);
    }

    [Fact]
    public void Bad_boundaries_are_refused_by_name()
    {
        var plane = ElementarySurfaces.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY);
        var outside = Assert.Throws<ArgumentException>(() => plane.TrimTo([Rectangle(0, 0, 2, 1)], 0.1));
        Assert.Contains("only [0, 1]", outside.Message);
        NurbsCurve[] open = [Conics.Arc(Point3.Origin, 1, 0, 3)];
        var gap = Assert.Throws<ArgumentException>(() => TestBodies.Level(0, 1).TrimTo([open], 0.1));
        Assert.Contains("Loop 0 is open", gap.Message);
        Assert.Throws<InvalidOperationException>(() => Fitting.Follow(t => new(t < 0.3 ? 0 : 1, 0, 0), [0, 1], 1e-3));
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(0, -3)]
    [InlineData(2, 3)]
    public void An_extruded_region_has_its_area_times_the_height(double lean, double height)
    {
        var blob = Fitting.Interpolate([new(20, 0, 0), new(24, 1, 0), new(23, 5, 0), new(19, 3, 0)], new() { Closed = true });
        var region = Region.FromContours([Rectangle(0, 0, 10, 6), Conics.Circle(new(5, 3, 0), 2), blob], 1e-9);
        var solids = region.Extrude(new(lean, 0, height)).OrderBy(solid => solid.Faces.Count).ToList();
        Assert.Equal([3, 7], solids.Select(solid => solid.Faces.Count));
        Assert.Equal(3 * Math.Abs(blob.SignedArea()), solids[0].Measure().Volume!.Value, 1e-7);
        Assert.Equal(3 * (60 - 4 * Math.PI), solids[1].Measure().Volume!.Value, 1e-7);
        Assert.Equal(6, solids[1].Faces.Count(face => face.Surface.Kind == SurfaceKind.Plane));
        Assert.Equal(lean == 0 ? SurfaceKind.Cylinder : SurfaceKind.Nurbs, solids[1].Faces[^1].Surface.Kind);
        Assert.Throws<ArgumentException>(() => region.Extrude(Vec3.UnitX));
    }
}
