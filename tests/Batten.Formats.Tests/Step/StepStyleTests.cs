namespace Batten.Formats.Tests.StepFiles;

public class StepStyleTests
{
    private readonly Part21 step = new();

    [Fact]
    public void A_curve_takes_its_own_style_or_that_of_its_set()
    {
        string plain = step.Stick(), own = step.Stick(), black = step.Stick();
        string set = step.Add($"GEOMETRIC_CURVE_SET('',({plain},{own},{black}))");
        Style(set, "DRAUGHTING_PRE_DEFINED_COLOUR('green')", "chain");
        Style(own, "COLOUR_RGB('',1.,0.5,0.)", "continuous");
        Style(black, "DRAUGHTING_PRE_DEFINED_COLOUR('black')", "dotted");

        Assert.Equal(
            [("#00ff00", "CENTER"), ("#ff8000", null), (null, "DOT")],
            step.Read(set).Curves.Select(item => (item.Color?.ToString(), item.LineType?.Name)));
    }

    [Fact]
    public void Invisible_items_and_layers_are_read_as_hidden()
    {
        string[] curves = [step.Stick(), step.Stick(), step.Stick()];
        string layer = step.Add($"PRESENTATION_LAYER_ASSIGNMENT('off','',({curves[2]}))");
        step.Add($"INVISIBILITY(({Style(curves[0], "COLOUR_RGB('',1.,0.,0.)", "continuous")},{layer}))");
        Assert.Equal([true, false, true], step.Read(curves).Curves.Select(item => item.IsHidden));
    }

    [Fact]
    public void A_faulty_style_costs_no_curve_even_in_a_strict_reading()
    {
        string curve = step.Stick();
        Style(curve, "COLOUR_RGB('',1.)", "dashed");
        var drawing = step.Read(curve);
        Assert.Null(Assert.Single(drawing.Curves).Color);
        Assert.EndsWith("The style is ignored.", Assert.Single(drawing.Warnings), StringComparison.Ordinal);
    }

    private string Style(string item, string color, string font)
    {
        string pattern = step.Add($"DRAUGHTING_PRE_DEFINED_CURVE_FONT('{font}')");
        string style = step.Add($"CURVE_STYLE('',{pattern},POSITIVE_LENGTH_MEASURE(0.1),{step.Add($"{color}")})");
        return step.Add($"STYLED_ITEM('',({step.Add($"PRESENTATION_STYLE_ASSIGNMENT(({style}))")}),{item})");
    }
}
