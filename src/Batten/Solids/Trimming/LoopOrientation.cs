namespace Batten;

/// <summary>Finds the loops that do not have their face on the left, wherever the surface leaves no choice of side.</summary>
internal static class LoopOrientation
{
    /// <summary>For each loop, whether it must be reversed.</summary>
    /// <exception cref="ArgumentException">No finite region has these loops as its boundary.</exception>
    public static bool[] FindBackward(Chart chart, TrimLoop[] loops)
    {
        if (loops.Length == 0)
            return chart.IsClosed ? [] : throw Unbounded();

        var isBackward = new bool[loops.Length];
        int outer = -1;
        if (Array.Exists(loops, loop => loop.IsRing))
        {
            OrientRings(chart, loops, isBackward);
        }
        else if (!chart.IsClosed || Array.Exists(loops, loop => loop.Area > 0))
        {
            outer = Enumerable.Range(0, loops.Length).MaxBy(i => Math.Abs(loops[i].Area));
            isBackward[outer] = loops[outer].Area < -loops[outer].AreaError;
        }

        for (int i = 0; i < loops.Length; i++)
        {
            if (i == outer || loops[i].IsRing)
                continue;

            // Some exporters put several regions in one face. A loop too thin to show its direction goes with the outer one.
            bool isHole = outer < 0 || LiesWithin(loops[i], loops[outer]);
            bool isClear = Math.Abs(loops[i].Area) > loops[i].AreaError;
            isBackward[i] = isClear ? loops[i].Area > 0 == isHole : outer >= 0 && isBackward[outer];
        }

        return isBackward;
    }

    // From the bottom up, rings enter and leave the face by turns. An odd one out needs a pole to end the face.
    private static void OrientRings(Chart chart, TrimLoop[] loops, bool[] isBackward)
    {
        int[] rings = [.. Enumerable.Range(0, loops.Length).Where(i => loops[i].IsRing)];
        if (chart.Period.Y > 0)
        {
            var net = rings.Aggregate(Vec2.Zero, (sum, i) => sum + loops[i].Closing);
            if (Math.Abs(net.X) > chart.Period.X / 2 || Math.Abs(net.Y) > chart.Period.Y / 2)
                throw new ArgumentException("The loops go round the surface more often one way than the other.", nameof(loops));
            return;
        }

        bool isOdd = rings.Length % 2 == 1;
        if (isOdd && chart.IsClosed)
            return;
        if (isOdd && (chart.LowerPole ?? chart.UpperPole) is null)
            throw Unbounded();

        bool enters = !(isOdd && chart.LowerPole is not null);
        foreach (int i in rings.OrderBy(i => loops[i].MeanV))
        {
            isBackward[i] = loops[i].Closing.X > 0 != enters;
            enters = !enters;
        }
    }

    private static bool LiesWithin(TrimLoop loop, TrimLoop outer)
    {
        var middle = loop.Chart.Unwrap(0.5 * (loop.Min + loop.Max), 0.5 * (outer.Min + outer.Max));
        return middle.X >= outer.Min.X && middle.X <= outer.Max.X && middle.Y >= outer.Min.Y && middle.Y <= outer.Max.Y;
    }

    private static ArgumentException Unbounded() => new("The loops leave the face without a boundary on one side.");
}
