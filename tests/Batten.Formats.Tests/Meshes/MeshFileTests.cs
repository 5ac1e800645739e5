using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;

namespace Batten.Formats.Tests;

public sealed class MeshFileTests
{
    private const string Awkward = "<a&\"b\">\nv 9 9 9\nend_header é\\";

    private static readonly DrawingMesh Red = new(Tetrahedron(0)) { Name = Awkward, Color = new(255, 128, 0) };

    private readonly List<string> warnings = [];

    [Fact]
    public void Obj_numbers_vertices_through_the_file_and_keeps_a_name_on_its_line()
    {
        string[] lines = Encoding.UTF8.GetString(Write(MeshFormat.Obj, null, Red, Tetrahedron(0.1))).Split('\n');
        Assert.Equal([@"o <a&""b"">\nv 9 9 9\nend_header é\u005c", "o mesh 1"], lines.Where(line => line.StartsWith('o')));
        Assert.Equal(8, lines.Count(line => line.StartsWith("v ", StringComparison.Ordinal)));
        Assert.Contains("v 0 2 0 1 0.502 0", lines);
        Assert.Contains("v 1.1 0 0", lines);
        Assert.Equal("f 7/8/8 5/10/10 8/9/9", lines[^2]);
        Assert.Contains("spelled out", Assert.Single(warnings));
    }

    [Fact]
    public void Stl_has_a_normal_and_three_corners_for_each_triangle_and_says_what_it_loses()
    {
        byte[] bytes = Write(MeshFormat.Stl, LengthUnit.Inch, Red, Tetrahedron(1));
        Assert.Equal((84 + 8 * 50, 8), (bytes.Length, BitConverter.ToInt32(bytes, 80)));
        Assert.Equal([0, 0, -1, 0, 0, 0, 0, 2, 0, 1, 0, 0], Floats(bytes, 84, 12));
        Assert.Collection(warnings, first => Assert.Contains("are in in", first), second => Assert.Contains("colors", second));
    }

    [Fact]
    public void Ply_keeps_every_digit_behind_a_header_that_a_name_cannot_end()
    {
        byte[] bytes = Write(MeshFormat.Ply, null, Red, Tetrahedron(1e9 + 0.1));
        int body = bytes.AsSpan().IndexOf("end_header"u8) + "end_header\n".Length;
        Assert.True(Ascii.IsValid(bytes.AsSpan(0, body)));
        Assert.Equal(body + 8 * 27 + 8 * 13, bytes.Length);
        Assert.Equal([255, 128, 0], bytes[(body + 24)..(body + 27)]);
        Assert.Equal(1e9 + 0.1, BitConverter.ToDouble(bytes, body + 4 * 27));
        Assert.Equal(7, BitConverter.ToInt32(bytes, bytes.Length - 4));
    }

    [Fact]
    public void Gltf_holds_a_mesh_once_under_the_nodes_of_its_assembly_with_a_primitive_for_each_color()
    {
        byte[] bytes = Write(MeshFormat.Glb, LengthUnit.Meter, Instances(xScale: -1));
        var json = JsonElement.Parse(bytes.AsSpan(20, BitConverter.ToInt32(bytes, 12)));
        var nodes = json.GetProperty("nodes");
        Assert.Equal(["frame", "left", "pin", "right", "pin"], nodes.EnumerateArray()
            .Select(node => node.GetProperty("name").GetString()));
        Assert.Equal("[1,3]", nodes[0].GetProperty("children").GetRawText());
        Assert.Equal("[-1,0,0,0,0,1,0,0,0,0,-1,0,0,7,-5,1]", nodes[4].GetProperty("matrix").GetRawText());
        Assert.Equal(2, Assert.Single(json.GetProperty("meshes").EnumerateArray()).GetProperty("primitives").GetArrayLength());
    }

    [Fact]
    public void A_format_without_instances_turns_the_triangles_of_a_mirrored_one()
    {
        byte[] bytes = Write(MeshFormat.Stl, null, Instances());
        Assert.Equal([0, 0, -1, 0, 5, 7, 1, 5, 7, 0, 3, 7], Floats(bytes, 84 + 4 * 50, 12));
    }

    [Fact]
    public void ThreeMF_places_one_object_many_times_and_mirrors_the_mesh_rather_than_the_item()
    {
        DrawingMesh[] meshes = Instances();
        using var package = new ZipArchive(new MemoryStream(Write(MeshFormat.ThreeMF, LengthUnit.Meter, [.. meshes, meshes[0]])));
        var elements = XDocument.Load(package.GetEntry("3D/3dmodel.model")!.Open()).Descendants()
            .ToLookup(element => element.Name.LocalName);
        Assert.Equal(["2", "3", "2"], elements["item"].Select(item => item.Attribute("objectid")!.Value));
        Assert.Equal("-1 0 0 0 -1 0 0 0 1 0 5 7", elements["item"].ElementAt(1).Attribute("transform")!.Value);
        Assert.Equal([null, null, "1", null], elements["triangle"].Take(4).Select(triangle => triangle.Attribute("p1")?.Value));
    }

    [Fact]
    public void Gltf_is_in_meters_with_y_up_and_keeps_the_digits_of_a_distant_mesh()
    {
        byte[] bytes = Write(MeshFormat.Glb, LengthUnit.Millimeter, Red with { Mesh = Tetrahedron(1e9) });
        int length = BitConverter.ToInt32(bytes, 12);
        var json = JsonElement.Parse(bytes.AsSpan(20, length));
        var node = json.GetProperty("nodes")[0];
        Assert.Equal(Awkward, node.GetProperty("name").GetString());

        // The third wedge is at (1e9, 2, 0), with the normal along z.
        double[] shift = [.. node.GetProperty("translation").EnumerateArray().Select(part => part.GetDouble())];
        float[] wedge = Floats(bytes, 28 + length + 2 * 32, 8);
        Expect.Near(new Point3(1e6, 0, -0.002), new Point3(shift[0] + wedge[0], shift[1] + wedge[1], shift[2] + wedge[2]), 1e-9);
        Assert.Equal([0, 1, 0, 2, 0.5f], wedge[3..]);
        var finish = json.GetProperty("materials")[0].GetProperty("pbrMetallicRoughness");
        Expect.Near(0.2159, finish.GetProperty("baseColorFactor")[1].GetDouble(), 1e-4);
        Assert.Empty(warnings);
    }

    [Fact]
    public void ThreeMF_converts_a_unit_that_it_cannot_name_and_marks_an_open_mesh()
    {
        var sheet = new Mesh(Red.Mesh.Vertices, Red.Mesh.Wedges, [0, 1, 2]);
        using var package = new ZipArchive(new MemoryStream(Write(MeshFormat.ThreeMF, LengthUnit.Decimeter, Red, sheet)));
        var model = XElement.Load(package.GetEntry("3D/3dmodel.model")!.Open());
        Assert.Equal("millimeter", model.Attribute("unit")?.Value);
        Assert.Equal([Awkward.Replace("\n", @"\n"), "mesh 1"], Values("object", "name"));
        Assert.Equal(["model", "surface"], Values("object", "type"));
        Assert.Equal(["#ff8000"], Values("base", "displaycolor"));
        Assert.Equal(["0", "0", "200", "0"], Values("vertex", "y").Take(4));
        Assert.Matches("^.*converted.*\n.*not closed.*\n.*spelled out.*$", string.Join('\n', warnings));

        IEnumerable<string?> Values(string element, string attribute) =>
            model.Descendants(model.Name.Namespace + element).Select(found => found.Attribute(attribute)?.Value);
    }

    [Theory]
    [InlineData(MeshFormat.Glb, 0, "taken to be in m,")]
    [InlineData(MeshFormat.ThreeMF, 0, "taken to be in mm")]
    [InlineData(MeshFormat.Stl, 1e7 + 0.25, "moves vertices of 'mesh 0' by up to 0.25, more than the tolerance")]
    public void An_assumed_unit_and_lost_digits_are_warnings(MeshFormat format, double shift, string words)
    {
        Write(format, null, Tetrahedron(shift));
        Assert.Contains(words, Assert.Single(warnings));
    }

    [Fact]
    public void An_empty_mesh_is_left_out_with_a_warning()
    {
        Assert.Equal(84 + 4 * 50, Write(MeshFormat.Stl, null, new Mesh([], [], []), Tetrahedron(0)).Length);
        Assert.Equal("'mesh 0' has no triangles, and is left out.", Assert.Single(warnings));
    }

    [Fact]
    public void A_failure_leaves_the_old_file()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("part.STL", "old");
        Assert.Throws<NotSupportedException>(() => MeshFile.Write([Tetrahedron(1e100)], path));
        Assert.Throws<ArgumentException>(() => MeshFile.Write([], path));
        Assert.Throws<OperationCanceledException>(() => MeshFile.Write([Red], path, new() { CancellationToken = new(true) }));
        Assert.Contains(".glb", Assert.Throws<NotSupportedException>(() => MeshFile.Write([Red], folder["a.gltf"])).Message);
        Assert.Equal(("part.STL", "old"), (Assert.Single(folder.Names), File.ReadAllText(path)));

        MeshFile.Write([Red], path);
        Assert.Equal(84 + 4 * 50, new FileInfo(path).Length);
    }

    // Its first vertex has a second wedge.
    private static Mesh Tetrahedron(double x) => new(
        [new(x, 0, 0), new(x + 1, 0, 0), new(x, 2, 0), new(x, 0, 3)],
        [.. Enumerable.Range(0, 5).Select(i => new MeshWedge(i % 4, Vec3.UnitZ, i, 0.5))],
        [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 4, 3]);

    private static float[] Floats(byte[] bytes, int start, int count) =>
        [.. Enumerable.Range(0, count).Select(i => BitConverter.ToSingle(bytes, start + 4 * i))];

    private static DrawingMesh[] Instances(double xScale = 1)
    {
        var left = new DrawingMesh(
            Tetrahedron(0))
        { Name = "pin", Path = ["frame", "left"], TriangleColors = [null, null, new(0, 0, 255), null] };
        return [left, left with { Path = ["frame", "right"],
            Placement = Transform3.Scaling(xScale, -1, 1) with { Origin = new(0, 5, 7) } }];
    }

    private byte[] Write(MeshFormat format, LengthUnit? units, params DrawingMesh[] meshes)
    {
        using var stream = new MemoryStream();
        MeshFile.Write(meshes, stream, new() { Format = format, Units = units, OnWarning = warnings.Add });
        return stream.ToArray();
    }
}
