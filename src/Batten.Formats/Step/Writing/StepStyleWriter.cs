namespace Batten.Formats;

/// <summary>Writes the colors, line fonts and invisibility of curves and faces. Each style is written once.</summary>
internal sealed class StepStyleWriter(StepOutput step, LengthUnit unit)
{
    // A style needs a width. This one is in millimeters.
    private const double Width = 0.1;

    private readonly Dictionary<(DrawingColor?, LineType?), long> styles = [];
    private readonly Dictionary<DrawingColor, long> fills = [];

    /// <param name="curves">Each curve's entity, with its look.</param>
    /// <param name="shells">The same for surfaces, bodies and faces.</param>
    /// <param name="context">The entity that holds the units.</param>
    public void Write(
        List<(long Number, DrawingCurve Item)> curves, List<(long Number, DrawingColor? Color, bool IsHidden)> shells,
        long context)
    {
        List<long> styled = [], hidden = [];
        foreach (var (number, item) in curves)
        {
            if (item is { Color: null, LineType: null, IsHidden: false })
                continue;

            var look = (item.Color, item.LineType);
            if (!styles.TryGetValue(look, out long style))
                styles[look] = style = AddStyle(item.Color ?? default, item.LineType);
            Assign(style, number, item.IsHidden);
        }

        foreach (var (number, paint, isHidden) in shells)
        {
            if (paint is { } color)
                Assign(fills.TryGetValue(color, out long fill) ? fill : fills[color] = AddFill(color), number, isHidden);
            else if (isHidden)
                Assign(step.Add($"PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)))"), number, isHidden: true);
        }

        if (styled.Count > 0)
            step.AddList("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',", styled, Invariant($",#{context})"));
        if (hidden.Count > 0)
            step.AddList("INVISIBILITY(", hidden);

        void Assign(long style, long number, bool isHidden)
        {
            styled.Add(step.Add($"STYLED_ITEM('',(#{style}),#{number})"));
            if (isHidden)
                hidden.Add(styled[^1]);
        }
    }

    private long AddFill(DrawingColor color)
    {
        long paint = step.Add($"FILL_AREA_STYLE_COLOUR('',#{AddColor(color)})");
        long area = step.Add($"SURFACE_STYLE_FILL_AREA(#{step.Add($"FILL_AREA_STYLE('',(#{paint}))")})");
        long usage = step.Add($"SURFACE_STYLE_USAGE(.BOTH.,#{step.Add($"SURFACE_SIDE_STYLE('',(#{area}))")})");
        return step.Add($"PRESENTATION_STYLE_ASSIGNMENT((#{usage}))");
    }

    private long AddColor(DrawingColor color) =>
        step.AddWithReals("COLOUR_RGB('',", [color.Red / 255.0, color.Green / 255.0, color.Blue / 255.0], ")");

    private long AddStyle(DrawingColor color, LineType? lineType)
    {
        long font = AddFont(lineType);
        long ink = AddColor(color);
        string start = Invariant($"CURVE_STYLE('',#{font},POSITIVE_LENGTH_MEASURE(");
        long style = step.AddWithReals(start, [LengthUnit.Millimeter.Convert(Width, unit)], Invariant($"),#{ink})"));
        return step.Add($"PRESENTATION_STYLE_ASSIGNMENT((#{style}))");
    }

    private long AddFont(LineType? lineType)
    {
        if (lineType is null)
            return step.Add($"DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous')");

        foreach (var (font, name) in StepLineFonts.Predefined)
        {
            if (lineType == StandardLineTypes.Named(name, unit))
                return step.Add($"DRAUGHTING_PRE_DEFINED_CURVE_FONT('{font}')");
        }

        double dot = StepLineFonts.DotShare * lineType.Pattern.Sum();
        var pairs = lineType.Pattern.Select(length => Math.Max(length, dot)).Chunk(2);
        List<long> patterns = [.. pairs.Select(pair => step.AddWithReals("CURVE_STYLE_FONT_PATTERN(", pair, ")"))];
        return step.AddList($"CURVE_STYLE_FONT({StepText.Encode(lineType.Name)},", patterns);
    }
}
