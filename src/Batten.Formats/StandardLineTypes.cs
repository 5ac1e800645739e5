namespace Batten.Formats;

/// <summary>The line types that STEP and IGES predefine, under their usual names in CAD.</summary>
internal static class StandardLineTypes
{
    public const string Dashed = "DASHED", Dotted = "DOT", Center = "CENTER", Phantom = "PHANTOM";

    // In millimeters. Neither format gives lengths, so these are ones that suit a thin pen.
    private static readonly LineType[] All =
    [
        new(Dashed, [3, 0.75]),
        new(Dotted, [0, 0.75]),
        new(Center, [6, 0.75, 1.5, 0.75]),
        new(Phantom, [6, 0.75, 1.5, 0.75, 1.5, 0.75]),
    ];

    /// <summary>A standard line type in a unit, or null if there is none of that name.</summary>
    public static LineType? Named(string name, LengthUnit? unit) =>
        Array.Find(All, known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.Scale(LengthUnit.Millimeter.Convert(1, unit ?? LengthUnit.Millimeter));

    /// <summary>A line type from segments in any order, or null if it has no gap.</summary>
    /// <remarks>One without a name takes that of the standard one which it resembles.</remarks>
    /// <exception cref="ArgumentException">A length is negative or not finite.</exception>
    public static LineType? FromSegments(string? name, IEnumerable<(double Length, bool IsDrawn)> segments)
    {
        List<double> pattern = [];
        double leadingGap = 0;
        foreach (var (length, isDrawn) in segments)
        {
            if (pattern.Count == 0 && !isDrawn)
                leadingGap += length;
            else if (isDrawn == (pattern.Count % 2 == 0))
                pattern.Add(length);
            else
                pattern[^1] += length;
        }

        if (pattern.Count % 2 != 0)
            pattern.Add(0);
        if (pattern.Count > 0)
            pattern[^1] += leadingGap;
        if (pattern.Where((_, i) => i % 2 != 0).All(gap => gap == 0))
            return null;

        string likeness = pattern switch { [0, _] => Dotted, [_, _] => Dashed, [_, _, _, _] => Center, _ => Phantom };
        return new(string.IsNullOrEmpty(name) ? likeness : name, pattern);
    }

    /// <summary>A line type's pattern. One that has only a name takes the standard pattern, or else plain dashes.</summary>
    public static IReadOnlyList<double> PatternOf(LineType lineType, LengthUnit? unit) =>
        (lineType.Pattern.Count > 0 ? lineType : Named(lineType.Name, unit) ?? Named(Dashed, unit)!).Pattern;

    /// <summary>The drawing with a pattern for each line type that has only a name, for formats that need one.</summary>
    public static Drawing WithPatterns(this Drawing drawing, WriteOptions options)
    {
        Dictionary<string, LineType> completed = [];
        return drawing.Curves.Any(IsBare) ? drawing with { Curves = [.. drawing.Curves.Select(Complete)] } : drawing;

        static bool IsBare(DrawingCurve item) => item.LineType is { Pattern.Count: 0 };

        DrawingCurve Complete(DrawingCurve item) =>
            IsBare(item) ? item with { LineType = Completed(item.LineType!) } : item;

        LineType Completed(LineType bare)
        {
            string name = bare.Name;
            if (completed.TryGetValue(name, out var known))
                return known;

            if (Named(name, null) is null)
                options.Warn($"The line type {Message.Quote(name)} has no pattern, so it is written with plain dashes.");
            return completed[name] = new(name, PatternOf(bare, drawing.Units));
        }
    }
}
