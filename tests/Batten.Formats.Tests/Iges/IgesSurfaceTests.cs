using static Batten.Formats.Tests.Iges.Deck;

namespace Batten.Formats.Tests.Iges;

/// <summary>Each kind of surface, alone and trimmed in its own parameters, against closed forms.</summary>
public sealed class IgesSurfaceTests
{
    private const double Pi = Math.PI;
    private const string AxisZ = "110,0,0,0,0,0,1", Origin = "116,0,0,0", Up = "123,0,0,1", East = "123,1,0,0";

    // The square from (0, 0) to (2, 3) in z = 0, on parameters from 0 to 1.
    internal const string Sheet = "128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,0,2,0,0,0,3,0,2,3,0,0,1,0,1";

    /// <summary>The last entity is the surface; then a rectangle of its parameters, and the area and centroid of that.</summary>
    private static readonly Dictionary<string, (Entity[] Entities, double[] Box, double Area, Point3 Centroid)> Known = new()
    {
        ["128"] = ([Sheet], [0.5, 0, 1, 0.5], 1.5, new(1.5, 0.75, 0)),
        ["114"] = ([Bicubic()], [1, 1, 3, 2], 2 * Math.Sqrt(2), new(2, 1.5, 2)),
        ["118 of lines"] = (
            ["110,0,0,0,4,0,0", "110,4,2,0,0,2,0", new("118,1,3,1,0", Form: 1)], [0, 0, 0.25, 1], 2, new(0.5, 1, 0)),
        ["118 by length"] = (
            ["110,0,0,0,4,0,0", "126,2,2,0,0,1,0,0,0,0,1,1,1,1,1,1,0,2,0,0.5,2,0,4,2,0,0,1", "118,1,3,0,0"],
            [0, 0, 0.25, 1], 2, new(0.5, 1, 0)),
        ["118 of arcs"] = (
            ["100,0,0,0,2,0,-2,0", "100,5,0,0,2,0,-2,0", "118,1,3,0,0"],
            [0, 0, 1.0 / 3, 1], 10 * Pi / 3, OnArc(2, 0, Pi / 3, 2.5)),
        ["118 to a point"] = (["110,0,0,0,3,0,0", "116,0,3,0", new("118,1,3,0,0", Form: 1)], [0, 0, 1, 1], 4.5, new(1, 1, 0)),
        ["120 of a line"] = ([AxisZ, "110,2,0,0,2,0,5", "120,1,3,1,4"], [0.2, 1.5, 1, 2.5], 8, OnArc(2, 1.5, 2.5, 3)),
        ["120 of an arc"] = (
            ["110,0,0,0,1,0,0", "100,0,0,0,0,2,-2,0", FormattableString.Invariant($"120,1,3,0,{Math.Tau}")],
            [2 * Pi / 3, 0, Pi, Math.Tau], 4 * Pi, new(-1.5, 0, 0)),
        ["122"] = (["100,0,0,0,0,2,-2,0", "122,1,0,2,5"], [0.2, 0, 0.6, 1], 2 * Pi, OnArc(2, 0.6 * Pi, 0.8 * Pi, 2.5)),
        ["122 of a composite"] = (
            ["110,2,-1,0,2,0,0", "100,0,0,0,2,0,0,2", "102,2,1,3", "122,5,2,-1,1"],
            [1 / (1 + Pi / 2), 0, 1.5 / (1 + Pi / 2), 1], 1, OnArc(2, 0, 0.5, 0.5)),
        ["140 of a plane"] = ([Sheet, "140,0,0,-1,2,1"], [0, 0, 0.5, 1], 3, new(0.5, 1.5, -2)),
        ["140 of a cylinder"] = (
            ["100,0,0,0,2,0,-2,0", "122,1,2,0,5", "140,0,1,0,1,3"], [0, 0, 0.5, 1], 7.5 * Pi, OnArc(3, 0, Pi / 2, 2.5)),
        ["140 of a cone"] = (
            [Origin, Up, East, new("194,1,3,1,45,5", Form: 1), FormattableString.Invariant($"140,1,0,-1,{Math.Sqrt(2)},7")],
            [0, 0, 360, 2], 12 * Math.Sqrt(2) * Pi, new(0, 0, 1.0 / 9)),
        ["190"] = (["116,1,1,1", Up, "123,0,1,0", new("190,1,3,5", Form: 1)], [0, 0, 2, 4], 8, new(-1, 2, 1)),
        ["192"] = ([Origin, Up, East, new("192,1,3,2,5", Form: 1)], [0, 1, 90, 4], 3 * Pi, OnArc(2, 0, Pi / 2, 2.5)),
        ["194"] = ([Origin, Up, East, new("194,1,3,0,45,5", Form: 1)], [0, 0, 360, 3], 9 * Math.Sqrt(2) * Pi, new(0, 0, 2)),
        ["196"] = ([Origin, Up, East, new("196,1,2,3,5", Form: 1)], [0, -30, 360, 90], 12 * Pi, new(0, 0, 0.5)),
        ["198"] = ([Origin, Up, East, new("198,1,3,3,1,5", Form: 1)], [0, 0, 180, 360], 6 * Pi * Pi, new(0, 0, 2 / Pi)),
        ["198 on its inner sheet"] = (
            [Origin, Up, East, new("198,1,3,1,2,5", Form: 1)],
            [120, 0, 240, 360], 8 * Pi * (Math.Sqrt(3) - Pi / 3), Point3.Origin),
    };

    public static TheoryData<string> Names => [.. Known.Keys];

    /// <summary>The entities that trim the last of some others to a rectangle of its parameters.</summary>
    internal static Entity[] Trimmed(Entity[] entities, double[] box, bool isClockwise = false)
    {
        int surface = 2 * entities.Length - 1;
        var (u, v, otherU, otherV) = isClockwise ? (box[2], box[1], box[0], box[3]) : (box[0], box[1], box[2], box[3]);
        string path = FormattableString.Invariant($"106,1,4,0,{u},{v},{otherU},{v},{otherU},{otherV},{u},{otherV}");
        return [.. entities, new(path, Form: 63), $"142,0,{surface},{surface + 2},0,1", $"144,{surface},1,0,{surface + 4}"];
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_boundary_in_parameters_cuts_out_the_part_that_they_name(string name)
    {
        var (entities, rectangle, area, centroid) = Known[name];
        foreach (bool isClockwise in new[] { false, true })
        {
            var measured = Assert.Single(Read(Trimmed(entities, rectangle, isClockwise)).Bodies).Body.Measure();
            Assert.Equal(area, measured.Area, 1e-6 * area);
            Assert.InRange(measured.Centroid.DistanceTo(centroid), 0, 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_reflection_of_the_surface_reflects_the_face(string name)
    {
        var (entities, rectangle, area, centroid) = Known[name];
        Entity[] mirrored =
        [
            .. Trimmed([.. entities[..^1], entities[^1] with { Matrix = 2 * entities.Length + 7 }], rectangle),
            new("124,0,1,0,10,1,0,0,20,0,0,1,30", Form: 1),
        ];
        var measured = Assert.Single(Read(mirrored).Bodies).Body.Measure();
        Assert.Equal(area, measured.Area, 1e-6 * area);
        Assert.InRange(measured.Centroid.DistanceTo(new(centroid.Y + 10, centroid.X + 20, centroid.Z + 30)), 0, 1e-6);
    }

    [Theory]
    [InlineData("128", 6, SurfaceKind.Plane)]
    [InlineData("118 of arcs", 10 * Pi, SurfaceKind.Cylinder)]
    [InlineData("120 of a line", 30, SurfaceKind.Cylinder)]
    [InlineData("120 of an arc", 8 * Pi, SurfaceKind.Sphere)]
    [InlineData("122 of a composite", 1 + Pi, SurfaceKind.Nurbs)]
    [InlineData("140 of a cylinder", 15 * Pi, SurfaceKind.Cylinder)]
    [InlineData("196", 16 * Pi, SurfaceKind.Sphere)]
    [InlineData("198", 12 * Pi * Pi, SurfaceKind.Torus)]
    public void A_surface_that_stands_alone_is_a_body(string name, double area, SurfaceKind kind)
    {
        var body = Assert.Single(Read(Known[name].Entities).Bodies).Body;
        Assert.Equal(area, body.Measure().Area, 1e-7 * area);
        Assert.Equal(kind, Assert.Single(body.Faces).Surface.Kind);
        Assert.Equal(name is "196" or "198", body.IsClosed);
    }

    [Fact]
    public void A_bicubic_spline_is_its_polynomials()
    {
        // z = s³t² + 2st on one patch of 2 by 3.
        var terms = new double[48];
        (terms[1], terms[16 + 4], terms[32 + 11], terms[32 + 5]) = (1, 1, 1, 2);
        var face = Assert.Single(Read($"114,3,1,1,1,0,2,0,3,{string.Join(',', terms)}").Bodies).Body.Faces[0];
        Assert.InRange(face.ToNurbs().PointAt(1.5, 2).DistanceTo(new(1.5, 2, 13.5 + 6)), 0, 1e-12);
    }

    [Fact]
    public void The_offset_of_a_free_form_surface_keeps_its_distance()
    {
        const string Saddle = "128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,0,4,0,1,0,4,1,4,4,0,0,1,0,1";
        var basis = Read(Saddle).Bodies[0].Body.Faces[0].ToNurbs();
        var offset = Assert.Single(Read(Trimmed([Saddle, "140,0,0,-1,0.5,1"], [0.2, 0.2, 0.7, 0.9])).Bodies).Body;
        Assert.InRange(offset.ClosestPoint(basis.PointAt(0.4, 0.6) - 0.5 * basis.NormalAt(0.4, 0.6)).Distance, 0, 1e-5);
    }

    [Fact]
    public void A_range_shorter_than_the_knots_is_all_that_is_taken() =>
        Assert.Equal(1.5, Read(Sheet[..^7] + "0.5,1,0,0.5").Bodies[0].Body.Measure().Area, 1e-12);

    [Fact]
    public void A_surface_that_was_written_comes_back()
    {
        var vase = DrawingFile.Read(Repository.Example("vase.json")).Surfaces[0] with { Layer = "glass", Color = new(1, 2, 3) };
        using var file = new MemoryStream();
        DrawingFile.Write(new Drawing([]) { Surfaces = [vase] }, file, new() { Format = DrawingFormat.BuiltIn.Single(IsIges) });
        var back = Assert.Single(Open(file.ToArray()).FindUntrimmedSurfaces());
        Assert.Equal((vase.Name, vase.Layer, vase.Color), (back.Name, back.Layer, back.Color));
        Assert.Equal(vase.Surface.Points, back.Surface.Points);
        Assert.Equal(vase.Surface.Weights, back.Surface.Weights);

        static bool IsIges(DrawingFormat format) => format.Name == "IGES";
    }

    /// <summary>The centroid of an arc about the z axis.</summary>
    private static Point3 OnArc(double radius, double from, double to, double z) =>
        new(radius * (Math.Sin(to) - Math.Sin(from)) / (to - from), radius * (Math.Cos(from) - Math.Cos(to)) / (to - from), z);

    /// <summary>The plane (u, v, u) in two patches by two, with the patches of no meaning between them.</summary>
    private static string Bicubic()
    {
        double[] breaks = [0, 2, 5];
        var patches = breaks.SelectMany(u => breaks.Select(v =>
        {
            var terms = new double[48];
            (terms[0], terms[1], terms[16], terms[20], terms[32], terms[33]) = (u, 1, v, 1, u, 1);
            return string.Join(',', u == 5 || v == 5 ? new double[48] : terms);
        }));
        return $"114,3,1,2,2,0,2,5,0,2,5,{string.Join(',', patches)}";
    }
}
