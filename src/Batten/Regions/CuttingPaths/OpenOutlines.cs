namespace Batten.Regions;

/// <summary>
/// Finds open paths that would be an outline but for small gaps. Cut on the line, their part is wrong by the kerf.
/// </summary>
internal static class OpenOutlines
{
    // A gap is small beside the loop's mean width, 2·area / length. Two parallel lines, or a letter C, are far from that.
    private const double WidestGap = 0.25;

    // The area is estimated from so many points of each span.
    private const int SamplesPerSpan = 4;

    /// <exception cref="InvalidOperationException">There is such an outline.</exception>
    public static void RefuseAny(List<Profile> paths)
    {
        // End 2i is the start of path i, and end 2i + 1 its end. Ends are paired nearest first.
        Point3[] ends = [.. paths.SelectMany(path => new[] { path.Curve.StartPoint, path.Curve.EndPoint })];
        var partners = new int[ends.Length];
        Array.Fill(partners, -1);
        var near = new KdTree(ends, Enumerable.Range(0, ends.Length)).Neighbors(2, double.PositiveInfinity);
        foreach (var (from, to, _) in near.OrderBy(pair => pair.Distance))
        {
            if (partners[from] < 0 && partners[to] < 0)
                (partners[from], partners[to]) = (to, from);
        }

        List<(Point3 From, Point3 To)> gaps = [];
        var visited = new bool[paths.Count];
        for (int first = 0; first < paths.Count; first++)
        {
            List<int> entries = [];
            int entry = 2 * first;
            for (; entry >= 0 && !visited[entry / 2]; entry = partners[entry ^ 1])
            {
                visited[entry / 2] = true;
                entries.Add(entry);
            }

            if (entries.Count == 0 || entry != 2 * first)
                continue;

            var widest = entries.Select(end => (From: ends[partners[end]], To: ends[end]))
                .MaxBy(gap => gap.From.DistanceTo(gap.To));
            if (widest.From.DistanceTo(widest.To) is > 0 and var width && width <= WidestGap * MeanWidth(entries, paths))
                gaps.Add(widest);
        }

        if (gaps is [var (start, stop), ..])
        {
            string others = gaps.Count > 1 ? Invariant($" So do {gaps.Count - 1} more.") : "";
            var refusal = new InvalidOperationException(Invariant(
                $"A contour almost closes: it has a gap of {start.DistanceTo(stop):G3} from {start:G6} to {stop:G6}.{others}"));

            // Tells a caller which option lifts the refusal.
            refusal.Data[nameof(CutOptions.AllowGaps)] = false;
            throw refusal;
        }
    }

    private static double MeanWidth(List<int> entries, List<Profile> paths)
    {
        Vec2[] loop = [.. entries.SelectMany(entry => Samples(paths[entry / 2].Curve, reversed: entry % 2 == 1))];
        double doubledArea = 0, length = 0;
        for (int i = 0; i < loop.Length; i++)
        {
            Vec2 from = loop[i] - loop[0], to = loop[(i + 1) % loop.Length] - loop[0];
            doubledArea += from.Cross(to);
            length += (to - from).Length;
        }

        return Math.Abs(doubledArea) / length;
    }

    private static IEnumerable<Vec2> Samples(NurbsCurve curve, bool reversed)
    {
        var points =
            from span in curve.Knots.SpanIndices
            from step in Enumerable.Range(0, SamplesPerSpan + 1)
            select DeBoor.PointAt(curve.Polygon, span, curve.Knots.IntervalOf(span).At((double)step / SamplesPerSpan)).Xy;
        return reversed ? points.Reverse() : points;
    }
}
