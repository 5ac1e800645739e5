using Rhino;
using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;
using static Batten.Formats.Tests.Models;

namespace Batten.Formats.Tests;

public sealed class RhinoReadingTests : IDisposable
{
    private readonly File3dm file = new();

    public static TheoryData<int> Versions => [2, 3, 4, 5, 6, 7, 8];

    public void Dispose() => file.Dispose();

    [Theory]
    [MemberData(nameof(Versions))]
    public void Each_kind_of_curve_is_read_in_every_version(int version)
    {
        var chain = new PolyCurve();
        chain.Append(new Line(0, 0, 0, 2, 0, 0));
        chain.Append(new Arc(new Point3d(2, 0, 0), new Point3d(3, 1, 0), new Point3d(2, 2, 0)));
        file.Settings.ModelUnitSystem = UnitSystem.Inches;
        file.Objects.AddLine(new Point3d(1, 1, 1), new Point3d(3, 4, 7));
        file.Objects.AddCircle(new Circle(Plane.WorldYZ, 2));
        file.Objects.AddPolyline([new(0, 0, 0), new(3, 0, 0), new(3, 4, 0)]);
        file.Objects.AddCurve(chain);

        var drawing = Read(file.Bytes(version));

        Assert.Equal(LengthUnit.Inch, drawing.Units);
        var lengths = drawing.Curves.Select(item => item.Curve.Length());
        Assert.Equal([7, 4 * Math.PI, 7, 2 + Math.PI], lengths, (wanted, found) => Math.Abs(wanted - found) < 1e-12);
    }

    [Fact]
    public void A_solid_gives_each_edge_once_and_what_is_no_curve_is_counted()
    {
        file.Objects.AddBrep(Brep.CreateFromBox(new BoundingBox(0, 0, 0, 1, 2, 3)), new ObjectAttributes { Name = "box" });
        file.Objects.AddPoint(1, 2, 3);
        file.Objects.AddTextDot("note", Point3d.Origin);
        file.Objects.AddCurve(UnitLine(), new ObjectAttributes { Space = ActiveSpace.PageSpace });

        var drawing = file.Read();

        Assert.Equal(Enumerable.Repeat("box", 12), drawing.Curves.Select(item => item.Name));
        Expect.Near(24, drawing.Curves.Sum(item => item.Curve.Length()), 1e-12);
        Assert.Equal(["Curve in a layout", "Point", "TextDot"], drawing.Skipped.Keys);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void Meshes_user_text_materials_and_styles_beside_curves_are_no_damage(int version)
    {
        var brep = Brep.CreateFromSphere(new Sphere(Point3d.Origin, 1));
        var mesh = new global::Rhino.Geometry.Mesh();
        mesh.Vertices.AddVertices(Enumerable.Range(0, 300).Select(i => new Point3d(i, i % 2, 0)));
        mesh.Faces.AddFaces(Enumerable.Range(0, 298).Select(i => new MeshFace(i, i + 1, i + 2)));
        brep.Faces[0].SetMesh(MeshType.Render, mesh);
        brep.SetUserString("key", "value");
        file.AllMaterials.Add(new Material { Name = "steel" });
        file.AllLayers.Add(new Layer { Name = "shell", RenderMaterialIndex = 0 });
        var attributes = new ObjectAttributes { MaterialIndex = 0, MaterialSource = ObjectMaterialSource.MaterialFromObject };
        attributes.SetUserString("key", "value");
        file.Objects.AddBrep(brep, attributes);
        file.Objects.AddMesh(mesh);

        var seam = Assert.Single(Read(file.Bytes(version)).Curves);

        Assert.Equal("shell", seam.Layer);
        Expect.Near(Math.PI, seam.Curve.Length(), 1e-12);
    }

    [Fact]
    public void A_gap_in_a_polycurve_stays_open()
    {
        var chain = new PolyCurve();
        chain.AppendSegment(UnitLine());
        chain.AppendSegment(new LineCurve(new Point3d(1, 1, 0), new Point3d(2, 1, 0)));

        Assert.Equal([new(0, 0, 0), new Point3(1, 1, 0)], RhinoGeometry.Import(chain).Select(curve => curve.StartPoint));
    }

    [Fact]
    public void A_curve_that_the_kernel_refuses_is_a_warning_with_its_id()
    {
        var arc = new Circle(1).ToNurbsCurve();
        arc.Points.SetWeight(1, -0.1);
        var id = file.Objects.AddCurve(arc);
        file.Objects.AddCurve(UnitLine());

        var drawing = file.Read();

        Assert.Single(drawing.Curves);
        Assert.StartsWith($"Curve {id}: Weight 1 is -0.1", Assert.Single(drawing.Warnings));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(8)]
    public void Nested_blocks_are_scaled_mirrored_and_placed_only_through_instances(int version)
    {
        var inner = file.Define("inner", new LineCurve(new Point3d(1, 0, 0), new Point3d(1, 1, 1)), new Point(Point3d.Origin));
        var outer = file.Define("outer", new InstanceReferenceGeometry(inner, Transform.Scale(Plane.WorldXY, -2, 3, 4)));
        file.Define("unused", UnitLine());
        file.Place(outer, Transform.Translation(10, 0, 0));
        file.Place(outer, Transform.Rotation(Math.PI / 2, Vector3d.ZAxis, Point3d.Origin));

        var drawing = Read(file.Bytes(version));

        Assert.Equal([new(8, 3, 4), new Point3(-3, -2, 4)], drawing.Curves.Select(item => item.Curve.EndPoint));
        Assert.Equal(2, drawing.Skipped["Point"]);
    }

    [Fact]
    public void An_instance_of_a_missing_block_is_a_warning()
    {
        file.Place(new Guid("00000000-0000-0000-0000-000000000007"), Transform.Identity);

        Assert.EndsWith("000000000007 is not defined.", Assert.Single(file.Read().Warnings));
    }

    [Theory]
    [InlineData(65, 1, "64 levels")]
    [InlineData(12, 10, "10,000,000 curves")]
    public void Blocks_past_a_limit_are_refused_before_they_are_placed(int levels, int copies, string limit)
    {
        var block = file.Define("level 1", UnitLine());
        for (int level = 2; level <= levels; level++)
        {
            var members = Enumerable.Range(0, copies).Select(_ => new InstanceReferenceGeometry(block, Transform.Identity));
            block = file.Define($"level {level}", [.. members]);
        }

        file.Place(block, Transform.Identity);

        Assert.Contains(limit, Assert.Throws<DrawingFileException>(file.Read).Message);
    }

    [Fact]
    public void A_block_that_contains_itself_is_an_error()
    {
        var alias = new Guid("12345678-1234-1234-1234-123456789012");
        var ring = file.Define("ring", new InstanceReferenceGeometry(alias, Transform.Identity));
        file.Place(ring, Transform.Identity);
        byte[] bytes = file.Bytes();

        // Rhino3dm makes no such block. The member's data are a version, the id, a matrix and a box, and then their checksum.
        var data = bytes.AsSpan(bytes.AsSpan().IndexOf(alias.ToByteArray()) - 1, 1 + 16 + 128 + 48 + 4);
        ring.TryWriteBytes(data[1..]);
        BitConverter.TryWriteBytes(data[^4..], Crc32.Append(0, data[..^4]));

        Assert.Equal("Block 'ring' contains itself.", Assert.Throws<DrawingFileException>(() => Read(bytes)).Cause);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public void Truncation_anywhere_is_an_error(int version)
    {
        file.Objects.AddCurve(UnitLine());
        byte[] bytes = file.Bytes(version);

        for (int length = 24; length < bytes.Length; length += 3)
            Assert.Contains("truncated", Assert.Throws<DrawingFileException>(() => Read(bytes[..length])).Cause);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public void Damage_in_a_solid_is_found_before_Rhino3dm_sees_it(int version)
    {
        file.Objects.AddBrep(Brep.CreateFromBox(new BoundingBox(0, 0, 0, 1, 2, 1234.5)));
        byte[] bytes = file.Bytes(version), height = BitConverter.GetBytes(1234.5);
        int[] places = [.. Enumerable.Range(0, bytes.Length).Where(at => bytes.AsSpan(at).StartsWith(height))];

        Assert.True(places.Length > 10);
        foreach (int at in places)
        {
            byte[] damaged = [.. bytes];
            damaged[at] ^= 0x70;
            Assert.Contains("checksum", Assert.Throws<DrawingFileException>(() => Read(damaged)).Cause);
        }
    }

    [Fact]
    public void A_coordinate_that_looks_like_the_start_of_a_chunk_is_no_damage()
    {
        // The high half of 2.0625 is the type of a chunk, and the low half of the next number is a length that fits.
        double next = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(3) + 8);
        var chain = new PolyCurve();
        chain.Append(new Line(2.0625, next, 0, 5, 5, 0));
        chain.Append(new Line(5, 5, 0, 9, 5, 0));
        file.Objects.AddCurve(chain);

        Assert.Equal(new Point3(2.0625, next, 0), Assert.Single(Read(file.Bytes(4)).Curves).Curve.StartPoint);
    }
}
