namespace Batten.Formats;

/// <summary>Writes Wavefront OBJ: an object for each mesh, with a normal and (u, v) for each wedge.</summary>
/// <remarks>Colors follow the positions, as Blender and MeshLab read them. A material library would be a second file.</remarks>
internal static class ObjWriter
{
    public static void Write(List<DrawingMesh> meshes, Stream stream, MeshWriteOptions options)
    {
        var output = new Utf8Output(stream, options.CancellationToken);
        output.Write(options.Units is null ? "# Batten\n" : $"# Batten, units: {options.Units}\n");
        long firstVertex = 1, firstWedge = 1;
        if (meshes.Exists(item => item.TriangleColors.Count > 0))
            options.Warn("OBJ holds one color for each object, so those of single faces are left out; glTF and 3MF keep them.");
        foreach (var item in meshes.Select(item => item.Placed()))
        {
            output.Write($"o {NameOf(item, options)}\n");
            WriteVertices(output, item);
            WriteFaces(output, item.Mesh, firstVertex, firstWedge);
            firstVertex += item.Mesh.Vertices.Length;
            firstWedge += item.Mesh.Wedges.Length;
        }

        output.Flush();
    }

    // A backslash at the end would continue the line.
    private static string NameOf(DrawingMesh item, MeshWriteOptions options)
    {
        string name = Message.Printable(item.Name!);
        if (name.TrimEnd() is [.. var head, '\\'])
            name = head + @"\u005c";
        if (name != item.Name)
            options.Warn($"OBJ cannot hold every character of {Message.Quote(item.Name)}, so some are spelled out.");
        return name;
    }

    private static void WriteVertices(Utf8Output output, DrawingMesh item)
    {
        string color = item.Color is var (red, green, blue)
            ? Invariant($" {red / 255.0:G4} {green / 255.0:G4} {blue / 255.0:G4}")
            : "";
        foreach (var (x, y, z) in item.Mesh.Vertices)
            WriteLine(output, "v"u8, [x, y, z], color);
        foreach (var wedge in item.Mesh.Wedges)
            WriteLine(output, "vt"u8, [wedge.U, wedge.V]);
        foreach (var wedge in item.Mesh.Wedges)
            WriteLine(output, "vn"u8, [Short(wedge.Normal.X), Short(wedge.Normal.Y), Short(wedge.Normal.Z)]);

        // Adding 0 drops the sign of a zero.
        static double Short(double component) => Math.Round(component, 7) + 0.0;
    }

    private static void WriteLine(Utf8Output output, ReadOnlySpan<byte> keyword, ReadOnlySpan<double> numbers, string rest = "")
    {
        output.Write(keyword);
        foreach (double number in numbers)
        {
            output.Write(" "u8);
            output.Write(number);
        }

        output.Write(rest);
        output.Write("\n"u8);
    }

    private static void WriteFaces(Utf8Output output, Mesh mesh, long firstVertex, long firstWedge)
    {
        for (int i = 0; i < mesh.Triangles.Length; i++)
        {
            output.Write(i % 3 == 0 ? "f "u8 : ""u8);
            output.Write(firstVertex + mesh.Triangles[i]);
            output.Write("/"u8);
            output.Write(firstWedge + mesh.TriangleWedges[i]);
            output.Write("/"u8);
            output.Write(firstWedge + mesh.TriangleWedges[i]);
            output.Write(i % 3 == 2 ? "\n"u8 : " "u8);
        }
    }
}
