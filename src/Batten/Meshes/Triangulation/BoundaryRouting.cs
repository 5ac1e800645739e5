namespace Batten;

/// <summary>
/// Puts a boundary into a triangulation even where it crosses itself, by routing segments through vertices nearby.
/// </summary>
/// <remarks>
/// This is a kind of snap rounding. Of two segments that cross, one has an end inside the circle on the other as a diameter,
/// since
/// the four ends have an angle that is not acute. Routing through such an end lessens the sum of squared lengths, so it ends.
/// Each detour is recorded as a triangle, and those triangles and the routed boundary together have just the given boundary.
/// </remarks>
/// <param name="triangulation">Holds all the boundary's vertices.</param>
/// <param name="cost">How much a detour from one vertex to another by way of a third would spoil the result.</param>
internal sealed class BoundaryRouting(PeriodicTriangulation triangulation, Func<int, int, int, double> cost)
{
    private readonly Stack<Segment> pending = new();

    /// <summary>The triangles between segments and their detours, counterclockwise by the boundary's direction.</summary>
    public List<Detour> Detours { get; } = [];

    /// <summary>Adds the segment from one vertex to another, which lies at an offset from it.</summary>
    public void Add(int from, int to, LatticeVector offset)
    {
        pending.Push(new(from, to, offset, 1));
        while (pending.TryPop(out var segment))
        {
            if (segment.Offset == default
                || triangulation.TryConstrain(segment.From, segment.Offset, segment.Count, out var obstacle))
                continue;

            if (obstacle.IsVertex)
                Route(segment, triangulation[obstacle.HalfEdge].Origin, obstacle.Offset);
            else
                Uncross(segment, obstacle);
        }
    }

    private void Uncross(Segment segment, Obstacle obstacle)
    {
        var (h, start, _) = obstacle;
        var other =
            new Segment(triangulation[h].Origin, triangulation.Target(h), triangulation[h].Vector, triangulation[h].Multiplicity);
        (Segment Routed, int Via, LatticeVector Offset)[] ways =
        [
            (segment, other.From, start), (segment, other.To, start + other.Offset),
            (other, segment.From, -start), (other, segment.To, segment.Offset - start),
        ];

        // Only the diagonals of a rectangle have no end strictly inside, and their detours are its sides, which do not cross.
        var (routed, via, offset) = ways
            .OrderBy(way => Math.Sign(way.Offset.Dot(way.Offset - way.Routed.Offset)))
            .ThenBy(way => cost(way.Routed.From, way.Routed.To, way.Via))
            .First();
        if (routed == other)
        {
            triangulation.Release(h);
            pending.Push(segment);
        }

        if (routed.Count != 0)
            Route(routed, via, offset);
    }

    private void Route(Segment segment, int via, LatticeVector offset)
    {
        for (int k = 0; k < Math.Abs(segment.Count); k++)
            Detours.Add(segment.Count > 0 ? new(segment.From, segment.To, via) : new(segment.To, segment.From, via));
        pending.Push(segment with { From = via, Offset = segment.Offset - offset });
        pending.Push(segment with { To = via, Offset = offset });
    }

    /// <summary>The boundary from one vertex to another goes by way of a third.</summary>
    public readonly record struct Detour(int From, int To, int Via);

    private readonly record struct Segment(int From, int To, LatticeVector Offset, int Count);
}
