namespace Batten.Figures;

/// <summary>The curves as a cutter's job: its moves from each to the next, and its pierces in order.</summary>
internal static class TravelLayer
{
    // More numbers than this cover each other.
    private const int MostNumbered = 60;

    public static void Draw(FigureBuilder builder, NurbsCurve curve)
    {
        var pierces = builder.Group(FigureLayers.Travel, "pierce", new Pen(Palette.Vermilion));
        if (builder.ToolPosition is { } from)
        {
            var pen = new Pen(Palette.Vermilion) { Dashed = true };
            builder.Group(FigureLayers.Travel, "travel", pen).Traces.Add(new Trace([from, curve.StartPoint]));
        }

        builder.ToolPosition = curve.EndPoint;
        pierces.Dots.Add(curve.StartPoint);
        if (builder.Options.Captions && builder.CurveCount <= MostNumbered)
            pierces.Labels.Add(new Label(curve.StartPoint, new Vec3(1, 1, 0), Invariant($"{pierces.Dots.Count}")));
    }
}
