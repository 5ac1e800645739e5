using System.Text.RegularExpressions;

namespace Batten.Formats;

/// <summary>As much of CSS as decides whether, where and in what ink a shape is drawn.</summary>
/// <remarks>
/// A selector is a type, a class, an id, or a type with one of the other two. An element can spell out all that match it, so
/// rules are looked up and never tried one by one.
/// </remarks>
internal sealed partial class StyleSheet(DrawingBuilder drawing)
{
    /// <summary>Starts the attributes that hold the width and height of the root's style, beside its own.</summary>
    public const string RootPrefix = "style:";

    private static readonly string[] Placement = ["display", "visibility", "transform", "transform-origin", "transform-box"];
    private static readonly string[] Geometry = ["x", "y", "width", "height", "cx", "cy", "r", "rx", "ry"];

    private readonly Dictionary<string, Dictionary<string, Declaration>> rules = [];
    private readonly Dictionary<string, Declaration> winners = [];
    private int order;

    private enum Specificity { Any, Type, Class, TypeAndClass, Id, TypeAndId, Inline }

    /// <summary>The properties that matter. Each is also an attribute.</summary>
    public static string[] Properties { get; } = [.. Placement, .. Geometry, .. SvgPaint.Properties, "opacity", "font-size"];

    public void AddRules(string place, string sheet)
    {
        string text = WithoutComments(sheet);
        for (int i = 0, start = 0, open = 0, depth = 0; i < text.Length; i++)
        {
            if (text[i] == '{' && depth++ == 0)
            {
                open = i;
            }
            else if (text[i] == '}' && depth > 0 && --depth == 0)
            {
                AddRule(place, text[start..open].Trim(), text[(open + 1)..i]);
                start = i + 1;
            }
            else if (text[i] == ';' && depth == 0)
            {
                start = i + 1;
            }
        }
    }

    /// <summary>Writes the properties that win the cascade over the attributes of an element and all within it.</summary>
    public void ApplyTo(SvgElement element, bool isRoot = false)
    {
        winners.Clear();
        if (element["style"] is { } style)
            Merge(Parse(WithoutComments(style)), Specificity.Inline, winners);

        if (rules.Count > 0)
        {
            Match("*", element.Type, Specificity.Any, Specificity.Type);
            foreach (string name in element["class"]?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [])
                Match($".{name}", $"{element.Type}.{name}", Specificity.Class, Specificity.TypeAndClass);
            if (element["id"] is { } id)
                Match($"#{id}", $"{element.Type}#{id}", Specificity.Id, Specificity.TypeAndId);
        }

        // On other elements a width is for the layout of a web page.
        bool isShape = element.Type is "rect" or "circle" or "ellipse";
        foreach (var (property, declaration) in winners)
        {
            if (isShape || !Geometry.Contains(property))
                element.Override([(property, declaration.Value)]);
            else if (isRoot)
                element.Override([(RootPrefix + property, declaration.Value)]);
        }

        foreach (var child in element.Children)
            ApplyTo(child);
    }

    private void Match(string plain, string typed, Specificity ofPlain, Specificity ofTyped)
    {
        if (rules.TryGetValue(plain, out var rule))
            Merge(rule, ofPlain, winners);
        if (rules.TryGetValue(typed, out rule))
            Merge(rule, ofTyped, winners);
    }

    private void AddRule(string place, string selectors, string body)
    {
        if (selectors.StartsWith('@') || Parse(body) is not { Count: > 0 } declarations)
            return;

        foreach (string selector in selectors.Split(',', StringSplitOptions.TrimEntries))
        {
            if (SimpleSelector().IsMatch(selector))
            {
                string key = selector is ['*', _, ..] ? selector[1..] : selector;
                rules.TryAdd(key, []);
                Merge(declarations, Specificity.Any, rules[key]);
            }
            else if (!selector.Contains(":hover", StringComparison.Ordinal))
            {
                ReportUnapplied(place, $"The style rule for {Message.Quote(selector)}", declarations);
            }
        }
    }

    private void ReportUnapplied(string place, string rule, Dictionary<string, Declaration> declarations)
    {
        if (Placement.Any(declarations.ContainsKey))
            drawing.Warn(place, $"{rule} may hide or move shapes, but is not applied.");
        else if (SvgPaint.Properties.Any(declarations.ContainsKey))
            drawing.Advise(Message.Join(place, $"{rule} may color shapes, but is not applied."));
    }

    private Dictionary<string, Declaration> Parse(ReadOnlySpan<char> text)
    {
        Dictionary<string, Declaration> declarations = [];
        while (!text.IsEmpty)
        {
            if (Next(ref text, out var value) is not { } property)
                continue;

            int mark = value.IndexOf('!');
            var declaration = new Declaration((mark < 0 ? value : value[..mark]).Trim().ToString(), mark >= 0, default, order++);
            Keep(property, declaration, declarations);
        }

        return declarations;
    }

    /// <summary>Takes one declaration, and gives its property if that matters.</summary>
    private static string? Next(ref ReadOnlySpan<char> text, out ReadOnlySpan<char> value)
    {
        int end = text.IndexOf(';');
        var declaration = end < 0 ? text : text[..end];
        text = end < 0 ? [] : text[(end + 1)..];
        int colon = declaration.IndexOf(':');
        value = declaration[(colon + 1)..];
        var name = declaration[..Math.Max(colon, 0)].Trim();
        foreach (string property in Properties)
        {
            if (name.Equals(property, StringComparison.OrdinalIgnoreCase))
                return property;
        }

        return null;
    }

    private static void Merge(Dictionary<string, Declaration> from, Specificity specificity, Dictionary<string, Declaration> into)
    {
        foreach (var (property, declaration) in from)
            Keep(property, declaration with { Specificity = specificity }, into);
    }

    private static void Keep(string property, Declaration declaration, Dictionary<string, Declaration> into)
    {
        if (!into.TryGetValue(property, out var rival) || declaration.Rank.CompareTo(rival.Rank) > 0)
            into[property] = declaration;
    }

    private static string WithoutComments(string text) => Comment().Replace(text, " ");

    [GeneratedRegex(@"/\*.*?(?:\*/|$)", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?:\*|[\w-]+)?(?:[.#][\w-]+)?$")]
    private static partial Regex SimpleSelector();

    private readonly record struct Declaration(string Value, bool IsImportant, Specificity Specificity, int Order)
    {
        public (bool, Specificity, int) Rank => (IsImportant, Specificity, Order);
    }
}
