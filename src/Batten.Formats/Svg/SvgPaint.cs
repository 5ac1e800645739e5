namespace Batten.Formats;

/// <summary>How shapes are stroked and filled. An element inherits each part that it does not set.</summary>
/// <param name="Stroke">The ink of the outline, or null for none.</param>
/// <param name="Fill">The ink of the inside, or null for none.</param>
/// <param name="CurrentColor">The value of the property <c>color</c>.</param>
/// <param name="Dashes">The pattern of the stroke, in user units.</param>
/// <param name="Rule">Which points are inside.</param>
internal sealed record SvgPaint(
    SvgPaint.Ink? Stroke, SvgPaint.Ink? Fill, DrawingColor CurrentColor, LineType? Dashes, FillRule Rule)
{
    /// <summary>The attribute in which Batten writes the name of a line type.</summary>
    public const string LineTypeName = "data-line-type";

    // A gradient may take its stops from another, and that from a third.
    private const int MostGradientLinks = 8;

    /// <summary>The properties that are read. Each is also an attribute.</summary>
    public static string[] Properties { get; } = ["stroke", "fill", "color", "stroke-dasharray", "fill-rule", "stop-color"];

    public static SvgPaint Initial { get; } = new(null, new Ink(default(DrawingColor)), default, null, FillRule.NonZero);

    /// <summary>The color of the stroke, or else of the fill. Black is the default ink, and so is null.</summary>
    public DrawingColor? Color => (Stroke ?? Fill) is { } ink && (ink.Color ?? CurrentColor) is var color && color != default
        ? color
        : null;

    public LineType? LineType => Stroke is null ? null : Dashes;

    /// <summary>The paint of an element within one that has this paint.</summary>
    public SvgPaint Within(SvgAttributes element, SvgDocument document)
    {
        var own = new SvgPaint(
            InkOf("stroke", Stroke, Initial.Stroke),
            InkOf("fill", Fill, Initial.Fill),
            InkOf("color", new Ink(CurrentColor), new Ink(default(DrawingColor)))?.Color ?? CurrentColor,
            DashesOf(element),
            element.Keyword("fill-rule") switch { "evenodd" => FillRule.EvenOdd, "nonzero" => FillRule.NonZero, _ => Rule });
        return own == this ? this : own;

        Ink? InkOf(string property, Ink? inherited, Ink? initial) => element.Keyword(property) switch
        {
            null or "unset" or "context-stroke" or "context-fill" => inherited,
            "initial" => initial,
            "none" => null,
            "currentcolor" => new Ink(null),
            ['u', 'r', 'l', '(', ..] => new Ink(ColorOfServer(element.Element[property]!, document)),
            var text when CssColor.TryParse(text, out var color) => color is null ? null : new Ink(color),
            _ => Ignore(element, property, "a color", inherited),
        };
    }

    // A gradient counts as its first stop, which is all there is to one of Inkscape's swatches. A pattern is the default ink.
    private static DrawingColor ColorOfServer(string paint, SvgDocument document)
    {
        string[] parts = paint[(paint.IndexOf('(') + 1)..].Split(')', 2, StringSplitOptions.TrimEntries);
        string? reference = parts[0].Trim('"', '\''), color = parts.ElementAtOrDefault(1);
        for (int link = 0; link < MostGradientLinks && reference is ['#', .. var id] && document.Find(id) is { } server; link++)
        {
            color = server.Children is [var stop, ..] ? document.ValueOf(stop, "stop-color") : null;
            reference = server.Children.Count > 0 ? null : server.Reference;
        }

        return CssColor.TryParse(color?.Trim().ToLowerInvariant() ?? "", out var parsed) ? parsed.GetValueOrDefault() : default;
    }

    // The curves are right whatever their paint, so a strict reading lets this pass.
    private static T Ignore<T>(SvgAttributes element, string property, string expected, T inherited)
    {
        element.Advise($"The {property} {Message.Quote(element.Element[property])} is not {expected}, and is ignored.");
        return inherited;
    }

    private LineType? DashesOf(SvgAttributes element)
    {
        string? text = element.Keyword("stroke-dasharray");
        if (text is null or "unset")
            return Dashes;
        if (text is "none" or "initial")
            return null;

        string[] words = text.Split([',', ' ', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
        double[] lengths = Array.ConvertAll(words, word => element.Lengths.Parse(word, element.Lengths.Diagonal) ?? double.NaN);
        if (!lengths.All(length => length >= 0) || !double.IsFinite(2 * lengths.Sum()))
            return Ignore(element, "stroke-dasharray", "a list of lengths", Dashes);

        // A list of odd length is repeated.
        double[] pattern = lengths.Length % 2 == 0 ? lengths : [.. lengths, .. lengths];
        return StandardLineTypes.FromSegments(element.Element[LineTypeName], pattern.Select((length, i) => (length, i % 2 == 0)));
    }

    /// <summary>A color, or null for the <see cref="CurrentColor"/> of the shape that is painted.</summary>
    internal readonly record struct Ink(DrawingColor? Color);
}
