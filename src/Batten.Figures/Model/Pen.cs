namespace Batten.Figures;

/// <summary>The shape of a dot. Shape as well as colour tells layers apart, so a figure survives printing in grey.</summary>
internal enum DotShape
{
    Disc,
    Ring,
    Square,
    Diamond,
}

/// <summary>How the marks of a group look. Sizes are in pixels, so they do not change with the scale.</summary>
/// <param name="Color">A color as <c>#rrggbb</c>.</param>
/// <param name="Width">The width of lines.</param>
internal sealed record Pen(string Color, double Width = 1)
{
    // In pixels. Some renderers draw no dot for a dash of no length.
    private const double LeastGap = 2, LeastDash = 0.1;

    public double Opacity { get; init; } = 1;

    public bool Dashed { get; init; }

    /// <summary>A line type's dashes and gaps. These alone are in the unit of the curves, and are no part of a scene.</summary>
    internal IReadOnlyList<double>? Pattern { get; init; }

    public DotShape Shape { get; init; }

    public double Radius { get; init; } = 3;

    /// <summary>The width of the line that draws a <see cref="DotShape.Ring"/>.</summary>
    internal double RingWidth => Math.Min(Math.Max(1.5, Width), Radius / 2);

    /// <summary>The dashes and gaps in pixels, at so many pixels to the unit of the pattern, or null for a solid line.</summary>
    /// <remarks>A pattern is enlarged until its widest gap shows between the round ends of the dashes.</remarks>
    internal double[]? DashesAt(double scale)
    {
        if (Pattern is null)
            return Dashed ? [5, 4] : null;

        double widestGap = Pattern.Where((_, i) => i % 2 != 0).Max();
        double enlarged = widestGap > 0 ? Math.Max(scale, (Width + LeastGap) / widestGap) : scale;
        return [.. Pattern.Select(length => Math.Max(length * enlarged, LeastDash))];
    }
}

/// <summary>
/// The hues of Okabe and Ito's palette for colour-blind readers, at a middle lightness: each has a contrast of 3 or more on both
/// white and near-black, so one figure serves light and dark pages.
/// </summary>
internal static class Palette
{
    public const string Blue = "#2680d0";
    public const string Vermilion = "#dd5a12";
    public const string Green = "#009e73";
    public const string Purple = "#c167a8";
    public const string Gold = "#b8860b";
    public const string Gray = "#78828e";

    private static readonly string[] Cycle = [Vermilion, Green, Purple, Gold, Blue];

    public static string Series(int index) => Cycle[index % Cycle.Length];

    /// <summary>A file's color at the nearest lightness that has such contrast, so that yellow and navy both show.</summary>
    public static string Legible(byte red, byte green, byte blue)
    {
        // Relative luminance, as WCAG defines it.
        const double Darkest = 0.13, Lightest = 0.29;
        double[] light = [Linear(red), Linear(green), Linear(blue)];
        double luminance = 0.2126 * light[0] + 0.7152 * light[1] + 0.0722 * light[2];
        double dimming = Math.Min(1, Lightest / luminance), whitening = Math.Max(0, (Darkest - luminance) / (1 - luminance));
        return "#" + string.Concat(light.Select(part => Invariant($"{Encoded(dimming * part + whitening * (1 - part)):x2}")));

        static double Linear(byte part) => part <= 10 ? part / 255.0 / 12.92 : Math.Pow((part / 255.0 + 0.055) / 1.055, 2.4);

        static int Encoded(double part) =>
            (int)Math.Round(255 * (part <= 0.0031308 ? 12.92 * part : 1.055 * Math.Pow(part, 1 / 2.4) - 0.055));
    }
}
