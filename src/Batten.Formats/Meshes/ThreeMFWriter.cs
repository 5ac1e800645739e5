using System.IO.Compression;

namespace Batten.Formats;

/// <summary>Writes 3MF: a ZIP package whose model has an object for each mesh, and a build item for each instance.</summary>
/// <remarks>Readers keep coordinates in single precision, so a distant mesh is written about its center.</remarks>
internal static class ThreeMFWriter
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", ModelPath = "3D/3dmodel.model";
    private const string Namespace = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02";
    private const int MaterialsId = 1, FirstObjectId = 2;

    private const string ContentTypes = """
        <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
        </Types>
        """;

    private const string Relationships = $"""
        <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
        <Relationship Id="model" Target="/{ModelPath}" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
        </Relationships>
        """;

    private static readonly Dictionary<LengthUnit, string> UnitNames = new()
    {
        [LengthUnit.Micrometer] = "micron",
        [LengthUnit.Millimeter] = "millimeter",
        [LengthUnit.Centimeter] = "centimeter",
        [LengthUnit.Meter] = "meter",
        [LengthUnit.Inch] = "inch",
        [LengthUnit.Foot] = "foot",
    };

    public static void Write(List<DrawingMesh> meshes, Stream stream, MeshWriteOptions options)
    {
        var (unit, scale) = UnitOf(options);
        foreach (var item in meshes.DistinctBy(item => item.Mesh))
        {
            SinglePrecision.Check(item, SinglePrecision.LocalOrigin(item.Mesh), scale, "3MF's readers", options);
            if (!item.Mesh.IsClosed)
                options.Warn($"{Message.Quote(item.Name)} is not closed, so it is written as a surface and not as a solid.");
        }

        var text = new XmlText();
        using var package = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        AddPart("[Content_Types].xml", output => output.Write(ContentTypes));
        AddPart("_rels/.rels", output => output.Write(Relationships));
        AddPart(ModelPath, output => WriteModel(output, meshes, unit, scale, text));
        if (text.HasSpelledOut || meshes.Exists(item => Message.Printable(item.Name!) != item.Name))
            options.Warn("3MF cannot hold every character of the names, so some are spelled out.");

        void AddPart(string path, Action<Utf8Output> write)
        {
            // A fixed date makes the same meshes give the same bytes.
            var entry = package.CreateEntry(path);
            entry.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var part = entry.Open();
            var output = new Utf8Output(part, options.CancellationToken);
            output.Write(Declaration);
            write(output);
            output.Flush();
        }
    }

    private static (string Name, double Scale) UnitOf(MeshWriteOptions options)
    {
        if (options.Units is { } units && UnitNames.TryGetValue(units, out string? name))
            return (name, 1);

        options.Warn(options.Units is null
            ? "The unit is unknown, so the coordinates are taken to be in mm, which is 3MF's default."
            : $"3MF has no name for the unit {options.Units}, so the meshes are converted to mm.");
        return (UnitNames[LengthUnit.Millimeter], options.Units?.Convert(1, LengthUnit.Millimeter) ?? 1);
    }

    private static void WriteModel(Utf8Output output, List<DrawingMesh> meshes, string unit, double scale, XmlText text)
    {
        output.Write($"<model unit=\"{unit}\" xmlns=\"{Namespace}\">\n<resources>\n");
        List<DrawingMesh> objects = [.. meshes.DistinctBy(Appearance.Of)];
        var colors = WriteMaterials(output, objects);
        Dictionary<Appearance, int> ids = [];
        foreach (var item in objects)
        {
            int id = ids[Appearance.Of(item)] = FirstObjectId + ids.Count;
            string type = item.Mesh.IsClosed ? "model" : "surface";
            output.Write(Invariant($"<object id=\"{id}\" type=\"{type}\" name=\"{Escape(item.Name!)}\""));
            if (IsColored(item))
                output.Write(Invariant($" pid=\"{MaterialsId}\" pindex=\"{colors[item.ColorOrGray]}\""));
            output.Write(">\n"u8);
            WriteMesh(output, item, scale, colors);
            output.Write("</object>\n"u8);
        }

        output.Write("</resources>\n<build>\n"u8);
        foreach (var item in meshes)
        {
            var (x, y, z, _) = item.Placement;
            var shift = scale * (item.Placement.Apply(SinglePrecision.LocalOrigin(item.Mesh)) - Point3.Origin);
            string matrix = string.Join(' ', new[] { x, y, z, shift }.Select(row => Invariant($"{row.X} {row.Y} {row.Z}")));
            int id = ids[Appearance.Of(item)];
            string label = item.Path.Count > 0 ? string.Join('/', item.Path) : item.Name!;
            string partNumber = label == objects[id - FirstObjectId].Name ? "" : $" partnumber=\"{Escape(label)}\"";
            output.Write(Invariant($"<item objectid=\"{id}\" transform=\"{matrix}\"{partNumber}/>\n"));
        }

        output.Write("</build>\n</model>\n"u8);

        // Line breaks and tabs are spelled out, because lib3mf refuses a file with a numeric character reference.
        string Escape(string name) => text.Escape(Message.Printable(name));
    }

    private static bool IsColored(DrawingMesh item) => item.Color is not null || item.TriangleColors.Count > 0;

    /// <summary>Returns the index of each color.</summary>
    private static Dictionary<DrawingColor, int> WriteMaterials(Utf8Output output, List<DrawingMesh> objects)
    {
        Dictionary<DrawingColor, int> colors = [];
        foreach (var color in objects.Where(IsColored).SelectMany(item => item.TriangleColors.Prepend(item.ColorOrGray)))
        {
            if (color is { } known)
                colors.TryAdd(known, colors.Count);
        }

        string materials = string.Concat(colors.Keys.Select(color => $"<base name=\"{color}\" displaycolor=\"{color}\"/>\n"));
        output.Write(colors.Count > 0 ? Invariant($"<basematerials id=\"{MaterialsId}\">\n{materials}</basematerials>\n") : "");
        return colors;
    }

    private static void WriteMesh(Utf8Output output, DrawingMesh item, double scale, Dictionary<DrawingColor, int> colors)
    {
        var mesh = item.Mesh;
        var origin = SinglePrecision.LocalOrigin(mesh);
        output.Write("<mesh>\n<vertices>\n"u8);
        foreach (var vertex in mesh.Vertices)
        {
            var (x, y, z) = scale * (vertex - origin);
            output.Write("<vertex x=\""u8);
            output.Write(x);
            output.Write("\" y=\""u8);
            output.Write(y);
            output.Write("\" z=\""u8);
            output.Write(z);
            output.Write("\"/>\n"u8);
        }

        output.Write("</vertices>\n<triangles>\n"u8);
        for (int i = 0; i < mesh.TriangleCount; i++)
        {
            output.Write("<triangle v1=\""u8);
            output.Write(mesh.Triangles[3 * i]);
            output.Write("\" v2=\""u8);
            output.Write(mesh.Triangles[3 * i + 1]);
            output.Write("\" v3=\""u8);
            output.Write(mesh.Triangles[3 * i + 2]);
            if (item.ColorOf(i) != item.ColorOrGray)
                output.Write(Invariant($"\" pid=\"{MaterialsId}\" p1=\"{colors[item.ColorOf(i)]}"));
            output.Write("\"/>\n"u8);
        }

        output.Write("</triangles>\n</mesh>\n"u8);
    }
}
