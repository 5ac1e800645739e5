namespace Batten;

/// <summary>A rectangle of parameters between four edges, drawn with u to the right and v upward.</summary>
internal record struct Cell(int Bottom, int Right, int Top, int Left)
{
    /// <summary>Whether it waits to be triangulated, or has been halved and never will be.</summary>
    public bool IsOutdated { get; set; }

    /// <summary>Where its triangles are in the list of indices.</summary>
    public (int Start, int Length) Indices { get; set; }
}
