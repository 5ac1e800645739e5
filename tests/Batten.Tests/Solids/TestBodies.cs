namespace Batten.Tests;

/// <summary>Solids with closed-form measures, written the ways that exporters write them.</summary>
internal static class TestBodies
{
    public static BodyEdge Closed(NurbsCurve curve)
    {
        var vertex = new BodyVertex(curve.StartPoint);
        return new(curve, vertex, vertex);
    }

    public static BodyEdge Circle(double z, double radius) => Closed(Conics.Circle(new(0, 0, z), radius));

    public static BodyEdge Line(BodyVertex from, BodyVertex to) => new(Lines.Segment(from.Point, to.Point), from, to);

    public static FaceLoop Loop(BodyEdge edge, bool isReversed = false) => new([new(edge, isReversed)]);

    public static FaceSurface Level(double z, double up) => FaceSurface.Plane(new(0, 0, z), new(0, 0, up));

    public static Body Sphere(double radius) => new([new BodyFace(FaceSurface.Sphere(Point3.Origin, radius), [])]);

    public static Body Torus(double major, double minor) =>
        new([new BodyFace(FaceSurface.Torus(Point3.Origin, Vec3.UnitZ, major, minor), [])]);

    public static Body Cylinder(double radius, double height, bool hasSeam = false, bool isNurbs = false)
    {
        BodyEdge bottom = Circle(0, radius), top = Circle(height, radius), seam = Line(bottom.Start, top.Start);
        var surface = isNurbs
            ? new FaceSurface(ElementarySurfaces.Cylinder(Point3.Origin, height * Vec3.UnitZ, radius))
            : FaceSurface.Cylinder(Point3.Origin, Vec3.UnitZ, radius);
        FaceLoop[] loops = hasSeam
            ? [new([new(bottom, false), new(seam, false), new(top, true), new(seam, true)])]
            : [Loop(bottom), Loop(top, true)];
        return new([new(surface, loops), new(Level(0, -1), [Loop(bottom, true)]), new(Level(height, 1), [Loop(top)])]);
    }

    /// <summary>A cone with its apex at the origin and its base above.</summary>
    public static Body Cone(double radius, double height, bool isNurbs = false)
    {
        var rim = Circle(height, radius);
        var surface = isNurbs
            ? new FaceSurface(ElementarySurfaces.Cone(Point3.Origin, height * Vec3.UnitZ, 0, radius))
            : FaceSurface.Cone(Point3.Origin, Vec3.UnitZ, 0, Math.Atan2(radius, height));
        return new([new(surface, [Loop(rim, true)]), new(Level(height, 1), [Loop(rim)])]);
    }

    /// <summary>The part of a sphere about the origin that lies above a plane.</summary>
    public static Body Cap(FaceSurface sphere, double radius, Vec3 up, double height)
    {
        var center = Point3.Origin + height * up;
        var rim = Closed(Conics.Circle(center, Math.Sqrt(radius * radius - height * height), up));
        return new([new(sphere, [Loop(rim)]), new(FaceSurface.Plane(center, -up), [Loop(rim, true)])]);
    }

    /// <summary>The part of a torus about the z axis from the angle 0 to another.</summary>
    public static Body Elbow(FaceSurface torus, double major, double minor, double angle)
    {
        var turn = Transform3.Rotation(Vec3.UnitZ, angle);
        var circle = Conics.Circle(new(major, 0, 0), minor, Vec3.UnitY);
        BodyEdge first = Closed(circle), last = Closed(circle.Transform(turn));
        return new(
        [
            new(torus, [Loop(first), Loop(last, true)]),
            new(FaceSurface.Plane(Point3.Origin, -Vec3.UnitY), [Loop(first, true)]),
            new(FaceSurface.Plane(Point3.Origin, turn.Apply(Vec3.UnitY)), [Loop(last)]),
        ]);
    }

    /// <summary>The part of a sphere about the origin between the meridians at 0 and at an angle.</summary>
    public static Body Wedge(FaceSurface sphere, double radius, double angle)
    {
        var turn = Transform3.Rotation(Vec3.UnitZ, angle);
        BodyVertex south = new(new(0, 0, -radius)), north = new(new(0, 0, radius));
        var meridian = Conics.ArcThrough(south.Point, new(radius, 0, 0), north.Point);
        BodyEdge first = new(meridian, south, north), last = new(meridian.Transform(turn), south, north), axis =
            Line(south, north);
        return new(
        [
            new(sphere, [new([new(last, false), new(first, true)])]),
            new(FaceSurface.Plane(Point3.Origin, -Vec3.UnitY), [new([new(first, false), new(axis, true)])]),
            new(FaceSurface.Plane(Point3.Origin, turn.Apply(Vec3.UnitY)), [new([new(axis, false), new(last, true)])]),
        ]);
    }

    public static Body Box(double x, double y, double z)
    {
        BodyVertex[] corners =
            [.. Enumerable.Range(0, 8).Select(i => new BodyVertex(new(x * (i & 1), y * (i >> 1 & 1), z * (i >> 2))))];
        Dictionary<(int, int), BodyEdge> edges = [];
        int[][] sides = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
        return new(sides.Select(side =>
        {
            var (a, b, c) = (corners[side[0]].Point, corners[side[1]].Point, corners[side[2]].Point);
            var loop = new FaceLoop(side.Select((from, k) => Use(from, side[(k + 1) % 4])));
            return new BodyFace(FaceSurface.Plane(a, (b - a).Cross(c - a)), [loop]);
        }));

        OrientedEdge Use(int from, int to) =>
            edges.TryGetValue((to, from), out var known)
                ? new(known, true) : new(edges[(from, to)] = Line(corners[from], corners[to]), false);
    }

    /// <summary>Each solid by name, with its area and its volume.</summary>
    public static IReadOnlyDictionary<string, (Func<Body> Make, double Area, double Volume)> Known { get; } = ListKnown();

    public static TheoryData<string> Names => [.. Known.Keys];

    private static Dictionary<string, (Func<Body>, double, double)> ListKnown()
    {
        const double Pi = Math.PI;
        Dictionary<string, (Func<Body>, double, double)> known = new()
        {
            ["box"] = (() => Box(1, 2, 3), 22, 6),
            ["sphere"] = (() => Sphere(2), 16 * Pi, 32 * Pi / 3),
            ["torus"] = (() => Torus(3, 1), 12 * Pi * Pi, 6 * Pi * Pi),
            ["horn torus"] = (() => Torus(1, 1), 4 * Pi * Pi, 2 * Pi * Pi),
            ["apple"] = Spindle(1, 2),
            ["lemon"] = Spindle(-1, 2),
            ["hollow sphere"] = (() => new Body(Sphere(2).Faces, [Sphere(1).Faces]), 20 * Pi, 28 * Pi / 3),
        };
        foreach (bool isNurbs in new[] { false, true })
        {
            string form = isNurbs ? "NURBS " : "";
            var sphere = isNurbs ? new(ElementarySurfaces.Sphere(Point3.Origin, 2)) : FaceSurface.Sphere(Point3.Origin, 2);
            var torus = isNurbs
                ? new(ElementarySurfaces.Torus(Point3.Origin, Vec3.UnitZ, 3, 1))
                : FaceSurface.Torus(Point3.Origin, Vec3.UnitZ, 3, 1);
            known[$"{form}cylinder"] = (() => Cylinder(2, 5, false, isNurbs), 28 * Pi, 20 * Pi);
            known[$"{form}cylinder with seam"] = (() => Cylinder(2, 5, true, isNurbs), 28 * Pi, 20 * Pi);
            known[$"{form}cone"] = (() => Cone(3, 4, isNurbs), 24 * Pi, 12 * Pi);
            foreach (var up in new[] { Vec3.UnitZ, Vec3.UnitX, new(0.6, 0, -0.8) })
            {
                foreach (double height in new[] { -1.9, 0, 1.5 })
                {
                    double rise = 2 - height, area = 4 * Pi * rise + Pi * (4 - height * height);
                    known[$"{form}cap {up} {height}"] =
                        (() => Cap(sphere, 2, up, height), area, Pi * rise * rise * (2 - rise / 3));
                }
            }

            foreach (double angle in new[] { 1, Pi, 5 })
            {
                known[$"{form}elbow {angle}"] = (() => Elbow(torus, 3, 1, angle), 6 * Pi * angle + 2 * Pi, 3 * Pi * angle);
                known[$"{form}wedge {angle}"] = (() => Wedge(sphere, 2, angle), 8 * angle + 4 * Pi, 16 * angle / 3);
            }
        }

        var swapped = new FaceSurface(ElementarySurfaces.Sphere(Point3.Origin, 2).SwapDirections());
        known["NURBS sphere with poles in u"] = (() => new([new BodyFace(swapped, [])]), 16 * Pi, 32 * Pi / 3);
        return known;

        // Pappus's theorems, on the arc from -a to a.
        static (Func<Body>, double, double) Spindle(double major, double minor)
        {
            double a = Math.Acos(-major / minor), sin = Math.Sin(a), cos = Math.Cos(a);
            double volume =
                2 * major * major * sin + 2 * major * minor * (a + sin * cos) + 2 * minor * minor * (sin - sin * sin * sin / 3);
            return (() => Torus(major, minor), 4 * Pi * minor * (major * a + minor * sin), Pi * minor * volume);
        }
    }
}
