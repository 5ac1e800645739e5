namespace Batten;

/// <summary>A constrained Delaunay triangulation of a flat torus, by Lawson's flips with exact predicates.</summary>
/// <remarks>
/// Geometry is held as the vector of each edge and never as a position, so an edge that crosses a period is like any other, and
/// a cylinder or a torus needs no seam. A region of the plane is triangulated on a torus that is wider than it. Either way there
/// is no convex hull and no enclosing triangle: the first vertex alone makes two triangles. Half-edges h and h ^ 1 are twins.
/// </remarks>
internal sealed partial class PeriodicTriangulation
{
    /// <summary>The longest period for which no edge's vector overflows.</summary>
    public const int MaxPeriod = 1 << 28;

    private readonly IndexStack suspects = new();
    private HalfEdge[] edges;
    private int[] outgoing;
    private uint random = 1;

    /// <summary>Starts with vertex 0.</summary>
    public PeriodicTriangulation(LatticeVector period, int expectedVertices)
    {
        edges = new HalfEdge[6 * Math.Max(expectedVertices, 1)];
        outgoing = new int[Math.Max(expectedVertices, 1)];
        VertexCount = 1;
        int across = AddEdge(0, 0, new(period.X, 0)), up = AddEdge(0, 0, new(0, period.Y)), diagonal = AddEdge(0, 0, period);
        Link(across, up, diagonal ^ 1);
        Link(diagonal, across ^ 1, up ^ 1);
    }

    public int VertexCount { get; private set; }

    public int HalfEdgeCount { get; private set; }

    public ref HalfEdge this[int h] => ref edges[h];

    public int Next(int h) => edges[h].Next;

    public int Previous(int h) => edges[edges[h].Next].Next;

    /// <summary>The vertex that a half-edge ends at.</summary>
    public int Target(int h) => edges[h ^ 1].Origin;

    /// <summary>One of the half-edges that start at a vertex.</summary>
    public int Outgoing(int vertex) => outgoing[vertex];

    /// <summary>The next half-edge counterclockwise that starts at the same vertex.</summary>
    public int Rotate(int h) => Previous(h) ^ 1;

    /// <summary>Whether a half-edge is the least of its triangle's three, which makes it stand for the triangle.</summary>
    public bool IsFirst(int h) => h < Next(h) && h < Previous(h);

    /// <summary>Adds the point at an offset from a vertex, and returns its vertex: an old one, if one is there already.</summary>
    public int Insert(int near, LatticeVector offset)
    {
        int h = outgoing[near];
        Walk(ref h, ref offset, stopsAtConstraints: false);
        return InsertInTriangle(h, offset);
    }

    /// <summary>
    /// Walks toward the point at an offset from the start of a half-edge, and leaves both relative to the triangle that holds it.
    /// </summary>
    /// <returns>False if a constraint is in the way. The half-edge is then that constraint.</returns>
    public bool Walk(ref int h, ref LatticeVector offset, bool stopsAtConstraints)
    {
        // The visibility walk. Trying the sides in a varying order keeps it from circling where constraints spoil Delaunay's
        // rule.
        for (int passed = 0; passed < 3;)
        {
            var vector = edges[h].Vector;
            if (vector.Cross(offset) >= 0)
            {
                (h, offset) = (edges[h].Next, offset - vector);
                passed++;
                continue;
            }

            if (stopsAtConstraints && edges[h].IsFixed)
                return false;

            (h, offset, passed) = (h ^ 1, offset - vector, 0);
            random = 1664525 * random + 1013904223;
            if (random >> 31 == 0)
                (h, offset) = (Previous(h), offset + edges[Previous(h)].Vector);
        }

        return true;
    }

    /// <summary>
    /// Adds a point that is in a half-edge's triangle or on its sides, at an offset from the half-edge's start.
    /// </summary>
    /// <returns>Its vertex: an old one, if the point is a corner.</returns>
    public int InsertInTriangle(int h, LatticeVector offset)
    {
        int side = -1;
        for (int k = 0; k < 3; k++)
        {
            if (offset == default)
                return edges[h].Origin;
            if (edges[h].Vector.Cross(offset) == 0)
                side = h;
            (h, offset) = (edges[h].Next, offset - edges[h].Vector);
        }

        int vertex = SplitTriangle(h, offset);
        if (side >= 0)
            RemoveFlatTriangle(side);
        RestoreDelaunay();
        return vertex;
    }

    private int SplitTriangle(int h, LatticeVector offset)
    {
        if (VertexCount == outgoing.Length)
            Array.Resize(ref outgoing, 2 * VertexCount);

        int vertex = VertexCount++, next = Next(h), previous = Next(next);
        int first = AddEdge(edges[h].Origin, vertex, offset);
        int second = AddEdge(edges[next].Origin, vertex, offset - edges[h].Vector);
        int third = AddEdge(edges[previous].Origin, vertex, offset + edges[previous].Vector);
        for (int spoke = first; spoke < HalfEdgeCount; spoke++)
            edges[spoke].Winding = edges[h].Winding;

        Link(h, second, first ^ 1);
        Link(next, third, second ^ 1);
        Link(previous, first, third ^ 1);
        outgoing[vertex] = first ^ 1;
        suspects.Push(h);
        suspects.Push(next);
        suspects.Push(previous);
        return vertex;
    }

    /// <summary>
    /// Flips the long side of a triangle that has no area. The two short sides take over its part as a constraint.
    /// </summary>
    private void RemoveFlatTriangle(int h)
    {
        foreach (int half in (ReadOnlySpan<int>)[Next(h), Previous(h)])
        {
            SetConstraint(half ^ 1, edges[h].IsFixed, edges[h].Multiplicity);
            edges[half].Winding = edges[h ^ 1].Winding;
        }

        SetConstraint(h, isFixed: false, 0);
        edges[h].Winding = edges[h ^ 1].Winding;
        Flip(h);
    }

    private void RestoreDelaunay()
    {
        while (suspects.TryPop(out int h))
        {
            if (edges[h].IsFixed)
                continue;

            // The corners of the triangle, seen from the far corner of its neighbor.
            var start = -edges[Next(h ^ 1)].Vector;
            var end = start + edges[h].Vector;
            if (LatticeVector.CircleHoldsOrigin(start, end, end + edges[Next(h)].Vector))
                Flip(h);
        }
    }

    /// <summary>Whether the two triangles of an edge make a strictly convex quadrilateral.</summary>
    public bool CanFlip(int h) =>
        edges[Previous(h)].Vector.Cross(edges[Next(h ^ 1)].Vector) > 0
            && edges[Previous(h ^ 1)].Vector.Cross(edges[Next(h)].Vector) > 0;

    /// <summary>Replaces an edge by the other diagonal of its two triangles.</summary>
    public void Flip(int h)
    {
        int twin = h ^ 1, next = Next(h), previous = Next(next), twinNext = Next(twin), twinPrevious = Next(twinNext);
        outgoing[edges[h].Origin] = twinNext;
        outgoing[edges[twin].Origin] = next;
        edges[h].Origin = edges[twinPrevious].Origin;
        edges[twin].Origin = edges[previous].Origin;
        edges[h].Vector = edges[twinPrevious].Vector + edges[next].Vector;
        edges[twin].Vector = -edges[h].Vector;
        Link(h, previous, twinNext);
        Link(twin, twinPrevious, next);
        suspects.Push(next);
        suspects.Push(previous);
        suspects.Push(twinNext);
        suspects.Push(twinPrevious);
    }

    private int AddEdge(int from, int to, LatticeVector vector)
    {
        if (HalfEdgeCount == edges.Length)
            Array.Resize(ref edges, 2 * HalfEdgeCount);

        edges[HalfEdgeCount++] = new() { Origin = from, Vector = vector };
        edges[HalfEdgeCount++] = new() { Origin = to, Vector = -vector };
        return HalfEdgeCount - 2;
    }

    private void Link(int a, int b, int c)
    {
        (edges[a].Next, edges[a].IsMarked) = (b, false);
        (edges[b].Next, edges[b].IsMarked) = (c, false);
        (edges[c].Next, edges[c].IsMarked) = (a, false);
    }
}
