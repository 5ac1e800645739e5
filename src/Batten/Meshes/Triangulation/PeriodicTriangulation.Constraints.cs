namespace Batten;

internal sealed partial class PeriodicTriangulation
{
    private readonly List<int> crossed = [];

    /// <summary>Makes a constraint of the segment from a vertex to another at an offset, by Sloan's flips.</summary>
    /// <param name="from">The vertex that it starts at.</param>
    /// <param name="offset">From there to the vertex that it ends at.</param>
    /// <param name="multiplicity">How often the boundary runs along it. This adds to what the edge has.</param>
    /// <param name="obstacle">What is in the way, if it cannot be done. Nothing has changed then.</param>
    public bool TryConstrain(int from, LatticeVector offset, int multiplicity, out Obstacle obstacle)
    {
        for (int pass = 0; ; pass++)
        {
            int along = Trace(from, offset, out obstacle);
            if (obstacle.HalfEdge >= 0)
                return false;

            if (along >= 0)
            {
                SetConstraint(along, isFixed: true, edges[along].Multiplicity + multiplicity);
                RestoreDelaunay();
                return true;
            }

            foreach (int h in crossed)
            {
                // Some flip always leads on, but a fixed order can undo it for ever. So a few are left out, in time.
                random = 1664525 * random + 1013904223;
                if (CanFlip(h) && (pass < 8 || random >> 29 != 0))
                {
                    Flip(h);
                    suspects.Push(h);
                }
            }
        }
    }

    /// <summary>Makes a constraint an ordinary edge again.</summary>
    public void Release(int h)
    {
        SetConstraint(h, isFixed: false, 0);
        suspects.Push(h);
        RestoreDelaunay();
    }

    /// <summary>Gives every triangle its winding number, from that of one. The constraints must bound a region.</summary>
    public void Wind(int seed, int winding)
    {
        var isReached = new bool[HalfEdgeCount];
        Reach(seed, winding);
        while (suspects.TryPop(out int h))
        {
            if (!isReached[h ^ 1])
                Reach(h ^ 1, edges[h].Winding - edges[h].Multiplicity);
        }

        void Reach(int h, int value)
        {
            for (int k = 0; k < 3; k++, h = Next(h))
            {
                (isReached[h], edges[h].Winding) = (true, value);
                suspects.Push(h);
            }
        }
    }

    /// <summary>Lists the edges that a segment crosses. Returns the half-edge that is the segment, or else -1.</summary>
    private int Trace(int from, LatticeVector offset, out Obstacle obstacle)
    {
        crossed.Clear();
        obstacle = new(-1, default, IsVertex: false);
        int h = outgoing[from];
        while (edges[h].Vector.Cross(offset) < 0 || edges[Rotate(h)].Vector.Cross(offset) >= 0)
            h = Rotate(h);
        if (edges[h].Vector == offset)
            return h;

        // The half-edge ahead runs from the right of the segment to its left.
        var right = edges[h].Vector;
        int ahead = Next(h);
        bool isOnSegment = offset.Cross(right) == 0;
        while (!isOnSegment && !edges[ahead].IsFixed)
        {
            crossed.Add(ahead);
            ahead = Next(ahead ^ 1);
            var apex = right + edges[ahead].Vector;
            if (apex == offset)
                return -1;

            long side = offset.Cross(apex);
            if (side <= 0)
                (ahead, right) = (Next(ahead), apex);
            isOnSegment = side == 0;
        }

        obstacle = new(ahead, right, isOnSegment);
        return -1;
    }

    private void SetConstraint(int h, bool isFixed, int multiplicity)
    {
        (edges[h].IsFixed, edges[h].Multiplicity) = (isFixed, multiplicity);
        (edges[h ^ 1].IsFixed, edges[h ^ 1].Multiplicity) = (isFixed, -multiplicity);
    }
}
