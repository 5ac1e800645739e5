using System.Text;
using System.Xml.Linq;
using static Batten.Formats.Tests.Svg.Markup;

namespace Batten.Formats.Tests.Svg;

public class SvgPaintTests
{
    [Theory]
    [InlineData("#F00", "#ff0000")]
    [InlineData("#12345678", "#123456")]
    [InlineData("#0f08", "#00ff00")]
    [InlineData("Green", "#008000")]
    [InlineData("lightslategrey", "#778899")]
    [InlineData("rebeccapurple", "#663399")]
    [InlineData("rgb(1, 2, 300)", "#0102ff")]
    [InlineData("rgb(100%,50%,0%)", "#ff8000")]
    [InlineData("rgba(10 20 30 / 50%)", "#0a141e")]
    [InlineData("hsl(120, 100%, 25%)", "#008000")]
    [InlineData("hsl(-0.5turn 100% 50%)", "#00ffff")]
    [InlineData("hsl(270deg 50% 40%)", "#663399")]
    [InlineData("#cd853f icc-color(a, 0.1, 0.2)", "#cd853f")]
    [InlineData("url(#missing) blue", "#0000ff")]
    [InlineData("black", null)]
    public void Colors_have_the_values_of_css(string stroke, string? color) =>
        Assert.Equal(color, Only($"<line x2='1' stroke='{stroke}'/>").Color?.ToString());

    [Theory]
    [InlineData("<g stroke='red'><line x2='1' fill='blue'/></g>")]
    [InlineData("<rect width='1' height='1' fill='red'/>")]
    [InlineData("<g stroke='blue'><rect width='1' height='1' stroke='transparent' fill='red'/></g>")]
    [InlineData("<style>.a{stroke:red}line{stroke:blue}</style><line class='a' stroke='lime' x2='1'/>")]
    [InlineData("<style>#a{stroke:blue}</style><line id='a' style='stroke: RED' x2='1'/>")]
    [InlineData("<g stroke='currentColor' color='blue'><line color='red' x2='1'/></g>")]
    [InlineData("<defs stroke='blue'><line id='a' x2='1'/></defs><use href='#a' stroke='red'/>")]
    [InlineData("<symbol id='a' stroke='red'><line x2='1'/></symbol><use href='#a' stroke='blue'/>")]
    [InlineData("<linearGradient id='A'><stop style='stop-color:red'/></linearGradient><linearGradient id='B' href='#A'/>"
        + "<line x2='1' stroke='url(#B)'/>")]
    public void Paint_follows_the_cascade(string content) => Assert.Equal(new DrawingColor(255, 0, 0), Only(content).Color);

    [Fact]
    public void Each_use_paints_what_its_target_leaves_open() => Assert.Equal(
        ["#ff0000", null, "#0000ff", null],
        Read("<defs><g id='a'><line x2='1'/><line x2='2' stroke='black'/></g></defs>"
            + "<use href='#a' stroke='red'/><use href='#a' stroke='blue'/>").Curves.Select(item => item.Color?.ToString()));

    [Theory]
    [InlineData("<line x2='1' stroke='var(--cut)'/>", "'var(--cut)' is not a color")]
    [InlineData("<line x2='1' stroke-dasharray='1 -1'/>", "is not a list of lengths")]
    [InlineData("<style>g > line {stroke:red}</style><line x2='1'/>", "may color shapes")]
    public void Paint_that_is_not_read_warns_but_passes_a_strict_reading(string content, string words) =>
        Assert.Contains(words, Assert.Single(With(File(content), new() { Strict = true }).Warnings), StringComparison.Ordinal);

    [Theory]
    [InlineData("<line x2='1' stroke='red' stroke-dasharray='3,1'/>", new double[] { 3, 1 })]
    [InlineData("<g style='stroke:red;stroke-dasharray:2px' transform='scale(3)'><line x2='1'/></g>", new double[] { 6, 6 })]
    [InlineData("<defs><line id='a' x2='1' stroke='red' stroke-dasharray='0 2'/></defs><use href='#a' transform='scale(2)'/>",
        new double[] { 0, 4 })]
    [InlineData("<g stroke='red' stroke-dasharray='3'><line x2='1' stroke-dasharray='none'/></g>", null)]
    [InlineData("<line x2='1' stroke='red' stroke-dasharray='5 0'/>", null)]
    [InlineData("<line x2='1' stroke-dasharray='3'/>", null)]
    public void Dashes_are_in_the_drawings_unit(string content, double[]? pattern) =>
        Assert.Equal(pattern, Only(content).LineType?.Pattern);

    [Fact]
    public void The_subpaths_of_a_filled_shape_share_an_area() => Assert.Equal(
        [new(0, FillRule.EvenOdd), new(0, FillRule.EvenOdd), null, new(1, FillRule.NonZero), new Fill(2, FillRule.NonZero)],
        Read("<g fill-rule='evenodd'><path d='M0 0H9V9ZM5 1H8V4Z'/></g><circle r='1' fill='none'/>"
            + "<circle id='a' r='2'/><use href='#a' x='5'/>").Curves.Select(item => item.Fill));

    [Theory]
    [InlineData("", new[] { true, false })]
    [InlineData("data-hidden-shapes='keep'", new[] { true, true, true, false })]
    public void Hidden_shapes_take_numbers_only_in_a_file_that_asks(string root, bool[] hidden) => Assert.Equal(
        hidden,
        Read($"<g display='none'>{Line}</g><g visibility='hidden'>{Line}</g><g opacity='0'>{Line}</g>{Line}", root)
            .Curves.Select(item => item.IsHidden));

    [Theory]
    [InlineData("width='72px' viewBox='0 0 1 1'", 72.0, 25.4)]
    [InlineData("width='210mm' height='297mm'", 90.0, 25.4 / 90)]
    [InlineData("viewBox='0 0 9 9'", 72.0, 25.4 / 72)]
    [InlineData("width='10mm' viewBox='0 0 5 5'", 72.0, 2)]
    [InlineData("style='width:100mm;height:100mm' viewBox='0 0 50 50'", null, 2)]
    [InlineData("width='100%' style='width:96px' viewBox='0 0 1 1'", null, 25.4)]
    [InlineData("width='1in' style='width:10mm' viewBox='0 0 1 1'", null, 10)]
    [InlineData("width='10mm' style='width:100%;height:auto' viewBox='0 0 1 1'", null, 10)]
    [InlineData("width='10mm' style='width:500px' viewBox='0 0 1 1'", null, 10)]
    public void A_user_unit_has_its_true_size(string root, double? dpi, double millimeters)
    {
        var drawing = With(File(Line, root), new() { Dpi = dpi, Units = LengthUnit.Millimeter });
        Assert.Equal(millimeters, drawing.Curves[0].Curve.EndPoint.X, 1e-12);
        Assert.Empty(drawing.Warnings);
    }

    [Fact]
    public void A_stated_resolution_or_unit_is_enough_for_the_true_size()
    {
        var old = With(File("<line x2='90'/><line x2='1in'/>"), new() { Dpi = 90 });
        Assert.Equal(LengthUnit.Millimeter, old.Units);
        Assert.All(old.Curves, item => Assert.Equal(25.4, item.Curve.EndPoint.X, 1e-12));

        var options = new ReadOptions { InputUnits = LengthUnit.Centimeter, Units = LengthUnit.Millimeter };
        Assert.Equal(10, With(File(Line, "width='7mm' viewBox='0 0 1 1'"), options).Curves[0].Curve.EndPoint.X);
    }

    [Theory]
    [InlineData("<!-- Generator: Adobe Illustrator 27.0.0 -->", "width='9px' viewBox='0 0 9 9'", "--dpi 72")]
    [InlineData("", "id='Layer_1' data-name='Layer 1' viewBox='0 0 9 9'", "--dpi 72")]
    [InlineData("", "i:version='0.48.4 r9939' width='210mm'", "--dpi 90")]
    [InlineData("", "i:version='0.91 r13725' width='9mm' viewBox='0 0 9 9'", null)]
    [InlineData("", "i:version='0.92.4' width='9'", null)]
    [InlineData("<!-- Generator: Adobe Illustrator 27.0.0 -->", "width='9mm' viewBox='0 0 9 9'", null)]
    public void A_generator_with_another_px_warns_where_that_decides_the_size(string prolog, string root, string? advice)
    {
        string file = prolog + File(Line, "xmlns:i='http://www.inkscape.org/namespaces/inkscape' " + root);
        Assert.Equal(advice is null ? [] : [true], With(file, new()).Warnings.Select(warning => warning.Contains(advice!)));
        Assert.Empty(With(file, new() { Dpi = 96 }).Warnings);
    }

    [Theory]
    [InlineData("mm", null, 0.025)]
    [InlineData("in", null, 0.025 / 25.4)]
    [InlineData("mm", 3.0, 3)]
    public void Strokes_are_hairlines_unless_a_width_is_given(string unit, double? width, double expected)
    {
        using var file = new MemoryStream();
        var drawing = new Drawing([Lines.Segment(Point3.Origin, new(200, 0, 0))]) { Units = LengthUnit.Parse(unit) };
        DrawingFile.Write(drawing, file, new() { Format = DrawingFormat.Svg, StrokeWidth = width });
        var root = XElement.Parse(Encoding.UTF8.GetString(file.ToArray()));
        Assert.Equal(expected, (double)root.Attribute("stroke-width")!, 1e-15);
        Assert.Equal(width is null, root.ToString().Contains("-inkscape-stroke:hairline", StringComparison.Ordinal));
    }

    private static DrawingCurve Only(string content)
    {
        var drawing = Read(content);
        Assert.Empty(drawing.Warnings);
        return Assert.Single(drawing.Curves);
    }

    private static Drawing With(string file, ReadOptions options) =>
        DrawingFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(file)), options);
}
