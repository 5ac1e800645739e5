namespace Batten;

/// <summary>The rules that a caller's mesh must keep.</summary>
internal static class MeshRules
{
    public static (Point3[], MeshWedge[], int[]) Copy(
        ReadOnlySpan<Point3> vertices, ReadOnlySpan<MeshWedge> wedges, ReadOnlySpan<int> triangleWedges)
    {
        var (points, corners, indices) = (vertices.ToArray(), wedges.ToArray(), triangleWedges.ToArray());
        if (Array.FindIndex(points, point => !point.IsFinite) is >= 0 and var bad)
            throw Guard.Invalid(nameof(vertices), $"Vertex {bad} is {points[bad]}; coordinates must be finite.");

        for (int i = 0; i < corners.Length; i++)
        {
            var (vertex, normal, u, v) = corners[i];
            if ((uint)vertex >= points.Length)
                throw Guard.Invalid(nameof(wedges), $"Wedge {i} has vertex {vertex}; there are {points.Length}, counted from 0.");
            if (normal.Length is not (> 0 and < double.PositiveInfinity))
                throw Guard.Invalid(nameof(wedges), $"Wedge {i} has the normal {normal}; it must be finite and not zero.");
            if (!double.IsFinite(u) || !double.IsFinite(v))
                throw Guard.Invalid(nameof(wedges), $"Wedge {i} has the parameters ({u}, {v}); they must be finite.");
            corners[i] = new(vertex, normal.Normalized(), u, v);
        }

        CheckTriangles(corners, indices);
        return (points, corners, indices);
    }

    private static void CheckTriangles(MeshWedge[] wedges, int[] triangleWedges)
    {
        const string Name = nameof(triangleWedges);
        if (triangleWedges.Length % 3 != 0)
            throw Guard.Invalid(Name, $"There are {triangleWedges.Length} indices; each triangle takes three.");

        for (int i = 0; i < triangleWedges.Length; i += 3)
        {
            int a = VertexAt(i), b = VertexAt(i + 1), c = VertexAt(i + 2);
            if (a == b || b == c || c == a)
                throw Guard.Invalid(Name, $"Triangle {i / 3} has the vertices {a}, {b} and {c}; they must differ.");
        }

        int VertexAt(int i) => (uint)triangleWedges[i] < wedges.Length
            ? wedges[triangleWedges[i]].Vertex
            : throw Guard.Invalid(Name, $"Triangle {i / 3} has wedge {triangleWedges[i]}; there are {wedges.Length}.");
    }
}
