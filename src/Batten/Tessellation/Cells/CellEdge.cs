namespace Batten;

/// <summary>A piece of a parameter line between two samples, running with its parameter. An unset index is -1.</summary>
/// <remarks>The cells on both sides share it, so each sees every vertex that its neighbors put on its border.</remarks>
internal struct CellEdge(int start, int end)
{
    public readonly int Start => start;

    public readonly int End => end;

    /// <summary>The first half, once the edge is halved. The second comes next.</summary>
    public int Low { get; set; } = -1;

    public readonly bool IsHalved => Low >= 0;

    /// <summary>The same edge on the other side of a crease or a seam, with samples of its own.</summary>
    public int Twin { get; set; } = -1;

    /// <summary>The cell to the left whose triangles end on this edge, and so must be made anew if it is halved.</summary>
    public int LeftCell { get; set; } = -1;

    /// <summary>The same to the right.</summary>
    public int RightCell { get; set; } = -1;
}
