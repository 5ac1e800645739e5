namespace Batten.Formats;

/// <summary>Writes binary PLY: all meshes as one, with their names in comments.</summary>
/// <remarks>PLY keeps a normal with its position, so normals would open the mesh along every crease.</remarks>
internal static class PlyWriter
{
    public static void Write(List<DrawingMesh> meshes, Stream stream, MeshWriteOptions options)
    {
        var output = new Utf8Output(stream, options.CancellationToken);
        bool hasColors = meshes.Exists(item => item.Color is not null);
        WriteHeader(output, meshes, hasColors, options.Units);
        foreach (var item in meshes)
        {
            var (red, green, blue) = item.ColorOrGray;
            byte[] color = hasColors ? [red, green, blue] : [];
            foreach (var (x, y, z) in item.Mesh.Vertices)
            {
                output.WriteBinary(x);
                output.WriteBinary(y);
                output.WriteBinary(z);
                output.Write(color);
            }
        }

        int firstVertex = 0;
        foreach (var mesh in meshes.Select(item => item.Mesh))
        {
            for (int i = 0; i < mesh.Triangles.Length; i++)
            {
                if (i % 3 == 0)
                    output.Write([3]);
                output.WriteBinary((uint)(firstVertex + mesh.Triangles[i]));
            }

            firstVertex += mesh.Vertices.Length;
        }

        output.Flush();
    }

    private static void WriteHeader(Utf8Output output, List<DrawingMesh> meshes, bool hasColors, LengthUnit? units)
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
        if (hasColors)
            output.Write("property uchar red\nproperty uchar green\nproperty uchar blue\n"u8);
        output.Write(Invariant($"element face {faces}\nproperty list uchar int vertex_indices\nend_header\n"));
    }

    // The header is ASCII with short lines, and some readers find its end by searching for the keyword.
    private static string HeaderText(string? name) =>
        string.Concat(Message.Quote(name).Select(c => char.IsAscii(c) ? c.ToString() : Invariant($@"\u{(int)c:x4}")))
            .Replace("end_header", @"end\u005fheader", StringComparison.Ordinal);
}
