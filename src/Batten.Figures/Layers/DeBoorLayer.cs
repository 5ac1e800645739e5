namespace Batten.Figures;

/// <summary>The levels of de Boor's algorithm (de Boor 1972), each inscribed in the one before.</summary>
internal static class DeBoorLayer
{
    // The legend names this many levels; deeper ones only repeat the colours.
    private const int NamedLevels = 4;

    public static void Draw(FigureBuilder builder, NurbsCurve curve)
    {
        var triangle = curve.CutCornersAt(builder.Options.Parameter ?? curve.Domain.Middle);
        builder.Group(FigureLayers.Cutting, "the span's polygon", new Pen(Palette.Gray, 1.5))
            .Traces.Add(new Trace([.. triangle.Points(0)]));

        // Named levels get their groups even if this curve lacks them, which keeps the legend in order for mixed degrees.
        for (int level = 1; level < Math.Max(triangle.Degree, NamedLevels + 1); level++)
        {
            var pen = new Pen(Palette.Series((level - 1) % NamedLevels), 1.5) { Radius = 3.5 };
            var group = builder.Group(FigureLayers.Cutting, level <= NamedLevels ? Invariant($"level {level}") : null, pen);
            if (level < triangle.Degree)
            {
                group.Traces.Add(new Trace([.. triangle.Points(level)]));
                group.Dots.AddRange(triangle.Points(level));
            }
        }

        string apex = builder.Options.Parameter is { } t
            ? "point at t = " + LabelText.Of(t, curve.Domain)
            : "point at the middle parameter";
        builder.Group(FigureLayers.Cutting, apex, new Pen(Palette.Blue) { Radius = 5.5 }).Dots.Add(triangle.Point);
    }
}
