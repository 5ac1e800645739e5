namespace Batten;

/// <summary>Finds routes through junctions by taking the straightest way on, within each group.</summary>
internal sealed class Routing(PieceEnds ends, int[] junctions)
{
    private const int None = -1;

    // The ends of a larger junction are paired this many at a time, since every pair among them is weighed.
    private const int Batch = 32;

    // A turn of less than about 2.5°.
    private const double StraightOn = -0.999;

    private readonly int[] partners = [.. junctions.Select(_ => None)];

    /// <summary>Routes that take in each of some pieces once, and never cross a gap wider than the tolerance.</summary>
    public static IEnumerable<Route> Find(PieceGraph graph, int[] pieces)
    {
        // The n-th copy of a piece gets junctions that only other n-th copies share, so that it neither doubles back on its
        // original nor takes its place in a contour.
        Dictionary<(int Original, int Group), int> copies = [];
        List<(int Junction, int Group, int Copy)> keys = [];
        foreach (int piece in pieces)
        {
            var same = (Original: graph.Originals[piece], Group: graph.Groups[piece]);
            int copy = copies[same] = copies.GetValueOrDefault(same) + 1;
            keys.Add((graph.Junctions[2 * piece], same.Group, copy));
            keys.Add((graph.Junctions[2 * piece + 1], same.Group, copy));
        }

        return Find(graph.Ends.Among(pieces), PieceGraph.Numbered(keys)).Select(route =>
            route with { Entries = Array.ConvertAll(route.Entries, entry => 2 * pieces[entry / 2] + entry % 2) });
    }

    private static List<Route> Find(PieceEnds ends, int[] junctions)
    {
        var routing = new Routing(ends, junctions);
        int[][] members = PieceGraph.MembersOf(junctions);
        bool[] isBridge = Bridges.Find(junctions, members);
        foreach (int[] junction in members)
        {
            if (junction.Length <= 2)
            {
                routing.TryLink(junction[0], junction[^1]);
                continue;
            }

            if (routing.IsCrossing(junction))
                routing.Pair(junction);

            // Pieces that lie on a loop go on into one another first, so that a stray line cannot break a closed outline.
            routing.Pair(junction.Where(end => !isBridge[end / 2]));
            routing.Pair(junction.Where(end => isBridge[end / 2]));
            routing.Pair(junction);
        }

        return routing.Walk();
    }

    // Two lines that cross, as those inside a grid do.
    private bool IsCrossing(int[] junction) =>
        junction.Length == 4 && junction.All(end => junction.Any(other => ends.Turn(end, other) < StraightOn));

    private void Pair(IEnumerable<int> candidates)
    {
        foreach (int[] batch in candidates.Where(end => partners[end] == None).Chunk(Batch))
        {
            var pairs = batch.SelectMany((first, i) => batch.Skip(i + 1).Select(second => (First: first, Second: second)));
            foreach (var (first, second) in pairs.OrderBy(pair => ends.Turn(pair.First, pair.Second)))
                TryLink(first, second);
        }
    }

    private void TryLink(int first, int second)
    {
        if (first != second && partners[first] == None && partners[second] == None && ends.Meet(first, second))
            (partners[first], partners[second]) = (second, first);
    }

    private List<Route> Walk()
    {
        List<Route> routes = [];
        var visited = new bool[ends.Pieces.Length];
        var steps = new int[ends.Count];
        var all = Enumerable.Range(0, ends.Count);
        foreach (int start in all.Where(end => partners[end] == None).Concat(all).Where(end => !visited[end / 2]))
        {
            List<int> route = [];
            for (int entry = start; entry != None && !visited[entry / 2]; entry = partners[entry ^ 1])
            {
                visited[entry / 2] = true;
                steps[junctions[entry]] = route.Count;
                route.Add(entry);

                // Coming back to a junction completes a loop, which is a contour of its own.
                int step = steps[junctions[entry ^ 1]];
                if (step < route.Count && junctions[route[step]] == junctions[entry ^ 1] && CanCutLoop(route, step))
                {
                    routes.Add(new([.. route.Skip(step)], true));
                    route.RemoveRange(step, route.Count - step);
                }
            }

            if (route.Count > 0)
                routes.Add(new([.. route], ends.Meet(route[0], route[^1] ^ 1) && partners[route[^1] ^ 1] != None));
        }

        return routes;
    }

    // The ends of a junction may be linked through others, and so be further apart than the tolerance.
    private bool CanCutLoop(List<int> route, int step)
    {
        int exit = route[^1] ^ 1, onward = partners[exit];
        return ends.Meet(route[step], exit) && (step == 0 || onward == None || ends.Meet(route[step - 1] ^ 1, onward));
    }
}
