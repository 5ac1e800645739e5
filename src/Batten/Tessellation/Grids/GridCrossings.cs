namespace Batten;

/// <summary>Finds where a face would have its edges cut: at its poles and creases, and on the lines of its grid.</summary>
internal static class GridCrossings
{
    // In steps. A line this near to a vertex, or to where an edge is cut already, adds nothing.
    private const double Clearance = 0.25, CreaseClearance = 1e-4;

    public static List<WantedCut> Of(FaceGrid grid)
    {
        List<WantedCut> cuts = [];
        if (grid.IsFlat)
            return cuts;

        foreach (var loop in grid.Domain.Loops)
        {
            foreach (var arc in loop.Arcs)
            {
                var edge = loop.Loop.Uses[arc.Use].Edge;
                if (arc.EndPole != Pole.None)
                    cuts.Add(new(edge, arc.Range.End, 0));
                if (!grid.IsDoublyCurved)
                    continue;

                // An edge is cut by the lines that it runs across, and not by those that it runs along.
                Vec2 start = grid.StepsAt(arc.Start), end = grid.StepsAt(arc.End);
                bool runsAlongU = Math.Abs(end.X - start.X) >= Math.Abs(end.Y - start.Y);
                Add(grid.U, new(start.X, end.X), runsAlongU, share => loop.At(arc, share).X);
                Add(grid.V, new(start.Y, end.Y), !runsAlongU, share => loop.At(arc, share).Y);

                void Add(GridAxis axis, Interval steps, bool takesAll, Func<double, double> parameterAt)
                {
                    if (Math.Abs(steps.Length) < CreaseClearance || !(takesAll ? axis.HasLines : axis.Creases.Length > 0))
                        return;

                    double last = Math.Max(steps.Start, steps.End) + CreaseClearance;
                    for (double line = Math.Ceiling(Math.Min(steps.Start, steps.End) - CreaseClearance); line <= last; line++)
                    {
                        bool isCrease = axis.IsCrease(line);
                        if (!takesAll && !isCrease)
                            continue;

                        double accuracy = isCrease ? CreaseClearance / 10 : 1e-4;
                        double share = Solve(steps, line, accuracy, at => axis.StepAt(parameterAt(at)));
                        double slack = (isCrease ? CreaseClearance : Clearance) * Math.Abs(arc.Range.Length / steps.Length);
                        cuts.Add(new(edge, arc.Range.At(share), slack));
                    }
                }
            }
        }

        return cuts;
    }

    private static double Solve(Interval steps, double line, double accuracy, Func<double, double> stepAt)
    {
        if (Math.Abs(steps.Start - line) <= CreaseClearance || Math.Abs(steps.End - line) <= CreaseClearance)
            return Math.Round(steps.FractionOf(line)) > 0 ? 1 : 0;

        var search = RootSearch.Between(new(0, 1), steps.Start - line, steps.End - line, 1e-9);
        while (stepAt(search.X) - line is var miss && Math.Abs(miss) > accuracy && search.Secant(miss))
            continue;
        return search.X;
    }
}
