namespace Batten.SurfacePairs;

/// <summary>Joins paths that end at the same place into whole branches.</summary>
/// <remarks>Two ends alone are joined at any angle. Where more meet, each goes on with the one straight ahead.</remarks>
internal static class PathChaining
{
    // The least cosine at which one path continues another through a junction.
    private const double Straight = 0.99;

    public static IEnumerable<ArcPath> Join(List<ArcPath> paths, double tolerance)
    {
        // End 2i is the start of path i, and end 2i + 1 its end.
        int[] partners = Pair(paths, tolerance);
        var isUsed = new bool[paths.Count];

        // Chains with a free end come first, so that what remains is closed.
        foreach (int first in Enumerable.Range(0, partners.Length).OrderBy(end => partners[end] >= 0))
        {
            List<Arc> arcs = [];
            for (int end = first; end >= 0 && !isUsed[end / 2]; end = partners[end ^ 1])
            {
                isUsed[end / 2] = true;
                arcs.AddRange((end % 2 == 0 ? paths[end / 2] : paths[end / 2].Reversed()).Arcs);
            }

            if (arcs.Count > 0)
                yield return Welded(arcs, isClosed: partners[first] >= 0);
        }
    }

    private static int[] Pair(List<ArcPath> paths, double tolerance)
    {
        Arc[] leaving = [.. paths.SelectMany(path => new[] { path.Arcs[0], path.Arcs[^1].Reversed() })];
        int[] partners = [.. leaving.Select(_ => -1)], neighbors = new int[leaving.Length];
        if (paths.Count == 0)
            return partners;

        List<(int One, int Other, double Cosine)> meetings = [];
        new BoxTree([.. leaving.Select(arc => Box3.Around(Point3.Origin + arc.Start.Point))]).FindPairs(tolerance, (one, other) =>
        {
            meetings.Add((one, other, -Heading(leaving[one]).Dot(Heading(leaving[other]))));
            neighbors[one]++;
            neighbors[other]++;
        });

        foreach (var (one, other, cosine) in meetings.OrderByDescending(meeting => meeting.Cosine))
        {
            if (partners[one] < 0 && partners[other] < 0 && (cosine >= Straight || neighbors[one] + neighbors[other] == 2))
                (partners[one], partners[other]) = (other, one);
        }

        return partners;

        static Vec3 Heading(Arc arc) => (arc.Second.Point - arc.Start.Point).NormalizedOrZero();
    }

    /// <summary>Gives each two arcs in a row the same point in space.</summary>
    private static ArcPath Welded(List<Arc> arcs, bool isClosed)
    {
        for (int i = isClosed ? 0 : 1; i < arcs.Count; i++)
        {
            int before = (i + arcs.Count - 1) % arcs.Count;
            var joint = 0.5 * (arcs[before].End.Point + arcs[i].Start.Point);
            arcs[before] = arcs[before] with { End = arcs[before].End with { Point = joint } };
            arcs[i] = arcs[i] with { Start = arcs[i].Start with { Point = joint } };
        }

        return new ArcPath(arcs);
    }
}
