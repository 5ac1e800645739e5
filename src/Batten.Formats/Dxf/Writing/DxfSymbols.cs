namespace Batten.Formats;

/// <summary>The layers and line types that a drawing needs, each under a name that DXF allows.</summary>
/// <remarks>
/// Cutters assign their tools by layer or by color, so a layer takes the color on which its curves agree. More programs heed a
/// frozen layer than an entity that is invisible, so hidden curves get a layer to themselves.
/// </remarks>
internal sealed class DxfSymbols
{
    public const string Continuous = "Continuous";

    private readonly Dictionary<(string Name, bool IsHidden), DxfLayer> layers = [];

    public DxfSymbols(Drawing drawing, DxfVersion version)
    {
        var (allowed, separator) = DxfSymbolNames.Of(version);
        var members = drawing.Curves.ToLookup(KeyOf);
        var standard = (Name: DxfPen.DefaultLayer, IsHidden: false);
        var aliases = LayerNames.Assign(
            members.Select(layer => layer.Key).OrderBy(IsTwin).Prepend(standard),
            key => IsTwin(key) && allowed(TwinOf(key.Name)) == TwinOf(key.Name) ? TwinOf(key.Name) : key.Name,
            allowed,
            separator);
        foreach (var (key, alias) in aliases)
        {
            var curves = members[key];
            layers[key] = new(alias, key.Name, Common(curves, item => item.Color), Common(curves, item => item.LineType))
            {
                IsHidden = key.IsHidden,
                IsTwin = IsTwin(key),
            };
        }

        // The names that DXF reserves come first, so that no line type takes one.
        IEnumerable<object> reserved = ["ByBlock", "ByLayer", Continuous];
        var used = drawing.Curves.Select(item => item.LineType).OfType<LineType>();
        LineTypes = LayerNames.Assign(reserved.Concat(used), type => $"{type}", allowed, separator)
            .Where(pair => pair.Key is LineType).ToDictionary(pair => (LineType)pair.Key, pair => pair.Value);

        string TwinOf(string name) => $"{allowed(name)}{separator}hidden";

        bool IsTwin((string Name, bool IsHidden) key) =>
            key.IsHidden && (key.Name == standard.Name || members.Contains((key.Name, false)));
    }

    public IReadOnlyCollection<DxfLayer> Layers => layers.Values;

    /// <summary>The alias of each line type.</summary>
    public Dictionary<LineType, string> LineTypes { get; }

    public DxfLayer LayerOf(DrawingCurve item) => layers[KeyOf(item)];

    public string AliasOf(LineType? type) => type is null ? Continuous : LineTypes[type];

    private static (string Name, bool IsHidden) KeyOf(DrawingCurve item) => (item.Layer ?? DxfPen.DefaultLayer, item.IsHidden);

    private static T? Common<T>(IEnumerable<DrawingCurve> items, Func<DrawingCurve, T> label) =>
        items.Select(label).Distinct().Take(2).ToList() is [var only] ? only : default;
}

/// <summary>A layer to write.</summary>
internal sealed record DxfLayer(string Alias, string Name, DrawingColor? Color, LineType? LineType)
{
    /// <summary>Whether it is off and frozen. Some programs heed only one of the two.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Whether it holds the hidden curves of a layer that is on.</summary>
    public bool IsTwin { get; init; }
}
