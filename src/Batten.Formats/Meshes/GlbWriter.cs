using System.Numerics;
using System.Text;
using static Batten.Formats.SinglePrecision;

namespace Batten.Formats;

/// <summary>Writes binary glTF 2.0: the assembly as nodes, and each mesh once, in meters and with y up.</summary>
/// <remarks>A distant mesh is written about its center. Its node's translation, which is text, keeps all the digits.</remarks>
internal sealed class GlbWriter
{
    // The codes are OpenGL's.
    private const int Float = 5126, UnsignedInt = 5125, VertexBuffer = 34962, IndexBuffer = 34963;
    private const int VertexBytes = 32, NormalOffset = 12, ParameterOffset = 24;

    private readonly double meters;
    private readonly List<string> meshes = [], accessors = [], views = [];
    private readonly Dictionary<string, int> materials = [];
    private readonly Dictionary<Appearance, int> meshNumbers = [];
    private readonly Dictionary<Mesh, string> attributes = [];
    private readonly GlbScene scene = new();

    // What fills each view, in order.
    private readonly List<Action<Utf8Output>> buffers = [];
    private long byteLength;

    private GlbWriter(double meters) => this.meters = meters;

    public static void Write(List<DrawingMesh> meshes, Stream stream, MeshWriteOptions options)
    {
        if (options.Units is null)
            options.Warn("The unit is unknown, so the coordinates are taken to be in m, which is glTF's unit.");

        var writer = new GlbWriter(options.Units?.Meters ?? 1);
        foreach (var item in meshes)
        {
            if (!writer.attributes.ContainsKey(item.Mesh))
                Check(item, LocalOrigin(item.Mesh), writer.meters, "glTF", options);
            writer.scene.Add(item, Invariant($"\"mesh\":{writer.MeshOf(item)}{writer.PlacementOf(item)}"));
        }

        var output = new Utf8Output(stream, options.CancellationToken);
        writer.WriteHead(output);
        writer.buffers.ForEach(write => write(output));
        output.Flush();
    }

    private static Vec3 YUp(Vec3 vector) => new(vector.X, vector.Z, 0 - vector.Y);

    private static string Json(Vec3 vector) => Invariant($"[{vector.X},{vector.Y},{vector.Z}]");

    // The inverse of sRGB's transfer function.
    private static double Linear(byte part) => part <= 10 ? part / 255.0 / 12.92 : Math.Pow((part / 255.0 + 0.055) / 1.055, 2.4);

    private static int Add(List<string> list, FormattableString json)
    {
        list.Add(Invariant(json));
        return list.Count - 1;
    }

    private Vector3 PositionOf(Mesh mesh, MeshWedge wedge, Point3 origin) =>
        Narrow(YUp(meters * (mesh.Vertices[wedge.Vertex] - origin)));

    private string PlacementOf(DrawingMesh item)
    {
        var (x, y, z, _) = item.Placement;
        var shift = YUp(meters * (item.Placement.Apply(LocalOrigin(item.Mesh)) - Point3.Origin));
        if (item.Placement with { Origin = Point3.Origin } == Transform3.Identity)
            return shift == Vec3.Zero ? "" : $",\"translation\":{Json(shift)}";

        var columns = new[] { YUp(x), YUp(z), YUp(-y), shift }.Select(column => Invariant($"{column.X},{column.Y},{column.Z}"));
        return $",\"matrix\":[{string.Join(",0,", columns)},1]";
    }

    /// <summary>The number of a mesh, which has a primitive for each color.</summary>
    private int MeshOf(DrawingMesh item)
    {
        if (meshNumbers.TryGetValue(Appearance.Of(item), out int known))
            return known;

        var mesh = item.Mesh;
        string vertices = attributes.GetValueOrDefault(mesh) ?? (attributes[mesh] = AddVertices(mesh));
        List<string> primitives = [];
        foreach (var triangles in Enumerable.Range(0, mesh.TriangleCount).GroupBy(item.ColorOf))
        {
            int count = 3 * triangles.Count(), view = AddView((long)sizeof(uint) * count, IndexBuffer);
            int indices = AddAccessor(view, 0, UnsignedInt, "SCALAR", count), material = MaterialOf(triangles.Key, mesh);
            buffers.Add(output => WriteIndices(output, mesh, triangles));
            Add(primitives, $$"""{"attributes":{{vertices}},"indices":{{indices}},"material":{{material}}}""");
        }

        string name = Utf8Output.JsonString(item.Name);
        int number = Add(meshes, $$"""{"name":{{name}},"primitives":[{{string.Join(',', primitives)}}]}""");
        return meshNumbers[Appearance.Of(item)] = number;
    }

    private string AddVertices(Mesh mesh)
    {
        int view = AddView((long)VertexBytes * mesh.Wedges.Length, VertexBuffer, Invariant($",\"byteStride\":{VertexBytes}"));
        int positions = AddAccessor(view, 0, Float, "VEC3", mesh.Wedges.Length, RangeOf(mesh, LocalOrigin(mesh)));
        int normals = AddAccessor(view, NormalOffset, Float, "VEC3", mesh.Wedges.Length);
        int parameters = AddAccessor(view, ParameterOffset, Float, "VEC2", mesh.Wedges.Length);
        buffers.Add(output => WriteVertices(output, mesh));
        return Invariant($$"""{"POSITION":{{positions}},"NORMAL":{{normals}},"TEXCOORD_0":{{parameters}}}""");
    }

    private string RangeOf(Mesh mesh, Point3 origin)
    {
        Vector3 least = new(float.MaxValue), most = new(float.MinValue);
        foreach (var wedge in mesh.Wedges)
        {
            var position = PositionOf(mesh, wedge, origin);
            (least, most) = (Vector3.Min(least, position), Vector3.Max(most, position));
        }

        return $",\"min\":{Json(Widen(least))},\"max\":{Json(Widen(most))}";
    }

    // Without a material a mesh would be metal, and an open one invisible from behind.
    private int MaterialOf(DrawingColor tint, Mesh mesh)
    {
        var (red, green, blue) = tint;
        string color = Invariant($"[{Linear(red):G6},{Linear(green):G6},{Linear(blue):G6},1]");
        string finish = $$"""{"baseColorFactor":{{color}},"metallicFactor":0,"roughnessFactor":0.6}""";
        string material = $$"""{"pbrMetallicRoughness":{{finish}},"doubleSided":{{(mesh.IsClosed ? "false" : "true")}}}""";
        return materials.TryGetValue(material, out int known) ? known : materials[material] = materials.Count;
    }

    private int AddView(long length, int target, string more = "")
    {
        byteLength += length;
        return Add(
            views, $$"""{"buffer":0,"byteOffset":{{byteLength - length}},"byteLength":{{length}},"target":{{target}}{{more}}}""");
    }

    private int AddAccessor(int view, int offset, int component, string type, int count, string more = "")
    {
        string place = Invariant($"\"bufferView\":{view},\"byteOffset\":{offset}");
        return Add(accessors, $$"""{{{place}},"componentType":{{component}},"type":"{{type}}","count":{{count}}{{more}}}""");
    }

    private void WriteHead(Utf8Output output)
    {
        byte[] json = Encoding.UTF8.GetBytes(Invariant($$"""
            {"asset":{"version":"2.0","generator":"Batten"},
            "scene":0,"scenes":[{"nodes":[{{string.Join(',', scene.Roots)}}]}],
            "nodes":[{{string.Join(',', scene.Nodes)}}],
            "meshes":[{{string.Join(',', meshes)}}],
            "materials":[{{string.Join(',', materials.Keys)}}],
            "accessors":[{{string.Join(',', accessors)}}],
            "bufferViews":[{{string.Join(',', views)}}],
            "buffers":[{"byteLength":{{byteLength}}}]}
            """));

        // The file's header takes 12 bytes and each chunk's 8, and a chunk's length is a multiple of 4.
        int padding = -json.Length & 3;
        long total = 12 + 8 + json.Length + padding + 8 + byteLength;
        if (total > uint.MaxValue)
            throw new NotSupportedException(Invariant($"The meshes take {total:N0} bytes, and a .glb file ends at 4 GiB."));

        output.Write("glTF"u8);
        output.WriteBinary(2u);
        output.WriteBinary((uint)total);
        output.WriteBinary((uint)(json.Length + padding));
        output.Write("JSON"u8);
        output.Write(json);
        output.Write("   "u8[..padding]);
        output.WriteBinary((uint)byteLength);
        output.Write("BIN\0"u8);
    }

    private void WriteVertices(Utf8Output output, Mesh mesh)
    {
        var origin = LocalOrigin(mesh);
        foreach (var wedge in mesh.Wedges)
        {
            output.WriteBinary(PositionOf(mesh, wedge, origin));
            output.WriteBinary(Narrow(YUp(wedge.Normal)));
            output.WriteBinary((float)Math.Clamp(wedge.U, float.MinValue, float.MaxValue));
            output.WriteBinary((float)Math.Clamp(wedge.V, float.MinValue, float.MaxValue));
        }
    }

    private static void WriteIndices(Utf8Output output, Mesh mesh, IEnumerable<int> triangles)
    {
        foreach (int triangle in triangles)
        {
            foreach (int index in mesh.TriangleWedges.Slice(3 * triangle, 3))
                output.WriteBinary((uint)index);
        }
    }
}
