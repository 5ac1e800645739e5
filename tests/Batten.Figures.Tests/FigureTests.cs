using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Batten.Figures.Tests;

public class FigureTests
{
    private static readonly FigureLayers Everything = Enum.GetValues<FigureLayers>().Aggregate((all, layer) => all | layer);

    private static readonly NurbsCurve Wave = Curves.Bezier((0, 0), (1, 2), (2, -2), (3, 0));

    [Fact]
    public void Any_curve_gives_well_formed_svg_with_every_layer() => Curves.Any.Check(
        curve =>
        {
            var options = new FigureOptions { Layers = Everything, Projection = Projection.Isometric, Members = 5 };
            string svg = new Figure([curve], options).ToSvg();
            Assert.Equal("svg", XDocument.Parse(svg).Root.Name.LocalName);
            Assert.DoesNotMatch("NaN|Infinity", svg);
        },
        cases: 40);

    [Fact]
    public void Traces_stay_on_their_curve() => Curves.Any.Check(
        curve =>
        {
            double tolerance = 1e-4 * curve.Size();
            foreach (var trace in Trace.Of(curve, tolerance))
            {
                int step = trace.IsCubic ? 3 : 1;
                for (int i = 0; i + step < trace.Points.Length; i += step)
                {
                    var piece = new NurbsCurve(KnotVector.ClampedUniform(step, step + 1), trace.Points.AsSpan(i, step + 1));
                    Assert.InRange(curve.ClosestPoint(piece.PointAt(0.4)).Distance, 0, tolerance + curve.Noise());
                }
            }
        },
        cases: 30);

    [Theory]
    [InlineData(0, 90, 3, 2)]
    [InlineData(0, 0, 3, 5)]
    [InlineData(90, 0, 2, 5)]
    public void Both_axes_have_one_scale_and_up_is_up(double azimuth, double elevation, double across, double up)
    {
        var figure = new Figure(
            [Lines.Segment(new(1e7, 0, 0), new(1e7 + 3, 2, 5))], new() { Projection = new(azimuth, elevation) });
        string path = XDocument.Parse(figure.ToSvg()).Descendants()
            .First(element => element.Name.LocalName == "path").Attribute("d").Value;
        double[] ends = [.. Regex.Matches(path, @"[-\d.]+")
            .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];
        Assert.True(ends[2] > ends[0]);
        Expect.Near(up / across, (ends[1] - ends[3]) / (ends[2] - ends[0]), 1e-3);
    }

    [Fact]
    public void The_cutting_triangle_ends_on_the_curve()
    {
        var apex = Marks(new() { Layers = FigureLayers.Cutting, Parameter = 0.3 }, "point at t = 0.3");
        Expect.Near(Wave.PointAt(0.3), Assert.Single(apex.Dots), 1e-15);
    }

    [Fact]
    public void Each_line_of_the_envelope_touches_a_circle()
    {
        var lines = new Figure([Curves.UnitCircle], new() { Layers = FigureLayers.Envelope, Members = 17 }).Groups[0].Traces;
        Assert.Equal(17, lines.Count);
        Assert.All(lines, line => Expect.Near(1, Lines.Polyline(line.Points).ClosestPoint(Point3.Origin).Distance, 1e-14));
    }

    [Fact]
    public void Crossings_and_inflections_are_marked_where_they_are()
    {
        var line = new Line3(new(0, 1, 0), new(1, 1, 0));
        var options = new FigureOptions { Layers = FigureLayers.Crossings | FigureLayers.Comb, Line = line };
        Assert.Equal([new(0.5, 1, 0), new(1.25, 1, 0)], Marks(options, "polygon crosses").Dots);
        Assert.DoesNotContain(new Figure([Wave], options).Groups, group => group.Title == "curve crosses");
        Expect.Near(new Point3(1.5, 0, 0), Assert.Single(Marks(options, "inflections").Dots), 1e-14);
    }

    [Fact]
    public void A_circles_comb_is_a_larger_circle()
    {
        var tips = new Figure([Curves.UnitCircle], new() { Layers = FigureLayers.Comb }).Groups[0].Traces[0].Points;
        Assert.True(tips[0].X > 1.1);
        Assert.All(tips, tip => Expect.Near(tips[0].X, tip.DistanceTo(Point3.Origin), 1e-12));
    }

    [Fact]
    public void The_charted_functions_blend_the_points_into_the_curve() => Curves.Tame.Check(
        curve =>
        {
            double t = curve.Domain.At(0.3);
            var series = new Figure([curve], new() { Layers = FigureLayers.Basis, Parameter = t }).Chart.Series;
            var shares = series.Select(one => (one.Marked ?? 0) * (curve.Points[one.Index] - Point3.Origin));
            Expect.Near(curve.PointAt(t), shares.Aggregate(Point3.Origin, (sum, share) => sum + share), 1e-14);
        },
        cases: 20);

    [Fact]
    public void A_layer_that_one_curve_lacks_is_a_warning()
    {
        var figure = new Figure([Lines.Segment(default, new(1, 0, 0)), Wave], new() { Layers = FigureLayers.Envelope });
        Assert.StartsWith("Curve 0: ", Assert.Single(figure.Warnings));
        Assert.Equal(60, figure.Groups[0].Traces.Count);
    }

    [Fact]
    public void A_large_drawing_keeps_every_curve_and_the_constructions_of_its_largest()
    {
        var small = Enumerable.Range(0, 3000).Select(i => Wave.Transform(Transform3.Translation(new(i % 60 * 4, i / 60 * 4, 0))));
        var large = Wave.Transform(Transform3.Scaling(-50));
        var layers = FigureLayers.Curve | FigureLayers.Polygon | FigureLayers.Envelope;
        var figure = new Figure([.. small, large], new() { Layers = layers });

        Assert.Equal(3001, figure.Groups.Single(group => group.Title == "curve").Traces.Count);
        Assert.Contains(large.Points[1], figure.Groups.Single(group => group.Title == "control polygon").Dots);
        Assert.Equal(2, figure.Warnings.Count);
        Assert.All(figure.Warnings, warning => Assert.Matches(@"^Curves \d+, \d+, \d+ and [\d,]+ more: .*smallest", warning));
        Assert.InRange(figure.ToSvg().Length, 0, 1_500_000);
    }

    [Fact]
    public void Crowded_dots_shrink_until_they_stand_apart()
    {
        var zigzag = Lines.Polyline([.. Enumerable.Range(0, 100).Select(i => new Point3(i, i % 2 * 0.1, 0))]);
        var dots = Elements(new Figure([zigzag], new() { Layers = FigureLayers.Polygon }), "circle");
        Assert.InRange(2 * (double)dots[0].Attribute("r"), 2, (double)dots[1].Attribute("cx") - (double)dots[0].Attribute("cx"));
    }

    [Fact]
    public void Weights_are_written_only_where_there_is_room()
    {
        var small = Curves.UnitCircle.Transform(Transform3.Scaling(0.01));
        var labels = new Figure([small, Curves.UnitCircle], new() { Layers = FigureLayers.Polygon }).Groups[0].Labels;
        Assert.Equal(Curves.UnitCircle.Points.ToArray().Distinct(), labels.Select(label => label.At));
    }

    [Fact]
    public void A_curve_that_is_one_point_can_be_seen() =>
        Assert.NotEmpty(Elements(new Figure([Curves.Bezier((5, 5), (5, 5), (5, 5))], new()), "circle"));

    [Fact]
    public void Knots_far_from_zero_are_told_apart_on_the_chart()
    {
        var curve = new NurbsCurve(1, [1e6, 1e6, 1e6 + 0.5, 1e6 + 1, 1e6 + 1], [default, new(1, 0, 0), new(1, 1, 0)]);
        var texts = Elements(new Figure([curve], new() { Layers = FigureLayers.Basis }), "text").Select(text => text.Value);
        Assert.Equal(["1000000", "1000000.5", "1000001"], texts.Where(text => text.StartsWith("100", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_callers_text_stays_text()
    {
        var svg = XDocument.Parse(new Figure([Wave], new() { Units = "<script>&\u0001" }).ToSvg());
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
        Assert.Contains("<script>&\uFFFD", svg.Root.Value);
    }

    [Fact]
    public void Every_colour_stands_out_on_light_and_dark_pages()
    {
        foreach (string color in typeof(Palette).GetFields().Select(field => (string)field.GetRawConstantValue()))
        {
            Assert.InRange((Luminance("#ffffff") + 0.05) / (Luminance(color) + 0.05), 3, 21);
            Assert.InRange((Luminance(color) + 0.05) / (Luminance("#11151b") + 0.05), 3, 21);
        }

        static double Luminance(string color) => Convert.FromHexString(color[1..])
            .Zip([0.2126, 0.7152, 0.0722], (channel, share) => share * Math.Pow((channel / 255.0 + 0.055) / 1.055, 2.4)).Sum();
    }

    private static XElement[] Elements(Figure figure, string name) =>
        [.. XDocument.Parse(figure.ToSvg()).Descendants().Where(element => element.Name.LocalName == name)];

    private static MarkGroup Marks(FigureOptions options, string title) =>
        Assert.Single(new Figure([Wave], options).Groups, group => group.Title == title);
}
