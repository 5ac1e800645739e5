namespace Batten.Regions;

/// <summary>A spatial index of edges that stays of use while they are split and snapped.</summary>
/// <remarks>
/// The parts of an edge follow one another in the list, and stay near its box. So a search finds the edges that were indexed, and
/// gives their parts.
/// </remarks>
internal sealed class EdgeIndex
{
    // Beyond this, going through the parts of an edge is slower than indexing them anew.
    private const int MostParts = 32;

    private readonly SegmentIndex originals;

    // Where the parts of each indexed edge start, and then where the last one's end.
    private readonly int[] firstParts;

    // A bound on how far a part has strayed from its edge's box.
    private double drift;

    /// <summary>Indexes one or more edges, with a margin round each.</summary>
    public EdgeIndex(ReadOnlySpan<Edge> edges, double margin)
    {
        var boxes = new Box2[edges.Length];
        firstParts = new int[edges.Length + 1];
        for (int i = 0; i < boxes.Length; i++)
        {
            boxes[i] = edges[i].Segment.Box.Grown(margin);
            firstParts[i + 1] = i + 1;
        }

        originals = new SegmentIndex(boxes);
    }

    /// <summary>Whether some edge has so many parts that a new index would be quicker.</summary>
    public bool IsCoarse { get; private set; }

    /// <summary>Visits each two edges whose margins meet, the smaller number first. None may have been split yet.</summary>
    public void FindPairs(Action<int, int> visit) => originals.FindPairs(visit);

    /// <summary>Lists the edges that meet a box, and some more, in place of what the list held.</summary>
    public void Find(Box2 box, List<int> found)
    {
        originals.Find(box.Grown(drift), found);
        int count = found.Count;
        for (int k = 0; k < count; k++)
        {
            for (int part = firstParts[found[k]]; part < firstParts[found[k] + 1]; part++)
                found.Add(part);
        }

        found.RemoveRange(0, count);
    }

    /// <summary>Follows a round of splitting.</summary>
    /// <param name="starts">For each edge before it, and for one past the last, where its parts start.</param>
    /// <param name="excess">The farthest that a part reaches out of the box of the edge that it was split from.</param>
    public void Update(ReadOnlySpan<int> starts, double excess)
    {
        drift += excess;
        for (int i = 1; i < firstParts.Length; i++)
        {
            firstParts[i] = starts[firstParts[i]];
            IsCoarse |= firstParts[i] - firstParts[i - 1] > MostParts;
        }
    }
}
