namespace Batten.Formats;

/// <summary>Makes a NURBS of each form of B-spline curve and surface, which differ in how they give their knots.</summary>
internal static class StepBSplines
{
    public static NurbsCurve Spline(StepEntity entity)
    {
        var common = entity.As("B_SPLINE_CURVE", 1);
        int degree = Degree(entity, common[0], common[1]);
        var points = StepPlacements.Points(common[1]);
        double[] weights = entity.Is("RATIONAL_B_SPLINE_CURVE") ? entity.As("RATIONAL_B_SPLINE_CURVE", 6)[0].Numbers() : [];
        StepValue? lists = entity.Is("B_SPLINE_CURVE_WITH_KNOTS") ? entity.As("B_SPLINE_CURVE_WITH_KNOTS", 6) : null;
        bool mayWrap = weights.Length == 0 || weights.Length == points.Length;
        double[] knots = lists is { } given
            ? Listed(entity, degree, points.Length, given[0], given[1], mayWrap)
            : Implied(entity, "CURVE", degree, points.Length);
        int count = knots.Length - degree - 1;
        return count == points.Length
            ? new NurbsCurve(degree, knots, points, weights)
            : new NurbsCurve(degree, knots, Repeat(points, count), Repeat(weights, count));
    }

    public static NurbsSurface Surface(StepEntity entity)
    {
        var common = entity.As("B_SPLINE_SURFACE", 1);
        var net = common[2];
        int degreeU = Degree(entity, common[0], net), degreeV = Degree(entity, common[1], net[0]);
        var points = Rows(net, StepPlacements.Points);
        var weights = entity.Is("RATIONAL_B_SPLINE_SURFACE")
            ? Rows(entity.As("RATIONAL_B_SPLINE_SURFACE", 8)[0], row => row.Numbers())
            : [];
        int rows = points.Length, columns = points[0].Length;
        if (Array.Exists(points, row => row.Length != columns) || Array.Exists(weights, row => row.Length != columns)
            || (weights.Length > 0 && weights.Length != rows))
            throw entity.Fault("The control points and the weights do not form one grid");

        StepValue? lists = entity.Is("B_SPLINE_SURFACE_WITH_KNOTS") ? entity.As("B_SPLINE_SURFACE_WITH_KNOTS", 8) : null;
        double[] knotsU = Knots(degreeU, rows, 0), knotsV = Knots(degreeV, columns, 1);
        return new NurbsSurface(degreeU, degreeV, knotsU, knotsV, Flatten(points), Flatten(weights));

        double[] Knots(int degree, int count, int direction) => lists is { } given
            ? Listed(entity, degree, count, given[direction], given[direction + 2], mayWrap: true)
            : Implied(entity, "SURFACE", degree, count);

        T[] Flatten<T>(T[][] grid)
        {
            int countU = grid.Length == 0 ? 0 : knotsU.Length - degreeU - 1, countV = knotsV.Length - degreeV - 1;
            var all = new T[countU * countV];
            for (int i = 0; i < countU; i++)
                Repeat(grid[i % rows], countV).CopyTo(all, i * countV);
            return all;
        }
    }

    private static int Degree(StepEntity entity, StepValue value, StepValue points)
    {
        int degree = value.Integer;
        if (degree > Limits.MaxDegree)
            entity.File.Drawing.CheckDegree(entity, degree, points.Count);
        return degree >= 1 && degree <= Limits.MaxDegree
            ? degree
            : throw entity.Fault(Invariant($"The degree is {degree}; it must be from 1 to the limit of {Limits.MaxDegree}"));
    }

    private static T[][] Rows<T>(StepValue grid, Func<StepValue, T[]> read)
    {
        List<T[]> rows = [];
        foreach (var row in grid)
            rows.Add(read(row));
        return [.. rows];
    }

    /// <summary>The full knot vector. It is for more points than those given, if they are to wrap round.</summary>
    private static double[] Listed(
        StepEntity entity, int degree, int count, StepValue multiplicities, StepValue distinct, bool mayWrap)
    {
        double[] repeats = multiplicities.Numbers(), values = distinct.Numbers();
        if (repeats.Length != values.Length || !Array.TrueForAll(repeats, repeat => repeat >= 1 && double.IsInteger(repeat)))
            throw entity.Fault("Each knot needs a multiplicity that is a whole number from 1");

        double total = repeats.Sum();
        bool wraps = mayWrap && repeats is [var first, .., var last] && first == last && first <= degree && total - last == count;
        if (!wraps && total != count + degree + 1)
            throw entity.Fault(
                Invariant($"There are {total} knots; {count} points of degree {degree} need {count + degree + 1}"));

        var knots = new double[(int)total];
        for (int i = 0, filled = 0; i < values.Length; filled += (int)repeats[i++])
            knots.AsSpan(filled, (int)repeats[i]).Fill(values[i]);
        return wraps ? Unroll(degree, knots, count) : knots;
    }

    private static double[] Implied(StepEntity entity, string kind, int degree, int count)
    {
        bool bezier = entity.Is($"BEZIER_{kind}");
        if (bezier && (count - 1) % degree != 0)
            throw entity.Fault(Invariant($"{count} points do not make whole Bézier segments of degree {degree}"));

        Func<int, double> knot = bezier ? i => Math.Min(Math.Max(i - 1, 0) / degree, (count - 1) / degree)
            : entity.Is($"UNIFORM_{kind}") ? i => i - degree
            : entity.Is($"QUASI_UNIFORM_{kind}") ? i => Math.Min(Math.Max(i - degree, 0), count - degree)
            : throw entity.Fault("The B-spline has no knots, and is of no form that implies them");
        return [.. Enumerable.Range(0, count + degree + 1).Select(knot)];
    }

    // Outside the standard, some programs give a periodic spline one period of its knots, and each point once.
    private static double[] Unroll(int degree, double[] knots, int period)
    {
        int added = degree + 1 - (knots.Length - period);
        return [.. Enumerable.Range(-added, knots.Length + 2 * added).Select(Knot)];

        double Knot(int i) => i < 0 ? Knot(i + period) - (knots[^1] - knots[0])
            : i >= knots.Length ? Knot(i - period) + (knots[^1] - knots[0])
            : knots[i];
    }

    private static T[] Repeat<T>(T[] period, int count) =>
        period.Length == count || period.Length == 0
            ? period
            : [.. Enumerable.Range(0, count).Select(i => period[i % period.Length])];
}
