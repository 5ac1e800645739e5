using System.Numerics;

namespace Batten.Tests;

public class MeshTests
{
    private static readonly Point3[] Corners = [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
    private static readonly MeshWedge[] Wedges = [.. Enumerable.Range(0, 4).Select(i => new MeshWedge(i, new(0, 0, 2), i, -i))];
    private static readonly int[] Tetrahedron = [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3];

    [Fact]
    public void A_mesh_is_closed_if_each_edge_runs_once_each_way()
    {
        Assert.Equal("closed mesh of 4 triangles on 4 vertices", new Mesh(Corners, Wedges, Tetrahedron).ToString());
        Assert.False(new Mesh(Corners, Wedges, Tetrahedron.AsSpan(3)).IsClosed);
        Assert.False(new Mesh(Corners, Wedges, [0, 1, 2, .. Tetrahedron[3..]]).IsClosed);
        Assert.False(new Mesh(Corners, Wedges, [.. Tetrahedron, .. Tetrahedron]).IsClosed);
        Assert.False(new Mesh([], [], []).IsClosed);
    }

    [Fact]
    public void Wedges_of_one_vertex_do_not_open_a_mesh()
    {
        var mesh = new Mesh(Corners, [.. Wedges, new(0, Vec3.UnitX, 9, 9)], [4, .. Tetrahedron[1..]]);
        Assert.True(mesh.IsClosed);
        Assert.Equal(Tetrahedron, mesh.Triangles);
    }

    [Fact]
    public void Buffers_keep_the_digits_of_a_distant_mesh()
    {
        var shift = new Vec3(1e9, 0, 0);
        var buffers = new Mesh([.. Corners.Select(point => point + shift)], Wedges, Tetrahedron).ToBuffers(Point3.Origin + shift);
        Assert.Equal([Vector3.Zero, Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ], buffers.Positions.ToArray());
        Assert.Equal((Vector3.UnitZ, new Vector2(3, -3)), (buffers.Normals[3], buffers.Parameters[3]));
        Assert.Equal(Tetrahedron, buffers.Indices);
    }

    [Fact]
    public void A_faulty_mesh_is_refused_with_the_place_and_the_rule()
    {
        Refused("Vertex 1 is (NaN", () => new Mesh([default, new(double.NaN, 0, 0)], [], []));
        Refused("Wedge 3 has vertex 3; there are 3", () => new Mesh(Corners.AsSpan(1), Wedges, []));
        Refused("Wedge 0 has the normal (0, 0, 0)", () => new Mesh(Corners, [default], []));
        Refused("Wedge 0 has the parameters (NaN, 0)", () => new Mesh(Corners, [new(0, Vec3.UnitX, double.NaN, 0)], []));
        Refused("There are 2 indices", () => new Mesh(Corners, Wedges, [0, 1]));
        Refused("Triangle 1 has wedge -1", () => new Mesh(Corners, Wedges, [0, 1, 2, 0, 1, -1]));
        Refused("Triangle 0 has the vertices 0, 1 and 0", () => new Mesh(Corners, Wedges, [0, 1, 0]));

        static void Refused(string words, Func<Mesh> make) =>
            Assert.Contains(words, Assert.Throws<ArgumentException>(make).Message);
    }
}
