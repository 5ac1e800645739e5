namespace Batten.Formats;

/// <summary>The AutoCAD Color Index, with the values that it has on paper.</summary>
internal static class DxfPalette
{
    /// <summary>Indices that are no color of their own. The default ink is black on paper and white on a dark screen.</summary>
    public const int ByBlock = 0, DefaultInk = 7, ByLayer = 256;

    private const int FirstHue = 10, FirstGray = 250;

    private static readonly DrawingColor[] Colors = [.. Enumerable.Range(0, ByLayer).Select(Compute)];

    /// <summary>The color of an index, or null for the default ink and for what is no index.</summary>
    public static DrawingColor? ColorOf(int index) => index is > ByBlock and < ByLayer and not DefaultInk ? Colors[index] : null;

    /// <summary>The lowest of the indices that are nearest to a color. That of black is the default ink.</summary>
    public static int NearestIndex(DrawingColor? color) =>
        color is { } wanted ? Enumerable.Range(1, ByLayer - 1).MinBy(index => Distance(Colors[index], wanted)) : DefaultInk;

    /// <summary>Whether an index prints as this color.</summary>
    public static bool Holds(DrawingColor? color) => color is not { } wanted || Colors.Contains(wanted);

    private static int Distance(DrawingColor a, DrawingColor b) =>
        Square(a.Red - b.Red) + Square(a.Green - b.Green) + Square(a.Blue - b.Blue);

    private static int Square(int value) => value * value;

    private static DrawingColor Compute(int index)
    {
        ReadOnlySpan<int> basic = [0, 0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0, 0x808080, 0xC0C0C0];
        ReadOnlySpan<int> grays = [0x333333, 0x5B5B5B, 0x848484, 0xADADAD, 0xD6D6D6, 0xFFFFFF];
        ReadOnlySpan<double> values = [1, 0.8, 0.6, 0.5, 0.3];
        if (index is < FirstHue or >= FirstGray)
            return DrawingColor.FromRgb(index < FirstHue ? basic[index] : grays[index - FirstGray]);

        // 24 hues of HSV, each in five values at full and at half saturation.
        double hue = (index - FirstHue) / 10 / 4.0, value = values[index % 10 / 2], saturation = index % 2 == 0 ? 1 : 0.5;
        return new(Channel(5), Channel(3), Channel(1));

        byte Channel(int phase)
        {
            double sextant = (phase + hue) % 6;
            return (byte)(255 * value * (1 - saturation * Math.Clamp(Math.Min(sextant, 4 - sextant), 0, 1)));
        }
    }
}
