namespace Batten;

/// <summary>Paths that would make a closed contour if the gaps between them were bridged.</summary>
/// <param name="ends">The ends of all paths.</param>
/// <param name="entries">The ends at which the loop enters its paths, in order.</param>
internal sealed class GappedLoop(PieceEnds ends, int[] entries)
{
    // The gaps of a contour together, as a share of its length, and each as a share of its size.
    private const double MostGapsPerLength = 0.2, WidestGapPerSize = 1.0 / 3;

    // A tab that leads to another path goes on within 60° of the direction of one of them.
    private const double LeastCosine = 0.5;

    private const int Candidates = 4;

    public int[] Entries => entries;

    /// <summary>The gap that follows each path.</summary>
    public (Point3 From, Point3 To)[] Gaps { get; } =
        [.. new Route(entries, IsClosed: true).Joints.Select(joint => (ends.Points[joint.Exit], ends.Points[joint.Entry]))];

    public Box3 Box { get; } = Boxes.Union(entries.Select(entry => ends.Pieces[entry / 2].Bounds()));

    public (Point3 From, Point3 To) WidestGap => Gaps.MaxBy(gap => gap.From.DistanceTo(gap.To));

    public double GapLength => Gaps.Sum(gap => gap.From.DistanceTo(gap.To));

    /// <summary>The loops that form when open ends that point at each other are linked, as those beside a tab do.</summary>
    public static IEnumerable<GappedLoop> AlongTangents(PieceEnds ends, IEnumerable<int> open, double tolerance)
    {
        // The ends of a neighboring part may be nearer, but they lie to the side.
        int[] nearest = [.. Enumerable.Repeat(-1, ends.Count)];
        foreach (var (from, to, distance) in new KdTree(ends.Points, open).Neighbors(Candidates, double.PositiveInfinity))
        {
            if (nearest[from] < 0 && (distance <= tolerance || LeadsTo(from, to) || LeadsTo(to, from)))
                nearest[from] = to;
        }

        return Trace(ends, [.. nearest.Select((other, end) => other >= 0 && nearest[other] == end ? other : -1)]);

        bool LeadsTo(int from, int to) =>
            ends.Tangents[from].Dot(ends.Points[from] - ends.Points[to]) >= LeastCosine * ends.Gap(from, to);
    }

    /// <summary>The loops that form when ends are linked nearest first, also where paths overshoot a corner.</summary>
    public static IEnumerable<GappedLoop> NearestFirst(PieceEnds ends)
    {
        int[] partners = [.. Enumerable.Repeat(-1, ends.Count)];
        var near = new KdTree(ends.Points, Enumerable.Range(0, ends.Count)).Neighbors(2, double.PositiveInfinity);
        foreach (var (from, to, _) in near.OrderBy(pair => pair.Distance))
        {
            if (partners[from] < 0 && partners[to] < 0)
                (partners[from], partners[to]) = (to, from);
        }

        return Trace(ends, partners);
    }

    /// <summary>The length of the paths, to about three digits.</summary>
    public double DrawnLength(double tolerance) =>
        entries.Sum(entry => ends.Pieces[entry / 2].Length(Math.Max(tolerance, Box.Size.Length / 1000)));

    /// <summary>Whether the gaps are no more than holding tabs would leave.</summary>
    public bool HasShortGaps(double tolerance) => WidestGap.From.DistanceTo(WidestGap.To) < WidestGapPerSize * Box.Size.Length
        && (GapLength == 0 || GapLength <= MostGapsPerLength * DrawnLength(tolerance));

    /// <summary>The contour, with a line across each gap.</summary>
    public NurbsCurve Bridged() => Concatenation.Of([.. entries.SelectMany((entry, i) => Gaps[i].From == Gaps[i].To
        ? new[] { ends.EnteredAt(entry) }
        : [ends.EnteredAt(entry), Lines.Segment(Gaps[i].From, Gaps[i].To)])]);

    private static IEnumerable<GappedLoop> Trace(PieceEnds ends, int[] partners)
    {
        var visited = new bool[ends.Pieces.Length];
        for (int path = 0; path < visited.Length; path++)
        {
            List<int> loop = [];
            int entry = 2 * path;
            for (; entry >= 0 && !visited[entry / 2]; entry = partners[entry ^ 1])
            {
                visited[entry / 2] = true;
                loop.Add(entry);
            }

            if (loop.Count > 0 && entry == loop[0])
                yield return new GappedLoop(ends, [.. loop]);
        }
    }
}
