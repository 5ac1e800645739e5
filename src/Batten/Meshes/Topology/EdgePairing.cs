namespace Batten;

/// <summary>Matches the directed edges of triangles with their reverses.</summary>
internal static class EdgePairing
{
    // Up to this many edges of a vertex are searched one by one.
    private const int FewEdges = 16;

    /// <summary>Whether there are edges, and each occurs exactly once in each direction.</summary>
    public static bool IsComplete(int[] triangles, int vertexCount)
    {
        // A counting sort of the edges by their starts. Those of a vertex then end at the index of the next.
        var firsts = new int[vertexCount + 2];
        foreach (int vertex in triangles)
            firsts[vertex + 2]++;
        for (int vertex = 2; vertex < firsts.Length; vertex++)
            firsts[vertex] += firsts[vertex - 1];

        var ends = new int[triangles.Length];
        for (int i = 0; i < triangles.Length; i++)
            ends[firsts[triangles[i] + 1]++] = triangles[Next(i)];
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            if (firsts[vertex + 1] - firsts[vertex] > FewEdges)
                Array.Sort(ends, firsts[vertex], firsts[vertex + 1] - firsts[vertex]);
        }

        for (int i = 0; i < triangles.Length; i++)
        {
            int from = triangles[i], to = triangles[Next(i)];
            if (!OccursOnce(ends, firsts[to], firsts[to + 1], from))
                return false;
        }

        return triangles.Length > 0;
    }

    /// <summary>The next index of the same triangle.</summary>
    public static int Next(int corner) => corner % 3 == 2 ? corner - 2 : corner + 1;

    private static bool OccursOnce(int[] ends, int start, int end, int vertex)
    {
        if (end - start > FewEdges)
        {
            int at = Array.BinarySearch(ends, start, end - start, vertex);
            if (at < 0)
                return false;
            (start, end) = (Math.Max(start, at - 1), Math.Min(end, at + 2));
        }

        int count = 0;
        for (int i = start; i < end; i++)
            count += ends[i] == vertex ? 1 : 0;
        return count == 1;
    }
}
