using System.Xml;

namespace Batten.Formats;

/// <summary>An element, with those of its attributes that bear on the place, the look and the name of curves.</summary>
internal sealed class SvgElement(string type, int line) : IPlace
{
    private (string Name, string Value)[] attributes = [];
    private List<SvgElement>? children;
    private string? decodedId;

    /// <summary>The name in its tag, such as <c>path</c>.</summary>
    public string Type => type;

    public long Position => line;

    public IReadOnlyList<SvgElement> Children => (IReadOnlyList<SvgElement>?)children ?? [];

    /// <summary>The text of its first <c>title</c>.</summary>
    public string? Title { get; set; }

    /// <summary>The work of reading it and all within it, in characters.</summary>
    public long Size { get; set; }

    /// <summary>What its author called it. Programs spell a space in an id as <c>_x0020_</c>.</summary>
    public string? Name =>
        this["inkscape:label"] ?? this["data-name"] ?? Title ?? (decodedId ??= XmlConvert.DecodeName(this["id"]));

    /// <summary>What it refers to, such as <c>#id</c>.</summary>
    public string? Reference => (this["href"] ?? this["xlink:href"])?.Trim();

    public bool IsInkscapeLayer => this["inkscape:groupmode"] == "layer";

    /// <summary>An attribute, or null.</summary>
    public string? this[string name]
    {
        get
        {
            foreach (var attribute in attributes)
            {
                if (attribute.Name == name)
                    return attribute.Value;
            }

            return null;
        }
    }

    /// <summary>Sets attributes, ahead of any that have the same names.</summary>
    public void Override(ReadOnlySpan<(string Name, string Value)> values) => attributes = [.. values, .. attributes];

    public void Add(SvgElement child) => (children ??= []).Add(child);

    public override string ToString() =>
        Invariant($"line {line}, {type}") + (this["id"] is { } id ? " " + Message.Quote(id) : "");
}
