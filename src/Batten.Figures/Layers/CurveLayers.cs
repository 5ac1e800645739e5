namespace Batten.Figures;

/// <summary>The curve, and its knots.</summary>
internal static class CurveLayers
{
    // The bold line that suits a few curves would clog a drawing, so it gets thinner past each of these counts.
    private const int FewCurves = 30, ManyCurves = 300;

    public static void DrawCurve(FigureBuilder builder, FigureCurve item)
    {
        double width = builder.CurveCount switch { <= FewCurves => 2.25, <= ManyCurves => 1.25, _ => 0.75 };
        var pen = new Pen(item.Color ?? Palette.Blue, width) { Pattern = item.Pattern };

        // What a file's colors and dashes mean is for its author to say, so the legend leaves them out.
        string? title = item is { Color: null, Pattern: null } ? "curve" : null;
        if (Box3.Around(item.Curve.Points).Size == Vec3.Zero)
            builder.Group(FigureLayers.Curve, "curve that is one point", pen).Dots.Add(item.Curve.StartPoint);
        else
            builder.Group(FigureLayers.Curve, title, pen).Traces.AddRange(builder.TracesOf(item.Curve));
    }

    public static void DrawKnots(FigureBuilder builder, NurbsCurve curve)
    {
        var pen = new Pen(Palette.Blue) { Shape = DotShape.Diamond, Radius = 5 };
        var dots = builder.Group(FigureLayers.Knots, "knots", pen).Dots;
        dots.AddRange(curve.Knots.Spans.Select(span => curve.PointAt(curve.Knots[span])));
        dots.Add(curve.EndPoint);
    }
}
