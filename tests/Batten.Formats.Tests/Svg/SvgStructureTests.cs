using static Batten.Formats.Tests.Svg.Markup;

namespace Batten.Formats.Tests.Svg;

public class SvgStructureTests
{
    private const string Diagonal = "<line x1='1' y1='1' x2='100%' y2='100%'/>";

    [Theory]
    [InlineData("href='#a'")]
    [InlineData("xlink:href='#a'")]
    [InlineData("xlink:href='#other' href=' #%61'")]
    public void A_use_shifts_and_then_transforms_a_target_that_may_come_later(string reference)
    {
        var curve = Curve($"""
            <use {reference} x='1' y='2' transform='scale(10)'/>
            <defs transform='scale(7)' display='none'><line id='a' x2='1' transform='scale(3)'/><line id='a'/></defs>
            """);
        Assert.Equal([At(10, 20), At(40, 20)], curve.Points.ToArray());
    }

    [Theory]
    [InlineData("", 10, 0, 2, 2)]
    [InlineData("xMaxYMin", 20, 0, 2, 2)]
    [InlineData("defer xMinYMax slice", 0, -20, 4, 4)]
    [InlineData("none", 0, 0, 4, 2)]
    public void A_viewBox_is_fitted_into_its_viewport(string aspect, double left, double top, double across, double down)
    {
        string box = $"viewBox='1,1 10,10' preserveAspectRatio='{aspect}'";
        Point3[] expected = [At(5 + left, top), At(5 + left + 9 * across, top + 9 * down)];
        Assert.Equal(expected, Curve($"<svg x='5' width='40' height='20' {box}>{Diagonal}</svg>").Points.ToArray());
        Assert.Equal(expected, Curve(
            $"<symbol id='s' width='3' height='20' {box}>{Diagonal}</symbol><use href='#s' x='5' width='40'/>").Points.ToArray());
    }

    [Fact]
    public void A_use_of_a_missing_id_is_a_warning()
    {
        var drawing = Read("<use href='#gone'/>" + Line);
        Assert.Equal((1, 1), (drawing.Curves.Count, drawing.Skipped["use"]));
        Assert.Equal(["line 2, use: No element has the id 'gone', so nothing is drawn here."], drawing.Warnings);
    }

    [Fact]
    public void A_symbol_is_placed_by_its_reference_point() => Assert.Equal(At(5, -10), Curve($"""
        <symbol id='s' viewBox='0 0 10 10' refX='1' refY='center'>{Line}</symbol><use href='#s' x='5' width='20' height='20'/>
        """).EndPoint);

    [Fact]
    public void Percentages_in_a_target_follow_each_use()
    {
        var drawing = Read(
            $"<symbol id='s'>{Diagonal}</symbol><use href='#s' width='8'/><use href='#s'/>", "viewBox='0 0 30 20'");
        Assert.Equal([At(8, 20), At(30, 20)], drawing.Curves.Select(item => item.Curve.EndPoint));
    }

    [Theory]
    [InlineData("<line display='none'/>", false)]
    [InlineData("<line style='stroke:red; DISPLAY : none'/>", false)]
    [InlineData("<line display='none' style='display:inline'/>", true)]
    [InlineData("<g display='none'><line display='inline'/></g>", false)]
    [InlineData("<g visibility='hidden'><g><line/></g></g>", false)]
    [InlineData("<g visibility='hidden'><line visibility='visible'/></g>", true)]
    [InlineData("<use href='#a' visibility='collapse'/><defs><line id='a'/></defs>", false)]
    [InlineData("<use href='#a'/><g visibility='hidden'><defs><line id='a'/></defs></g>", true)]
    [InlineData("<line transform='scale(0)'/>", false)]
    [InlineData("<line class='a b'/><style><![CDATA[ @import 'x'; /* } */ .c,.b{fill:red;display:none} ]]></style>", false)]
    [InlineData("<style>.a{display:none} .b{display:inline}</style><line class='b a'/>", true)]
    [InlineData("<style>#i{display:inline} line.a{display:none}</style><line id='i' class='a'/>", true)]
    [InlineData("<style>line{display:none !important}</style><line style='display:inline'/>", false)]
    [InlineData("<style>@media print{line{display:none}} rect.a{display:none}</style><line class='a'/>", true)]
    public void Hidden_elements_are_skipped_and_counted(string content, bool isDrawn)
    {
        var drawing = Read(content);
        Assert.Equal(isDrawn ? (1, 0) : (0, 1), (drawing.Curves.Count, drawing.Skipped.GetValueOrDefault("hidden line")));
        Assert.Empty(drawing.Warnings);
    }

    [Fact]
    public void A_rule_that_is_too_complex_to_apply_is_warned_of_if_it_matters() => Assert.Contains(
        "'g > line'", Assert.Single(Read("<style>g > line{display:none} g rect{cursor:red}</style>").Warnings));

    [Fact]
    public void Definitions_are_not_drawn_and_text_and_images_are_counted_where_they_show()
    {
        var drawing = Read($"""
            <defs>{Line}<text id='t'>a<tspan>b</tspan></text></defs><clipPath>{Line}</clipPath><mask>{Line}</mask>
            <marker>{Line}</marker><pattern>{Line}</pattern><symbol>{Line}</symbol><x:g xmlns:x='urn:x'>{Line}</x:g>
            <use href='#t'/><use href='#t'/><image href='picture.png'/>
            <switch><foreignObject requiredExtensions='urn:x'/><a>{Line}</a>{Line}</switch>
            """);
        Assert.Single(drawing.Curves);
        Assert.Equal([new("image", 1), new("text", 2)], drawing.Skipped);
    }

    [Fact]
    public void Names_come_from_labels_titles_and_ids_and_layers_from_the_outermost_named_groups()
    {
        var drawing = Read($"""
            <line id='a' inkscape:label='label'><title>title</title></line>
            <g><g id='Layer_x0020_1'>
              <line id='b'><title> title </title></line><line id='c'/><g id='part'>{Line}</g>{Line}
              <use id='copy' href='#c'/><use href='#c'/>
            </g></g>
            """);
        Assert.Equal(["label", "title", "c", "part", null, "copy", "c"], drawing.Curves.Select(item => item.Name));
        Assert.Equal([null, .. Enumerable.Repeat("Layer 1", 6)], drawing.Curves.Select(item => item.Layer));
    }

    [Fact]
    public void Where_layers_are_marked_no_other_group_is_one()
    {
        var drawing = Read($"<g id='a'>{Line}</g><g id='b' inkscape:groupmode='layer' inkscape:label='cut'>{Line}</g>");
        Assert.Equal([null, "cut"], drawing.Curves.Select(item => item.Layer));
    }

    [Theory]
    [InlineData("width='20mm' height='1cm' viewBox='5 5 20 10'", "mm", 1, 1)]
    [InlineData("width='2in' viewBox='0 0 144 10'", "pt", 25.4 / 72, 25.4 / 72)]
    [InlineData("width='20mm' height='10mm'", "px", 25.4 / 96, 25.4 / 96)]
    [InlineData("width='20mm' height='99mm' viewBox='0 0 40 10'", null, 0.5, 0.5)]
    [InlineData("width='20mm' height='30mm' viewBox='0 0 20 10' preserveAspectRatio='none'", null, 1, 3)]
    public void Coordinates_are_user_units_unless_a_real_unit_is_asked_for(string root, string? unit, double across, double down)
    {
        const string Content = "<line x2='1' y2='1'/>";
        var (plain, real) = (Read(Content, root), Read(Content, root, LengthUnit.Millimeter));
        Assert.Equal((unit, At(1, 1)), (plain.Units?.Symbol, plain.Curves[0].Curve.EndPoint));
        Expect.Near(At(across, down), real.Curves[0].Curve.EndPoint, 1e-15);
        Assert.Equal((LengthUnit.Millimeter, 0), (real.Units, real.Warnings.Count));
    }

    [Fact]
    public void A_file_with_no_size_is_taken_to_be_in_pixels_only_when_it_must_be()
    {
        const string Root = "width='100%' viewBox='0 0 9 9'";
        Assert.Null(Read(Line, Root).Units);
        var drawing = Read("<line x2='96'/>", Root, LengthUnit.Inch);
        Assert.Equal(At(1, 0), drawing.Curves[0].Curve.EndPoint);
        Assert.Contains("1/96 inch", Assert.Single(drawing.Warnings));
    }
}
