namespace Batten.Formats;

// Each body is written once, under "parts". An entry of "bodies" places one and labels it.
internal static partial class CurveFileWriter
{
    private static void WriteBodies(IReadOnlyList<DrawingBody> bodies, Utf8Output output)
    {
        if (bodies.Count == 0)
            return;

        var parts = Numbered(bodies.Select(item => item.Body));
        output.Write(",\n  "u8);
        WriteRecords("parts", parts.Keys, "\n    ", output, part => Write(part, output));
        output.Write(",\n  "u8);
        WriteRecords("bodies", bodies, "\n    ", output, item => Write(item, parts[item.Body], output));
    }

    /// <summary>The distinct items, numbered and listed in the order in which they first come.</summary>
    private static Dictionary<T, int> Numbered<T>(IEnumerable<T> items)
        where T : notnull
    {
        Dictionary<T, int> numbers = [];
        foreach (var item in items)
            numbers.TryAdd(item, numbers.Count);
        return numbers;
    }

    private static void WriteRecords<T>(string key, IEnumerable<T> items, string indent, Utf8Output output, Action<T> write)
    {
        output.Write($"\"{key}\": [");
        bool isFirst = true;
        foreach (var item in items)
        {
            output.Write(isFirst ? ""u8 : ","u8);
            output.Write(indent);
            write(item);
            isFirst = false;
        }

        output.Write("]"u8);
    }

    private static void Write(DrawingBody item, int part, Utf8Output output)
    {
        output.Write("{ "u8);
        WriteLabels(item, output);
        output.Write(Invariant($"\"part\": {part}"));
        if (item.Path.Count > 0)
            WriteList<string>("path"u8, [.. item.Path], NumbersPerLine, output, (name, to) => to.WriteJson(name));
        if (item.Placement is var (x, y, z, origin) && item.Placement != Transform3.Identity)
            WriteList("placement"u8, [Point3.Origin + x, Point3.Origin + y, Point3.Origin + z, origin], 4, output, WritePoint);
        if (item.FaceColors.Count > 0)
            WriteList<DrawingColor?>("faceColors"u8, [.. item.FaceColors], NumbersPerLine, output, WriteColor);
        output.Write(" }"u8);

        static void WriteColor(DrawingColor? color, Utf8Output to) => to.WriteJson(color?.ToString());
    }

    private static void Write(Body body, Utf8Output output)
    {
        const string Indent = "\n        ";
        var vertices = Numbered(body.Edges.SelectMany(edge => new[] { edge.Start, edge.End }));
        var edges = Numbered(body.Edges);
        var surfaces = Numbered(body.Faces.Select(face => face.Surface));
        var faces = body.Shells.SelectMany((shell, number) => shell.Faces.Select(face => (Face: face, Shell: number)));
        output.Write("{ "u8);
        WriteRecords("vertices", vertices.Keys, Indent, output, vertex => WritePoint(vertex.Point, output));
        output.Write(",\n      "u8);
        WriteRecords("edges", body.Edges, Indent, output, WriteEdge);
        output.Write(",\n      "u8);
        WriteRecords("surfaces", surfaces.Keys, Indent, output, surface => Write(surface, output));
        output.Write(",\n      "u8);
        WriteRecords("faces", faces, Indent, output, WriteFace);
        output.Write(" }"u8);

        void WriteEdge(BodyEdge edge)
        {
            output.Write(Invariant($"{{ \"start\": {vertices[edge.Start]}, \"end\": {vertices[edge.End]}"));
            if (!IsImplied(edge))
            {
                output.Write(", \"curve\": { "u8);
                WriteGeometry(edge.Curve, output);
            }

            output.Write(" }"u8);
        }

        void WriteFace((BodyFace Face, int Shell) entry)
        {
            var (face, shell) = entry;
            var loops = face.Loops.Select(loop => $"[{string.Join(", ", loop.Edges.Select(NumberOf))}]");
            output.Write(Invariant($"{{ \"surface\": {surfaces[face.Surface]}"));
            output.Write(face.IsReversed ? ", \"reversed\": true"u8 : ""u8);
            output.Write(shell > 0 ? Invariant($", \"shell\": {shell}") : "");
            output.Write($", \"loops\": [{string.Join(", ", loops)}] }}");
        }

        string NumberOf(OrientedEdge use) => Invariant($"{(use.IsReversed ? ~edges[use.Edge] : edges[use.Edge])}");
    }

    /// <summary>Whether an edge's curve is exactly what a reader makes of its vertices alone.</summary>
    private static bool IsImplied(BodyEdge edge) =>
        edge.Curve is { Points: [var start, var end], Weights: [1, 1] } && edge.Curve.Knots.AsSpan() is [0, 0, 1, 1]
        && start == edge.Start.Point && end == edge.End.Point;

    private static void Write(FaceSurface surface, Utf8Output output)
    {
        output.Write($"{{ \"kind\": \"{PartRecordReader.NameOf(surface.Kind)}\"");
        if (surface.Nurbs is { } nurbs)
        {
            output.Write(", \"nurbs\": { "u8);
            WriteGeometry(nurbs, output);
            output.Write(" }"u8);
            return;
        }

        output.Write(", \"origin\": "u8);
        WritePoint(surface.Origin, output);
        if (surface.Kind != SurfaceKind.Sphere)
        {
            output.Write(", \"axis\": "u8);
            WritePoint(Point3.Origin + surface.Axis, output);
        }

        WriteIf(surface.Kind != SurfaceKind.Plane, "radius", surface.Radius);
        WriteIf(surface.Kind == SurfaceKind.Cone, "halfAngle", surface.HalfAngle);
        WriteIf(surface.Kind == SurfaceKind.Torus, "minorRadius", surface.MinorRadius);
        output.Write(" }"u8);

        void WriteIf(bool applies, string key, double value)
        {
            if (!applies)
                return;

            output.Write($", \"{key}\": ");
            output.WriteJson(value);
        }
    }
}
