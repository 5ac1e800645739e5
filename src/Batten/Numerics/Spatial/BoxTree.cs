using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>What a search of a <see cref="BoxTree"/> for the nearest item does with each item that might be it.</summary>
internal interface INearestSearch
{
    /// <summary>Measures an item, and returns the least distance found so far.</summary>
    double Visit(int item);
}

/// <summary>A bounding volume hierarchy of axis-aligned boxes around numbered items, split by position. Immutable.</summary>
/// <remarks>Nodes lie in depth-first order, so a node's first child is the next node.</remarks>
[SkipLocalsInit]
internal sealed class BoxTree
{
    // Items spaced in geometric progression would be peeled off one at a time; below this depth they are halved by count.
    private const int MostSpatialSplits = 32;

    private readonly Node[] nodes;

    /// <summary>Builds the tree over one or more boxes.</summary>
    public BoxTree(ReadOnlySpan<Box3> boxes)
    {
        var leaves = new Node[boxes.Length];
        for (int i = 0; i < leaves.Length; i++)
            leaves[i] = new Node(Lanes(boxes[i].Min), Lanes(boxes[i].Max), ~i);
        nodes = new Node[2 * leaves.Length - 1];
        Build(leaves, 0, 0);
    }

    public Box3 Bounds => new(Point3.Origin + nodes[0].Min.Xyz, Point3.Origin + nodes[0].Max.Xyz);

    /// <summary>The items from leaf to leaf, in which order most neighbors come close together.</summary>
    public int[] ItemsInOrder() => [.. nodes.Where(node => node.Link < 0).Select(node => ~node.Link)];

    /// <summary>Visits every item whose box is no farther from a point than the nearest item so far, nearest first.</summary>
    public void FindNearest<TSearch>(Point3 point, ref TSearch search)
        where TSearch : struct, INearestSearch
    {
        // In units of the farthest corner, squared distances cannot overflow.
        var at = Lanes(point);
        double radius = Homogeneous.Max(Homogeneous.Abs(nodes[0].Min - at), Homogeneous.Abs(nodes[0].Max - at)).Xyz.Magnitude;
        double scale = double.IsNormal(1 / radius) ? 1 / radius : 0, limit = double.PositiveInfinity;
        Span<(int Node, double Gap)> waiting = stackalloc (int, double)[MostSpatialSplits + 32];
        waiting[0] = (0, 0);
        for (int count = 1; count > 0;)
        {
            var (node, gap) = waiting[--count];
            while (gap <= limit)
            {
                int second = nodes[node].Link;
                if (second < 0)
                {
                    double least = search.Visit(~second) * scale;
                    limit = least * least * (1 + 16 * Rounding.Unit);
                    break;
                }

                double toFirst = nodes[node + 1].SquaredGap(at, scale), toSecond = nodes[second].SquaredGap(at, scale);
                (node, gap, waiting[count++]) = toFirst <= toSecond
                    ? (node + 1, toFirst, (second, toSecond))
                    : (second, toSecond, (node + 1, toFirst));
            }
        }
    }

    /// <summary>Adds to a list each item whose box meets a box.</summary>
    public void FindOverlapping(Box3 box, List<int> found)
    {
        Homogeneous min = Lanes(box.Min), max = Lanes(box.Max);
        Span<int> waiting = stackalloc int[MostSpatialSplits + 32];
        waiting[0] = 0;
        for (int count = 1; count > 0;)
        {
            int index = waiting[--count];
            ref readonly var node = ref nodes[index];
            if (Vector256.GreaterThanAny(node.Min.Lanes, max.Lanes) || Vector256.GreaterThanAny(min.Lanes, node.Max.Lanes))
                continue;

            if (node.Link < 0)
                found.Add(~node.Link);
            else
                (waiting[count++], waiting[count++]) = (node.Link, index + 1);
        }
    }

    /// <summary>Visits each item whose box passes a test, which must also pass any box around one that does.</summary>
    public void Find(Func<Box3, bool> passes, Action<int> visit)
    {
        Descend(0);

        void Descend(int node)
        {
            if (!passes(new(Point3.Origin + nodes[node].Min.Xyz, Point3.Origin + nodes[node].Max.Xyz)))
                return;

            if (nodes[node].Link < 0)
            {
                visit(~nodes[node].Link);
                return;
            }

            Descend(node + 1);
            Descend(nodes[node].Link);
        }
    }

    /// <summary>Visits each pair of an item of this tree and one of another whose boxes are within a margin.</summary>
    public void FindPairs(BoxTree other, double margin, Action<int, int> visit) =>
        Pairs(0, other, 0, Homogeneous.All(margin), visit);

    /// <summary>Visits each two different items whose boxes are within a margin, once, the smaller number first.</summary>
    public void FindPairs(double margin, Action<int, int> visit)
    {
        Action<int, int> ordered = (i, j) => visit(Math.Min(i, j), Math.Max(i, j));
        for (int node = 0; node < nodes.Length; node++)
        {
            if (nodes[node].Link >= 0)
                Pairs(node + 1, this, nodes[node].Link, Homogeneous.All(margin), ordered);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Homogeneous Lanes(Point3 point) => Homogeneous.Direction(point - Point3.Origin);

    // Puts first the leaves whose centres lie below the middle of the axis along which the centres spread most.
    private static int Partition(Span<Node> leaves)
    {
        Homogeneous low = leaves[0].Center, high = low;
        foreach (ref var leaf in leaves)
            (low, high) = (Homogeneous.Min(low, leaf.Center), Homogeneous.Max(high, leaf.Center));

        var spread = high - low;
        int axis = spread.X >= spread.Y && spread.X >= spread.Z ? 0 : spread.Y >= spread.Z ? 1 : 2, below = 0;
        double middle = low.Lanes[axis] / 2 + high.Lanes[axis] / 2;
        for (int i = 0; i < leaves.Length; i++)
        {
            if (leaves[i].Center.Lanes[axis] < middle)
            {
                (leaves[i], leaves[below]) = (leaves[below], leaves[i]);
                below++;
            }
        }

        return below;
    }

    private void Build(Span<Node> leaves, int node, int depth)
    {
        if (leaves.Length == 1)
        {
            nodes[node] = leaves[0];
            return;
        }

        int count = leaves.Length > 2 && depth < MostSpatialSplits ? Partition(leaves) : 0;
        if (count == 0 || count == leaves.Length)
            count = leaves.Length / 2;
        int second = node + 2 * count;
        Build(leaves[..count], node + 1, depth + 1);
        Build(leaves[count..], second, depth + 1);
        nodes[node] = new Node(
            Homogeneous.Min(nodes[node + 1].Min, nodes[second].Min),
            Homogeneous.Max(nodes[node + 1].Max, nodes[second].Max), second);
    }

    private void Pairs(int node, BoxTree other, int otherNode, in Homogeneous margin, Action<int, int> visit)
    {
        ref readonly Node a = ref nodes[node], b = ref other.nodes[otherNode];
        if (Vector256.GreaterThanAny(Homogeneous.Max(a.Min - b.Max, b.Min - a.Max).Lanes, margin.Lanes))
            return;

        if (a.Link < 0 && b.Link < 0)
        {
            visit(~a.Link, ~b.Link);
        }
        else if (b.Link < 0 || (a.Link >= 0 && a.EdgeSum >= b.EdgeSum))
        {
            Pairs(node + 1, other, otherNode, margin, visit);
            Pairs(a.Link, other, otherNode, margin, visit);
        }
        else
        {
            Pairs(node, other, otherNode + 1, margin, visit);
            Pairs(node, other, b.Link, margin, visit);
        }
    }

    // The link is the second child, or in a leaf the complement of the item.
    private readonly record struct Node(Homogeneous Min, Homogeneous Max, int Link)
    {
        public Homogeneous Center => Homogeneous.Blend(0.5, Min, 0.5, Max);

        public double EdgeSum => Vector256.Sum((Max - Min).Lanes);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double SquaredGap(Homogeneous point, double scale)
        {
            var gap = scale * Homogeneous.Max(Homogeneous.Max(Min - point, point - Max), default);
            return Vector256.Sum((gap * gap).Lanes);
        }
    }
}
