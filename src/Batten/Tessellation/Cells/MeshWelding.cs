namespace Batten;

/// <summary>Makes a mesh of triangles on samples. Each becomes a wedge, and those that are joined share a vertex.</summary>
internal sealed class MeshWelding(SurfaceSampler sampler, MeshTolerances tolerances, CellGraph graph, int mostIndices)
{
    private readonly DisjointSets groups = new(graph.Samples.Count);
    private readonly Point3[] vertices = new Point3[graph.Samples.Count];
    private readonly MeshWedge[] wedges = new MeshWedge[graph.Samples.Count];
    private readonly int[] triangleWedges = new int[mostIndices];

    // Each holds an index plus 1, or 0 for a sample that no triangle has used yet.
    private readonly int[] vertexNumbers = new int[graph.Samples.Count], wedgeNumbers = new int[graph.Samples.Count];
    private int vertexCount, wedgeCount, indexCount;

    /// <summary>Joins those of some pairs of samples that coincide. This comes before the triangles.</summary>
    public void Join(IEnumerable<(int First, int Second)> pairs)
    {
        foreach (var (first, second) in pairs)
        {
            if (graph.Gap(first, second) <= tolerances.Weld)
                groups.Merge(first, second);
        }
    }

    /// <summary>Adds triangles, but for those that joining has collapsed.</summary>
    public void AddTriangles(ReadOnlySpan<int> indices)
    {
        for (; indices is [var a, var b, var c, ..]; indices = indices[3..])
        {
            int groupA = groups.Find(a), groupB = groups.Find(b), groupC = groups.Find(c);
            if (groupA == groupB || groupB == groupC || groupC == groupA)
                continue;

            triangleWedges[indexCount++] = WedgeOf(a, b, c);
            triangleWedges[indexCount++] = WedgeOf(b, c, a);
            triangleWedges[indexCount++] = WedgeOf(c, a, b);
        }
    }

    public Mesh ToMesh() => new((Trim(vertices, vertexCount), Trim(wedges, wedgeCount), Trim(triangleWedges, indexCount)));

    private static T[] Trim<T>(T[] items, int count) => count == items.Length ? items : items[..count];

    private int WedgeOf(int index, int next, int previous) =>
        wedgeNumbers[index] > 0 ? wedgeNumbers[index] - 1 : AddWedge(index, next, previous);

    private int AddWedge(int index, int next, int previous)
    {
        var samples = graph.Samples;
        double u = samples[index].U.ParameterIn(sampler.Surface.KnotsU), v = samples[index].V.ParameterIn(sampler.Surface.KnotsV);
        int group = groups.Find(index);
        if (group != index && graph.Gap(group, index) > tolerances.Drift)
        {
            throw new InvalidOperationException(
                Invariant($"Near u = {u}, v = {v}, an edge has nearly collapsed, but not to within this tolerance."));
        }

        if (vertexNumbers[group] == 0)
        {
            vertices[vertexCount++] = sampler.WorldPointOf(samples[group]);
            vertexNumbers[group] = vertexCount;
        }

        var normal = NormalAt(samples[index], samples[next], samples[previous]);
        wedges[wedgeCount++] = new MeshWedge(vertexNumbers[group] - 1, normal, u, v);
        wedgeNumbers[index] = wedgeCount;
        return wedgeCount - 1;
    }

    // A triangle that has no area has a normal at one corner at least.
    private static Vec3 NormalAt(in SurfaceSample corner, in SurfaceSample next, in SurfaceSample previous) =>
        corner.HasNormal ? corner.Normal
        : next.HasNormal ? next.Normal
        : previous.HasNormal ? previous.Normal
        : (next.Point - corner.Point).Cross(previous.Point - corner.Point).Normalized();
}
