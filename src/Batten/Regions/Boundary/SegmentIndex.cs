namespace Batten.Regions;

/// <summary>A spatial index of segments. Its leaves are runs of connected segments, which keeps the tree small.</summary>
internal sealed class SegmentIndex
{
    private const int LongestRun = 8;

    // So few runs are searched sooner than a tree is built.
    private const int MostWithoutTree = 12;

    private readonly Box2[] boxes;
    private readonly List<Run> runs = [];
    private readonly BoxTree? tree;

    /// <summary>Indexes the boxes of one or more segments, listed along their contours.</summary>
    public SegmentIndex(Box2[] boxes)
    {
        this.boxes = boxes;
        for (int first = 0, past; first < boxes.Length; first = past)
        {
            var box = boxes[first];
            for (past = first + 1; past < boxes.Length && past < first + LongestRun && boxes[past].Meets(boxes[past - 1]); past++)
                box = box.Union(boxes[past]);
            runs.Add(new Run(first, past, box));
        }

        if (runs.Count <= MostWithoutTree)
            return;

        var leaves = new Box3[runs.Count];
        for (int i = 0; i < leaves.Length; i++)
            leaves[i] = runs[i].Box.InSpace();
        tree = new BoxTree(leaves);
    }

    public ref readonly Box2 this[int segment] => ref boxes[segment];

    /// <summary>Lists the segments whose boxes meet a box, in place of what the list held.</summary>
    public void Find(Box2 box, List<int> found)
    {
        // The runs are listed first, and dropped once their segments have been added after them.
        found.Clear();
        tree?.FindOverlapping(box.InSpace(), found);
        for (int run = 0; tree is null && run < runs.Count; run++)
        {
            if (runs[run].Box.Meets(box))
                found.Add(run);
        }

        int count = found.Count;
        for (int k = 0; k < count; k++)
        {
            var run = runs[found[k]];
            for (int i = run.First; i < run.Past; i++)
            {
                if (boxes[i].Meets(box))
                    found.Add(i);
            }
        }

        found.RemoveRange(0, count);
    }

    /// <summary>Visits each two segments whose boxes meet, the smaller number first.</summary>
    public void FindPairs(Action<int, int> visit)
    {
        for (int one = 0; one < runs.Count; one++)
        {
            int past = tree is null ? runs.Count : one + 1;
            for (int other = one; other < past; other++)
                VisitRuns(one, other, visit);
        }

        tree?.FindPairs(0, (one, other) => VisitRuns(one, other, visit));
    }

    private void VisitRuns(int one, int other, Action<int, int> visit)
    {
        Run first = runs[one], second = runs[other];
        if (!first.Box.Meets(second.Box))
            return;

        for (int i = first.First; i < first.Past; i++)
        {
            var box = boxes[i];
            if (!box.Meets(second.Box))
                continue;

            for (int j = Math.Max(second.First, i + 1); j < second.Past; j++)
            {
                if (box.Meets(boxes[j]))
                    visit(i, j);
            }
        }
    }

    private readonly record struct Run(int First, int Past, Box2 Box);
}
