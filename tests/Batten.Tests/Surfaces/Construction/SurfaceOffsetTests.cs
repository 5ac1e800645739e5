namespace Batten.Tests.Construction;

public class SurfaceOffsetTests
{
    [Fact]
    public void An_offset_is_within_the_tolerance_everywhere() => Property.Seeds.Check(cases: 12, assert: seed =>
    {
        var random = new Random(seed);
        var recipe = new CurveRecipe { MinDegree = 2, MaxDegree = 5, MaxSpans = 3, RepeatedKnots = false };
        KnotVector knotsU = Curves.Draw(random, recipe).Knots, knotsV = Curves.Draw(random, recipe).Knots;
        double away = random.Next(2) * 1e6, tolerance = Math.Pow(10, -random.Next(3, 6)), distance = 0.2 * (random.Next(2) - 0.5);
        Point3[] points =
        [
            .. from i in Enumerable.Range(0, knotsU.BasisCount)
               from j in Enumerable.Range(0, knotsV.BasisCount)
               select new Point3(away + i, j, 0) + 0.2 * Made.Draw(random),
        ];
        var surface = new NurbsSurface(knotsU, knotsV, points, Array.ConvertAll(points, _ => 1 + random.NextDouble()));
        var offset = surface.Offset(distance, tolerance);
        foreach (var (u, v) in surface.Lattice(43))
            Expect.Near(surface.PointAt(u, v) + distance * surface.NormalAt(u, v), offset.PointAt(u, v), tolerance);
    });

    [Fact]
    public void The_offset_of_a_torus_is_a_torus()
    {
        var offset = ElementarySurfaces.Torus(new(1, 2, 3), new(1, 1, 0), 5, 2).Offset(-0.5, 1e-3);
        var expected = ElementarySurfaces.Torus(new(1, 2, 3), new(1, 1, 0), 5, 1.5);
        Assert.Equal(expected.Points.Length, offset.Points.Length);
        Assert.All(expected.Lattice(), at => Expect.Near(expected.PointAt(at.U, at.V), offset.PointAt(at.U, at.V), 1e-12));
    }

    [Fact]
    public void The_offset_of_an_ellipsoid_keeps_its_seam_and_its_poles()
    {
        var ellipsoid = ElementarySurfaces.Sphere(Point3.Origin, 1).Transform(Transform3.Scaling(3, 2, 1.5));
        var offset = ellipsoid.Offset(0.5, 1e-4);
        Assert.True(offset.IsClosedU);
        Assert.Single(offset.Edges()[0].Points.ToArray().Distinct());
        foreach (var (u, v) in offset.Lattice(31))
        {
            var point = ellipsoid.PointAt(u, v);
            Expect.Near(
                point + 0.5 * new Vec3(point.X / 9, point.Y / 4, point.Z / 2.25).Normalized(), offset.PointAt(u, v), 1e-4);
        }
    }

    [Fact]
    public void An_offset_is_refused_just_where_it_would_fold()
    {
        // The parabola y = x² has the radius 0.5 at its vertex, which no sample meets.
        var trough = Conics.ParabolicArc(Point3.Origin, Vec3.UnitY, Vec3.UnitX, -1, 1.7).Extrude(Vec3.UnitZ);
        Made.Refused("would fold at u = 0.370", () => trough.Offset(-0.5001, 1e-3));
        Made.Refused("radius of curvature is 0.5", () => trough.Offset(-3, 1e-3));
        Expect.Near(new Point3(0, 0.499, 0), trough.Offset(-0.499, 1e-4).PointAt(1 / 2.7, 0), 1e-4);
        Made.Refused("would fold", () => ElementarySurfaces.Sphere(Point3.Origin, 1).Offset(-1, 1e-3));
    }

    [Fact]
    public void A_crease_is_refused() => Made.Refused(
        "crease of 90 degrees at u = 1",
        () => Lines.Polyline([new(0, 0, 0), new(1, 0, 0), new(1, 1, 0)]).Extrude(Vec3.UnitZ).Offset(0.1, 1e-3));
}
