namespace Batten;

/// <summary>Puts a few curves end to end in a closed loop, by trying every order and direction.</summary>
internal static class BoundaryLoop
{
    /// <summary>The curves normalized, each ending exactly where the next starts. The first is not reversed.</summary>
    /// <exception cref="ArgumentException">The best loop has a gap wider than the tolerance.</exception>
    public static NurbsCurve[] Of(NurbsCurve[] curves, double tolerance)
    {
        var loop = Completions([new(0, CommonBasis.Normalized(curves[0]))], Directed(curves)).MinBy(sides => Gaps(sides).Sum())!;
        double[] gaps = Gaps(loop);
        int widest = Array.IndexOf(gaps, gaps.Max());
        if (gaps[widest] > tolerance)
        {
            var (side, next) = (loop[widest], loop[(widest + 1) % loop.Length]);
            string gap = Invariant(
                $"Curves {side.Index} and {next.Index} are {gaps[widest]:G3} apart at {side.Curve.EndPoint:G6}");
            throw Guard.Invalid(nameof(curves), $"{gap}; to bound a patch, their ends must meet within {tolerance:G3}.");
        }

        return [.. loop.Select((side, k) => side.Curve.WithPoints([Corner(k), .. side.Curve.Points[1..^1], Corner(k + 1)]))];

        Point3 Corner(int k) =>
            Point3.Lerp(loop[k % loop.Length].Curve.StartPoint, loop[(k + loop.Length - 1) % loop.Length].Curve.EndPoint, 0.5);
    }

    private static Edge[] Directed(NurbsCurve[] curves) =>
    [
        .. from index in Enumerable.Range(1, curves.Length - 1)
           let curve = CommonBasis.Normalized(curves[index])
           from directed in new[] { curve, curve.Reverse() }
           select new Edge(index, directed),
    ];

    private static IEnumerable<Edge[]> Completions(Edge[] start, Edge[] unused) => unused.Length == 0
        ? [start]
        : unused.SelectMany(next => Completions([.. start, next], [.. unused.Where(side => side.Index != next.Index)]));

    private static double[] Gaps(Edge[] loop) =>
        [.. loop.Select((side, k) => side.Curve.EndPoint.DistanceTo(loop[(k + 1) % loop.Length].Curve.StartPoint))];

    private sealed record Edge(int Index, NurbsCurve Curve);
}
