namespace Batten;

/// <summary>Decides which ends of loose pieces meet in one place.</summary>
internal static class Junctions
{
    // Enough to link any cluster of ends through one another, while keeping the work for each end constant.
    private const int Neighbors = 8;

    // The two ends of a piece less than this many tolerances across could be linked through other ends near them.
    private const double TinyInTolerances = 4;

    // How many different pieces between the same two junctions a further one is compared with.
    private const int MaxOriginals = 16;

    /// <summary>
    /// A number for each end, which ends of one junction share, and for each piece the earliest that it coincides with.
    /// </summary>
    public static (int[] Junctions, int[] Originals) Find(PieceEnds ends)
    {
        var sets = new DisjointSets(ends.Count);
        bool[] tiny = [.. ends.Boxes.Zip(ends.Tolerances, (box, tolerance) => box.Size.Length <= TinyInTolerances * tolerance)];

        // A piece that is closed already is a contour, whatever touches it. Such pieces are linked only to find their duplicates.
        bool[] loops = [.. Enumerable.Range(0, ends.Pieces.Length).Select(piece => IsLoop(ends, piece))];
        bool[] settled = [.. Enumerable.Range(0, ends.Count).Select(end => loops[end / 2])];
        LinkClusters(ends, Enumerable.Range(0, ends.Count).Where(end => settled[end]), sets);
        if (tiny.Contains(true))
            LinkTinyPieces(ends, tiny, settled, sets);

        var rest = Enumerable.Range(0, ends.Count).Where(end => !settled[end] && !tiny[end / 2]);
        LinkClusters(ends, rest, sets);
        int[] places = [.. Enumerable.Range(0, ends.Count).Select(sets.Find)];
        return ([.. places.Select((place, end) => loops[end / 2] ? ~(end / 2) : place)], OriginalsOf(ends, places));
    }

    private static bool IsLoop(PieceEnds ends, int piece) =>
        ends.Boxes[piece].Size.Length > ends.Tolerances[piece]
        && ends.Gap(2 * piece, 2 * piece + 1) <= Welding.Noise(ends.Pieces[piece]);

    // In a large cluster an end's nearest neighbors may all be in its own group, so the groups are linked again until none merge.
    private static void LinkClusters(PieceEnds ends, IEnumerable<int> members, DisjointSets sets)
    {
        for (int[] leaders = [.. members]; ;)
        {
            foreach (var (from, to, _) in ends.NearPairs(leaders, Neighbors))
                sets.Merge(from, to);

            int[] left = Array.FindAll(leaders, end => sets.Find(end) == end);
            if (left.Length == leaders.Length)
                return;
            leaders = left;
        }
    }

    // To the tolerance, a run of tiny pieces is all one place. So ends are matched in pairs instead, the nearest first, and those
    // pairs that involve a tiny piece are final. Larger pieces that meet each other are not parted to let a tiny one in.
    private static void LinkTinyPieces(PieceEnds ends, bool[] tiny, bool[] settled, DisjointSets sets)
    {
        var runs = new DisjointSets(ends.Pieces.Length);
        Box3[] extents = [.. ends.Boxes];
        bool[] matched = [.. settled];
        for (bool progress = true; progress;)
        {
            progress = false;
            var pairs = ends.NearPairs(Enumerable.Range(0, ends.Count).Where(end => !matched[end]), Neighbors)
                .OrderBy(pair => (pair.Distance, tiny[pair.From / 2] || tiny[pair.To / 2], ends.Turn(pair.From, pair.To)));
            foreach (var (from, to, _) in pairs)
            {
                int run = runs.Find(from / 2), other = runs.Find(to / 2);
                if (matched[from] || matched[to] || (run == other && !CanClose(ends, extents[run], from, to)))
                    continue;

                progress = matched[from] = matched[to] = true;
                runs.Merge(run, other);
                extents[runs.Find(run)] = extents[run].Union(extents[other]);
                if (tiny[from / 2] || tiny[to / 2])
                {
                    settled[from] = settled[to] = true;
                    sets.Merge(from, to);
                }
            }
        }
    }

    // A run that is not much larger than the gap between its ends is a short stroke, not a loop.
    private static bool CanClose(PieceEnds ends, Box3 extent, int from, int to) => extent.Size.Length > 2 * ends.Gap(from, to);

    private static int[] OriginalsOf(PieceEnds ends, int[] places)
    {
        int[] originals = [.. Enumerable.Range(0, ends.Pieces.Length)];
        Dictionary<(int, int), List<int>> between = [];
        for (int piece = 0; piece < originals.Length; piece++)
        {
            int start = places[2 * piece], end = places[2 * piece + 1];
            var key = (Math.Min(start, end), Math.Max(start, end));
            var seen = between.TryGetValue(key, out var listed) ? listed : between[key] = [];
            if (seen.FindIndex(other => Coincide(ends, piece, other)) is >= 0 and int index)
                originals[piece] = seen[index];
            else if (seen.Count < MaxOriginals)
                seen.Add(piece);
        }

        return originals;
    }

    private static bool Coincide(PieceEnds ends, int piece, int other)
    {
        var (first, second) = (ends.Pieces[piece], ends.Pieces[other].WithDomain(new Interval(0, 1)));
        double tolerance = ends.ToleranceBetween(piece, other);
        return new[] { second, second.Reverse() }.Any(copy =>
            Deviation.Bound(first.WithDomain(copy.Domain), copy, copy.Domain, tolerance) <= tolerance);
    }
}
