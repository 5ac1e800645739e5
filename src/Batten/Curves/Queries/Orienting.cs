namespace Batten;

/// <summary>Finds which way contours run that have gaps, such as the holding tabs of a part that is cut from a sheet.</summary>
public static class Orienting
{
    // The gaps of a contour together, as a share of its length, and each as a share of its size.
    private const double MostGapsPerLength = 0.2, WidestGapPerSize = 1.0 / 3;

    // A tab that leads to another path goes on within 60° of the direction of one of them.
    private const double LeastCosine = 0.5;

    private const int Candidates = 4;

    /// <summary>For each path, 1 if it runs counterclockwise around its contour, −1 if clockwise, and 0 if it has none.</summary>
    /// <param name="paths">Planar paths in any order and direction, closed or open.</param>
    /// <param name="tolerance">How far a contour may be from its plane, in model units.</param>
    /// <remarks>
    /// Open ends that are each other's nearest are linked. Paths make a contour if their links close a loop that does not cross
    /// itself, and are short: a fifth of its length in all, and each a third of its size. Failing that, a path makes one alone
    /// if its own ends are as near. They are seen from the front of the plane, which is +z unless it is vertical.
    /// </remarks>
    /// <exception cref="ArgumentException">The tolerance is not positive and finite, or finer than the coordinates.</exception>
    public static IReadOnlyList<int> FindOrientations(this IEnumerable<NurbsCurve> paths, double tolerance)
    {
        var listed = Joining.Listed(paths);
        var ends = new PieceEnds(listed, Joining.ToleranceForEach(listed, tolerance));
        int[] partners = Partners(ends, [.. Enumerable.Range(0, ends.Count).Where(end => !listed[end / 2].IsClosed)], tolerance);
        var signs = new int[listed.Length];
        var visited = new bool[listed.Length];
        for (int path = 0; path < listed.Length; path++)
        {
            List<int> loop = [];
            int entry = 2 * path;
            for (; entry >= 0 && !visited[entry / 2]; entry = partners[entry ^ 1])
            {
                visited[entry / 2] = true;
                loop.Add(entry);
            }

            if (loop.Count > 1 && entry == loop[0] && OrientationOf(ends, loop, tolerance) is not 0 and int sign)
                loop.ForEach(end => signs[end / 2] = end % 2 == 0 ? sign : -sign);
            if (signs[path] == 0)
                signs[path] = OrientationOf(ends, [2 * path], tolerance);
        }

        return Array.AsReadOnly(signs);
    }

    private static int[] Partners(PieceEnds ends, int[] open, double tolerance)
    {
        // The ends of a neighboring part may be nearer, but they lie to the side.
        int[] nearest = [.. Enumerable.Repeat(-1, ends.Count)];
        foreach (var (from, to, distance) in new KdTree(ends.Points, open).Neighbors(Candidates, double.PositiveInfinity))
        {
            if (nearest[from] < 0 && (distance <= tolerance || LeadsTo(from, to) || LeadsTo(to, from)))
                nearest[from] = to;
        }

        return [.. nearest.Select((other, end) => other >= 0 && nearest[other] == end ? other : -1)];

        bool LeadsTo(int from, int to) =>
            ends.Tangents[from].Dot(ends.Points[from] - ends.Points[to]) >= LeastCosine * ends.Gap(from, to);
    }

    private static int OrientationOf(PieceEnds ends, List<int> loop, double tolerance)
    {
        NurbsCurve[] paths = [.. loop.Select(ends.EnteredAt)];
        var links = new Route([.. loop], IsClosed: true).Joints.ToList();
        double[] gaps = [.. links.Select(link => ends.Gap(link.Exit, link.Entry))];
        double size = Boxes.Union(paths.Select(path => path.Bounds())).Size.Length;
        if (!(gaps.Max() < WidestGapPerSize * size) || (gaps.Sum() > 0 && gaps.Sum() > MostGapsPerLength * paths.Sum(Length)))
            return 0;

        var contour = Concatenation.Of([.. paths.SelectMany((path, i) => gaps[i] == 0
            ? new[] { path }
            : [path, Lines.Segment(ends.Points[links[i].Exit], ends.Points[links[i].Entry])])]);
        bool isBroken = contour.Knots.Spans.Any(span => contour.GapAfter(span) > tolerance);
        if (isBroken || !contour.IsPlanar(tolerance) || (loop.Count > 1 && Crosses(contour, tolerance)))
            return 0;

        // A path that runs out and back along one line encloses nothing.
        double area = contour.SignedArea(tolerance);
        return Math.Abs(area) > tolerance * size ? Math.Sign(area) : 0;

        double Length(NurbsCurve path) => path.Length(Math.Max(tolerance, size / 1000));
    }

    private static bool Crosses(NurbsCurve contour, double tolerance) =>
        contour.SelfIntersect(tolerance).Points.Any(point => point.Kind == IntersectionKind.Crossing);
}
