using System.Runtime.InteropServices;

namespace Batten.Benchmarks;

/// <summary>The solids of a STEP file, as Open CASCADE reads and transfers them.</summary>
internal sealed partial class OcctShape : IDisposable
{
    private readonly nint handle;

    public OcctShape(string path)
    {
        handle = Read(path);
        Agreement.Require(handle != 0, $"Open CASCADE cannot read {path}.");
    }

    /// <summary>Meshes anew with <c>BRepMesh</c>, and returns the number of triangles.</summary>
    public int Mesh(double tolerance) => Mesh(handle, tolerance, new TessellationOptions().Angle);

    public void Dispose() => Free(handle);

    /// <summary>Returns 0 if it fails.</summary>
    [LibraryImport("peers", EntryPoint = "occt_write_casting", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int WriteCasting(string path, int columns, int rows);

    [LibraryImport("peers", EntryPoint = "occt_shape_read", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Read(string path);

    [LibraryImport("peers", EntryPoint = "occt_shape_mesh")]
    private static partial int Mesh(nint shape, double tolerance, double angle);

    [LibraryImport("peers", EntryPoint = "occt_shape_free")]
    private static partial void Free(nint shape);
}
