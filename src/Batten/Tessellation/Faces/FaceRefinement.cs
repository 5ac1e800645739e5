using Fault = Batten.TriangleQuality.Fault;

namespace Batten;

/// <summary>
/// Delaunay refinement of a curved face: the largest faulty triangle gets a vertex near the middle of its longest side.
/// </summary>
/// <remarks>
/// The vertex is a point of the grid if one is free there, so the mesh is regular where it is dense. The boundary is shared with
/// other faces and is never split here; a triangle that cannot do without that asks for it, for the next round.
/// </remarks>
internal sealed class FaceRefinement(FaceTriangulation face, OutlineFaults outline, MeshGoal goal)
{
    // In steps. The grid already meets the angle, so what fails it at a smaller size is a fold or a cusp of the surface.
    private const double ShortestForAngle = 0.6, ShortestForDistance = 1.0 / 256;

    // In steps: how far a point of the grid must be from the vertices and the boundary that are there.
    private const double Clearance = 0.3;

    // A side that is shorter than this share of a side on the boundary is not split in its place.
    private const double LeastShare = 0.6;

    private readonly PeriodicTriangulation triangles = face.Triangles;
    private readonly TriangleQuality quality = new(face, goal);
    private readonly LargestFirstQueue queue = new();
    private readonly IndexStack tilted = new();
    private readonly double step = face.Lattice.Step;

    public void Run()
    {
        for (int h = 0; h < triangles.HalfEdgeCount; h++)
        {
            if (triangles.IsFirst(h))
                Enqueue(h);
        }

        while (queue.TryDequeue(out int h, out long lengthSquared))
        {
            if (triangles[h].IsMarked || Longest(h) != h || triangles[h].Vector.LengthSquared != lengthSquared)
                continue;

            var fault = quality.Of(h);
            if (fault > Fault.Leaning && TryMend(h, fault))
            {
                Enqueue(h);
                continue;
            }

            triangles[h].IsMarked = fault != Fault.Leaning;
            if (fault is Fault.Tilt or Fault.SliverTilt)
                tilted.Push(h);
        }

        FlipTilted();
    }

    // Each flip lessens the greater tilt of two triangles, so this ends. It comes last, since it gives up Delaunay's rule.
    private void FlipTilted()
    {
        while (tilted.TryPop(out int h))
        {
            for (int k = 0; k < 3; k++, h = triangles.Next(h))
            {
                if (triangles[h].IsFixed || !triangles.CanFlip(h) || !quality.GainsByFlip(h))
                    continue;

                triangles.Flip(h);
                tilted.Push(h);
                tilted.Push(h ^ 1);
                break;
            }
        }
    }

    private void Enqueue(int h)
    {
        h = Longest(h);
        if (triangles[h].Winding != 0 && !triangles[h].IsMarked)
            queue.Enqueue(h, triangles[h].Vector.LengthSquared);
    }

    private int Longest(int h) => Longer(Longer(h, triangles.Next(h)), triangles.Previous(h));

    private int Longer(int a, int b)
    {
        long difference = triangles[a].Vector.LengthSquared - triangles[b].Vector.LengthSquared;
        return difference > 0 || (difference == 0 && a < b) ? a : b;
    }

    private double LengthOf(int h) => Math.Sqrt(triangles[h].Vector.LengthSquared);

    private bool TryMend(int longest, Fault fault)
    {
        int h = longest;
        if (triangles[h].Multiplicity != 0)
        {
            int next = triangles.Next(h), previous = triangles.Next(next);
            h = Longer(next, previous);
            h = triangles[h].Multiplicity == 0 ? h : next + previous - h;
            if (triangles[h].Multiplicity != 0 || LengthOf(h) < LeastShare * LengthOf(longest))
                return AskForSplit(longest, fault);
        }

        if (LengthOf(h) < Math.Max(16, (fault == Fault.Distance ? ShortestForDistance : ShortestForAngle) * step))
            return false;

        // Among slivers, a vertex off the grid tilts more triangles than it mends.
        return TryGridPoint(h) || ((fault != Fault.SliverTilt || LengthOf(h) > 2 * step) && TryMiddle(h, fault));
    }

    private bool AskForSplit(int boundary, Fault fault)
    {
        if (fault == Fault.Distance)
            outline.HalveBoundary(boundary);
        return false;
    }

    /// <summary>
    /// Tries the points of the grid round the middle of a side that are inside the circle on it, the nearest first.
    /// </summary>
    private bool TryGridPoint(int h)
    {
        var (start, vector) = (face[triangles[h].Origin].Position, triangles[h].Vector);
        var middle = start + new LatticeVector(vector.X / 2, vector.Y / 2);
        var (nearX, farX) = LinesAround(middle.X, face.Grid.U);
        var (nearY, farY) = LinesAround(middle.Y, face.Grid.V);
        foreach (var point in (ReadOnlySpan<LatticeVector>)[new(nearX, nearY), new(farX, nearY), new(nearX, farY),
            new(farX, farY)])
        {
            var (at, offset) = (h, point - start);
            bool suits = offset.Dot(offset - vector) < 0 && (!triangles[h].IsFixed || vector.Cross(offset) == 0);
            if (suits && triangles.Walk(ref at, ref offset, stopsAtConstraints: true) && IsClear(at, offset))
            {
                Insert(at, offset, point);
                return true;
            }
        }

        return false;
    }

    private (int Near, int Far) LinesAround(int coordinate, GridAxis axis)
    {
        if (!axis.HasLines)
            return (coordinate, coordinate);

        int near = (int)Math.Round(coordinate / step) * face.Lattice.Step;
        return (near, near + Math.Sign(coordinate - near) * face.Lattice.Step);
    }

    /// <summary>Whether a point of a triangle is clear of its corners and of the boundary in it and its neighbors.</summary>
    private bool IsClear(int h, LatticeVector offset)
    {
        for (int k = 0; k < 3; k++, offset -= triangles[h].Vector, h = triangles.Next(h))
        {
            if (offset.LengthSquared < Clearance * Clearance * step * step || IsNearBoundary(h, offset))
                return false;

            int beyond = triangles.Next(h ^ 1);
            if (!triangles[h].IsFixed
                && (IsNearBoundary(beyond, offset) || IsNearBoundary(triangles.Next(beyond), offset - triangles[beyond].Vector)))
                return false;
        }

        return true;

        bool IsNearBoundary(int side, LatticeVector from) =>
            triangles[side].Multiplicity != 0
            && Segments.Distance((Vec2)from, (Vec2)triangles[side].Vector) < Clearance * step;
    }

    private bool TryMiddle(int h, Fault fault)
    {
        var (start, vector) = (face[triangles[h].Origin].Position, triangles[h].Vector);
        var half = new LatticeVector(vector.X / 2, vector.Y / 2);
        if (Encroached(h, half) is >= 0 and var boundary)
            return AskForSplit(boundary, fault);

        var (at, offset) = (h, half);
        return triangles.Walk(ref at, ref offset, stopsAtConstraints: true) && Insert(at, offset, start + half);
    }

    /// <summary>
    /// A side of the boundary beside an edge that a point would make a flat triangle with (Ruppert's test), or -1.
    /// </summary>
    private int Encroached(int h, LatticeVector offset)
    {
        foreach (var (first, from) in (ReadOnlySpan<(int, LatticeVector)>)[(h, offset), (h ^ 1, offset - triangles[h].Vector)])
        {
            var toPoint = from - triangles[first].Vector;
            for (int side = triangles.Next(first); side != first; toPoint -= triangles[side].Vector, side = triangles.Next(side))
            {
                var vector = triangles[side].Vector;
                bool isAbreast = toPoint.Dot(toPoint - vector) < 0;
                if (triangles[side].Multiplicity != 0 && isAbreast && vector.Cross(toPoint) < vector.LengthSquared / 16
                    && face[triangles[side].Origin].Pole == Pole.None)
                    return side;
            }
        }

        return -1;
    }

    private bool Insert(int h, LatticeVector offset, LatticeVector position)
    {
        int vertex = triangles.InsertInTriangle(h, offset);
        if (vertex < face.VertexCount)
            return false;

        face.Register(position);
        goal.CheckSize(2.0 * vertex);
        int first = triangles.Outgoing(vertex), spoke = first;
        do
        {
            Enqueue(spoke);
            if (!triangles[triangles.Next(spoke)].IsFixed)
                Enqueue(triangles.Next(spoke) ^ 1);
            spoke = triangles.Rotate(spoke);
        }
        while (spoke != first);
        return true;
    }
}
