namespace Batten;

/// <summary>Loose pieces as the edges of a graph, whose vertices are the junctions at which their ends meet.</summary>
/// <param name="Ends">The pieces.</param>
/// <param name="Junctions">For each end, a number that the ends of one junction share.</param>
/// <param name="Originals">For each piece, the earliest one that it coincides with, which may be itself.</param>
/// <param name="Groups">For each piece, its group.</param>
internal sealed record PieceGraph(PieceEnds Ends, int[] Junctions, int[] Originals, IReadOnlyList<int> Groups)
{
    /// <summary>Routes that take in every piece once: the loops of each group, then loops across groups, then the rest.</summary>
    public List<Route> FindRoutes()
    {
        int[] all = [.. Enumerable.Range(0, Originals.Length)];
        var byGroup = all.GroupBy(piece => Groups[piece]).ToList();
        List<Route> routes = [.. byGroup.SelectMany(group => Outlines.Find(this, group))];
        routes.AddRange(Routing.Find(this, Without(all, routes)));
        if (byGroup.Count <= 1)
            return routes;

        List<Route> closed = routes.FindAll(route => route.IsClosed);
        int[] open = Without(all, closed);
        var valences = open.SelectMany(piece => new[] { 2 * piece, 2 * piece + 1 })
            .DistinctBy(end => (Originals[end / 2], Junctions[end], Groups[end / 2]))
            .GroupBy(end => (Junctions[end], Groups[end / 2]))
            .ToDictionary(same => same.Key, same => same.Count());
        closed.AddRange(Outlines.Find(this, open).Where(loop => loop.Joints.Any(JoinsFreeEnds)));
        return [.. closed, .. Routing.Find(this, Without(all, closed))];

        // A bend line makes a loop with part of an open outline too, but it meets that outline where the outline goes on.
        bool JoinsFreeEnds((int Exit, int Entry) joint) => IsFree(joint.Exit) && IsFree(joint.Entry);

        bool IsFree(int end) => valences[(Junctions[end], Groups[end / 2])] == 1;
    }

    /// <summary>The indices of the items that have each number, given numbers that run from 0 without a gap.</summary>
    public static int[][] MembersOf(int[] numbers)
    {
        var byNumber = Enumerable.Range(0, numbers.Length).ToLookup(item => numbers[item]);
        return [.. Enumerable.Range(0, byNumber.Count).Select(number => byNumber[number].ToArray())];
    }

    /// <summary>Numbers some keys from 0, in the order in which they first appear.</summary>
    public static int[] Numbered<TKey>(IEnumerable<TKey> keys)
        where TKey : notnull
    {
        Dictionary<TKey, int> numbers = [];
        return [.. keys.Select(key => numbers.TryGetValue(key, out int number) ? number : numbers[key] = numbers.Count)];
    }

    private static int[] Without(int[] pieces, List<Route> routes) =>
        [.. pieces.Except(routes.SelectMany(route => route.Entries).Select(entry => entry / 2))];
}

/// <summary>A way through some pieces, as the list of the ends at which it enters them.</summary>
internal readonly record struct Route(int[] Entries, bool IsClosed)
{
    /// <summary>The pairs of ends that it joins.</summary>
    public IEnumerable<(int Exit, int Entry)> Joints =>
        Entries.Zip(Entries.Skip(1).Concat(Entries.Take(IsClosed ? 1 : 0)), (entry, next) => (entry ^ 1, next));
}
