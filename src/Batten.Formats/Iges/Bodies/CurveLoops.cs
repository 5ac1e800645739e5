namespace Batten.Formats;

/// <summary>Makes closed loops of the curves that a file lists for a boundary.</summary>
internal static class CurveLoops
{
    // Turning a curve must close its gaps by more than this share of the boundary's size.
    private const double TurningCost = 1e-7;

    public static NurbsCurve[] Reverse(NurbsCurve[] loop) => [.. Enumerable.Reverse(loop).Select(curve => curve.Reverse())];

    /// <summary>The loops, or null if a gap is wider than allowed. There are several where a seam has been left out.</summary>
    public static NurbsCurve[][]? Close(IReadOnlyList<NurbsCurve> curves, double gap)
    {
        var inOrder = Orient(curves);
        if (Enumerable.Range(0, inOrder.Length).All(i => GapAfter(inOrder, i) <= gap))
            return [inOrder];

        // The narrowest tolerance that serves is least likely to take a short curve for a gap.
        var hull = ControlPointBounds.Of(curves);
        double finest = 1e-13 * (hull.Center.DistanceTo(Point3.Origin) + hull.Size.Length);
        foreach (double tolerance in new[] { gap / 1000, gap / 30, gap }.Where(tolerance => tolerance > finest))
        {
            var found = curves.Chain(tolerance);
            if (found.Contours.All(contour => contour.IsClosed) && found.Duplicates.Count == 0)
                return [.. found.Contours.Select(contour => contour.Pieces.Select(CurveOf).ToArray())];
        }

        return null;

        NurbsCurve CurveOf(ContourPiece piece) => piece.IsReversed ? curves[piece.Index].Reverse() : curves[piece.Index];
    }

    /// <summary>The distance from the end of a loop's curve to the start of the next.</summary>
    public static double GapAfter(NurbsCurve[] loop, int index) =>
        loop[index].EndPoint.DistanceTo(loop[(index + 1) % loop.Length].StartPoint);

    /// <summary>The curves in their order, each turned as makes the sum of the gaps least (Viterbi's algorithm).</summary>
    public static NurbsCurve[] Orient(IReadOnlyList<NurbsCurve> curves)
    {
        double turning = TurningCost * ControlPointBounds.Of(curves).Size.Length;
        NurbsCurve[] given = [.. curves];
        if (Enumerable.Range(0, given.Length).All(i => GapAfter(given, i) <= turning))
            return given;

        var (forward, backward) = (Cheapest(firstTurn: 0), Cheapest(firstTurn: 1));
        int[] turns = forward.Cost <= backward.Cost + turning ? forward.Turns : backward.Turns;
        return [.. given.Select((curve, i) => turns[i] == 1 ? curve.Reverse() : curve)];

        (double Cost, int[] Turns) Cheapest(int firstTurn)
        {
            int count = given.Length;
            var before = new int[count + 1, 2];
            double[] costs = [double.PositiveInfinity, double.PositiveInfinity];
            costs[firstTurn] = 0;
            for (int i = 1; i <= count; i++)
            {
                var next = new double[2];
                for (int turn = 0; turn < 2; turn++)
                {
                    var start = turn == 0 ? given[i % count].StartPoint : given[i % count].EndPoint;
                    double straight = costs[0] + given[i - 1].EndPoint.DistanceTo(start);
                    double turned = costs[1] + given[i - 1].StartPoint.DistanceTo(start) + turning;
                    before[i, turn] = turned < straight ? 1 : 0;
                    next[turn] = Math.Min(straight, turned);
                }

                costs = next;
            }

            var chosen = new int[count + 1];
            chosen[count] = firstTurn;
            for (int i = count; i > 0; i--)
                chosen[i - 1] = before[i, chosen[i]];
            return (costs[firstTurn], chosen);
        }
    }
}
