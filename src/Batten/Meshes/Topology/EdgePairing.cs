namespace Batten;

/// <summary>Matches the directed edges of triangles with their reverses.</summary>
internal static class EdgePairing
{
    /// <summary>Whether there are edges, and each occurs exactly once in each direction.</summary>
    public static bool IsComplete(int[] triangles, int vertexCount)
    {
        // Edges that pair off cancel in these sums, so nearly every open mesh is known without sorting.
        var balance = new int[vertexCount];
        for (int i = 0; i < triangles.Length; i++)
        {
            int from = triangles[i], to = triangles[Next(i)];
            balance[from] += to;
            balance[to] -= from;
        }

        if (triangles.Length == 0 || balance.AsSpan().ContainsAnyExcept(0))
            return false;

        // Sorted by their ends and then by direction, the edges must stand in pairs.
        var edges = new long[triangles.Length];
        for (int i = 0; i < edges.Length; i++)
        {
            long from = triangles[i], to = triangles[Next(i)];
            edges[i] = from < to ? from << 32 | to << 1 : to << 32 | from << 1 | 1;
        }

        Array.Sort(edges);
        for (int i = 0; i < edges.Length; i += 2)
        {
            if (long.IsOddInteger(edges[i]) || i + 1 == edges.Length || edges[i + 1] != edges[i] + 1)
                return false;
        }

        return true;
    }

    /// <summary>The next index of the same triangle.</summary>
    public static int Next(int corner) => corner % 3 == 2 ? corner - 2 : corner + 1;
}
