namespace Batten.Figures;

/// <summary>The curve, and its knots.</summary>
internal static class CurveLayers
{
    // The bold line that suits a few curves would clog a drawing, so it gets thinner past each of these counts.
    private const int FewCurves = 30, ManyCurves = 300;

    public static void DrawCurve(FigureBuilder builder, NurbsCurve curve)
    {
        var pen = new Pen(Palette.Blue, builder.CurveCount switch { <= FewCurves => 2.25, <= ManyCurves => 1.25, _ => 0.75 });
        if (Box3.Around(curve.Points).Size == Vec3.Zero)
            builder.Group(FigureLayers.Curve, "curve that is one point", pen).Dots.Add(curve.StartPoint);
        else
            builder.Group(FigureLayers.Curve, "curve", pen).Traces.AddRange(builder.TracesOf(curve));
    }

    public static void DrawKnots(FigureBuilder builder, NurbsCurve curve)
    {
        var pen = new Pen(Palette.Blue) { Shape = DotShape.Diamond, Radius = 5 };
        var dots = builder.Group(FigureLayers.Knots, "knots", pen).Dots;
        dots.AddRange(curve.Knots.Spans.Select(span => curve.PointAt(curve.Knots[span])));
        dots.Add(curve.EndPoint);
    }
}
