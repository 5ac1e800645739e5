using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Batten.Formats;

/// <summary>Rhino's 3dm format, read in every version and written in version 5, through the native Rhino3dm library.</summary>
/// <remarks>
/// Rhino3dm is loaded only when a 3dm file is read or written. Where it cannot be, reading throws a
/// <see cref="DrawingFileException"/> and writing a <see cref="NotSupportedException"/>, and other formats are not affected.
/// </remarks>
public sealed class RhinoFormat : DrawingFormat
{
    private RhinoFormat()
        : base("Rhino 3dm", ".3dm")
    {
    }

    /// <summary>The format, for <see cref="ReadOptions.Formats"/> and <see cref="WriteOptions.Format"/>.</summary>
    public static RhinoFormat Instance { get; } = new();

    /// <inheritdoc/>
    public override bool CanWrite => true;

    /// <inheritdoc/>
    public override bool HoldsSurfaces => true;

    /// <summary>Rhino3dm keeps tables for the whole process, and does not promise that threads can share them.</summary>
    internal static object Gate { get; } = new();

    internal override bool Recognizes(ReadOnlySpan<byte> head) => head.StartsWith(RhinoArchive.Signature);

    internal override void Read(Stream stream, DrawingBuilder drawing)
    {
        if (WhyUnavailable() is { } cause)
            throw drawing.Error(null, cause);

        var archive = new RhinoArchive(stream, drawing);
        lock (Gate)
            RhinoReader.Read(archive, drawing);
    }

    internal override void Write(Drawing drawing, Stream stream, WriteOptions options)
    {
        if (WhyUnavailable() is { } cause)
            throw new NotSupportedException(cause);

        byte[] file;
        lock (Gate)
            file = RhinoWriter.Write(drawing, options);
        stream.Write(file);
    }

    private static string? WhyUnavailable()
    {
        try
        {
            CallLibrary();
            return null;
        }
        catch (Exception failure) when (
            failure is TypeLoadException or TypeInitializationException or BadImageFormatException or IOException)
        {
            return $"3dm files need the native library of Rhino3dm, which cannot be loaded on this system "
                + $"({RuntimeInformation.RuntimeIdentifier}). Other formats do not need it.";
        }
    }

    // Kept apart so that a missing assembly fails at the call, where it can be caught.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CallLibrary() => _ = Rhino.DocObjects.ModelComponent.IsValidComponentName("Batten");
}
