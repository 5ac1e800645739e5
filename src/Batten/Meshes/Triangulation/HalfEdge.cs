namespace Batten;

/// <summary>One side of an edge of a <see cref="PeriodicTriangulation"/>. Its triangle is on its left.</summary>
internal struct HalfEdge
{
    /// <summary>The next half-edge of the triangle, counterclockwise.</summary>
    public int Next;

    /// <summary>The vertex that it starts at.</summary>
    public int Origin;

    /// <summary>From its start to its end, which says also how it goes round the periods.</summary>
    public LatticeVector Vector;

    /// <summary>How often the boundary runs along it, less how often against it.</summary>
    public int Multiplicity;

    /// <summary>How often the boundary winds round its triangle.</summary>
    public int Winding;

    /// <summary>Whether the edge is a constraint, and so is never flipped.</summary>
    public bool IsFixed;

    /// <summary>The user's own mark, which is cleared whenever the triangle changes.</summary>
    public bool IsMarked;
}
