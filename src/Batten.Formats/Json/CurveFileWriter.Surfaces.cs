namespace Batten.Formats;

internal static partial class CurveFileWriter
{
    private static void WriteSurfaces(IReadOnlyList<DrawingSurface> surfaces, Utf8Output output)
    {
        if (surfaces.Count == 0)
            return;

        output.Write(",\n  \"surfaces\": ["u8);
        for (int i = 0; i < surfaces.Count; i++)
        {
            output.Write(i == 0 ? "\n"u8 : ",\n"u8);
            Write(surfaces[i], output);
        }

        output.Write("\n  ]"u8);
    }

    private static void Write(DrawingSurface item, Utf8Output output)
    {
        output.Write("    { "u8);
        WriteLabels(item, output);
        WriteGeometry(item.Surface, output);
    }

    private static void WriteLabels(IDrawingItem item, Utf8Output output)
    {
        WriteLabel("\"name\": "u8, item.Name, output);
        WriteLabel("\"layer\": "u8, item.Layer, output);
        WriteLabel("\"color\": "u8, item.Color?.ToString(), output);
        if (item.IsHidden)
            output.Write("\"hidden\": true, "u8);
    }

    /// <summary>Writes the rest of a surface's record, to its closing brace.</summary>
    private static void WriteGeometry(NurbsSurface surface, Utf8Output output)
    {
        output.Write(Invariant($"\"degree\": [{surface.DegreeU}, {surface.DegreeV}],\n      \"knots\": ["));
        WriteRow(surface.KnotsU.AsSpan(), NumbersPerLine, output, WriteNumber);
        output.Write(","u8);
        WriteRow(surface.KnotsV.AsSpan(), NumbersPerLine, output, WriteNumber);
        output.Write("],\n      \"points\": ["u8);
        WriteRows(surface.Points, surface.CountV, PointsPerLine, output, WritePoint);
        if (surface.IsRational || surface.Weights[0] != 1)
        {
            output.Write("],\n      \"weights\": ["u8);
            WriteRows(surface.Weights, surface.CountV, NumbersPerLine, output, WriteNumber);
        }

        output.Write("] }"u8);
    }

    private static void WriteRows<T>(
        ReadOnlySpan<T> items, int length, int perLine, Utf8Output output, Action<T, Utf8Output> write)
    {
        for (int start = 0; start < items.Length; start += length)
        {
            output.Write(start == 0 ? ""u8 : ","u8);
            WriteRow(items.Slice(start, length), perLine, output, write);
        }
    }

    private static void WriteRow<T>(ReadOnlySpan<T> items, int perLine, Utf8Output output, Action<T, Utf8Output> write)
    {
        output.Write("\n        ["u8);
        WriteItems(items, perLine, ",\n         "u8, output, write);
    }
}
