namespace Batten;

/// <summary>A vertex of a polygon in z = 0, with the parameter that it stands for.</summary>
internal readonly record struct ChainVertex(Point3 Point, double Parameter);

/// <summary>What <see cref="ConvexChain"/> found, with the corner at fault and its two edges, except for winding.</summary>
internal readonly record struct ChainFault(
    ConvexityFault Kind, double Parameter = 0, Vec3 Incoming = default, Vec3 Outgoing = default);

/// <summary>Decides whether a polygon in z = 0 is convex, ignoring corners within a tolerance. Exact if that is 0.</summary>
/// <remarks>
/// An open polygon is convex if it is so when closed by its chord. A closed one is convex if all its corners turn the same way
/// and it goes round once.
/// </remarks>
internal static class ConvexChain
{
    public static bool IsConvex(List<ChainVertex> vertices, double tolerance) =>
        Check(vertices, closed: false, tolerance).Kind == ConvexityFault.None;

    /// <param name="vertices">The polygon. A closed one does not repeat its first vertex.</param>
    /// <param name="closed">Whether an edge leads from the last vertex to the first.</param>
    /// <param name="tolerance">How far a vertex may be from the edge between its neighbours and still be no corner.</param>
    /// <param name="sense">The turn that is not reflex, or 0 to take it from the area.</param>
    public static ChainFault Check(List<ChainVertex> vertices, bool closed, double tolerance, int sense = 0)
    {
        var corners = Corners(vertices, closed, tolerance);
        if (corners.Count <= (closed ? 1 : 2))
            return default;

        int[] turns = Turns(corners, closed, tolerance);
        int blamed = Array.IndexOf(turns, 0);
        if (blamed < 0 && turns.AsSpan().ContainsAnyExcept(turns[0]))
            blamed = Array.IndexOf(turns, sense != 0 ? -sense : Area(corners) < 0 ? 1 : -1);
        if (blamed >= 0)
        {
            var kind = turns[blamed] == 0 ? ConvexityFault.DoublingBack : ConvexityFault.ReflexCorner;
            int index = closed ? blamed : blamed + 1;
            var (before, at, after) = Around(corners, index);
            return new ChainFault(kind, corners[index].Parameter, at - before, after - at);
        }

        var ring = closed ? corners : Corners(corners, closed: true, tolerance);
        bool convex = (closed || !Turns(ring, closed: true, 0).AsSpan().ContainsAnyExcept(turns[0])) && Reversals(ring) == 2;
        return new ChainFault(convex ? ConvexityFault.None : ConvexityFault.Winding);
    }

    /// <summary>Whether <paramref name="at"/> lies on the segment between two other points.</summary>
    public static bool IsBetween(Point3 before, Point3 at, Point3 after, double tolerance) => tolerance > 0
        ? Segments.Distance(at - before, after - before) <= tolerance
        : at == before || at == after || (Box3.Around(before, after).Contains(at) && Predicates.Turn(before, at, after) == 0);

    /// <summary>Drops the vertices that are no corners.</summary>
    /// <remarks>A pass never drops two neighbours, so the errors of a long, gentle bend cannot add up unnoticed.</remarks>
    public static List<ChainVertex> Corners(List<ChainVertex> vertices, bool closed, double tolerance)
    {
        while (vertices.Count > 1)
        {
            var kept = new List<ChainVertex>(vertices.Count);
            bool droppedFirst = false, dropped = false;
            for (int i = 0; i < vertices.Count; i++)
            {
                bool pinned = dropped || (i == 0 && !closed) || (i == vertices.Count - 1 && (!closed || droppedFirst));
                var (before, at, after) = Around(vertices, i);
                dropped = !pinned && IsBetween(before, at, after, tolerance);
                droppedFirst |= dropped && i == 0;
                if (!dropped)
                    kept.Add(vertices[i]);
            }

            if (kept.Count == vertices.Count)
                break;
            vertices = kept;
        }

        return vertices;
    }

    /// <summary>The turn at each inner corner. 0 means a reversal, since a vertex passed straight through is no corner.</summary>
    private static int[] Turns(List<ChainVertex> corners, bool closed, double tolerance)
    {
        int[] turns = new int[closed ? corners.Count : corners.Count - 2];
        for (int i = 0; i < turns.Length; i++)
        {
            var (before, at, after) = Around(corners, closed ? i : i + 1);
            bool back = IsBetween(at, before, after, tolerance) || IsBetween(before, after, at, tolerance);
            turns[i] = back ? 0 : Predicates.Turn(before, at, after);
        }

        return turns;
    }

    /// <summary>How often a closed polygon switches between going right and going left: twice for each time round.</summary>
    private static int Reversals(List<ChainVertex> ring)
    {
        int count = 0;
        for (int i = 0; i < ring.Count; i++)
        {
            var (before, at, after) = Around(ring, i);
            count += GoesRight(before, at) != GoesRight(at, after) ? 1 : 0;
        }

        return count;

        static bool GoesRight(Point3 from, Point3 to) => from.X < to.X || (from.X == to.X && from.Y < to.Y);
    }

    private static double Area(List<ChainVertex> ring) =>
        ring.Zip(ring.Skip(1), (from, to) => (from.Point - ring[0].Point).Cross(to.Point - ring[0].Point).Z).Sum() / 2;

    private static (Point3 Before, Point3 At, Point3 After) Around(List<ChainVertex> ring, int index) =>
        (ring[index == 0 ? ^1 : index - 1].Point, ring[index].Point, ring[index + 1 == ring.Count ? 0 : index + 1].Point);
}
