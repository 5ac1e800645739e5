using CsCheck;

namespace Batten.Tests.Construction;

public class ExactSurfaceTests
{
    [Fact]
    public void An_extrusion_is_its_curve_moved() => Curves.Any.WithParameters().Check((curve, parameters) =>
    {
        var by = curve.Size() * new Vec3(0.3, -0.5, 2);
        if (by == Vec3.Zero)
            return;

        var surface = curve.Extrude(by);
        foreach (double t in parameters)
            Expect.Near(curve.PointAt(t) + 0.4 * by, surface.PointAt(t, 0.4), 2 * Expect.Noise(surface.Points));
    });

    [Fact]
    public void A_revolution_is_its_profile_turned() => Curves.Any.Select(Property.Seeds).Check((profile, seed) =>
    {
        if (profile.Size() == 0)
            return;

        var random = new Random(seed);
        var (origin, axis) = (profile.StartPoint + random.Next(2) * profile.Size() * Made.Draw(random), Made.Draw(random));
        double angle = random.Next(3) == 0 ? Math.Tau : Math.Tau * (2 * random.NextDouble() - 1);
        var surface = profile.Revolve(origin, axis, angle);
        var arc = Conics.Arc(Point3.Origin, 1, 0, angle);
        foreach (var (u, v) in surface.Lattice(7))
        {
            var turn = Transform3.Rotation(axis, Math.Atan2(arc.PointAt(u).Y, arc.PointAt(u).X));
            Expect.Near(
                origin + turn.Apply(profile.PointAt(v) - origin), surface.PointAt(u, v), 4 * Expect.Noise(surface.Points));
        }

        Assert.Equal(angle == Math.Tau, surface.IsClosedU);
    });

    [Fact]
    public void A_profile_that_touches_a_slanted_axis_has_one_point_for_its_pole()
    {
        var (origin, axis) = (new Point3(0.1, 0.2, 0.3), new Vec3(1, 2, 3));
        var surface = Lines.Segment(origin + 0.7 * axis, new Point3(4, 0, 0)).Revolve(origin, axis);
        Assert.Single(surface.Edges()[0].Points.ToArray().Distinct());
    }

    [Fact]
    public void Elementary_surfaces_meet_their_equations_and_face_outward() => Property.Seeds.Check(cases: 20, assert: seed =>
    {
        var random = new Random(seed);
        var (center, axis) = (Point3.Origin + 100 * Made.Draw(random), Made.Draw(random).Normalized());
        Check(ElementarySurfaces.Sphere(center, 2), _ => center, 2);
        Check(ElementarySurfaces.Cylinder(center, 3 * axis, 2), point => center + Height(point) * axis, 2);
        Check(ElementarySurfaces.Torus(center, 7 * axis, 5, 2), point => center + 5 * Radius(point).Normalized(), 2);

        var cone = ElementarySurfaces.Cone(center, 4 * axis, 3);
        foreach (var (u, v) in cone.Lattice().Where(at => at.V < 1))
        {
            var point = cone.PointAt(u, v);
            Expect.Near(4 * v, Height(point), 1e-12);
            Expect.Near(3 * (1 - v), Radius(point).Length, 1e-12);
            Expect.Near(0.8 * Radius(point).Normalized() + 0.6 * axis, cone.NormalAt(u, v), 1e-11);
        }

        double Height(Point3 point) => (point - center).Dot(axis);

        Vec3 Radius(Point3 point) => point - center - Height(point) * axis;

        static void Check(NurbsSurface surface, Func<Point3, Point3> core, double radius)
        {
            foreach (var (u, v) in surface.Lattice())
            {
                var outward = surface.PointAt(u, v) - core(surface.PointAt(u, v));
                Expect.Near(radius, outward.Length, 1e-12);
                Expect.Near(outward / radius, surface.NormalAt(u, v), 1e-11);
            }
        }
    });

    [Fact]
    public void A_plane_is_a_parallelogram() => Expect.Near(
        new Point3(2.5, 2, 3.5), ElementarySurfaces.Plane(new(1, 1, 3), new(4, 0, 2), new(1, 2, 0)).PointAt(0.25, 0.5), 1e-15);

    [Fact]
    public void What_has_no_area_is_refused()
    {
        var upright = Lines.Segment(Point3.Origin, new(0, 0, 1));
        Made.Refused("sweeps no area", () => upright.Extrude(new(0, 0, -2)));
        Made.Refused("extrusion vector is (0, 0, 0)", () => upright.Extrude(Vec3.Zero));
        Made.Refused("lies on the axis", () => upright.Revolve(Point3.Origin, Vec3.UnitZ));
        Made.Refused("angle is 7", () => upright.Revolve(Point3.Origin, Vec3.UnitX, 7));
        Made.Refused("parallel", () => ElementarySurfaces.Plane(Point3.Origin, Vec3.UnitX, -Vec3.UnitX));
        Made.Refused("not both 0", () => ElementarySurfaces.Cone(Point3.Origin, Vec3.UnitZ, 0));
        Made.Refused("minor radius is 2", () => ElementarySurfaces.Torus(Point3.Origin, Vec3.UnitZ, 1, 2));
    }
}
