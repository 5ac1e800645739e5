namespace Batten.Formats;

/// <summary>Writes meshes as OBJ, STL, PLY, glTF or 3MF.</summary>
public static class MeshFile
{
    /// <inheritdoc cref="Write(IEnumerable{DrawingMesh}, string, MeshWriteOptions)"/>
    public static void Write(IEnumerable<DrawingMesh> meshes, string path) => Write(meshes, path, new MeshWriteOptions());

    /// <summary>
    /// Writes a file in the format of its extension. It appears whole or not at all: a failure leaves the old one.
    /// </summary>
    /// <exception cref="ArgumentException">No mesh has a triangle.</exception>
    /// <exception cref="NotSupportedException">The extension names no format of meshes, or one that cannot hold them.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Writing is not permitted.</exception>
    public static void Write(IEnumerable<DrawingMesh> meshes, string path, MeshWriteOptions options)
    {
        ArgumentNullException.ThrowIfNull(meshes);
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(options);
        options = options with { Format = options.Format ?? FormatOf(path) };
        AtomicFile.Write(path, stream => Write(meshes, stream, options), options.CancellationToken);
    }

    /// <summary>Writes to a stream and leaves it open. It need not seek.</summary>
    /// <exception cref="ArgumentException">No mesh has a triangle.</exception>
    /// <exception cref="NotSupportedException">The format cannot hold the meshes.</exception>
    public static void Write(IEnumerable<DrawingMesh> meshes, Stream stream, MeshWriteOptions options)
    {
        ArgumentNullException.ThrowIfNull(meshes);
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        Action<List<DrawingMesh>, Stream, MeshWriteOptions> write = options.Format switch
        {
            MeshFormat.Stl => StlWriter.Write,
            MeshFormat.Ply => PlyWriter.Write,
            MeshFormat.Glb => GlbWriter.Write,
            MeshFormat.ThreeMF => ThreeMFWriter.Write,
            _ => ObjWriter.Write,
        };
        var warnings = new WarningLimiter(options.Warn);
        var listed = WithTriangles(meshes, warnings);
        if (options.Format is MeshFormat.Glb or MeshFormat.ThreeMF)
            listed = WithoutMirrors(listed);
        else
            CheckExpandedSize(listed);
        write(listed, stream, options with { OnWarning = warnings.Add });
        warnings.Finish();
    }

    // Devices such as /dev/stdout have no extension.
    internal static MeshFormat FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".obj" or "" => MeshFormat.Obj,
        ".stl" => MeshFormat.Stl,
        ".ply" => MeshFormat.Ply,
        ".glb" => MeshFormat.Glb,
        ".3mf" => MeshFormat.ThreeMF,
        var other => throw new NotSupportedException(
            $"{path}: {other} is not one of the formats of meshes: .obj, .stl, .ply, .glb (glTF) and .3mf."),
    };

    // Readers disagree on which way a mirrored instance faces, so its mesh is mirrored instead.
    private static List<DrawingMesh> WithoutMirrors(List<DrawingMesh> meshes)
    {
        var mirror = Transform3.Scaling(-1, 1, 1);
        Dictionary<Mesh, Mesh> mirrored = [];
        return meshes.ConvertAll(item => item.Placement.Determinant() > 0 ? item : item with
        {
            Mesh = mirrored.GetValueOrDefault(item.Mesh) ?? (mirrored[item.Mesh] = item.Mesh.Transform(mirror)),
            Placement = mirror.Then(item.Placement),
        });
    }

    // A small assembly can place a part a million times.
    private static void CheckExpandedSize(List<DrawingMesh> meshes)
    {
        long count = meshes.Sum(item => (long)item.Mesh.TriangleCount);
        if (count > Limits.MaxPoints)
            throw new NotSupportedException(
                Invariant($"With every instance written out, {count:N0} triangles pass the limit of {Limits.MaxPoints:N0}; ")
                + "glTF and 3MF write each part once.");
    }

    /// <summary>The meshes that are not empty, each with a name.</summary>
    private static List<DrawingMesh> WithTriangles(IEnumerable<DrawingMesh> meshes, WarningLimiter warnings)
    {
        List<DrawingMesh> kept = [];
        foreach (var item in meshes.Select(Named))
        {
            if (item.Mesh.TriangleCount > 0)
                kept.Add(item);
            else
                warnings.Add($"{Message.Quote(item.Name)} has no triangles, and is left out.");
        }

        return kept.Count > 0 ? kept : throw new ArgumentException("There are no triangles to write.", nameof(meshes));

        static DrawingMesh Named(DrawingMesh? item, int index) => item switch
        {
            null => throw new ArgumentException(Invariant($"Mesh {index} is null."), nameof(meshes)),
            { TriangleColors.Count: > 0 and var colors } when colors != item.Mesh.TriangleCount => throw new ArgumentException(
                Invariant($"Mesh {index} has {colors} colors for {item.Mesh.TriangleCount} triangles."), nameof(meshes)),
            _ when string.IsNullOrWhiteSpace(item.Name) => item with { Name = Invariant($"mesh {index}") },
            _ => item,
        };
    }
}
