using Batten.Figures;

namespace Batten.Cli;

/// <summary>How <c>plot</c> and <c>view</c> draw the colors and line types of a file.</summary>
internal static class FigureCurves
{
    public static string? InkOf(DrawingCurve item) =>
        item.Color is var (red, green, blue) ? Palette.Legible(red, green, blue) : null;

    public static IReadOnlyList<double>? DashesOf(DrawingCurve item, LengthUnit? unit) =>
        item.LineType is { } lineType ? StandardLineTypes.PatternOf(lineType, unit) : null;

    public static FigureCurve[] Of(IEnumerable<SelectedCurve> curves, LengthUnit? unit)
    {
        // Among a file's colors, the figure's own blue would pass for one of them.
        string? plain = curves.Any(item => item.Source.Color is not null) ? Palette.Gray : null;

        // Curves with one pattern object share a group of the figure.
        Dictionary<LineType, IReadOnlyList<double>?> patterns = [];
        return [.. curves.Select(item =>
            new FigureCurve(item.Curve, item.Index, InkOf(item.Source) ?? plain, Shared(item.Source)))];

        IReadOnlyList<double>? Shared(DrawingCurve item) =>
            item.LineType is { } key ? patterns.GetValueOrDefault(key) ?? (patterns[key] = DashesOf(item, unit)) : null;
    }
}
