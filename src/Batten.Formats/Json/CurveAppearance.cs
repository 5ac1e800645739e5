using System.Text.Json;

namespace Batten.Formats;

/// <summary>Reads and writes the color, line type, visibility and fill that version 2 gives a curve.</summary>
/// <remarks>Version 1 passed over these keys with a warning, so a value that makes no sense is a warning too.</remarks>
internal sealed class CurveAppearance(DrawingBuilder drawing)
{
    private static readonly string[] LineTypeKeys = ["name", "pattern"], FillKeys = ["area", "rule"];

    // In the order of their enums.
    private static readonly string[] Rules = ["evenodd", "nonzero"], Systems = ["imperial", "metric"];

    private (DrawingColor? Color, LineType? LineType, bool IsHidden, Fill? Fill) found;

    public static IEnumerable<string> Keys => ["color", "lineType", "hidden", "fill"];

    public static bool IsNeeded(DrawingCurve item) => item is not { Color: null, LineType: null, IsHidden: false, Fill: null };

    /// <summary>Writes the keys that a curve needs, each followed by a comma.</summary>
    public static void Write(DrawingCurve item, Utf8Output output)
    {
        if (item.Color is { } color)
            output.Write($"\"color\": \"{color}\", ");
        if (item.LineType is { } type)
        {
            output.Write($"\"lineType\": {{ \"name\": {Utf8Output.JsonString(type.Name)}, \"pattern\": [");
            for (int i = 0; i < type.Pattern.Count; i++)
            {
                output.Write(i == 0 ? ""u8 : ", "u8);
                output.WriteJson(type.Pattern[i]);
            }

            output.Write("] }, "u8);
        }

        if (item.IsHidden)
            output.Write("\"hidden\": true, "u8);
        if (item.Fill is var (area, rule))
            output.Write(Invariant($"\"fill\": {{ \"area\": {area}, \"rule\": \"{Rules[(int)rule]}\" }}, "));
    }

    public void Clear() => found = default;

    /// <summary>A curve with what has been read since <see cref="Clear"/>.</summary>
    public DrawingCurve Of(NurbsCurve curve, string? name, string? layer) => new(curve)
    {
        Name = name,
        Layer = layer,
        Color = found.Color,
        LineType = found.LineType,
        IsHidden = found.IsHidden,
        Fill = found.Fill,
    };

    public void Read(ref JsonCursor json, string key)
    {
        switch (key, json.Token)
        {
            case ("color", JsonTokenType.String) when DrawingColor.FromHex(json.Text()) is { } color:
                found.Color = color;
                break;
            case ("hidden", JsonTokenType.True or JsonTokenType.False):
                found.IsHidden = json.Token == JsonTokenType.True;
                break;
            case ("lineType", JsonTokenType.StartObject):
                found.LineType = ReadLineType(ref json);
                break;
            case ("fill", JsonTokenType.StartObject):
                found.Fill = ReadFill(ref json);
                break;
            default:
                Ignore(ref json, key switch
                {
                    "color" => "a color such as \"#ff0000\"",
                    "hidden" => "true or false",
                    "lineType" => "a line type such as {\"name\": \"DASHED\", \"pattern\": [5, 2]}",
                    _ => "a fill such as {\"area\": 0, \"rule\": \"evenodd\"}",
                });
                break;
        }
    }

    public MeasurementSystem? ReadMeasurement(ref JsonCursor json) => (MeasurementSystem?)ReadChoice(ref json, Systems);

    private LineType? ReadLineType(ref JsonCursor json)
    {
        string place = json.Place(), name = "";
        List<string> seen = [];
        List<double> pattern = [];
        while (json.NextMember(drawing, LineTypeKeys, seen) is { } key)
        {
            if (key == "name" && json.Token == JsonTokenType.String)
                name = json.Text();
            else if (key == "pattern" && json.Token == JsonTokenType.StartArray)
                ReadLengths(ref json, pattern);
            else
                Ignore(ref json, key == "name" ? "text" : "a list of lengths");
        }

        try
        {
            return new(name, pattern);
        }
        catch (ArgumentException refusal)
        {
            drawing.Warn(place, $"{Refusal.CauseOf(refusal)} The line type is ignored.");
            return null;
        }
    }

    private void ReadLengths(ref JsonCursor json, List<double> lengths)
    {
        while (json.NextInside())
        {
            drawing.CheckSize(null, 1, lengths.Count);
            lengths.Add(json.Token == JsonTokenType.Number ? json.Number() : double.NaN);
            json.SkipValue();
        }
    }

    private Fill? ReadFill(ref JsonCursor json)
    {
        var fill = default(Fill);
        List<string> seen = [];
        while (json.NextMember(drawing, FillKeys, seen) is { } key)
        {
            if (key == "rule")
                fill = fill with { Rule = (FillRule?)ReadChoice(ref json, Rules) ?? fill.Rule };
            else if (json.Token == JsonTokenType.Number && json.Number() is var area && area == (int)area)
                fill = fill with { Area = (int)area };
            else
                Ignore(ref json, "a whole number");
        }

        return fill;
    }

    private int? ReadChoice(ref JsonCursor json, string[] choices)
    {
        if (json.Token == JsonTokenType.String && Array.IndexOf(choices, json.Text()) is >= 0 and var index)
            return index;

        Ignore(ref json, $"\"{string.Join("\" or \"", choices)}\"");
        return null;
    }

    private void Ignore(ref JsonCursor json, string wanted)
    {
        var fault = json.Unexpected(wanted);
        drawing.Warn(fault.Place, $"{fault.Cause} It is ignored.");
        json.SkipValue();
    }
}
