using Rhino;
using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;
using static Batten.Formats.Tests.Models;

namespace Batten.Formats.Tests;

public class RhinoWritingTests
{
    [Fact]
    public void Rhino3dm_finds_valid_curves_with_the_same_points() => Curves.Any.Check(curve =>
    {
        using var file = File3dm.FromByteArray(Write(DrawingOf(curve)));
        var parts = file.Items().Select(item => (Curve)item.Geometry).ToList();

        Assert.All(parts, part => Assert.True(part.IsValid));
        foreach (double t in curve.Knots.Spans.Select(span => (curve.Knots[span] + curve.Knots[span + 1]) / 2))
            Expect.Near(curve.PointAt(t), parts.Last(part => part.Domain.T0 <= t).PointAt(t).Ours(), 1e3 * curve.Noise());
    }, cases: 40);

    [Fact]
    public void A_drawing_too_large_for_Rhino3dm_is_refused_before_it_is_built()
    {
        var polyline = Lines.Polyline([.. Enumerable.Range(0, 10_000).Select(i => new Point3(i, i % 2, 0))]);
        var drawing = DrawingOf([.. Enumerable.Repeat(polyline, 7000)]);
        Assert.Contains("limit of 2 GiB", Assert.Throws<InvalidOperationException>(() => Write(drawing)).Message);
    }

    [Fact]
    public void Knots_and_weights_come_back_exactly_and_points_to_within_rounding() => Curves.Awkward.Check(curve =>
    {
        var back = Assert.Single(Read(Write(DrawingOf(curve))).Curves).Curve;

        Assert.Equal(curve.Degree, back.Degree);
        Assert.Equal(curve.Knots.AsSpan()[1..^1], back.Knots.AsSpan()[1..^1]);

        // Rhino refuses weights on a curve that is a single point, where they mean nothing.
        Assert.Equal(curve.Size() > 0 ? curve.Weights : [.. back.Weights.ToArray().Select(_ => 1.0)], back.Weights);
        foreach (var (before, after) in curve.Points.ToArray().Zip(back.Points.ToArray()))
            Expect.Near(before, after, curve.IsRational ? 3e-16 * before.DistanceTo(Point3.Origin) : 0);
    }, cases: 40);

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(5, 2, 1)]
    public void A_full_knot_makes_two_objects_only_where_the_curve_is_discontinuous(double gap, int objects, int warnings)
    {
        var curve = new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(1, gap, 0), new(1, 9, 0)]);
        List<string> told = [];

        using var file = File3dm.FromByteArray(Write(DrawingOf(curve), told.Add));

        Assert.Equal((objects, warnings), (file.Objects.Count, told.Count));
    }

    [Fact]
    public void A_periodic_curve_stays_periodic()
    {
        Point3[] ring = [new(0, 0, 0), new(2, 0, 0), new(3, 2, 0), new(1, 3, 0), new(-1, 2, 0)];

        byte[] bytes = Write(DrawingOf(new NurbsCurve(KnotVector.Uniform(3, 8), [.. ring, .. ring[..3]])));

        using var file = File3dm.FromByteArray(bytes);
        Assert.True(((Curve)file.Items().Single().Geometry).IsPeriodic);
        Assert.True(Read(bytes).Curves[0].Curve.IsPeriodic);
    }

    [Fact]
    public void Names_and_layers_that_Rhino_forbids_come_back_whole()
    {
        string[] names =
        [
            "plain", "PLAIN", "(bracket", "_(bracket", " padded ", "two\nlines", "a:b", "A::b", "a::c", "a", "::", "x::::y:::z",
            "Größe 曲线", "🙂", "\0\\u0041", "<b>\"&'", "plain~2", "\u00A0",
        ];
        var drawing = new Drawing(names.Select(name => new DrawingCurve(Curves.UnitCircle) { Name = name, Layer = name }));

        byte[] bytes = Write(drawing);

        using var file = File3dm.FromByteArray(bytes);
        Assert.All(file.AllLayers, layer => Assert.True(ModelComponent.IsValidComponentName(layer.Name), layer.Name));
        Assert.Equal("Größe 曲线", file.Items().ElementAt(12).Name);
        Assert.Equal(names, Read(bytes).Curves.Select(item => item.Name));
        Assert.Equal(names, Read(bytes).Curves.Select(item => item.Layer));
    }

    [Fact]
    public void A_path_becomes_nested_layers()
    {
        using var file = File3dm.FromByteArray(Write(new([new(Curves.UnitCircle) { Layer = "Walls::Outer" }])));

        var layer = file.AllLayers.FindIndex(file.Items().Single().Attributes.LayerIndex);
        Assert.Equal(("Walls", "Outer"), (file.AllLayers.FindId(layer.ParentLayerId).Name, layer.Name));
    }

    [Fact]
    public void Every_unit_keeps_the_true_size() => Assert.All(LengthUnit.All, unit =>
    {
        List<string> told = [];

        using var file = File3dm.FromByteArray(Write(DrawingOf(Curves.UnitCircle) with { Units = unit }, told.Add));

        double x = ((Curve)file.Items().Single().Geometry).PointAtStart.X;
        Expect.Near(1, x * RhinoMath.UnitScale(file.Settings.ModelUnitSystem, UnitSystem.Meters) / unit.Meters, 1e-6);
        Assert.Equal(x == 1 ? 0 : 1, told.Count);
    });

    [Fact]
    public void An_empty_drawing_without_a_unit_stays_so()
    {
        var back = Read(Write(DrawingOf()));

        Assert.Equal((0, null), (back.Curves.Count, back.Units));
    }

    [Fact]
    public void The_same_drawing_gives_the_same_bytes() =>
        Assert.Equal(Write(DrawingOf(Curves.UnitCircle)), Write(DrawingOf(Curves.UnitCircle)));

    [Fact]
    public void A_point_that_overflows_when_weighted_is_refused()
    {
        var curve = new NurbsCurve(1, [0, 0, 1, 1], [new(0, 0, 0), new(1e300, 0, 0)], [1, 1e10]);

        var refusal = Assert.Throws<InvalidOperationException>(() => Write(DrawingOf(curve)));

        Assert.StartsWith("Curve 0 cannot be stored", refusal.Message);
    }
}
