namespace Batten;

/// <summary>A face's boundary as closed polygons in its grid, through the vertices that its edges have so far.</summary>
internal sealed class FaceOutline
{
    // In steps: a corner this near to a crease is on it.
    private const double CreaseSnap = 1e-3;

    private readonly FaceGrid grid;
    private readonly List<Point3> points;

    /// <param name="grid">The face.</param>
    /// <param name="polylines">The cuts of each edge.</param>
    /// <param name="points">The mesh's vertices.</param>
    public FaceOutline(FaceGrid grid, Dictionary<BodyEdge, EdgePolyline> polylines, List<Point3> points)
    {
        (this.grid, this.points) = (grid, points);
        foreach (var loop in grid.Domain.Loops)
            AddLoop(loop, polylines);
    }

    /// <summary>The sides, loop by loop. Each starts where the one before it in its loop ends, modulo the periods.</summary>
    public List<OutlineSide> Sides { get; } = [];

    private void AddLoop(TrimLoop loop, Dictionary<BodyEdge, EdgePolyline> polylines)
    {
        List<Corner> corners = [];
        for (int use = 0, arc = 0; use < loop.Loop.Uses.Length; use++)
        {
            var (edge, isReversed) = loop.Loop.Uses[use];
            var cuts = polylines[edge].Cuts;
            while (arc < loop.Arcs.Length - 1 && loop.Arcs[arc].Use < use)
                arc++;

            for (int k = 0; k < cuts.Count - 1; k++)
            {
                var (from, to) = isReversed ? (cuts[^(k + 1)], cuts[^(k + 2)]) : (cuts[k], cuts[k + 1]);
                while (arc < loop.Arcs.Length - 1 && loop.Arcs[arc + 1].Use == use
                    && loop.Arcs[arc].Range.FractionOf(from.Parameter) > 1)
                    arc++;
                corners.Add(CornerAt(loop.Arcs[arc], use, from) with { Edge = edge, Range = new(from.Parameter, to.Parameter) });
            }
        }

        int first = Sides.Count;
        for (int i = 0; i < corners.Count; i++)
        {
            var (from, to) = (corners[i], corners[(i + 1) % corners.Count]);
            var end = i + 1 < corners.Count ? to.At : to.At + loop.Closing;

            // A side leaves a pole and reaches it along a line of constant u, and a link along the pole joins it to the next.
            var start = from.Pole != Pole.None && to.Pole == Pole.None ? from.At with { X = end.X } : from.At;
            var stop = to.Pole != Pole.None && from.Pole == Pole.None ? end with { X = start.X } : end;
            if (start != from.At)
                Sides.Add(new(from.Vertex, from.At, Snapped(from.At), from.Pole, null, default));
            Sides.Add(new(from.Vertex, start, Snapped(start), from.Pole, from.Edge, from.Range));
            if (stop != end)
                Sides.Add(new(to.Vertex, stop, Snapped(stop), to.Pole, null, default));
        }

        for (int i = first; i < Sides.Count; i++)
            Sides[i] = Sides[i] with { Next = i + 1 };
        Sides[^1] = Sides[^1] with { Next = first, Closing = loop.Closing };
    }

    private Corner CornerAt(in TrimArc arc, int use, EdgePolyline.Cut cut)
    {
        // An edge has no arcs where it stays at a pole.
        double share = arc.Use == use ? Math.Clamp(arc.Range.FractionOf(cut.Parameter), 0, 1) : arc.Use < use ? 1 : 0;
        if (share == 0)
            return new(cut.Vertex, arc.Start, arc.StartPole);
        if (share == 1)
            return new(cut.Vertex, arc.End, arc.EndPole);

        var guess = arc.GuessAt(share);
        var pole = grid.Chart.PoleAt(points[cut.Vertex], grid.Domain.PoleRadius, guess.Y);
        return new(cut.Vertex, pole == Pole.None
            ? grid.Chart.Project(points[cut.Vertex], guess) : guess with { Y = grid.Chart.VOf(pole) }, pole);
    }

    private Vec2 Snapped(Vec2 at)
    {
        var steps = grid.StepsAt(at);
        return new(Snap(steps.X, grid.U), Snap(steps.Y, grid.V));

        static double Snap(double step, GridAxis axis) =>
            Math.Abs(step - Math.Round(step)) < CreaseSnap && axis.IsCrease(Math.Round(step)) ? Math.Round(step) : step;
    }

    /// <summary>A vertex of a loop, with the stretch of an edge that follows it.</summary>
    private readonly record struct Corner(int Vertex, Vec2 At, Pole Pole, BodyEdge? Edge = null, Interval Range = default);
}
