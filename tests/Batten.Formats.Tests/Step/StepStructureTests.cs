namespace Batten.Formats.Tests.StepFiles;

public class StepStructureTests
{
    private readonly Part21 step = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Placements_nest_and_repeat_whichever_way_their_relationships_point(bool reversed)
    {
        var part = step.Define(step.Representation([step.Stick()]), "pin");
        var (pair, whole) = (step.Define(step.Representation([])), step.Define(step.Representation([])));
        step.Use(pair, part, step.Frame(new(1, 0, 0)), step.Frame(), reversed);
        step.Use(pair, part, step.Frame(), step.Frame(new(0, 0, 2)), reversed);
        step.Use(whole, pair, step.Frame(), step.Frame(new(10, 0, 0), x: new(0, 1, 0)), reversed);
        var curves = step.Read().Curves;

        Assert.Equal([new(10, -1, 0), new(10, 0, 0), new(10, 0, 2), new(10, 1, 2)], Ends(curves));
        Assert.All(curves, item => Assert.Equal("pin", item.Name));
    }

    [Fact]
    public void Frames_in_the_wrong_order_are_told_by_the_representations_that_list_them()
    {
        string own = step.Frame(), seat = step.Frame(new(0, 7, 0));
        step.Use(step.Define(step.Representation([seat])), step.Define(step.Representation([own, step.Stick()])), seat, own);

        Assert.Equal([new(0, 7, 0), new(1, 7, 0)], Ends(step.Read().Curves));
    }

    [Fact]
    public void A_part_and_its_frame_are_converted_to_the_unit_of_the_assembly()
    {
        var part = step.Define(step.Representation([step.Stick()], step.Converted(2.54, step.Meters(".CENTI."))));
        step.Use(step.Define(step.Representation([])), part, step.Frame(new(0, -2, 0)), step.Frame(new(0, 0, 5)));
        var drawing = step.Read();

        Assert.Same(LengthUnit.Millimeter, drawing.Units);
        Assert.Equal([new(0, 50.8, 5), new(25.4, 50.8, 5)], Ends(drawing.Curves));
    }

    [Fact]
    public void A_unit_without_a_name_becomes_millimeters_with_a_warning()
    {
        step.Define(step.Representation([step.Stick()], step.Converted(3, step.Meters())));
        var drawing = step.Read([], strict: false);

        Assert.Equal([new(0, 0, 0), new(3000, 0, 0)], Ends(drawing.Curves));
        Assert.Equal(["The unit of 3 m has no name, so lengths are converted to mm."], drawing.Warnings);
    }

    [Fact]
    public void Mapped_items_place_a_product_instead_of_leaving_it_where_it_is()
    {
        string part = step.Define(step.Representation([step.Stick()], step.Meters(".CENTI."))).Representation;
        string mirror = step.Add(
            $"CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,{step.Direction(new(0, -1, 0))},{step.Point(0, 0, 1)},2.,$)");
        string moved = step.Mapped(part, step.Frame(), step.Frame(new(0, 3, 0)));
        step.Add($"PRESENTATION_LAYER_ASSIGNMENT('moved','',({moved}))");
        var curves = step.Read(moved, step.Mapped(part, step.Frame(new(0, -1, 0)), mirror)).Curves;

        Assert.Equal([new(0, 3, 0), new(10, 3, 0), new(0, -20, 1), new(20, -20, 1)], Ends(curves));
        Assert.Equal(["moved", null], curves.Select(item => item.Layer));
    }

    [Fact]
    public void An_edge_counts_once_however_many_faces_representations_and_drawings_hold_it()
    {
        string edge = step.Edge(step.Stick(), new(0, 0, 0), new(1, 0, 0));
        string solid = step.Add($"MANIFOLD_SOLID_BREP('body',{step.Add($"CLOSED_SHELL('',({Face()},{Face()}))")})");
        var product = step.Define(step.Representation([]));
        step.Add($"SHAPE_REPRESENTATION_RELATIONSHIP('','',{product.Representation},{step.Representation([solid])})");
        step.Add($"SHAPE_REPRESENTATION_RELATIONSHIP('','',{step.Representation([solid])},{product.Representation})");
        step.Add($"DRAUGHTING_MODEL('',({step.Mapped(product.Representation, step.Frame(), step.Frame())}),$)");
        step.Add($"PRESENTATION_LAYER_ASSIGNMENT('steel','',({step.Add($"STYLED_ITEM('',(),{solid})")},#99999))");
        var item = Assert.Single(step.Read().Curves);

        Assert.Equal(("body", "steel"), (item.Name, item.Layer));

        string Face()
        {
            string loop = step.Add($"EDGE_LOOP('',({step.Add($"ORIENTED_EDGE('#1',*,*,{edge},.F.)")}))");
            return step.Add($"ADVANCED_FACE('',({step.Add($"FACE_BOUND('',{loop},.T.)")}),{step.Add($"PLANE('',$)")},.T.)");
        }
    }

    [Fact]
    public void Neighboring_facets_share_their_side()
    {
        string a = step.Point(0, 0), b = step.Point(1, 0), c = step.Point(1, 1), d = step.Point(0, 1);
        var drawing = step.Read(step.Add($"POLY_LOOP('',({a},{b},{c}))"), step.Add($"POLY_LOOP('',({a},{c},{d}))"));

        Assert.Equal(5, drawing.Curves.Count);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_file_without_products_is_read_for_what_it_has(bool represented)
    {
        string set = step.Add($"GEOMETRIC_CURVE_SET('',({step.Stick()}))");
        if (represented)
            step.Representation([set]);

        Assert.Single(step.Read().Curves);
    }

    [Fact]
    public void A_part_in_another_file_is_a_warning_and_another_document_is_only_counted()
    {
        step.Define(step.Representation([step.Stick()]));
        step.Add($"DOCUMENT_FILE('wheel.STP','','',$,'',$)");
        step.Add($"DOCUMENT_FILE('sheet.pdf','','',$,'',$)");

        var drawing = Part21.Open(step.Text, strict: false);

        Assert.Single(drawing.Curves);
        Assert.Equal([new("DOCUMENT_FILE", 2)], drawing.Skipped);
        Assert.Contains("'wheel.STP'", Assert.Single(drawing.Warnings));
    }

    [Fact]
    public void The_example_is_two_links_at_right_angles()
    {
        var drawing = DrawingFile.Read(Repository.Example("links.step"));

        Expect.Near(2 * (24 + 8 * Math.PI), drawing.Curves.Sum(item => item.Curve.Length(1e-10)), 1e-9);
        Assert.Equal([new(18, 0, 4), new(18, 0, -4)], Ends([drawing.Curves[4]]));
    }

    private static IEnumerable<Point3> Ends(IEnumerable<DrawingCurve> curves) =>
        curves.SelectMany(item => new[] { item.Curve.StartPoint, item.Curve.EndPoint });
}
