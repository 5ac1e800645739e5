using static Batten.Formats.SinglePrecision;

namespace Batten.Formats;

/// <summary>Writes binary STL: the triangles of all meshes in one list.</summary>
internal static class StlWriter
{
    private const int HeaderLength = 80;

    public static void Write(List<DrawingMesh> meshes, Stream stream, MeshWriteOptions options)
    {
        long count = meshes.Sum(item => (long)item.Mesh.TriangleCount);
        if (count > uint.MaxValue)
            throw new NotSupportedException(Invariant($"STL cannot count {count:N0} triangles."));
        if (options.Units is { } units && units != LengthUnit.Millimeter)
            options.Warn($"STL has no unit, and most programs take it to be mm; these coordinates are in {units}.");
        if (meshes.Exists(item => item.Color is not null || item.TriangleColors.Count > 0))
            options.Warn("STL has no colors, so they are left out.");
        foreach (var item in meshes)
            Check(item.Placed(), Point3.Origin, 1, "STL", options);

        // A header that started with "solid" would pass for the text form.
        var output = new Utf8Output(stream, options.CancellationToken);
        output.Write((options.Units is null ? "Batten" : $"Batten, units: {options.Units}").PadRight(HeaderLength));
        output.WriteBinary((uint)count);
        foreach (var item in meshes.Select(item => item.Placed()))
        {
            var vertices = item.Mesh.Vertices;
            for (var rest = item.Mesh.Triangles; rest is [var a, var b, var c, ..]; rest = rest[3..])
                WriteFacet(output, vertices[a], vertices[b], vertices[c]);
        }

        output.Flush();
    }

    private static void WriteFacet(Utf8Output output, Point3 a, Point3 b, Point3 c)
    {
        var normal = (b - a).Cross(c - a);
        output.WriteBinary(Narrow(normal == Vec3.Zero ? normal : normal.Normalized()));
        output.WriteBinary(Narrow(a - Point3.Origin));
        output.WriteBinary(Narrow(b - Point3.Origin));
        output.WriteBinary(Narrow(c - Point3.Origin));
        output.Write([0, 0]);
    }
}
