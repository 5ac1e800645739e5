using static System.Math;

namespace Batten.Formats.Tests.StepFiles;

/// <summary>Each kind of surface and of face gives a body whose area and volume are known in closed form.</summary>
public class StepSurfaceTests
{
    // An arc of radius 5 whose center is 3 beyond the axis, or 3 short of it, meets the axis at heights of 4.
    private static readonly double LemonArea = 4 * PI * 5 * (4 - 3 * Acos(0.6)), AppleArea = 4 * PI * 5 * (4 + 3 * Acos(-0.6));

    /// <summary>Angles are in degrees. A volume of null means an open body.</summary>
    internal static Dictionary<string, (Builder Item, SurfaceKind Kind, double Area, double? Volume)> Cases { get; } = new()
    {
        ["cone in degrees"] = (step => Cone(step, 45), SurfaceKind.Cone, 4 * PI * (1 + Sqrt(2)), 8 * PI / 3),
        ["cone in radians, declared as degrees"] = (
            step => Cone(step, PI / 4), SurfaceKind.Cone, 4 * PI * (1 + Sqrt(2)), 8 * PI / 3),
        ["apple"] = (
            step => Spindle(step, ".T."), SurfaceKind.Torus, AppleArea, 2 * PI * (3 * 25 * Acos(-0.6) + 4 * (50 + 9) / 3.0)),
        ["lemon"] = (
            step => Spindle(step, ".F."), SurfaceKind.Torus, LemonArea, 2 * PI * (4 * (50 + 9) / 3.0 - 3 * 25 * Acos(0.6))),
        ["band of a lemon with a negative radius"] = (step => Band(step, -3, 1), SurfaceKind.Torus, BandArea(-3), null),
        ["band of a lemon on a plain torus"] = (step => Band(step, 3, 1), SurfaceKind.Torus, BandArea(-3), null),
        ["band of an apple on a plain torus"] = (step => Band(step, 3, 7), SurfaceKind.Torus, BandArea(3), null),
        ["band of a ring with a negative radius"] = (
            step => Band(step, -8, 12, sameSense: false), SurfaceKind.Torus, BandArea(8), null),
        ["extruded circle"] = (
            step => Can(step, Extrusion(step, step.Circle(2), -Vec3.UnitZ), false), SurfaceKind.Cylinder, 20 * PI, 12 * PI),
        ["revolved line"] = (
            step => Can(step, Revolution(step, step.Line(new(2, 0, 9), new(2, 0, 10)))), SurfaceKind.Cylinder, 20 * PI, 12 * PI),
        ["offset cylinder"] = (step => Can(step, Offset(step, Cylinder(step, 5), -3)), SurfaceKind.Cylinder, 20 * PI, 12 * PI),
        ["offset of a reversed trimmed cylinder"] = (
            step => Can(step, Offset(step, Rectangle(step, Cylinder(step, 5), "0.,360.,3.,0.,.T.,.F."), 3), false),
            SurfaceKind.Cylinder, 20 * PI, 12 * PI),
        ["offset cone"] = (OffsetCone, SurfaceKind.Cone, PI * (9 + 25 + 8 * 2 * Sqrt(2)), 2 * PI * (9 + 15 + 25) / 3),
        ["offset spline"] = (OffsetParabola, SurfaceKind.Nurbs, 2 * (Sqrt(2) + Asinh(1) + 0.25 * PI / 2), null),
        ["revolved circle"] = (RevolvedCircle, SurfaceKind.Sphere, 16 * PI, 32 * PI / 3),
        ["cap whose loop runs backward"] = (step => Cap(step, sameSense: true), SurfaceKind.Sphere, 36 * PI, 52 * PI / 3),
        ["cap that is inside out"] = (step => Cap(step, sameSense: false), SurfaceKind.Sphere, 36 * PI, 52 * PI / 3),
        ["edges that are only pcurves"] = (CanOfPcurves, SurfaceKind.Cylinder, 20 * PI, 12 * PI),
        ["closed edges away from a spline's seam"] = (PeriodicPrism, SurfaceKind.Nurbs, double.NaN, 3 * (4 - 2 / 3.0)),
        ["trimmed cylinder across its seam"] = (
            step => step.Set(Rectangle(step, Cylinder(step, 2), "300.,30.,-1.,2.,.T.,.T.")), SurfaceKind.Cylinder, 3 * PI, null),
        ["trimmed sphere"] = (
            step => step.Set(Rectangle(step, step.Add($"SPHERICAL_SURFACE('',{step.Frame()},2.)"), "0.,360.,30.,90.,.T.,.T.")),
            SurfaceKind.Sphere, 4 * PI, null),
        ["loose torus"] = (
            step => step.Set(step.Add($"TOROIDAL_SURFACE('',{step.Frame()},3.,1.)")),
            SurfaceKind.Torus, 12 * PI * PI, 6 * PI * PI),
        ["loose spline"] = (step => step.Set(Square(step)), SurfaceKind.Plane, 16, null),
        ["curve-bounded with an implicit outer bound"] = (SquareWithHole, SurfaceKind.Plane, 16 - PI, null),
        ["curve-bounded by pcurves"] = (TriangleOnCylinder, SurfaceKind.Cylinder, 0.5 * PI * 3, null),
        ["faceted with a void"] = (FacetedWithVoid, SurfaceKind.Plane, 6 * 16 + 6, 64 - 1),
        ["tessellated"] = (step => step.Pyramid(), SurfaceKind.Plane, 4 + 4 * Sqrt(10), 4),
    };

    internal delegate string Builder(Part21 step);

    public static TheoryData<string> Names => [.. Cases.Keys];

    internal static string Represent(Part21 step, params string[] items) =>
        step.Representation(items, step.Meters(".MILLI."), step.Degrees());

    [Theory]
    [MemberData(nameof(Names))]
    public void A_body_has_its_exact_measures_and_keeps_them_in_each_format(string name)
    {
        var (item, kind, area, volume) = Cases[name];
        var step = new Part21();
        step.Define(Represent(step, item(step)));
        var drawing = step.Read();
        DrawingFormat[] formats = [DrawingFormat.Json, DrawingFormat.Step];
        foreach (var each in formats.Select(format => BodySamples.Through(format, drawing)).Prepend(drawing))
        {
            var body = Assert.Single(each.Bodies).Body;
            var mass = body.Measure();
            Assert.Equal((kind, volume is not null), (body.Faces[0].Surface.Kind, body.IsClosed));
            Expect.Near(volume ?? 0, mass.Volume ?? 0, 1e-6 * volume ?? 0);
            if (!double.IsNaN(area))
                Expect.Near(area, mass.Area, 1e-6 * area);
        }
    }

    [Fact]
    public void An_oriented_face_turns_its_front()
    {
        var step = new Part21();
        string disk = step.Face(step.PlaneAt(0), true, step.Loop((step.Ring(1, 0), true)));
        var bodies = step.Read(step.Sheet(disk), step.Sheet(step.Add($"ORIENTED_FACE('',*,{disk},.F.)"))).Bodies;
        Assert.Equal([false, true], bodies.Select(item => item.Body.Faces[0].IsReversed));
    }

    [Fact]
    public void A_mesh_beside_the_exact_solid_or_in_an_annotation_is_no_body()
    {
        var step = new Part21();
        step.Add($"DRAUGHTING_MODEL('',({step.Pyramid()}),$)");
        Assert.Equal(
            SurfaceKind.Sphere, Assert.Single(step.Read(step.Pyramid(), step.Ball(1)).Bodies).Body.Faces[0].Surface.Kind);
    }

    private static double BandArea(double major) => 2 * PI * 5 * (6 + major * 2 * Asin(0.6));

    private static string Cylinder(Part21 step, double radius) => step.Add($"CYLINDRICAL_SURFACE('',{step.Frame()},{radius})");

    private static string Offset(Part21 step, string basis, double by) => step.Add($"OFFSET_SURFACE('',{basis},{by:R},.F.)");

    private static string Rectangle(Part21 step, string basis, string bounds) =>
        step.Add($"RECTANGULAR_TRIMMED_SURFACE('',{basis},{bounds})");

    private static string Extrusion(Part21 step, string curve, Vec3 along) =>
        step.Add($"SURFACE_OF_LINEAR_EXTRUSION('',{curve},{step.Add($"VECTOR('',{step.Direction(along)},1.)")})");

    private static string Revolution(Part21 step, string curve) =>
        step.Add($"SURFACE_OF_REVOLUTION('',{curve},{step.Add($"AXIS1_PLACEMENT('',{step.Point(0, 0)},$)")})");

    private static string Can(Part21 step, string wall, bool sameSense = true) =>
        step.Drum(wall, sameSense, (step.Ring(2, 0), 0), (step.Ring(2, 3), 3));

    private static string Cone(Part21 step, double angle)
    {
        string rim = step.Ring(2, 2), cone = step.Add($"CONICAL_SURFACE('',{step.Frame()},0.,{angle:R})");
        return step.Solid(
            step.Face(cone, true, step.Loop((rim, false)), step.Apex(default)),
            step.Face(step.PlaneAt(2), true, step.Loop((rim, true))));
    }

    private static string Cap(Part21 step, bool sameSense)
    {
        string rim = step.Ring(4, 3), sphere = step.Add($"SPHERICAL_SURFACE('',{step.Frame()},5.)");
        return step.Solid(
            step.Face(sphere, sameSense, step.Loop((rim, false))), step.Face(step.PlaneAt(3), false, step.Loop((rim, false))));
    }

    private static string OffsetCone(Part21 step) => step.Drum(
        Offset(step, step.Add($"CONICAL_SURFACE('',{step.Frame()},1.,45.)"), Sqrt(2)), true, (step.Ring(3, 0), 0),
        (step.Ring(5, 2), 2));

    private static string Spindle(Part21 step, string outer) =>
        step.Solid(
            step.Face(step.Add($"DEGENERATE_TOROIDAL_SURFACE('',{step.Frame()},3.,5.,{outer})"), true, step.Apex(new(0, 0, 4))));

    private static string Band(Part21 step, double major, double radius, bool sameSense = true) => step.Sheet(step.Face(
        step.Add($"TOROIDAL_SURFACE('',{step.Frame()},{major},5.)"), sameSense,
        step.Loop((step.Ring(radius, -3), true)), step.Loop((step.Ring(radius, 3), false))));

    private static string RevolvedCircle(Part21 step) =>
        step.Solid(step.Face(
            Revolution(step, step.Add($"CIRCLE('',{step.Frame(default, Vec3.UnitY)},2.)")), true, step.Apex(new(0, 0, 2))));

    // The parabola y = x²/2 from -1 to 1 turns by a right angle. Its offset is longer by that times the distance.
    private static string OffsetParabola(Part21 step)
    {
        var rows = new Point3[] { new(-1, 0.5, 0), new(0, -0.5, 0), new(1, 0.5, 0) }.Select(
            point => step.Points(point, point with { Z = 2 }));
        return step.Set(Offset(step, step.Add($"BEZIER_SURFACE('',2,1,{Part21.List(rows)},$,.F.,.F.,.F.)"), 0.25));
    }

    private static string CanOfPcurves(Part21 step)
    {
        string wall = Cylinder(step, 2), top = step.Pcurve(wall, step.Line(new(0, 3, 0), new(1, 3, 0)));
        string trace = step.Pcurve(step.PlaneAt(0), step.Circle(2));
        string bottom = step.Add($"SURFACE_CURVE('',{trace},({trace}),.PCURVE_S1.)");
        return step.Drum(wall, true, (step.Closed(bottom, new(0, 2, 0)), 0), (step.Closed(top, new(0, -2, 3)), 3));
    }

    // The periodic quadratic on a square cuts off each corner by a parabola, and passes through the middles of the sides.
    private static string PeriodicPrism(Part21 step)
    {
        return step.Drum(
            Extrusion(step, Section(0), Vec3.UnitZ), true, (step.Closed(Section(0), new(0.75, 0.75, 0)), 0),
            (step.Closed(Section(3), new(0, 1, 3)), 3));

        string Section(double z)
        {
            Point3[] square = [new(-1, -1, z), new(1, -1, z), new(1, 1, z), new(-1, 1, z)];
            return step.Add($"UNIFORM_CURVE('',2,{step.Points([.. square, .. square[..2]])},$,.T.,.F.)");
        }
    }

    private static string Square(Part21 step)
    {
        string left = step.Points(new(-2, -2, 0), new(-2, 2, 0)), right = step.Points(new(2, -2, 0), new(2, 2, 0));
        return step.Add($"QUASI_UNIFORM_SURFACE('',1,1,({left},{right}),$,.F.,.F.,.F.)");
    }

    private static string SquareWithHole(Part21 step) =>
        step.Set(step.Add($"CURVE_BOUNDED_SURFACE('',{Square(step)},({step.Composite((step.Circle(1), "F"))}),.T.)"));

    private static string TriangleOnCylinder(Part21 step)
    {
        string wall = Cylinder(step, 2), trace = step.Polyline(new(0, 0, 0), new(90, 0, 0), new(90, 3, 0), new(0, 0, 0));
        return step.Set(step.Add($"CURVE_BOUNDED_SURFACE('',{wall},({step.Composite((step.Pcurve(wall, trace), "T"))}),.F.)"));
    }

    private static string FacetedWithVoid(Part21 step)
    {
        string wall = step.Add($"ORIENTED_CLOSED_SHELL('',*,{step.Facets(1, 2)},.F.)");
        return step.Add(
            $"(BREP_WITH_VOIDS(({wall}))FACETED_BREP()MANIFOLD_SOLID_BREP({step.Facets(0, 4)})REPRESENTATION_ITEM(''))");
    }
}
