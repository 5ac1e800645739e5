namespace Batten.Formats;

/// <summary>Writes binary PLY: all meshes as one, with their names in comments.</summary>
/// <remarks>PLY keeps a normal with its position, so normals would open the mesh along every crease.</remarks>
internal static class PlyWriter
{
    private const string ColorProperties = "property uchar red\nproperty uchar green\nproperty uchar blue\n";

    public static void Write(List<DrawingMesh> meshes, Stream stream, MeshWriteOptions options)
    {
        var output = new Utf8Output(stream, options.CancellationToken);
        bool hasColors = meshes.Exists(item => item.Color is not null);
        bool hasFaceColors = meshes.Exists(item => item.TriangleColors.Count > 0);
        WriteHeader(output, meshes, hasColors, hasFaceColors, options.Units);
        foreach (var item in meshes.Select(item => item.Placed()))
        {
            foreach (var (x, y, z) in item.Mesh.Vertices)
            {
                output.WriteBinary(x);
                output.WriteBinary(y);
                output.WriteBinary(z);
                if (hasColors)
                    Write(output, item.ColorOrGray);
            }
        }

        int firstVertex = 0;
        foreach (var item in meshes.Select(item => item.Placed()))
        {
            for (int i = 0; i < item.Mesh.TriangleCount; i++)
            {
                output.Write([3]);
                foreach (int vertex in item.Mesh.Triangles.Slice(3 * i, 3))
                    output.WriteBinary((uint)(firstVertex + vertex));
                if (hasFaceColors)
                    Write(output, item.ColorOf(i));
            }

            firstVertex += item.Mesh.Vertices.Length;
        }

        output.Flush();
    }

    private static void Write(Utf8Output output, DrawingColor color) => output.Write([color.Red, color.Green, color.Blue]);

    private static void WriteHeader(
        Utf8Output output, List<DrawingMesh> meshes, bool hasColors, bool hasFaceColors, LengthUnit? units)
    {
        long vertices = meshes.Sum(item => (long)item.Mesh.Vertices.Length), faces = 0;
        if (vertices > int.MaxValue)
            throw new NotSupportedException(Invariant($"PLY cannot index {vertices:N0} vertices."));

        output.Write("ply\nformat binary_little_endian 1.0\n"u8);
        output.Write(units is null ? "comment Batten\n" : $"comment Batten, units: {units}\n");
        foreach (var item in meshes)
        {
            output.Write(Invariant($"comment faces {faces} to {faces + item.Mesh.TriangleCount - 1}: {HeaderText(item.Name)}\n"));
            faces += item.Mesh.TriangleCount;
        }

        output.Write(Invariant($"element vertex {vertices}\nproperty double x\nproperty double y\nproperty double z\n"));
        output.Write(hasColors ? ColorProperties : "");
        output.Write(Invariant($"element face {faces}\nproperty list uchar int vertex_indices\n"));
        output.Write(hasFaceColors ? ColorProperties : "");
        output.Write("end_header\n"u8);
    }

    // The header is ASCII with short lines, and some readers find its end by searching for the keyword.
    private static string HeaderText(string? name) =>
        string.Concat(Message.Quote(name).Select(c => char.IsAscii(c) ? c.ToString() : Invariant($@"\u{(int)c:x4}")))
            .Replace("end_header", @"end\u005fheader", StringComparison.Ordinal);
}
