using System.Text;

namespace Batten.Formats;

/// <summary>Decides which format a file is in, or is to be written in.</summary>
internal static class FormatChoice
{
    private const string Unpack = "a compressed archive; unpack it first";
    private const string Rhino = "RhinoFormat.Instance, of the package Batten.Formats.Rhino,";

    // What users may well hand over, by its first bytes, so that the refusal can say what to do.
    private static readonly (string Signature, string Description)[] Foreign =
    [
        ("AC10", "a DWG drawing, which cannot be read; save it as DXF"),
        ("AC1.", "a DWG drawing, which cannot be read; save it as DXF"),
        ("AC2.", "a DWG drawing, which cannot be read; save it as DXF"),
        ("(DWF V", "a DWF file, which cannot be read; export the drawing as DXF"),
        ("3D Geometry File Format", $"a Rhino 3dm model, which needs {Rhino} in ReadOptions.Formats"),
        ("ISO-10303-21", "a STEP file, which is not among the formats to read"),
        ("<", "an XML or HTML document, and not in a format to read"),
        ("%PDF", "a PDF or Illustrator document, which cannot be read; export it as SVG or DXF"),
        ("%!PS", "a PostScript document, which cannot be read; export it as SVG or DXF"),
        ("**ABCDEFGHIJKLMNOPQRSTUVWXYZ", "a Parasolid model, which cannot be read"),
        ("ACIS BinaryFile", "an ACIS model, which cannot be read"),
        ("V5_CFV2", "a CATIA document, which cannot be read"),
        ("\u00D0\u00CF\u0011\u00E0", "a compound document, such as a SolidWorks, Inventor or Revit model, which cannot be read"),
        ("solid ", "an STL mesh, which holds no curves"),
        ("glTF", "a glTF mesh, which holds no curves"),
        ("\u0089PNG", "a PNG image, which holds no curves"),
        ("\u00FF\u00D8\u00FF", "a JPEG image, which holds no curves"),
        ("PK\u0003\u0004", Unpack),
        ("\u001F\u008B", Unpack),
        ("7z\u00BC\u00AF", Unpack),
        ("Rar!", Unpack),
        ("version https://git-lfs", "a Git LFS pointer, not the file itself; run 'git lfs pull'"),
    ];

    /// <summary>Content decides. The extension breaks ties, and picks the reader that can best say what is wrong.</summary>
    public static DrawingFormat ForReading(string? path, ReadOnlySpan<byte> head, DrawingBuilder drawing)
    {
        if (head.IsEmpty)
            throw drawing.Error(null, "The file is empty.");

        var formats = drawing.Options.Formats;
        var named = Named(path, formats);
        if (named is not null && named.Recognizes(head))
            return named;

        foreach (var format in formats)
        {
            if (format.Recognizes(head))
                return format;
        }

        string start = Encoding.Latin1.GetString(head);
        foreach (var (signature, description) in Foreign)
        {
            if (start.StartsWith(signature, StringComparison.Ordinal))
                throw drawing.Error(null, $"This is {description}.");
        }

        if (Path.GetExtension(path)?.ToLowerInvariant() is ".csv" or ".tsv" or ".xyz" or ".dat")
            throw drawing.Error(null, "This is not a drawing. If it is a table of points, fit a curve to them first.");

        return named ?? throw drawing.Error(null, $"The content is in none of the formats that can be read: {List(formats)}.");
    }

    public static DrawingFormat ForWriting(string path, IReadOnlyList<DrawingFormat> formats)
    {
        // Devices such as /dev/stdout have no extension.
        if (!Path.HasExtension(path))
            return DrawingFormat.Json;

        var writable = formats.Where(format => format.CanWrite);
        return Named(path, writable) ?? throw new NotSupportedException(path.EndsWith(".3dm", StringComparison.OrdinalIgnoreCase)
            ? $"{path}: Writing 3dm needs {Rhino} as WriteOptions.Format."
            : $"{path}: {Path.GetExtension(path)} is not one of the formats that can be written: {List(writable)}.");
    }

    public static DrawingFormat? Named(string? path, IEnumerable<DrawingFormat> formats) =>
        formats.FirstOrDefault(format => format.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase));

    private static string List(IEnumerable<DrawingFormat> formats) =>
        string.Join(", ", formats.Select(format => $"{format.Name} ({string.Join(", ", format.Extensions)})"));
}
