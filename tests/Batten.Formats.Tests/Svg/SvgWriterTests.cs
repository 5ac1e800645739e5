using System.Globalization;
using System.Xml.Linq;
using static Batten.Formats.Tests.Svg.Markup;

namespace Batten.Formats.Tests.Svg;

public class SvgWriterTests
{
    private static readonly NurbsCurve Segment = Lines.Segment(new(1, 2, 0), new(41, 22, 0));

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("M0.1,0L4,1E-07 5,-3")]
    [InlineData("M0,0Q1,2 3,0.3Q5,1 6,6")]
    [InlineData("M0.7,0.1C1,2.3 3,0.3 4.1,1L9,1.1C7,7 5,8 0.7,0.1Z")]
    [InlineData("M0,0L4,0A2 2 0 0 1 6,2C6,3 5,4 4,4A3 3 0 0 0 1,7L0,0Z")]
    [InlineData("M3,3L3,3")]
    public void What_SVG_can_say_is_written_as_it_was_read(string data) => Assert.Equal(data, DataOf(Path(data)));

    [Fact]
    public void Circles_and_ellipses_are_arcs_of_well_under_half_a_turn()
    {
        Assert.Equal(
            "M3,-1A2 2 0 0 0 1,-3A2 2 0 0 0 -1,-1A2 2 0 0 0 1,1A2 2 0 0 0 3,-1Z", DataOf(Conics.Circle(new(1, 1, 0), 2)));
        NurbsCurve[] conics =
        [
            Conics.EllipticArc(new(70, 5, 0), new(3, 1, 0), new(1, -2, 0), 0.3, -Math.PI),
            Conics.Ellipse(Point3.Origin, new(3, 1, 0), new(1, 2, 0)).ElevateDegree(2),
            Conics.Circle(Point3.Origin, 5, new(1, 2, 3)),
            Conics.ConicArc(new(-1, 0, 0), new(0, 1e4, 0), new(1, 0, 0), 1e-4),
            Conics.ArcThrough(new(0, 0, 0), new(1, 1e-6, 0), new(2, 0, 0)),
        ];
        foreach (var conic in conics)
        {
            Assert.DoesNotMatch("[LQC]", DataOf(conic));
            ExpectSameShape(conic, RoundTrip(conic), 1e-10);
        }
    }

    [Fact]
    public void A_distant_control_point_of_little_weight_does_not_pass_a_bow_off_as_a_line()
    {
        var bow = Conics.ConicArc(new(-1, 0, 0), new(0, 1e6, 0), new(1, 0, 0), 1e-12);
        Expect.Near(1e-6, Assert.Single(RoundTrip(bow, 1e-8)).Bounds().Max.Y, 1e-8);
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-7)]
    [InlineData(null)]
    public void Other_curves_stay_within_the_tolerance(double? tolerance)
    {
        Point3[] points = [new(0, 0, 0), new(2, 9, 0), new(4, -7, 1), new(6, 8, 0), new(8, -3, 0), new(10, 0, 0)];
        NurbsCurve[] curves =
        [
            new(KnotVector.ClampedUniform(5, 6), points),
            new(3, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], points, [1, 5, 0.2, 1, 3, 1]),
            Conics.HyperbolicArc(Point3.Origin, Vec3.UnitX, Vec3.UnitY, -2, 1),
            Conics.Circle(Point3.Origin, 5, new(1, 1, 1e-7)),
        ];
        foreach (var curve in curves)
            ExpectSameShape(curve, RoundTrip(curve, tolerance), tolerance ?? 1e-6 * curve.Size());
        Assert.True(DataOf(curves[0], tolerance).Length > DataOf(curves[0], 1).Length);
    }

    [Fact]
    public void Any_curve_survives_a_round_trip() => Curves.Any.Check(curve =>
    {
        double tolerance = 1e-4 * curve.Size() + 100 * curve.Noise();
        ExpectSameShape(curve, RoundTrip(curve, tolerance > 0 ? tolerance : null), tolerance);
    }, cases: 40);

    [Fact]
    public void A_discontinuity_starts_another_subpath() => Assert.Equal("M0,0L1,0M1,-1L2,-1", DataOf(
        new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(2, 1, 0)])));

    [Fact]
    public void Every_unit_keeps_its_coordinates_and_its_true_size()
    {
        foreach (var unit in LengthUnit.All)
        {
            byte[] file = Write(new Drawing([new(Segment)]) { Units = unit });
            var (read, root) = (Open(file), Parse(file));
            Assert.Equal(unit, read.Units);
            Assert.Equal(Segment.Points, read.Curves[0].Curve.Points);

            string width = root.Attribute("width")!.Value;
            double meters = double.Parse(width[..^2], CultureInfo.InvariantCulture) * LengthUnit.Parse(width[^2..]).Meters;
            Assert.InRange(meters / unit.Meters, 40, 40.5);
        }

        Assert.Empty(warnings);
    }

    [Fact]
    public void An_assumed_unit_and_a_dropped_z_are_told()
    {
        var file = Write(new Drawing([new(Segment), new(Lines.Segment(new(0, 0, -1), new(1, 0, -1)))]));
        Assert.Equal(LengthUnit.Millimeter, Open(file).Units);
        Assert.Equal(
            [
                "The drawing has no unit, so it is written in millimeters.",
                "SVG is two-dimensional, so z is dropped from 1 of the 2 curves.",
            ],
            warnings);
    }

    [Fact]
    public void Each_layer_is_one_group()
    {
        string?[] layers = ["b", null, "a", "b"];
        var file = Write(new Drawing(layers.Select(layer => new DrawingCurve(Segment) { Layer = layer })));
        Assert.Equal(["g", "path", "g"], Parse(file).Elements().Select(element => element.Name.LocalName));
        Assert.Equal(["b", "b", null, "a"], Open(file).Curves.Select(item => item.Layer));
    }

    [Theory]
    [InlineData("\"/><script>'&amp;]]>")]
    [InlineData(" two\r\nlines\t\u0085 ")]
    [InlineData("曲线 منحنى 🙂 _x0020_")]
    [InlineData("")]
    public void Names_stay_text(string name)
    {
        var file = Write(new Drawing([new(Segment) { Name = name, Layer = name }]) { Units = LengthUnit.Inch });
        var item = Assert.Single(Open(file).Curves);
        Assert.Equal((name, name, 0), (item.Name, item.Layer, warnings.Count));
        Assert.Equal(["g", "path", "title"], Parse(file).Descendants().Select(element => element.Name.LocalName));
    }

    [Fact]
    public void What_XML_cannot_hold_is_spelled_out()
    {
        const string Name = "a\0\u001b\uD800b\uFFFF";
        var file = Write(new Drawing([new(Segment) { Name = Name, Layer = Name }]) { Units = LengthUnit.Inch });
        Assert.Equal(@"a\u0000\u001b\ud800b\uffff", Parse(file).Descendants().Last().Value);
        Assert.Contains("spelled out", Assert.Single(warnings));
    }

    [Fact]
    public void An_empty_drawing_and_a_compressed_one_are_files_too()
    {
        Assert.Empty(Open(Write(new Drawing([]))).Curves);
        using var folder = new ScratchFolder();
        DrawingFile.Write(new Drawing([new(Segment)]), folder["line.SVGZ"]);
        Assert.Equal([0x1F, 0x8B], System.IO.File.ReadAllBytes(folder["line.SVGZ"])[..2]);
        Assert.Equal(Segment.Points, DrawingFile.Read(folder["line.SVGZ"]).Curves[0].Curve.Points);
    }

    [Fact]
    public void A_tolerance_must_be_positive() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new WriteOptions { Tolerance = 0 });

    private static XElement Parse(byte[] file) => XElement.Load(new MemoryStream(file));

    private static void ExpectSameShape(NurbsCurve source, NurbsCurve[] found, double tolerance)
    {
        var flat = source.Transform(Transform3.Scaling(1, 1, 0));
        foreach (var point in Samples(flat))
            Expect.Near(0, found.Min(curve => curve.ClosestPoint(point).Distance), tolerance);
        foreach (var point in found.SelectMany(Samples))
            Expect.Near(0, flat.ClosestPoint(point).Distance, tolerance);

        static IEnumerable<Point3> Samples(NurbsCurve curve) =>
            Enumerable.Range(0, 24).Select(i => curve.PointAt(curve.Domain.At(i / 23.0)));
    }

    private byte[] Write(Drawing drawing, double? tolerance = null)
    {
        var stream = new MemoryStream();
        DrawingFile.Write(drawing, stream, new() { Format = DrawingFormat.Svg, Tolerance = tolerance, OnWarning = warnings.Add });
        return stream.ToArray();
    }

    private NurbsCurve[] RoundTrip(NurbsCurve curve, double? tolerance = null) =>
        [.. Open(Write(new Drawing([new(curve)]), tolerance)).Curves.Select(item => item.Curve)];

    private string DataOf(NurbsCurve curve, double? tolerance = null) =>
        Parse(Write(new Drawing([new(curve)]), tolerance)).Elements().Single().Attribute("d")!.Value;
}
