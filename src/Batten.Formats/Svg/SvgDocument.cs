using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Batten.Formats;

/// <summary>The tree of a file's elements, styled. It is read whole, since a reference or a style sheet may come last.</summary>
internal sealed partial class SvgDocument
{
    // What an element costs beside its attributes, in characters.
    private const int ElementSize = 100;

    // An element is read again for each size of viewport that it is used in, and percentages can make those multiply. A long
    // value is parsed again for each use of its symbol, or for each element that its style rule matches.
    private const long MaxRereadSize = 20_000_000;
    private const int LongValue = 256;

    private static readonly HashSet<string> KeptAttributes =
    [
        .. StyleSheet.Properties, "id", "class", "data-name", "d", "points", "x1", "y1", "x2", "y2", "href", "viewBox",
        "preserveAspectRatio", "refX", "refY", "requiredExtensions", "systemLanguage",
        SvgPaint.LineTypeName, SvgReader.HiddenShapes,
    ];

    private readonly XmlReader xml;
    private readonly DrawingBuilder drawing;
    private readonly StyleSheet styles;
    private readonly Dictionary<string, SvgElement> ids = [];
    private readonly HashSet<(SvgElement, string)> warned = [];
    private readonly List<(string Name, string Value)> attributes = [];
    private readonly HashSet<string> longValues = new(ReferenceEqualityComparer.Instance);
    private readonly string svgNamespace;
    private int elements;
    private long defaultCharacters, rereadSize;

    public SvgDocument(XmlReader xml, DrawingBuilder drawing)
    {
        this.xml = xml;
        this.drawing = drawing;
        styles = new StyleSheet(drawing);
        try
        {
            var comments = ReadProlog();
            if (xml.LocalName != "svg")
                throw drawing.Error(Place, $"The root element is {Message.Quote(xml.Name)}, so this is not an SVG drawing.");

            svgNamespace = xml.NamespaceURI;
            Root = ReadElement();
            Generator = SvgGenerator.Of(comments, Root);
        }
        catch (XmlException fault)
        {
            throw drawing.Error(PlaceOf(fault), CauseOf(fault));
        }

        ReadToEnd();
        styles.ApplyTo(Root, isRoot: true);
    }

    public SvgElement Root { get; }

    public SvgGenerator? Generator { get; }

    public bool HasInkscapeLayers { get; private set; }

    private static string ExpandsTooFar =>
        Invariant($"What the DOCTYPE defines expands past the limit of {SvgText.MaxEntityCharacters:N0} characters.");

    private int Line => ((IXmlLineInfo)xml).LineNumber;

    private string Place => Invariant($"line {Line}");

    /// <summary>The first element with an id, or null.</summary>
    public SvgElement? Find(string id) => ids.GetValueOrDefault(id) ?? ids.GetValueOrDefault(Uri.UnescapeDataString(id));

    /// <summary>Tells a fault once, however often its element is used.</summary>
    public void Warn(SvgElement element, string cause)
    {
        if (warned.Add((element, cause)))
            drawing.Warn(element.ToString(), cause);
    }

    /// <summary>Tells of something that even a strict reading lets pass, once for the whole file.</summary>
    public void Advise(SvgElement element, string advice)
    {
        if (warned.Add((Root, advice)))
            drawing.Advise(Message.Join(element.ToString(), advice));
    }

    /// <summary>An attribute that is about to be parsed, or null.</summary>
    public string? ValueOf(SvgElement element, string name)
    {
        string? value = element[name];
        if (value?.Length > LongValue && !longValues.Add(value))
            CountRereading(element, value.Length);
        return value;
    }

    /// <summary>Counts characters that an element causes to be read again.</summary>
    public void CountRereading(SvgElement element, long size)
    {
        if ((rereadSize += size) > MaxRereadSize)
            throw drawing.Error(element.ToString(), Invariant(
                $"Uses, viewports and styles pass the limit of {MaxRereadSize:N0} characters that are read again."));
    }

    /// <summary>Moves to the root, and returns the first comments before it.</summary>
    private List<string> ReadProlog()
    {
        const int MostComments = 8;
        List<string> comments = [];
        while (xml.Read() && xml.NodeType != XmlNodeType.Element)
        {
            if (xml.NodeType == XmlNodeType.Comment && comments.Count < MostComments)
                comments.Add(xml.Value);
        }

        return comments;
    }

    private SvgElement ReadElement()
    {
        if (++elements > Limits.MaxCurves)
            throw drawing.Error(Place, Invariant($"The file passes the limit of {Limits.MaxCurves:N0} elements."));

        // The root is not a level.
        if (xml.Depth - 1 > Limits.MaxNesting)
            drawing.CheckNesting(Place, xml.Depth);

        var element = new SvgElement(xml.LocalName, Line) { Size = ElementSize };
        ReadAttributes(element);
        int depth = xml.Depth;
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && Advance(depth))
        {
            if (xml.NodeType == XmlNodeType.Element)
                ReadChild(element);
        }

        if (element.Name is { } name && name.Contains('\uFFFD'))
            Warn(element, $"The name {Message.Quote(name)} has characters that could not be decoded; check the encoding.");
        return element;
    }

    private void ReadChild(SvgElement parent)
    {
        switch (xml.NamespaceURI == svgNamespace ? xml.LocalName : null)
        {
            case null or "desc" or "metadata":
                ReadText(null);
                break;
            case "title":
                string title = ReadText(new StringBuilder()).Trim();
                parent.Title ??= title.Length > 0 ? title : null;
                break;
            case "style":
                styles.AddRules(Place, ReadText(new StringBuilder()));
                break;
            default:
                var child = ReadElement();
                parent.Add(child);
                parent.Size += child.Size;
                break;
        }
    }

    private void ReadAttributes(SvgElement element)
    {
        attributes.Clear();
        while (xml.MoveToNextAttribute())
        {
            string? name = (xml.NamespaceURI, xml.LocalName) switch
            {
                ("", var plain) when plain == "style" || KeptAttributes.Contains(plain) => plain,
                (SvgText.XLink, "href") => "xlink:href",
                (SvgText.Inkscape, "label") => "inkscape:label",
                (SvgText.Inkscape, "groupmode") => "inkscape:groupmode",
                (SvgText.Inkscape, "version") => "inkscape:version",
                _ => null,
            };

            // An image's address is often the whole image.
            if (name is null || (element.Type is not ("use" or "linearGradient" or "radialGradient") && xml.LocalName == "href"))
                continue;

            string value = xml.Value;
            attributes.Add((name, value));
            element.Size += value.Length;
        }

        xml.MoveToElement();
        element.Override(CollectionsMarshal.AsSpan(attributes));
        HasInkscapeLayers |= element.IsInkscapeLayer;
        if (element["id"] is { } id)
            ids.TryAdd(id, element);
    }

    /// <summary>Passes the current element, and gathers its text if there is somewhere to put it.</summary>
    private string ReadText(StringBuilder? text)
    {
        int depth = xml.Depth;
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && Advance(depth))
            text?.Append(xml.NodeType == XmlNodeType.Comment ? null : xml.Value);
        return text?.ToString() ?? "";
    }

    /// <summary>Moves to the next node, and says whether that is still inside the element at a depth.</summary>
    private bool Advance(int depth)
    {
        xml.Read();
        if (xml.NodeType == XmlNodeType.Element)
            CheckLimits();
        return xml.Depth > depth;
    }

    private void CheckLimits()
    {
        // Skipped elements count too, with room for the title of a shape in the deepest group.
        if (xml.Depth - 2 > Limits.MaxNesting)
            drawing.CheckNesting(Place, xml.Depth);

        // The parser bounds entities, but not the attributes that a DOCTYPE adds to every element of a type.
        while (xml.MoveToNextAttribute())
            defaultCharacters += xml.IsDefault ? xml.Name.Length + xml.Value.Length : 0;
        xml.MoveToElement();
        if (defaultCharacters > SvgText.MaxEntityCharacters)
            throw drawing.Error(Place, ExpandsTooFar);
    }

    private void ReadToEnd()
    {
        try
        {
            while (xml.Read())
                continue;
        }
        catch (XmlException fault)
        {
            drawing.Warn(PlaceOf(fault), "What follows the end of the svg element is ignored.");
        }
    }

    // The parser gives no line when it passes a limit, and keeps none once it has failed.
    private string PlaceOf(XmlException fault) => Invariant($"line {Math.Max(1, Math.Max(fault.LineNumber, Line))}");

    private static string CauseOf(XmlException fault) =>
        fault.Message.Contains(nameof(XmlReaderSettings.MaxCharactersFromEntities), StringComparison.Ordinal)
            ? ExpandsTooFar
            : $"The XML is damaged or truncated. {ParserPlace().Replace(fault.Message, "")}";

    [GeneratedRegex(@" Line \d+, position \d+\.$")]
    private static partial Regex ParserPlace();
}
