namespace Batten.Regions;

/// <summary>A spatial index of segments. Its leaves are runs of connected segments, which keeps the tree small.</summary>
internal sealed class SegmentIndex
{
    private const int LongestRun = 8;

    private readonly Box2[] boxes;
    private readonly List<Run> runs = [];
    private readonly BoxTree tree;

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
        tree.FindOverlapping(box.InSpace(), found);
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

    /// <summary>Lists the segments that the ray from a point to +x may cross.</summary>
    public void FindOnRay(Vec2 point, List<int> found) => Find(new Box2(point.X, point.Y, double.MaxValue, point.Y), found);

    /// <summary>Visits each two segments whose boxes meet and of which one is marked, the smaller number first.</summary>
    public void FindPairs(bool[] marked, Action<int, int> visit)
    {
        var hasMarked = new bool[runs.Count];
        for (int i = 0; i < hasMarked.Length; i++)
        {
            hasMarked[i] = marked.AsSpan(runs[i].First..runs[i].Past).Contains(true);
            VisitRuns(i, i);
        }

        tree.FindPairs(0, VisitRuns);

        void VisitRuns(int one, int other)
        {
            if (!hasMarked[one] && !hasMarked[other])
                return;

            Run first = runs[one], second = runs[other];
            for (int i = first.First; i < first.Past; i++)
            {
                var box = boxes[i];
                if (!box.Meets(second.Box))
                    continue;

                for (int j = Math.Max(second.First, i + 1); j < second.Past; j++)
                {
                    if (box.Meets(boxes[j]) && (marked[i] || marked[j]))
                        visit(i, j);
                }
            }
        }
    }

    private readonly record struct Run(int First, int Past, Box2 Box);
}
