using static Batten.SurfaceDirection;

namespace Batten;

/// <summary>Divides a surface's domain into cells that share their edges and samples. All three go by their indices.</summary>
internal sealed class CellGraph(SurfaceSampler sampler) : IDisposable
{
    public PooledList<SurfaceSample> Samples { get; } = new();

    public PooledList<CellEdge> Edges { get; } = new();

    public PooledList<Cell> Cells { get; } = new();

    /// <summary>Pairs of samples that face each other across a crease, a seam or a discontinuity.</summary>
    public List<(int First, int Second)> Twins { get; } = [];

    /// <summary>The cells that need triangles: the new ones, and those that have gained a vertex on their border.</summary>
    public Queue<int> Outdated { get; } = [];

    /// <summary>Makes the first cells, one for each pair of ranges, and joins neighbors, also across seams.</summary>
    public void AddBlocks(List<SpanRange> rangesU, List<SpanRange> rangesV, bool hasSeamU, bool hasSeamV)
    {
        foreach (var (u, v) in rangesU.SelectMany(_ => rangesV, (u, v) => (u, v)))
        {
            int first = Sample(u.Start, v.Start), endU = Sample(u.End, v.Start);
            int last = Sample(u.End, v.End), endV = Sample(u.Start, v.End);
            Cells.Add(new Cell(Edge(first, endU), Edge(endU, last), Edge(endV, last), Edge(first, endV)));
        }

        for (int i = 0; i < rangesU.Count; i++)
        {
            for (int j = 0; j < rangesV.Count; j++)
            {
                if (i + 1 < rangesU.Count || hasSeamU)
                    Pair(Block(i, j).Right, Block(i + 1, j).Left);
                if (j + 1 < rangesV.Count || hasSeamV)
                    Pair(Block(i, j).Top, Block(i, j + 1).Bottom);
            }
        }

        Cell Block(int i, int j) => Cells[i % rangesU.Count * rangesV.Count + j % rangesV.Count];
    }

    /// <summary>A cell's corners, valid until a cell is halved.</summary>
    public CellCorners CornersOf(int cell)
    {
        CellEdge bottom = Edges[Cells[cell].Bottom], top = Edges[Cells[cell].Top];
        return new(in Samples[bottom.Start], in Samples[bottom.End], in Samples[top.End], in Samples[top.Start]);
    }

    /// <summary>Whether a neighbor has put a vertex inside one of a cell's two sides along a direction.</summary>
    public bool HasHangingVertex(int cell, SurfaceDirection along) =>
        SidesOf(Cells[cell], along) is var (near, far) && (Edges[near].IsHalved || Edges[far].IsHalved);

    public double Gap(int first, int second) => (Samples[first].Point - Samples[second].Point).Length;

    /// <summary>Halves a cell's range of one parameter.</summary>
    public (int Low, int High) Halve(int index, SurfaceDirection direction)
    {
        var cell = Cells[index];
        Cells[index] = cell with { IsOutdated = true, Indices = default };
        var (near, far) = SidesOf(cell, direction);
        (near, far) = (HalveEdge(near, direction), HalveEdge(far, direction));
        int cut = Edge(Edges[near].End, Edges[far].End);
        return direction == U
            ? (Cells.Add(new(near, cut, far, cell.Left)), Cells.Add(new(near + 1, cell.Right, far + 1, cut)))
            : (Cells.Add(new(cell.Bottom, far, cut, near)), Cells.Add(new(cut, far + 1, cell.Top, near + 1)));
    }

    public void MarkOutdated(int cell)
    {
        if (cell < 0 || Cells[cell].IsOutdated)
            return;

        Cells[cell].IsOutdated = true;
        Outdated.Enqueue(cell);
    }

    public void Dispose()
    {
        Samples.Dispose();
        Edges.Dispose();
        Cells.Dispose();
    }

    private static (int Near, int Far) SidesOf(Cell cell, SurfaceDirection along) =>
        along == U ? (cell.Bottom, cell.Top) : (cell.Left, cell.Right);

    // Returns the first half.
    private int HalveEdge(int index, SurfaceDirection along)
    {
        var edge = Edges[index];
        if (edge.IsHalved)
            return edge.Low;

        ref readonly SurfaceSample start = ref Samples[edge.Start], end = ref Samples[edge.End];
        int middle = along == U
            ? Sample(new SpanRange(start.U, end.U).Middle, start.V)
            : Sample(start.U, new SpanRange(start.V, end.V).Middle);
        int low = Edge(edge.Start, middle), high = Edge(middle, edge.End);
        Edges[index].Low = low;
        MarkOutdated(edge.LeftCell);
        MarkOutdated(edge.RightCell);
        if (edge.Twin >= 0 && !Edges[edge.Twin].IsHalved)
        {
            int twinLow = HalveEdge(edge.Twin, along);
            Pair(low, twinLow);
            Pair(high, twinLow + 1);
        }

        return low;
    }

    private void Pair(int edge, int twin)
    {
        (Edges[edge].Twin, Edges[twin].Twin) = (twin, edge);
        Twins.Add((Edges[edge].Start, Edges[twin].Start));
        Twins.Add((Edges[edge].End, Edges[twin].End));
    }

    private int Sample(SpanPosition u, SpanPosition v) => Samples.Add(sampler.At(u, v));

    private int Edge(int start, int end) => Edges.Add(new CellEdge(start, end));
}
