namespace Batten;

/// <summary>Triangulates a cell through all the vertices on its border, by clipping the ear with the shortest diagonal.</summary>
internal sealed class CellTriangulator(CellGraph graph, MeshTolerances tolerances) : IDisposable
{
    // A longer border makes fans of slivers, and clipping takes quadratic time.
    private const int LongestBorder = 64;

    private readonly double tiltCosine = Math.Cos(tolerances.Angle / 2) - 1e-14;
    private readonly List<BorderVertex> border = [];

    /// <summary>How a cell's triangles came out, from best to worst.</summary>
    public enum Quality
    {
        Good,

        /// <summary>Only slivers tilt too far or have no area.</summary>
        PoorSlivers,

        /// <summary>A triangle tilts too far from the surface's normals, or the triangles are incomplete.</summary>
        Poor,
    }

    /// <summary>Three samples for each triangle, including those that their cells have since replaced.</summary>
    public PooledList<int> Indices { get; } = new();

    /// <summary>The edges whose two ends were taken as one vertex, including those that have since been halved.</summary>
    public List<int> Collapsed { get; } = [];

    public Quality Triangulate(int cell)
    {
        var (bottom, right, top, left) = graph.Cells[cell];
        border.Clear();
        AddSide(cell, bottom, side: 0);
        AddSide(cell, right, side: 1);
        AddSide(cell, top, side: 2);
        AddSide(cell, left, side: 3);

        // The walk has come back to the first vertex.
        border[0] = border[0] with { Sides = border[0].Sides | border[^1].Sides };
        border.RemoveAt(border.Count - 1);

        int start = Indices.Count;
        var quality = border.Count > LongestBorder ? Quality.Poor : ClipEars();
        graph.Cells[cell].Indices = (start, Indices.Count - start);
        return quality;
    }

    public void Dispose() => Indices.Dispose();

    // The walk is counterclockwise, so it runs against the top and the left.
    private void AddSide(int cell, int index, int side)
    {
        ref var edge = ref graph.Edges[index];
        bool isForward = side < 2;
        if (edge.IsHalved)
        {
            AddSide(cell, isForward ? edge.Low : edge.Low + 1, side);
            AddSide(cell, isForward ? edge.Low + 1 : edge.Low, side);
            return;
        }

        if (isForward)
            edge.LeftCell = cell;
        else
            edge.RightCell = cell;

        if (border.Count == 0)
            border.Add(new(edge.Start, 0));
        border[^1] = border[^1] with { Sides = border[^1].Sides | 1 << side };
        if (graph.Gap(edge.Start, edge.End) <= tolerances.Weld)
            Collapsed.Add(index);
        else
            border.Add(new(isForward ? edge.End : edge.Start, 1 << side));
    }

    private Quality ClipEars()
    {
        var worst = Quality.Good;
        while (border.Count >= 3)
        {
            int ear = ShortestEar();
            if (ear < 0)
                return Quality.Poor;

            var quality = AddTriangle(Before(ear).Sample, border[ear].Sample, After(ear).Sample);
            worst = quality > worst ? quality : worst;
            border.RemoveAt(ear);
        }

        return worst;
    }

    // A diagonal must cross the cell: one along a side would pass over that side's vertices.
    private int ShortestEar()
    {
        if (border is [var a, var b, var c])
            return (a.Sides & b.Sides & c.Sides) == 0 ? 1 : -1;

        var samples = graph.Samples.Span;
        var (ear, shortest) = (-1, double.PositiveInfinity);
        for (int k = 0; k < border.Count; k++)
        {
            BorderVertex before = Before(k), after = After(k);
            double length = (samples[after.Sample].Point - samples[before.Sample].Point).LengthSquared;

            // The margin keeps rounding from choosing between a rectangle's two diagonals, so that they all lean alike.
            if ((before.Sides & after.Sides) == 0 && length < (1 - 1e-9) * shortest)
                (ear, shortest) = (k, length);
        }

        return ear;
    }

    private BorderVertex Before(int k) => border[k == 0 ? border.Count - 1 : k - 1];

    private BorderVertex After(int k) => border[k + 1 == border.Count ? 0 : k + 1];

    private Quality AddTriangle(int first, int second, int third)
    {
        ref readonly SurfaceSample a = ref graph.Samples[first], b = ref graph.Samples[second], c = ref graph.Samples[third];
        Vec3 ab = b.Point - a.Point, bc = c.Point - b.Point, ca = a.Point - c.Point, normal = ab.Cross(bc);
        double longestSquared = Math.Max(ab.LengthSquared, Math.Max(bc.LengthSquared, ca.LengthSquared));
        double height = Math.Sqrt(normal.LengthSquared / longestSquared);
        bool hasArea = height > tolerances.Weld;
        if (!(hasArea || a.HasNormal || b.HasNormal || c.HasNormal))
            return Quality.Good;

        Indices.Add(first);
        Indices.Add(second);
        Indices.Add(third);
        if (hasArea && Faces(normal, a, b) && Faces(normal, b, c) && Faces(normal, c, a))
            return Quality.Good;
        return height > tolerances.Sliver ? Quality.Poor : Quality.PoorSlivers;
    }

    // Two triangles that are each within half the angle of their edge's mean normal are within the angle of each other.
    private bool Faces(in Vec3 normal, in SurfaceSample from, in SurfaceSample to)
    {
        var mean = from.Normal + to.Normal;
        return normal.Dot(mean) >= tiltCosine * Math.Sqrt(normal.LengthSquared * mean.LengthSquared);
    }

    /// <summary>A sample, with a bit for each side of the cell that it lies on.</summary>
    private readonly record struct BorderVertex(int Sample, int Sides);
}
