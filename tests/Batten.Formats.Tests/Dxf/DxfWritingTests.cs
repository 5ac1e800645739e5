using System.Text;
using CsCheck;

namespace Batten.Formats.Tests.Dxf;

public class DxfWritingTests
{
    private static readonly Gen<Transform3> Placements = Gen.Select(
        Gen.Int[-1, 1].Array[3].Where(axis => axis.Any(part => part != 0)), Gen.Double[0, 7], Gen.Double[-100, 100], Gen.Bool,
        (axis, angle, shift, mirror) => Transform3.Scaling(mirror ? -1 : 1, 1, 1)
            .Then(Transform3.Rotation(new(axis[0], axis[1], axis[2]), angle))
            .Then(Transform3.Translation(new(shift, 3, -shift / 2))));

    private readonly List<string> warnings = [];

    public static TheoryData<DxfVersion> Versions => [.. Enum.GetValues<DxfVersion>()];

    // A line and a half circle, a cubic, and a quarter of an ellipse.
    private static NurbsCurve Mixed { get; } = new[]
    {
        Lines.Polyline([new(0, 0, 0), new(10, 0, 0), new(10, 8, 0)], [0, 1], Vec3.UnitZ),
        Curves.Bezier((10, 8), (5, 12), (-3, 1), (-6, 2)),
        Conics.EllipticArc(new(0, 2, 0), new(-6, 0, 0), new(0, -2, 0), 0, Math.PI / 2),
    }.Join();

    public static TheoryData<string, double> Sweeps => new()
    {
        { "ARC", 1 }, { "ARC", -5 }, { "CIRCLE", Math.Tau }, { "CIRCLE", -Math.Tau },
        { "LWPOLYLINE", 1e-4 }, { "LWPOLYLINE", 1e-7 - Math.Tau },
    };

    [Fact]
    public void Lines_and_arcs_come_back_with_their_shape_and_any_other_curve_bit_for_bit() => Curves.Any.Check(curve =>
    {
        var (type, back) = RoundTrip(curve);

        if (type is "LINE" or "ARC" or "CIRCLE" or "LWPOLYLINE")
        {
            // A very short span has too few parameters to be walked by length.
            Expect.Near(curve.Length(), back.Length(), 100 * curve.Noise());
            Expect.Near(curve.StartPoint, back.StartPoint, 10 * curve.Noise());
            Assert.All(curve.Grid(2), t => Expect.Near(0, back.ClosestPoint(curve.PointAt(t)).Distance, 10 * curve.Noise()));
            return;
        }

        AssertSameData(curve, back);
    });

    [Fact]
    public void Other_programs_find_the_same_shape_in_entities_that_they_draw() =>
        Curves.Of(new() { MaxDegree = 3, WeightRatio = 1 }).Check(curve =>
        {
            var seen = AsOthersSeeIt(Write(new([curve])));

            AssertOnEachOther([curve], seen, 10 * curve.Noise());
            Assert.All(seen, part => Assert.True(part is { Degree: 1 or 3, Knots.IsClamped: true }));
            Assert.Empty(warnings);
        });

    [Theory]
    [InlineData(1), InlineData(-5), InlineData(Math.Tau), InlineData(-Math.Tau)]
    public void An_ellipse_in_any_plane_is_an_ellipse(double sweep) => Placements.Check(map =>
    {
        var ellipse = Conics.EllipticArc(new(1, 2, 0), new(5, 1, 0), new(1, 2, 0), 2, sweep).Transform(map);

        var (type, back) = RoundTrip(ellipse);

        Assert.Equal("ELLIPSE", type);
        AssertSameData(ellipse, back);
        var seen = AsOthersSeeIt(Write(new([ellipse])));
        AssertOnEachOther([ellipse], seen, 100 * ellipse.Noise());
        if (!ellipse.IsClosed)
            Expect.Near(ellipse.StartPoint, seen[0].StartPoint, 100 * ellipse.Noise());
    }, cases: 20);

    [Fact]
    public void A_curve_of_arcs_and_cubics_is_an_entity_for_each_run_and_comes_back_whole()
    {
        string file = Write(new([Curves.UnitCircle, new(Mixed) { Name = "outline" }, Curves.UnitCircle]));

        var back = DxfSample.Open(file, strict: true).Curves;

        Assert.Equal("CIRCLE LWPOLYLINE SPLINE ELLIPSE CIRCLE", TypesIn(file));
        AssertOnEachOther([Mixed], AsOthersSeeIt(file)[1..^1], 1e-11);
        Assert.Equal([null, "outline", null], back.Select(item => item.Name));
        AssertSameData(Mixed, back[1].Curve);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("\r\n 10\r\n-3\r\n", "\r\n 10\r\n-3.5\r\n")]
    [InlineData("\r\nELLIPSE\r\n", "\r\nELLIPSE\r\n62\r\n1\r\n")]
    [InlineData("\r\n1040\r\n10\r\n", "\r\n1040\r\n11\r\n")]
    public void What_is_stored_is_ignored_once_another_program_has_changed_a_part(string before, string after)
    {
        string edited = Write(new([Mixed])).Replace(before, after);

        var back = DxfSample.Open(edited, strict: true).Curves;

        Assert.Equal(3, back.Count);
        Assert.All(back.Zip(AsOthersSeeIt(edited)), pair => AssertSameData(pair.Second, pair.First.Curve));
    }

    [Fact]
    public void A_curve_too_long_for_extended_data_comes_back_too()
    {
        Point3[] points = [.. Enumerable.Range(0, 500).Select(i => new Point3(i, i * i % 7, 0))];
        var curve = new NurbsCurve(KnotVector.Uniform(3, points.Length), points);

        Assert.DoesNotContain("\r\n1040\r\n", Write(new([curve])));
        AssertSameData(curve, RoundTrip(curve).Curve);
    }

    [Fact]
    public void Splines_that_others_draw_wrongly_are_warned_of_once_for_each_kind()
    {
        var quartic = Curves.Bezier((0, 0), (1, 2), (2, -1), (3, 5), (4, 0));
        var hyperbola = Conics.ConicArc(new(0, 0, 0), new(1, 1, 0), new(2, 0, 0), 3);

        Write(new([quartic, hyperbola, quartic, quartic.ElevateDegree(8)]));

        Assert.Collection(
            warnings,
            warning => Assert.Matches("^Curves 0, 2: .* above 3.*flatten", warning),
            warning => Assert.Matches("^Curve 1: .* weights.*flatten", warning),
            warning => Assert.Matches("^Curve 3: AutoCAD .* above 11.*flatten", warning));
    }

    [Fact]
    public void R12_has_only_its_own_entities_and_keeps_the_tolerance() => Gen.OneOf(Curves.Planar, Curves.Tame).Check(curve =>
    {
        string file = Write(new([curve]), DxfVersion.R12, 1e-3);

        Assert.Matches("^(LINE|POLYLINE( VERTEX)+ SEQEND)$", TypesIn(file));
        Assert.DoesNotMatch("\n(100|  5|330)\r\n[A-Z1-9]", file);
        AssertOnEachOther([curve], AsOthersSeeIt(file), 1e-3);
        Assert.Empty(warnings);
    }, cases: 20);

    [Fact]
    public void R12_follows_an_ellipse_with_arcs_and_says_so_if_no_tolerance_is_given()
    {
        var ellipse = Conics.Ellipse(Point3.Origin, new(30, 0, 0), new(0, 20, 0));

        var back = Assert.Single(AsOthersSeeIt(Write(new([ellipse]), DxfVersion.R12)));

        Assert.True(back is { Degree: 2, IsClosed: true });
        AssertOnEachOther([ellipse], [back], 1e-6 * double.Hypot(60, 40));
        Assert.StartsWith("Curve 0: R12 has no splines", Assert.Single(warnings));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void Colors_line_types_and_hidden_curves_come_back_from_every_version(DxfVersion version)
    {
        DrawingColor?[] colors = [null, new(255, 0, 0), new(0, 0, 0), new(255, 255, 255), new(18, 52, 86)];
        LineType?[] types =
            [null, new("Dash/é", [5, 2, 0, 1]), new("Dash/é", [1, 0, 2, 1]), new("bylayer", [1, 1]), new("HIDDEN", [])];
        List<DrawingCurve> items =
        [
            .. from color in colors
               from type in types
               from hidden in (bool[])[false, true]
               from layer in (string[])["0", "mixed", $"own {color} {type?.Pattern.Count} {hidden}"]
               select new DrawingCurve(Curves.UnitCircle) { Layer = layer, Color = color, LineType = type, IsHidden = hidden },
        ];

        var back = DxfSample.Open(Write(new(items), version), strict: true);

        Assert.Equal(items, back.Curves.Select(item => item with { Curve = Curves.UnitCircle }));
        Assert.Equal(version < DxfVersion.R2004 ? 1 : 0, warnings.Count(warning => warning.Contains("true colors")));
    }

    [Fact]
    public void A_layer_takes_the_color_of_its_curves_if_they_agree()
    {
        DrawingCurve On(string layer, int rgb) => new(Curves.UnitCircle) { Layer = layer, Color = DrawingColor.FromRgb(rgb) };

        string file = Words(Write(new([On("cut", 0xFF0000), On("cut", 0xFF0000), On("mixed", 0xFF), On("mixed", 0x123456)])));

        Assert.All(
            (string[])["1 AC1018 ", "2 cut 70 0 62 1 ", "8 cut 100 ", "2 mixed 70 0 62 7 ", "8 mixed 62 5 100 ", " 420 1193046 "],
            words => Assert.Contains(words, file));
    }

    [Theory]
    [InlineData(DxfVersion.R2000, "Classes 90 0 280 0"), InlineData(DxfVersion.R2007, "Classes 90 0 91 1 280 0")]
    public void The_header_and_classes_suit_the_version(DxfVersion version, string classes)
    {
        string file = Words(Write(new([]) { Measurement = MeasurementSystem.Imperial }, version));

        Assert.Contains(classes, file);
        Assert.Contains("$TILEMODE 70 1 ", file);
        Assert.Contains("$MEASUREMENT 70 0 9 $INSUNITS 70 0 ", file);
    }

    [Theory]
    [MemberData(nameof(Sweeps))]
    public void An_arc_in_any_plane_keeps_its_start_and_direction(string entity, double sweep) => Placements.Check(map =>
    {
        var arc = Conics.Arc(new(1, 2, 0), 3 / Math.Min(1, Math.Abs(sweep)), 2, sweep);
        arc = arc.Transform(Transform3.Translation(Point3.Origin - arc.StartPoint)).Transform(map);

        var (type, back) = RoundTrip(arc);

        Assert.Equal(entity, type);
        AssertSamePath(arc, back);
    }, cases: 30);

    [Fact]
    public void A_chain_in_any_plane_is_one_closed_polyline() => Placements.Check(map =>
    {
        var chain = Lines.Polyline([new(0, 0, 0), new(4, 0, 0), new(4, 3, 0), new(0, 0, 0)], [0, 30, -0.2], Vec3.UnitZ)
            .Transform(map);

        var (type, back) = RoundTrip(chain);

        Assert.Equal("LWPOLYLINE", type);
        Assert.Contains("AcDbPolyline 90 4 70 1 ", Words(chain));
        AssertSamePath(chain, back);
    }, cases: 30);

    [Fact]
    public void A_clockwise_arc_has_round_numbers_and_no_normal() => Assert.Contains(
        "AcDbCircle 10 12.1 20 7.3 30 0 40 3.25 100 AcDbArc 50 345 51 30 ",
        Words(Conics.Arc(new(12.1, 7.3, 0), 3.25, Math.PI / 6, -Math.PI / 4)));

    [Fact]
    public void What_is_only_nearly_an_arc_or_nearly_flat_is_not_written_as_one()
    {
        var dented = new NurbsCurve(2, [0, 0, 0, 1, 1, 1], [new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], [1, 0.70710678, 1]);
        var warped = Lines.Polyline([new(0, 0, 0), new(1, 0, 0), new(1, 1, 1e-9), new(0, 1, 0)]);

        Assert.Equal(("ELLIPSE", "POLYLINE"), (RoundTrip(dented).Type, RoundTrip(warped).Type));
    }

    [Fact]
    public void A_discontinuous_curve_is_an_entity_for_each_part_and_comes_back_whole()
    {
        var curve = new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(1, 5, 0), new(1, 9, 0)]);

        Assert.Equal("LINE LINE", TypesIn(Write(new([curve]))));
        AssertSameData(curve, RoundTrip(curve).Curve);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void Names_and_layers_come_back_whole_whatever_is_in_them(DxfVersion version)
    {
        string[] names =
        [
            "plain", "PLAIN", "plain~2", "", " 0", "a/b", "a_b", "*Model_Space", "two\r\nlines", "0\nEOF", "<b>\"&'",
            @"\U+0041 \M+18140 \ ^J", "Größe 曲线 🙂", new(' ', 700), string.Concat(Enumerable.Repeat("🙂 \\U+", 300)),
        ];
        var drawing = new Drawing(names.Select(name => new DrawingCurve(Curves.UnitCircle) { Name = name, Layer = name }));

        string file = Write(drawing, version);
        var back = DxfSample.Open(file);

        Assert.Equal(version < DxfVersion.R2007, Ascii.IsValid(file));
        Assert.Equal(names, back.Curves.Select(item => item.Name));
        Assert.Equal(names, back.Curves.Select(item => item.Layer));
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_layer_that_another_program_renamed_keeps_its_new_name()
    {
        string file = Write(new([new(Curves.UnitCircle) { Layer = "cut/score" }]));

        Assert.Equal("engrave", DxfSample.Open(file.Replace("cut_score", "engrave")).Curves[0].Layer);
    }

    [Fact]
    public void Every_unit_keeps_the_true_size() => Assert.All(LengthUnit.All, unit =>
    {
        warnings.Clear();

        var back = DxfSample.Open(Write(new([new(Lines.Segment(new(1, 0, 0), Point3.Origin))]) { Units = unit }));

        Expect.Near(1, back.Units.Convert(back.Curves[0].Curve.StartPoint.X, unit), 1e-15);
        Assert.Equal(back.Units == unit ? 0 : 1, warnings.Count);
    });

    [Fact]
    public void An_empty_drawing_without_a_unit_stays_so()
    {
        var back = DxfSample.Open(Write(new([])), strict: true);

        Assert.Equal((0, null), (back.Curves.Count, back.Units));
    }

    [Fact]
    public void A_polyline_too_large_to_turn_into_its_plane_stays_a_spline()
    {
        Point3[] corners = [new(0, 0, -double.MaxValue), new(1, 1, 0), new(2, 0, 1)];
        Assert.Equal(corners, RoundTrip(Lines.Polyline(corners)).Curve.Points.ToArray());
    }

    private static void AssertSamePath(NurbsCurve source, NurbsCurve found)
    {
        double tolerance = 100 * source.Noise(), length = source.Length(), otherLength = found.Length();
        Expect.Near(length, otherLength, tolerance);
        foreach (double share in (double[])[0, 0.3, 0.8, 1])
        {
            var wanted = source.PointAt(source.ParameterAtLength(share * length, source.Noise()));
            Expect.Near(wanted, found.PointAt(found.ParameterAtLength(share * otherLength, found.Noise())), tolerance);
        }
    }

    private static void AssertSameData(NurbsCurve source, NurbsCurve found)
    {
        Assert.Equal(source.Knots, found.Knots);
        Assert.Equal(source.Points, found.Points);
        Assert.Equal(source.Weights, found.Weights);
    }

    private static void AssertOnEachOther(List<NurbsCurve> first, List<NurbsCurve> second, double tolerance)
    {
        foreach (var (sampled, others) in new[] { (first, second), (second, first) })
        {
            foreach (var point in sampled.SelectMany(curve => curve.Grid(3).Select(t => curve.PointAt(t))))
                Expect.Near(0, others.Min(other => other.ClosestPoint(point).Distance), tolerance);
        }
    }

    /// <summary>The curves of the entities themselves, without the sources that are stored beside them.</summary>
    private static List<NurbsCurve> AsOthersSeeIt(string file) =>
        [.. DxfSample.Open(file.Replace(DxfSource.Application, "OTHER"), strict: true).Curves.Select(item => item.Curve)];

    private static string TypesIn(string file) => string.Join(' ', file.Split("ENTITIES\r\n")[1].Split("\r\n").Chunk(2)
        .Where(group => group[0] == "  0").Select(group => group[1]).TakeWhile(type => type != "ENDSEC"));

    private static string Words(string file) => string.Join(' ', file.Split("\r\n", StringSplitOptions.TrimEntries));

    private string Words(NurbsCurve curve) => Words(Write(new([curve])));

    private string Write(Drawing drawing, DxfVersion? version = null, double? tolerance = null)
    {
        using var stream = new MemoryStream();
        var options = new WriteOptions { Format = DrawingFormat.Dxf, DxfVersion = version, Tolerance = tolerance };
        DrawingFile.Write(drawing, stream, options with { OnWarning = warnings.Add });
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private (string Type, NurbsCurve Curve) RoundTrip(NurbsCurve curve)
    {
        string file = Write(new([new(curve)]));
        return (TypesIn(file).Split(" VERTEX")[0], Assert.Single(DxfSample.Open(file, strict: true).Curves).Curve);
    }
}
