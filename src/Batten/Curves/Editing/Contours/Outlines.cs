namespace Batten;

/// <summary>Finds the outlines of the parts that a connected net of pieces shows.</summary>
/// <remarks>
/// The pieces divide their plane into faces. A line that is drawn once between two faces is a chord of one part, such as a bend
/// line. One that is drawn twice is the edge of a part on either side. The outlines are the boundaries of the parts.
/// Edge e has the half-edges 2e and 2e + 1, which leave its start and its end, and each has its face on its left.
/// </remarks>
internal sealed class Outlines
{
    private const int NoPart = -1;

    private readonly PieceGraph graph;

    // For each edge, the pieces that draw it and are still unused.
    private readonly LinkedList<int>[] copies;
    private readonly int[] origins;
    private readonly Embedding embedding;

    private Outlines(PieceGraph graph, LinkedList<int>[] copies, int[] origins, Embedding embedding) =>
        (this.graph, this.copies, this.origins, this.embedding) = (graph, copies, origins, embedding);

    /// <summary>Closed routes through some of the given pieces. Chords, stray lines and nets in space are left over.</summary>
    public static List<Route> Find(PieceGraph graph, IEnumerable<int> pieces)
    {
        LinkedList<int>[] edges =
        [
            .. pieces.Where(piece => graph.Junctions[2 * piece] != graph.Junctions[2 * piece + 1])
                .GroupBy(piece => graph.Originals[piece], (_, same) => new LinkedList<int>(same)),
        ];
        List<Route> routes = [];
        foreach (var net in Nets(graph, edges))
        {
            int[] ends = EndsOf(net), origins = PieceGraph.Numbered(ends.Select(end => graph.Junctions[end]));
            if (Embedding.Of(graph.Ends, ends, origins) is { } embedding)
                routes.AddRange(new Outlines(graph, net, origins, embedding).Trace());
        }

        return routes;
    }

    private static int[] EndsOf(LinkedList<int>[] edges) =>
        [.. edges.SelectMany(edge => new[] { 2 * edge.First!.Value, 2 * edge.First.Value + 1 })];

    // The sets of edges that stay connected when those on no loop are taken away.
    private static IEnumerable<LinkedList<int>[]> Nets(PieceGraph graph, LinkedList<int>[] edges)
    {
        int[] junctions = PieceGraph.Numbered(EndsOf(edges).Select(end => graph.Junctions[end]));
        bool[] isBridge = Bridges.Find(junctions, PieceGraph.MembersOf(junctions));
        int[] onLoops = [.. Enumerable.Range(0, edges.Length).Where(edge => !isBridge[edge])];
        var nets = new DisjointSets(junctions.Length);
        foreach (int edge in onLoops)
            nets.Merge(junctions[2 * edge], junctions[2 * edge + 1]);
        return onLoops.GroupBy(edge => nets.Find(junctions[2 * edge]), edge => edges[edge], (_, net) => net.ToArray());
    }

    private List<Route> Trace()
    {
        // A net that was drawn several times over has the same parts as one that was drawn once.
        int repeats = Enumerable.Range(0, copies.Length).Where(IsOuter).Min(edge => copies[edge].Count);
        int[] parts = PartsOfFaces([.. copies.Select(edge => edge.Count >= 2 * repeats)]);
        List<Route> routes = [];
        foreach (var loop in Boundaries(parts))
        {
            for (int i = 0; i < repeats && Take(loop) is { } route; i++)
                routes.Add(route);
        }

        return routes;
    }

    private bool IsOuter(int edge) =>
        embedding.Faces[2 * edge] == embedding.Outside || embedding.Faces[2 * edge + 1] == embedding.Outside;

    private int[] PartsOfFaces(bool[] isShared)
    {
        int[] faces = embedding.Faces;
        int[][] boundaries = PieceGraph.MembersOf(faces);

        // Between parts that touch, a face may be empty by the even-odd rule. Elsewhere it is only enclosed by chords.
        var overlapping = embedding.Overlapping.Where(pair => !IsOuter(pair.First / 2) && !IsOuter(pair.Second / 2));
        var touching = Enumerable.Range(0, faces.Length)
            .Where(half => isShared[half / 2] && !IsOuter(half / 2))
            .Concat(overlapping.Select(pair => pair.First))
            .Select(half => origins[half])
            .ToHashSet();
        int[] depths = Depths(boundaries, isShared);
        bool[] isEmpty = [.. boundaries.Select((halves, face) => face == embedding.Outside || (int.IsEvenInteger(depths[face])
            && halves.Any(half => touching.Contains(origins[half])) && !halves.Any(half => isShared[half / 2])))];

        var parts = new DisjointSets(boundaries.Length);
        for (int edge = 0; edge < isShared.Length; edge++)
        {
            if (!isShared[edge] && !isEmpty[faces[2 * edge]] && !isEmpty[faces[2 * edge + 1]])
                parts.Merge(faces[2 * edge], faces[2 * edge + 1]);
        }

        return [.. isEmpty.Select((empty, face) => empty ? NoPart : parts.Find(face))];
    }

    // The fewest lines between the outside and each face, by Dijkstra's method.
    private int[] Depths(int[][] boundaries, bool[] isShared)
    {
        int[] depths = [.. boundaries.Select(_ => -1)];
        var queue = new PriorityQueue<int, int>([(embedding.Outside, 0)]);
        while (queue.TryDequeue(out int face, out int depth))
        {
            if (depths[face] >= 0)
                continue;

            depths[face] = depth;
            foreach (int half in boundaries[face])
                queue.Enqueue(embedding.Faces[half ^ 1], depth + (isShared[half / 2] && !IsOuter(half / 2) ? 2 : 1));
        }

        return depths;
    }

    // The loops of half-edges around each part. A boundary that comes back to a junction is cut there.
    private IEnumerable<List<int>> Boundaries(int[] parts)
    {
        bool[] visited = new bool[origins.Length];
        int[] steps = new int[origins.Length];
        foreach (int start in Enumerable.Range(0, origins.Length).Where(IsBoundary))
        {
            List<int> path = [];
            for (int half = start; !visited[half]; half = NextOnBoundary(half))
            {
                visited[half] = true;
                steps[origins[half]] = path.Count;
                path.Add(half);
                int step = steps[origins[half ^ 1]];
                if (step < path.Count && origins[path[step]] == origins[half ^ 1])
                {
                    yield return path[step..];
                    path.RemoveRange(step, path.Count - step);
                }
            }
        }

        bool IsBoundary(int half) =>
            parts[embedding.Faces[half]] is var part and not NoPart && part != parts[embedding.Faces[half ^ 1]];

        int NextOnBoundary(int half)
        {
            int next = embedding.Clockwise[half ^ 1];
            while (!IsBoundary(next))
                next = embedding.Clockwise[next];
            return next;
        }
    }

    /// <summary>Uses up one piece of each edge of a loop, unless one is lacking or a gap is too wide.</summary>
    private Route? Take(List<int> loop)
    {
        if (loop.Exists(half => copies[half / 2].Count == 0) || loop is [var there, var back] && there == (back ^ 1))
            return null;

        // The pieces of one part are usually drawn one after another.
        int own = loop.Select(half => copies[half / 2]).MinBy(edge => edge.Count)!.First!.Value;
        var chosen = loop.ConvertAll(half => copies[half / 2]).ConvertAll(edge =>
            Math.Abs(edge.First!.Value - own) <= Math.Abs(edge.Last!.Value - own) ? edge.First : edge.Last);
        var route = new Route([.. loop.Zip(chosen, (half, piece) => EntryOf(piece.Value, half))], IsClosed: true);
        if (!route.Joints.All(joint => graph.Ends.Meet(joint.Exit, joint.Entry)))
            return null;

        chosen.ForEach(piece => piece.List!.Remove(piece));
        return route;
    }

    private int EntryOf(int piece, int half) =>
        graph.Junctions[2 * piece] == graph.Junctions[embedding.Ends[half]] ? 2 * piece : 2 * piece + 1;
}
