using System.Globalization;

namespace Batten.Formats;

/// <summary>The colors and line fonts of entities. A faulty definition costs a warning, and never a curve.</summary>
internal sealed class IgesStyles(IgesFile file, IgesLabels labels, DrawingBuilder drawing)
{
    /// <summary>The form of a line font definition that lists lengths.</summary>
    public const int PatternForm = 2;

    private const int BitsPerDigit = 4;

    private readonly Dictionary<int, DrawingColor?> colors = [];
    private readonly Dictionary<int, LineType?> fonts = [];

    /// <summary>The colors that have a number, from 1.</summary>
    public static DrawingColor[] NumberedColors { get; } =
        Array.ConvertAll([0x000000, 0xFF0000, 0x00FF00, 0x0000FF, 0xFFFF00, 0xFF00FF, 0x00FFFF, 0xFFFFFF], DrawingColor.FromRgb);

    /// <summary>The line fonts that have a number, from 1, which is solid.</summary>
    public static string?[] NumberedFonts { get; } =
        [null, StandardLineTypes.Dashed, StandardLineTypes.Phantom, StandardLineTypes.Center, StandardLineTypes.Dotted];

    public DrawingColor? ColorOf(IgesEntity entity) => entity.Color == 0 ? null : Cached(colors, entity.Color, ReadColor);

    public LineType? LineTypeOf(IgesEntity entity) => entity.Font == 0 ? null : Cached(fonts, entity.Font, ReadFont);

    // Programs blank the parts of what they show, such as a face's boundaries, so only a free entity's flag hides it.
    public Look LookOf(IgesEntity entity, Look outer)
    {
        bool isHidden = entity is { IsBlanked: true, Parents: 0, IsGroup: false };
        return new Look(entity.Name, labels.LayerOf(entity), ColorOf(entity), LineTypeOf(entity), isHidden).Within(outer);
    }

    private T? Cached<T>(Dictionary<int, T?> known, int field, Func<int, T?> read)
    {
        if (known.TryGetValue(field, out var found))
            return found;

        try
        {
            return known[field] = read(field);
        }
        catch (Exception fault) when (DrawingBuilder.IsRefusal(fault))
        {
            drawing.Advise(Message.Join(file.Find(-field)?.ToString(), $"{Refusal.CauseOf(fault)} The style is ignored."));
            return known[field] = default;
        }
    }

    private DrawingColor? ReadColor(int field)
    {
        if (field > 0)
            return field <= NumberedColors.Length ? NumberedColors[field - 1] : null;

        var percents = file.Open(Definition(field, IgesType.ColorDefinition));
        return DrawingColor.FromShares(percents.Real() / 100, percents.Real() / 100, percents.Real() / 100);
    }

    private LineType? ReadFont(int field)
    {
        if (field > 0)
            return StandardLineTypes.Named(NumberedFonts.ElementAtOrDefault(field - 1) ?? "", drawing.Units) ?? Look.Continuous;

        // The other form repeats a subfigure along the curve, which only its name can tell of.
        var definition = Definition(field, IgesType.LineFontDefinition);
        if (definition.Form != PatternForm)
            return new(definition.Name ?? "TEMPLATE", []);

        var parameters = file.Open(definition);
        var lengths = new double[parameters.Count()];
        foreach (ref double length in lengths.AsSpan())
            length = parameters.Real() / file.Global.Scale;

        string drawn = parameters.Text() ?? "";
        labels.FindName(definition, parameters);
        var segments = lengths.Select((length, i) => (length, IsSet(drawn, lengths.Length - 1 - i)));
        return StandardLineTypes.FromSegments(definition.Name, segments);
    }

    // The last segment is the lowest bit.
    private static bool IsSet(string hexadecimal, int bit)
    {
        int place = hexadecimal.Length - 1 - bit / BitsPerDigit;
        return place >= 0 && int.TryParse(hexadecimal.AsSpan(place, 1), NumberStyles.HexNumber, null, out int digit)
            && (digit >> bit % BitsPerDigit & 1) != 0;
    }

    private IgesEntity Definition(int field, IgesType type) => file.Find(-field) is { } found && found.Type == type
        ? found
        : throw new InvalidDataException(Invariant($"D{-(long)field} should define a color or a line font, but does not."));
}
