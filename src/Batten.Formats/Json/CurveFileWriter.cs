namespace Batten.Formats;

/// <summary>Writes the curve file: a key to a line, with long lists wrapped, so that it reads and diffs well.</summary>
internal static partial class CurveFileWriter
{
    private const int NumbersPerLine = 12;
    private const int PointsPerLine = 3;

    public static void Write(Drawing drawing, Utf8Output output)
    {
        // Without a unit or a hint, a drawing is taken to be metric.
        bool hasHint = drawing is { Units: null, Measurement: MeasurementSystem.Imperial };
        bool needsNewest =
            hasHint || drawing.Surfaces.Count + drawing.Bodies.Count > 0 || drawing.Curves.Any(CurveAppearance.IsNeeded);
        int version = needsNewest ? JsonFormat.Version : JsonFormat.FirstVersion;
        output.Write(Invariant($"{{\n  \"format\": \"{JsonFormat.Signature}\", \"version\": {version}, \"units\": "));
        output.WriteJson(drawing.Units?.Symbol);
        if (hasHint)
            output.Write(", \"measurement\": \"imperial\""u8);
        output.Write(",\n  \"curves\": ["u8);
        for (int i = 0; i < drawing.Curves.Count; i++)
        {
            output.Write(i == 0 ? "\n"u8 : ",\n"u8);
            Write(drawing.Curves[i], output);
        }

        output.Write(drawing.Curves.Count == 0 ? "]"u8 : "\n  ]"u8);
        WriteSurfaces(drawing.Surfaces, output);
        WriteBodies(drawing.Bodies, output);
        output.Write("\n}\n"u8);
        output.Flush();
    }

    private static void Write(DrawingCurve item, Utf8Output output)
    {
        output.Write("    { "u8);
        WriteLabel("\"name\": "u8, item.Name, output);
        WriteLabel("\"layer\": "u8, item.Layer, output);
        CurveAppearance.Write(item, output);
        WriteGeometry(item.Curve, output);
    }

    /// <summary>Writes the rest of a curve's record, to its closing brace.</summary>
    private static void WriteGeometry(NurbsCurve curve, Utf8Output output)
    {
        output.Write("\"degree\": "u8);
        output.Write(curve.Degree);
        WriteList("knots"u8, curve.Knots.AsSpan(), NumbersPerLine, output, WriteNumber);
        WriteList("points"u8, curve.Points, PointsPerLine, output, WritePoint);

        // Equal weights other than 1 shape nothing, but they are the user's data.
        if (curve.IsRational || curve.Weights[0] != 1)
            WriteList("weights"u8, curve.Weights, NumbersPerLine, output, WriteNumber);
        output.Write(" }"u8);
    }

    private static void WriteLabel(ReadOnlySpan<byte> key, string? text, Utf8Output output)
    {
        if (text is null)
            return;

        output.Write(key);
        output.WriteJson(text);
        output.Write(", "u8);
    }

    private static void WriteList<T>(
        ReadOnlySpan<byte> key, ReadOnlySpan<T> items, int perLine, Utf8Output output, Action<T, Utf8Output> write)
    {
        output.Write(",\n      \""u8);
        output.Write(key);
        output.Write(items.Length > perLine ? "\": [\n        "u8 : "\": ["u8);
        WriteItems(items, perLine, ",\n        "u8, output, write);
    }

    /// <summary>Writes a list from after its opening bracket.</summary>
    private static void WriteItems<T>(
        ReadOnlySpan<T> items, int perLine, ReadOnlySpan<byte> wrap, Utf8Output output, Action<T, Utf8Output> write)
    {
        for (int i = 0; i < items.Length; i++)
        {
            if (i > 0)
                output.Write(i % perLine == 0 ? wrap : ", "u8);
            write(items[i], output);
        }

        output.Write("]"u8);
    }

    private static void WriteNumber(double value, Utf8Output output) => output.WriteJson(value);

    private static void WritePoint(Point3 point, Utf8Output output)
    {
        output.Write("["u8);
        output.WriteJson(point.X);
        output.Write(", "u8);
        output.WriteJson(point.Y);
        output.Write(", "u8);
        output.WriteJson(point.Z);
        output.Write("]"u8);
    }
}
