namespace Batten.SurfacePairs;

/// <summary>Joins paths that end at the same place, or in one zone of contact, into whole branches.</summary>
/// <remarks>
/// Two ends alone are joined at any angle. Where more meet, each goes on with the one straight ahead, and where branches are
/// tangent, with the one that curves as it does.
/// </remarks>
internal static class PathChaining
{
    // The least cosine at which one path continues another through a junction.
    private const double Straight = 0.99;

    public static IEnumerable<ArcPath> Join(List<ArcPath> paths, SurfacePair surfaces)
    {
        // End 2i is the start of path i, and end 2i + 1 its end.
        int[] partners = paths.Count == 0 ? [] : Pair(paths, surfaces);
        var isUsed = new bool[paths.Count];

        // Chains with a free end come first, so that what remains is closed.
        foreach (int first in Enumerable.Range(0, partners.Length).OrderBy(end => partners[end] >= 0))
        {
            List<Arc> arcs = [];
            for (int end = first; end >= 0 && !isUsed[end / 2]; end = partners[end ^ 1])
            {
                isUsed[end / 2] = true;
                arcs.AddRange((end % 2 == 0 ? paths[end / 2] : paths[end / 2].Reversed()).Arcs);
                if (partners[end ^ 1] >= 0)
                    arcs.AddRange(Bridge.Between(arcs[^1], Leaving(paths, partners[end ^ 1]), surfaces));
            }

            if (arcs.Count > 0)
                yield return Welded(arcs, isClosed: partners[first] >= 0);
        }
    }

    private static Arc Leaving(List<ArcPath> paths, int end) =>
        end % 2 == 0 ? paths[end / 2].Arcs[0] : paths[end / 2].Arcs[^1].Reversed();

    /// <summary>For each end, the one that it is joined to, or -1.</summary>
    private static int[] Pair(List<ArcPath> paths, SurfacePair surfaces)
    {
        Arc[] leaving = [.. Enumerable.Range(0, 2 * paths.Count).Select(end => Leaving(paths, end))];
        int[] partners = [.. leaving.Select(_ => -1)], neighbors = new int[leaving.Length];
        List<(int One, int Other, double Cosine, double Mismatch)> meetings = [];
        double reach = 8 * surfaces.ZoneSize;
        var ends = new BoxTree([.. leaving.Select(arc => Box3.Around(Point3.Origin + arc.Start.Point))]);
        ends.FindPairs(surfaces.Tolerance + surfaces.ZoneSize, (one, other) =>
        {
            if (!Meet(one, other))
                return;

            Vec3 first = Heading(leaving[one]), second = Heading(leaving[other]);
            double mismatch = (first + second).Length + reach * (Curvature(one) - Curvature(other)).Length;
            meetings.Add((one, other, -first.Dot(second), mismatch));
            neighbors[one]++;
            neighbors[other]++;
        });

        foreach (var (one, other, cosine, _) in meetings.OrderBy(meeting => meeting.Mismatch))
        {
            if (partners[one] < 0 && partners[other] < 0 && (cosine >= Straight || neighbors[one] + neighbors[other] == 2))
                (partners[one], partners[other]) = (other, one);
        }

        return partners;

        // The ends of a short path are near each other only because it is short.
        bool Meet(int one, int other)
        {
            Vec3 from = leaving[one].Start.Point, to = leaving[other].Start.Point;
            return 2 * (to - from).Length < Math.Min(paths[one / 2].Length, paths[other / 2].Length)
                && Proximity.AreInOneZone(surfaces, from, to);
        }

        // Of the circle that sets out as the path does, and meets it again outside the zone of contact.
        Vec3 Curvature(int end)
        {
            var arcs = (end % 2 == 0 ? paths[end / 2] : paths[end / 2].Reversed()).Arcs;
            var chords = arcs.Select(arc => arc.End.Point - arcs[0].Start.Point);
            var chord = chords.FirstOrDefault(each => each.Length >= reach, chords.MaxBy(each => each.Length));
            return 2 / chord.LengthSquared * chord.Across(Heading(arcs[0]));
        }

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
