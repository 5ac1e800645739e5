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

    public static TheoryData<string, double> Sweeps => new()
    {
        { "ARC", 1 }, { "ARC", -5 }, { "CIRCLE", Math.Tau }, { "CIRCLE", -Math.Tau },
        { "LWPOLYLINE", 1e-4 }, { "LWPOLYLINE", 1e-7 - Math.Tau },
    };

    [Fact]
    public void A_spline_comes_back_bit_for_bit_and_any_other_entity_with_its_shape() => Curves.Any.Check(curve =>
    {
        var (type, back) = RoundTrip(curve);

        if (type != "SPLINE")
        {
            // A very short span has too few parameters to be walked by length.
            Expect.Near(curve.Length(), back.Length(), 100 * curve.Noise());
            Expect.Near(curve.StartPoint, back.StartPoint, 10 * curve.Noise());
            Assert.All(curve.Grid(2), t => Expect.Near(0, back.ClosestPoint(curve.PointAt(t)).Distance, 10 * curve.Noise()));
            return;
        }

        Assert.Equal(curve.Knots, back.Knots);
        Assert.Equal(curve.Points, back.Points);
        Assert.Equal(curve.Weights, back.Weights);
    });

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
    public void What_is_only_nearly_an_arc_or_nearly_flat_stays_a_spline()
    {
        var dented = new NurbsCurve(2, [0, 0, 0, 1, 1, 1], [new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], [1, 0.70710678, 1]);
        var warped = Lines.Polyline([new(0, 0, 0), new(1, 0, 0), new(1, 1, 1e-9), new(0, 1, 0)]);

        Assert.Equal(("SPLINE", "SPLINE"), (RoundTrip(dented).Type, RoundTrip(warped).Type));
    }

    [Fact]
    public void A_discontinuity_is_kept_and_warned_of()
    {
        var curve = new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(1, 5, 0), new(1, 9, 0)]);

        Assert.Equal("SPLINE", RoundTrip(curve).Type);
        Assert.StartsWith("Curve 0 has a discontinuity", Assert.Single(warnings));
    }

    [Fact]
    public void Names_and_layers_come_back_whole_whatever_is_in_them()
    {
        string[] names =
        [
            "plain", "PLAIN", "plain~2", "", " 0", "a/b", "a_b", "*Model_Space", "two\r\nlines", "0\nEOF", "<b>\"&'",
            @"\U+0041 \M+18140 \ ^J", "Größe 曲线 🙂", new(' ', 700), string.Concat(Enumerable.Repeat("🙂 \\U+", 300)),
        ];
        var drawing = new Drawing(names.Select(name => new DrawingCurve(Curves.UnitCircle) { Name = name, Layer = name }));

        var back = DxfSample.Open(Write(drawing));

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

    private string Write(Drawing drawing)
    {
        using var stream = new MemoryStream();
        DrawingFile.Write(drawing, stream, new WriteOptions { Format = DrawingFormat.Dxf, OnWarning = warnings.Add });
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private string Words(NurbsCurve curve) =>
        string.Join(' ', Write(new([new(curve)])).Split("\r\n", StringSplitOptions.TrimEntries));

    private (string Type, NurbsCurve Curve) RoundTrip(NurbsCurve curve)
    {
        string file = Write(new([new(curve)]));
        return (file.Split("ENTITIES")[1].Split("\r\n")[2], Assert.Single(DxfSample.Open(file, strict: true).Curves).Curve);
    }
}
