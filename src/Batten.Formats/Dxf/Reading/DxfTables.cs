namespace Batten.Formats;

/// <summary>The layers and line types that a file defines.</summary>
internal sealed class DxfTables(DxfHeader header)
{
    public const int FrozenFlag = 1;

    private readonly Dictionary<string, Layer> layers = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, LineType?> lineTypes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(string Name, double Scale), LineType?> scaled = [];
    private bool isConsulted;

    /// <summary>Whether an entry came after a layer had been asked for, so that the answer may be out of date.</summary>
    public bool CameLate { get; private set; }

    public static bool IsEntry(string type) => type is "LAYER" or "LTYPE";

    public void Take(DxfRecord record)
    {
        if (record.Name is not { } name)
            return;

        var pen = record.Pen;
        string? whole = DxfSymbolNames.Restore(name, record.Labels.Name);
        if (record.Type == "LAYER")
            layers[name] = new(whole, pen.Color, pen.LineType, pen.ColorIndex < 0, (record.Flags & FrozenFlag) != 0);
        else
            lineTypes[name] = LineTypeOf(record, whole ?? name);
        scaled.Clear();
        CameLate |= isConsulted;
    }

    /// <summary>A layer, which need not be defined.</summary>
    public Layer LayerNamed(string name)
    {
        isConsulted = true;
        return layers.TryGetValue(name, out var layer) ? layer : default;
    }

    /// <summary>A line type at the drawing's scale and an entity's. One that is not defined has only its name.</summary>
    public LineType? LineTypeNamed(string? name, double scale)
    {
        if (string.IsNullOrEmpty(name) || Is(name, "Continuous") || Is(name, "ByLayer") || Is(name, "ByBlock"))
            return null;

        var key = (name, Scale: scale * header.LineScale);
        if (!scaled.TryGetValue(key, out var found))
        {
            var defined = lineTypes.GetValueOrDefault(name, new LineType(name, []));
            found = scaled[key] = defined is null ? null : Create(defined.Name, defined.Pattern.Select(part => part * key.Scale));
        }

        return found;
    }

    public static bool Is(string? name, string keyword) => keyword.Equals(name, StringComparison.OrdinalIgnoreCase);

    // DXF lists dashes, dots as 0, and gaps as negative lengths, in any order.
    private static LineType? LineTypeOf(DxfRecord record, string name)
    {
        List<double> pattern = [];
        double leadingGap = 0;
        foreach (var (code, length) in record.Numbers)
        {
            if (code != 49)
                continue;

            if (length >= 0)
                pattern.AddRange([length, 0]);
            else if (pattern.Count > 0)
                pattern[^1] -= length;
            else
                leadingGap -= length;
        }

        if (pattern.Count > 0)
            pattern[^1] += leadingGap;

        // Without a gap the line is continuous, unless Batten stored its name because it had nothing else.
        bool hasGap = pattern.Where((length, i) => i % 2 == 1 && length > 0).Any();
        return name.Length > 0 && (hasGap || record.Labels.Name is not null) ? Create(name, pattern) : null;
    }

    // A pattern beyond the range of doubles is no reason to lose a curve.
    private static LineType Create(string name, IEnumerable<double> pattern)
    {
        double[] lengths = [.. pattern];
        return new(name, lengths.Sum() is > 0 and < double.PositiveInfinity ? lengths : []);
    }

    /// <summary>A layer's settings, and its whole name if the file knows it by an alias.</summary>
    internal readonly record struct Layer(string? WholeName, DrawingColor? Color, string? LineType, bool IsOff, bool IsFrozen);
}
