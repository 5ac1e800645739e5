using System.Text;

namespace Batten.Formats.Tests.StepFiles;

public class StepWriterTests
{
    private static readonly DrawingCurve Stick = new(Lines.Segment(new(0, 0, 0), new(1e-7, 2, 1e22)));

    private readonly List<string> warnings = [];

    [Fact]
    public void Degree_knots_points_and_weights_come_back_bit_for_bit() => Curves.Awkward.Check(curve =>
    {
        if (ContinuousParts.Of(curve)[0] != curve)
            return;

        var back = Assert.Single(RoundTrip(new(curve)).Curves).Curve;
        Assert.Equal(curve.Knots, back.Knots);
        Assert.Equal(curve.Points, back.Points);
        Assert.Equal(curve.Weights, back.Weights);
    });

    [Fact]
    public void Any_curve_keeps_its_points_at_its_parameters() => Curves.Any.Check(curve =>
    {
        foreach (var part in RoundTrip(new(curve)).Curves.Select(item => item.Curve))
        {
            Assert.All(part.Knots.Where(knot => knot > part.Knots[0] && knot < part.Knots[^1]), knot =>
                Assert.InRange(part.Knots.MultiplicityOf(knot), 1, part.Degree));
            foreach (double t in part.Grid(3).Where(t => t < part.Domain.End))
                Expect.Near(curve.PointAt(t), part.PointAt(t), (curve.Degree > 25 ? 200 : 2) * curve.Noise());
        }
    });

    [Fact]
    public void A_discontinuity_makes_two_curves_with_a_warning()
    {
        var jump = new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(5, 0, 0), new(6, 0, 0)]);

        Assert.Equal(["gap", "gap"], RoundTrip(new(jump) { Name = "gap" }).Curves.Select(item => item.Name));
        Assert.Equal(["Curve 0 has a discontinuity, so it is written as 2 curves."], warnings);
    }

    [Fact]
    public void A_degree_that_CAD_systems_refuse_is_kept_with_a_warning()
    {
        var curve = Curves.Bezier([.. Enumerable.Range(0, 65).Select(i => ((double)i, Math.Sin(i * i)))]);
        var back = Assert.Single(RoundTrip(new(curve)).Curves).Curve;

        Assert.Equal(curve.Knots, back.Knots);
        Assert.Equal(curve.Points, back.Points);
        Assert.StartsWith("Curve 0 has degree 64", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("it's \"so\", 'yes'")]
    [InlineData("');#1=END(/*\r\n\t\u0001")]
    [InlineData(@"\X2\0041\X0\ \S\")]
    [InlineData("Größe 曲线 𝒞🙂é")]
    [InlineData("none")]
    [InlineData("#12")]
    [InlineData("  ")]
    [InlineData(null)]
    public void Names_and_layers_stay_text(string? text)
    {
        var item = Stick with { Name = text, Layer = text };
        var back = Assert.Single(RoundTrip(item).Curves);

        Assert.Equal((text, text), (back.Name, back.Layer));
        Assert.True(Ascii.IsValid(Write(new([item]))));
    }

    [Fact]
    public void Every_unit_is_kept() => Assert.All(LengthUnit.All, unit =>
    {
        var back = Part21.Open(Write(new([Stick]) { Units = unit }));
        Assert.Same(unit, back.Units);
        Assert.Equal(Stick.Curve.Points, back.Curves[0].Curve.Points);
    });

    [Fact]
    public void A_drawing_without_a_unit_is_said_to_be_in_millimeters_even_if_it_is_empty()
    {
        var back = Part21.Open(Write(new([])));

        Assert.Equal((LengthUnit.Millimeter, 0), (back.Units, back.Curves.Count));
        Assert.Contains("taken to be in mm", Assert.Single(warnings));
    }

    [Fact]
    public void Reals_always_have_a_decimal_point() => Assert.Contains("('',(1.E-07,2.,1.E+22));", Write(new([Stick])));

    private Drawing RoundTrip(DrawingCurve item) => Part21.Open(Write(new([item]) { Units = LengthUnit.Meter }));

    private string Write(Drawing drawing)
    {
        using var stream = new MemoryStream();
        DrawingFile.Write(drawing, stream, new WriteOptions { Format = DrawingFormat.Step, OnWarning = warnings.Add });
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
