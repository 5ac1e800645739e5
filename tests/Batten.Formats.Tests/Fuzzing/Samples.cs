using System.Text;
using Batten.Formats.Tests.Dxf;
using Batten.Formats.Tests.Iges;
using Batten.Formats.Tests.StepFiles;
using Batten.Formats.Tests.Svg;

namespace Batten.Formats.Tests.Fuzzing;

/// <summary>Sound files: the examples, our writers' output, and for each format one with what those lack.</summary>
internal static class Samples
{
    public const string Table = ".csv";

    /// <summary>A drawing with labels that need escaping, and with curves that each format has to treat apart.</summary>
    public static Drawing Mixed { get; } = new(
    [
        .. new[] { "circle.json", "cubic.json", "periodic.json", "tag.svg" }.SelectMany(name =>
            DrawingFile.Read(Repository.Example(name)).Curves),
        new(new NurbsCurve(1, [0, 0, 0.5, 0.5, 1, 1], [new(0, 0, 0), new(-1.5, 0, 0), new(2, 1, 1e-7), new(3, 1, 0)]))
        {
            Name = "It's \"ı\" <İ>\n曲線",
            Layer = "Maß/iI",
            Color = new(18, 52, 86),
            LineType = new("Dash dot", [0.5, 0.25, 0, 0.25]),
            Fill = new(0, FillRule.NonZero),
        },
    ])
    {
        Units = LengthUnit.Inch,
    };

    /// <summary>IGES entities, a line each: the form, the entry of the matrix, and the parameters.</summary>
    public static string IgesEntities => """
        0 0 124,0.,-1.,0.,1.5,1.,0.,0.,2.,0.,0.,1.,3.
        0 1 110,0.,0.,0.,1.,0.,0.
        0 0 100,0.,1.,1.,1.,0.,2.,1.
        1 1 104,1.,0.,4.,0.,0.,-4.,0.,2.,0.,0.,1.
        2 0 104,1.,0.,-1.,0.,0.,-1.,0.,1.,0.,1.25,0.75
        3 0 104,1.,0.,0.,0.,-1.,0.,0.,-1.,1.,2.,4.
        12 0 106,2,3,0.,0.,0.,1.,1.,0.,2.,0.,1.
        63 0 106,1,4,0.5,0.,0.,1.,0.,1.,1.,0.,0.
        0 0 112,3,1,3,1,0.,2.,0.,1.,0.,0.,0.,0.,1.,0.,0.,0.,0.,1.,2.,1.,0.,0.,4.,4.,1.,0.,8.,12.,6.,1.
        0 0 126,2,2,0,0,0,0,0.,0.,0.,1.,1.,1.,1.,0.5,1.,0.,0.,0.,1.,1.,0.,2.,0.,0.,0.25,1.,0.,0.,1.
        0 0 102,2,3,5
        0 0 308,0,4Hpart,2,7,21
        0 1 408,23,1.,2.,3.,2.
        0 0 308,1,4Hpair,2,25,13
        0 0 408,27,0.,0.,0.,1.
        0 0 128,1,1,1,1,0,0,1,0,0
        0 0 142,0,31,0,15,2
        0 0 144,31,1,0,33
        0 0 141,0,1,31,1,17,1,0
        0 0 143,0,31,1,37
        1 0 502,2,0.5,0.4,0.,2.,0.,0.
        1 0 504,1,19,41,1,41,2
        1 0 402,2,9,11
        0 0 412,23,1.,0.,0.,0.,2,2,5.,5.,0.,0,0
        0 0 414,23,3,0.,0.,0.,5.,0.,1.,0,0
        """;

    /// <summary>The same for every kind of surface, face and solid.</summary>
    public static string IgesBodyEntities => """
        1 0 124,0.,1.,0.,20.,1.,0.,0.,2.,0.,0.,1.,3.
        0 0 110,0.,0.,0.,0.,0.,1.
        0 0 110,2.,0.,0.,2.,0.,5.
        0 0 120,3,5,0.,6.283185307
        0 0 100,0.,0.,0.,0.,2.,0.,2.
        1 0 108,0.,0.,1.,0.,9
        0 0 108,0.,0.,1.,5.,0
        0 0 100,5.,0.,0.,2.,0.,2.,0.
        0 0 142,0,13,0,15,2
        0 0 144,13,1,0,17
        0 0 128,2,1,2,1,0,0,0,0,0,0.,0.,0.,1.,1.,1.,0.,0.,1.,1.,1.,0.5,1.,1.,1.,1.,5.,0,0,6.,0,1.,7.,0,0,5.,3.,0,6.,3.,0,7.,3.,1.
        0 0 100,0.,0.5,0.5,0.75,0.5,0.75,0.5
        0 0 142,0,21,23,0,1
        0 1 144,21,0,1,0,25
        0 0 140,0.,0.,1.,0.0002,21
        0 0 100,0.,9.,0.,10.,0.,8.,0.
        0 0 110,8.,0.,0.,8.,-1.,0.
        0 0 102,2,31,33
        0 0 122,35,10.,0.,4.
        0 1 118,31,33,1,0
        0 0 116,0.,0.,0.
        0 0 116,0.,0.,5.
        0 0 123,0.,0.,1.
        0 0 123,1.,0.,0.
        1 0 190,41,45,47
        0 0 190,43,45
        1 0 192,41,45,2.,47
        1 0 502,2,0.,2.,0.,2.,0.,5.
        1 0 504,2,9,55,1,55,1,15,55,2,55,2
        1 0 508,1,0,57,1,1,0
        1 0 508,1,0,57,2,0,1,0,23
        1 0 510,49,1,1,59
        1 0 510,51,1,1,61
        1 0 510,53,2,0,59,61
        1 0 514,3,63,0,65,1,67,1
        0 0 116,0.,0.,2.
        1 0 196,71,1.,45,47
        1 0 510,73,0,0
        1 0 514,1,75,1
        0 1 186,69,1,1,77,0
        1 0 198,43,45,9.,1.,47
        63 0 106,1,4,0.,10.,20.,90.,20.,90.,80.,10.,80.
        0 0 141,1,2,81,1,0,1,1,83
        0 0 143,1,81,1,85
        1 0 194,71,45,1.,30.,47
        0 0 142,0,89,83,0,1
        0 0 144,89,1,0,91
        0 0 114,3,1,1,1,0.,2.,0.,3.,-9.,1.,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1.,,,,,,,,,,,,,,,,,2.,,,,,,1.,0,0,0,0
        0 0 196,43,0.5
        0 0 120,3,35,1.,2.
        0 0 308,0,4Hpart,2,79,93
        0 0 408,101,1.,2.,3.,2.
        7 0 402,3,7,11,19
        """;

    private static string[] Tables =>
    [
        "name;x [mm];y [mm];z [mm]\r\n\"a;1\";1,5;2,25;-3\r\nb;1.000,5;0;1e3\r\nc;4;5;6\r\n",
        "sep=|\n# survey\nid|east|north\n1|10.5|20.5\n2|11.5|-20.25\n",
        "WING 12\n 3. 3.\n\n0.0 0.0\n0.5 0.06\n1.0 0.0\n\n0.0 0.0\n0.5 -0.06\n1.0 0.0\n",
        "1.5\t2.5\t3.5\n4\t5\t6\n(7, 8, 9)\n",
    ];

    /// <summary>The files with an extension, a character for each byte.</summary>
    public static string[] Of(string extension)
    {
        var format = DrawingFormat.BuiltIn.FirstOrDefault(known => known.Extensions.Contains(extension));
        string[] own = extension switch
        {
            ".dxf" => [Dxf()],
            ".step" => [Step(), StepSolids(0), StepSolids(1), StepSolids(2), StepSolids(3), StepBodyTests.PaintedAssembly()],
            ".igs" => [Iges(IgesEntities)],
            ".svg" => [Svg()],
            Table => Tables,
            _ =>
            [
                """[{"points": [[0, 0], [1, 2.5], [3, 1]], "name": "\u00e9"}, {"degree": 1, "points": [[0, 0], [1, 1]]}]""",
                File.ReadAllText(Json.SurfaceRecordTests.Kept, Encoding.Latin1),
                File.ReadAllText(Json.BodyRecordTests.Kept, Encoding.Latin1),
            ],
        };
        string[] folders = [Repository.Example(""), .. Environment.GetEnvironmentVariable("BATTEN_SAMPLES")?.Split(':') ?? []];
        var files = folders.Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            .Where(path => (format?.Extensions ?? [extension]).Contains(Path.GetExtension(path)))
            .Order(StringComparer.Ordinal).Select(File.ReadAllBytes);
        return [.. own, .. files.Concat(format is null ? [] : [Write(Mixed, format)]).Select(Encoding.Latin1.GetString)];
    }

    public static byte[] Write(Drawing drawing, DrawingFormat format, Action<string>? onWarning = null)
    {
        using var file = new MemoryStream();
        DrawingFile.Write(drawing, file, new WriteOptions { Format = format, OnWarning = onWarning });
        return file.ToArray();
    }

    /// <summary>
    /// Lays out lines like those of <see cref="IgesEntities"/>, so that damage to them leaves the columns whole.
    /// </summary>
    public static string Iges(string entities) => Deck.File(
    [
        .. from line in entities.Split('\n')
           let words = line.TrimEnd('\r').Split(' ', 3)
           where words is [_, _, { Length: >= 3 }]
           select new Entity(words[2], Form: Whole(words[0]), Matrix: Whole(words[1])),
    ]);

    private static int Whole(string word) => short.TryParse(word, out short value) ? value : 0;

    private static string Dxf() => DxfSample.File(
        """
        0 SPLINE 8 Title 70 4 71 2 72 6 73 3 40 0.0 40 0.0 40 0.0 40 1.0 40 1.0 40 1.0 41 1.0 41 0.5 41 1.0
            10 0.0 20 0.0 10 1.0 20 1.0 10 2.0 20 0.0 30 1.0
        0 SPLINE 70 0 71 3 74 3 12 1.0 22 0.0 13 0.0 23 1.0 11 0.0 21 0.0 11 1.0 21 2.0 11 4.0 21 1.0
        0 SPLINE 70 3 71 3 74 4 11 0.0 21 0.0 11 1.0 21 2.0 11 4.0 21 1.0 11 3.0 21 -1.0
        0 ELLIPSE 10 1.0 20 1.0 11 2.0 21 0.5 40 0.5 41 0.5 42 4.0 210 0.0 220 0.0 230 -1.0
        0 LWPOLYLINE 8 \U+00E9 90 3 70 1 38 2.0 10 0.0 20 0.0 42 0.5 10 2.0 20 0.0 10 2.0 20 2.0 42 -1.0
        0 POLYLINE 66 1 70 1 0 VERTEX 10 0.0 20 0.0 42 1.0 0 VERTEX 10 1.0 20 0.0 0 VERTEX 10 1.0 20 3.0 0 SEQEND
        0 POLYLINE 70 12 75 6 0 VERTEX 70 48 10 0.0 20 0.0 0 VERTEX 70 48 10 1.0 20 1.0 0 VERTEX 70 40 10 1.0 20 0.5
            0 VERTEX 70 48 10 2.0 20 1.0 0 VERTEX 70 40 10 2.0 20 0.5 0 VERTEX 70 48 10 3.0 20 0.0 30 1.0 0 SEQEND
        0 HELIX 100 AcDbSpline 71 1 40 0.0 40 0.0 40 1.0 40 1.0 10 1.0 20 0.0 10 0.0 20 1.0 30 1.0 100 AcDbHelix 10 0.0 40 1.0
        0 HATCH 30 1.5 91 2 92 3 72 1 73 1 93 2 10 0.0 20 0.0 42 1.0 10 9.0 20 0.0 42 1.0 97 0
            92 16 93 4 72 1 10 0.0 20 0.0 11 2.0 21 0.0 72 2 10 2.0 20 1.0 40 1.0 50 270.0 51 450.0 73 1
            72 3 10 1.0 20 2.0 11 1.0 21 0.0 40 0.5 50 0.0 51 180.0 73 0
            72 4 94 2 73 1 74 0 95 6 96 3 40 0.0 40 0.0 40 0.0 40 1.0 40 1.0 40 1.0
            10 0.0 20 2.0 42 1.0 10 -1.0 20 1.0 42 2.0 10 0.0 20 0.0 42 1.0 97 0 97 0 75 1 76 1 98 1 10 0.5 20 0.5
        0 INSERT 5 C 8 cut 62 3 420 1193046 6 DASHDOT 2 pair 10 5.0 20 0.0
        0 LINE 8 cut 6 DASHDOT 48 2.5 60 1 10 0.0 20 0.0 11 1.0 21 1.0
        0 INSERT 2 pair 10 1.0 20 2.0 41 2.0 42 -1.0 43 1.0 50 30.0 70 2 71 3 44 5.0 45 5.0 210 0.6 220 0.0 230 0.8
        """,
        DxfSample.Block("pin", "10 1.0 20 1.0 0 ARC 10 0.0 20 0.0 40 1.5 50 10.0 51 200.0 0 CIRCLE 10 0.0 20 0.0 40 2.0")
            + DxfSample.Block("pair", $"0 INSERT 2 PIN 10 3.0 20 0.0 {DxfSample.Line} 0 TEXT 1 a"),
        "9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 9 $INSUNITS 70 4 9 $LTSCALE 40 2.0 9 $MEASUREMENT 70 1",
        "0 LTYPE 2 DASHDOT 49 0.5 49 -0.25 49 0.0 49 -0.25 0 LAYER 2 cut 70 0 62 1 6 DASHDOT 0 LAYER 2 Title 70 1 62 -5",
        DxfSample.Clip("C", $"70 3 10 0.5 20 -3.0 10 4.0 20 -3.0 10 2.0 20 5.0 71 1 {DxfSample.Shift(1)} {DxfSample.Shift(-1)}"));

    private static string Step()
    {
        var step = new Part21();
        string points = step.Points(new(0, 0, 0), new(1.5, 2, 0), new(3, 2.5, 1), new(4.5, 0, 1)), circle = step.Circle(2.5);
        string spline = step.Add($"B_SPLINE_CURVE_WITH_KNOTS('',2,{points},$,.F.,.F.,(3,1,3),(0.,0.5,1.),$)");
        string line = step.Add($"LINE('',{step.Point(0, 0)},{step.Add($"VECTOR('',{step.Direction(Vec3.UnitX)},2.)")})");
        string move = step.Add($"CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,{step.Point(1, 1)},2.,$)");
        string part = step.Representation(
            [
                step.Add($"(B_SPLINE_CURVE(3,{points},$,.F.,.F.)BEZIER_CURVE()RATIONAL_B_SPLINE_CURVE((1.,2.,3.,1.)))"),
                step.Add($"UNIFORM_CURVE('\\X2\\00E9\\X0\\',2,{points},$,.F.,.F.)"),
                step.Add($"CURVE_REPLICA('',{spline},{move})"),
                step.Trim(step.Add($"ELLIPSE('',{step.Frame(new(1, 2, 3), Vec3.UnitY, Vec3.UnitX)},3.,1.5)"), 10, 200, "F"),
                step.Trim(step.Add($"PARABOLA('',{step.Frame()},0.5)"), -1.5, 2),
                step.Trim(step.Add($"HYPERBOLA('',{step.Frame()},1.5,0.5)"), -0.5, 1),
                step.Composite((step.Trim(line, 0, 0.5), "T"), (step.Stick(), "F"), (step.Trim(spline, 0, 0.75), "T")),
                step.Edge(step.Add($"SURFACE_CURVE('',{circle},(),.CURVE_3D.)"), new(2.5, 0, 0), new(0, 2.5, 0), "F"),
                step.Edge(spline, new(0, 0, 0), new(4.5, 0, 1)),
                step.Edge(line, new(1.5, 0, 0), new(3.5, 0, 0)),
            ],
            step.Converted(25.4, step.Meters(".MILLI.")),
            step.Degrees());
        string from = step.Frame(), to = step.Frame(new(5.5, 0, 0), Vec3.UnitX, Vec3.UnitY);
        step.Use(step.Define(step.Representation([step.Mapped(part, from, to)])), step.Define(part, "pin"), from, to);
        return step.Text;
    }

    /// <summary>A quarter of the kinds of surfaces and faces, so that damage to a file is likely to meet each.</summary>
    private static string StepSolids(int quarter)
    {
        var step = new Part21();
        var cases = StepSurfaceTests.Cases.Values.Where((_, index) => index % 4 == quarter);
        step.Define(StepSurfaceTests.Represent(
            step, [.. cases.Select(each => each.Item(step)), step.Solid(step.Box((Flaw)quarter + 1))]));
        return step.Text;
    }

    private static string Svg() => "<!DOCTYPE svg [<!ENTITY w '2.5'>]>\n" + Markup.File(
        """
        <style>.a, g#b { display: none } rect { transform: rotate(0.1turn); transform-origin: 50% top }</style>
        <symbol id="s" viewBox="0 0 4.5 2" preserveAspectRatio="xMinYMax slice" refX="1"><circle r="10%"/></symbol>
        <g id="g" transform="matrix(1 0.5 0 1 2 3) skewX(10.5) scale(2.0,-1)" font-size="1.5em"><title>TITLE</title>
        <path d="M1.5 2L3 4h1.5v-2.5C1 2 3 4 5 6s1 1 2.5 0Q0 0 1.5 1t2 2A3.5 2.5 30 1 0 9.5 9a1.0 1.0 0 01.5.5zm1 1 2 2"/>
        <rect id="r" x="1IN" y="2em" width="&w;" height="3.5" rx="0.5"/>
        <use xlink:href="#s" width="8.5" height="3" style="VISIBILITY: VISIBLE"/>
        </g>
        <svg x="1" width="50%" viewBox="0 0 1.5 1.5"><ellipse cx="1" rx="2.5" ry="1.5"/><use href="#g" y="2.5"/></svg>
        <switch><polygon systemLanguage="it" points="0,0 1,1"/><polyline points="0,0 1.5,1 2,0"/></switch>
        <line class="a" x2="1"/><use href="#r"/>

        """,
        "width='40mm' height='2cm' viewBox='0 0 40.0 20.0'");
}
