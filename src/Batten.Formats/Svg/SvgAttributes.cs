namespace Batten.Formats;

/// <summary>The values of an element's attributes where it is drawn. A bad one is warned of and ignored, as SVG asks.</summary>
internal readonly struct SvgAttributes
{
    private const string DefaultAspect = "xMidYMid";

    private readonly SvgDocument document;

    public SvgAttributes(SvgElement element, SvgLengths inherited, SvgDocument document)
    {
        Element = element;
        Lengths = inherited;
        this.document = document;
        if (document.ValueOf(element, "font-size") is { } text && inherited.Parse(text, inherited.FontSize) is { } size)
            Lengths = inherited with { FontSize = size };
    }

    public SvgElement Element { get; }

    public SvgLengths Lengths { get; }

    public ViewBox? ViewBox =>
        Text("viewBox") is { } text ? Formats.ViewBox.Parse(text) ?? Ignore<ViewBox>("viewBox", "a rectangle") : null;

    /// <summary>The map from the element's coordinates to its parent's.</summary>
    public Transform3 Transform
    {
        get
        {
            if (Text("transform") is not { } text)
                return Transform3.Identity;
            if ((TransformList.Parse(text, Lengths) ?? Ignore<Transform3>("transform", "a plane transform")) is not { } map)
                return Transform3.Identity;

            if (Keyword("transform-box") is not (null or "view-box"))
                Warn("The transform-box is ignored, so the element may be out of place.");
            return Origin is var (x, y) ? TransformList.About(x, y, map) : map;
        }
    }

    private (double X, double Y)? Origin
    {
        get
        {
            if (Keyword("transform-origin")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) is not [var first, .. var rest])
                return null;

            string second = rest.FirstOrDefault("center");
            if (first is "top" or "bottom" || second is "left" or "right")
                (first, second) = (second, first);
            return Offset(first, Lengths.Width) is { } x && Offset(second, Lengths.Height) is { } y
                ? (x, y)
                : Ignore<(double, double)>("transform-origin", "a point");
        }
    }

    /// <summary>An attribute in lower case, or null if it is missing or leaves the choice to the default.</summary>
    public string? Keyword(string name) => Text(name)?.ToLowerInvariant();

    public double? Horizontal(string name) => Length(name, Lengths.Width);

    public double? Vertical(string name) => Length(name, Lengths.Height);

    public double? Length(string name, double whole) =>
        Text(name) is { } text ? Offset(text, whole) ?? Ignore<double>(name, "a length") : null;

    public Point3 Point(string x, string y) => new(Horizontal(x) ?? 0, Vertical(y) ?? 0, 0);

    /// <summary>The map from a viewBox into a viewport at the origin.</summary>
    public Transform3 Fit(ViewBox box, double width, double height) =>
        box.Fit(width, height, Text("preserveAspectRatio") ?? DefaultAspect)
        ?? Ignore<Transform3>("preserveAspectRatio", "an alignment")
        ?? box.Fit(width, height, DefaultAspect)!.Value;

    public void Warn(string cause) => document.Warn(Element, cause);

    public void Advise(string advice) => document.Advise(Element, advice);

    private string? Text(string name) => document.ValueOf(Element, name)?.Trim() switch
    {
        "" or "auto" or "inherit" => null,
        "none" when name is "transform" or "viewBox" => null,
        var text => text,
    };

    private double? Offset(string text, double whole) => text switch
    {
        "left" or "top" => 0,
        "center" => whole / 2,
        "right" or "bottom" => whole,
        _ => Lengths.Parse(text, whole),
    };

    private T? Ignore<T>(string name, string expected)
        where T : struct
    {
        Warn($"The {name} {Message.Quote(Element[name])} is not {expected}, and is ignored.");
        return null;
    }
}
