namespace Batten.Regions;

/// <summary>Drops what is drawn twice, and finds which contour each profile lies in.</summary>
/// <remarks>
/// One region of all contours would not do: by the even-odd rule a duplicate cancels its original, and parts that share an edge
/// fuse. So each contour keeps a region of its own.
/// </remarks>
internal static class Nesting
{
    // What is left of an open path beside an overlap is a mere overshoot if it is no more than this many tolerances long.
    private const double ShortestRemainder = 4;

    /// <summary>The profiles that are to be cut, with their parents and kinds.</summary>
    public static List<Profile> Resolve(List<Profile> profiles, double tolerance, List<CutWarning> warnings)
    {
        // Closed before open and large before small, so that a parent or an original always comes first.
        Profile[] sorted = [.. profiles.OrderByDescending(profile => profile.Size)];
        var contacts = new CurveSet(sorted.Select(profile => profile.Curve)).Intersect(tolerance)
            .ToDictionary(contact => (contact.Index, contact.OtherIndex));
        var neighbors = Array.ConvertAll(sorted, _ => new List<int>());
        if (sorted.Length > 0)
            new BoxTree(Array.ConvertAll(sorted, profile => profile.Box)).FindPairs(tolerance, (i, j) => neighbors[j].Add(i));

        List<Profile> kept = [];
        var isDuplicate = new bool[sorted.Length];
        for (int j = 0; j < sorted.Length; j++)
        {
            Neighbor[] earlier =
            [
                .. neighbors[j].Where(i => !isDuplicate[i]).OrderDescending()
                    .Select(i => new Neighbor(sorted[i], contacts.GetValueOrDefault((i, j)))),
            ];

            // Bend lines may close a polygon. As a hole, it would leave the part in pieces.
            if (sorted[j].Area is null)
                kept.AddRange(PlaceOpen(sorted[j], earlier, tolerance, warnings));
            else if (!TryPlaceClosed(sorted[j], earlier, tolerance, warnings))
                isDuplicate[j] = true;
            else if (sorted[j].Curve.Degree == 1 && Divides(sorted[j], earlier, tolerance))
                kept.AddRange(PlaceOpen(sorted[j] = new(sorted[j].Index, sorted[j].Curve, null), earlier, tolerance, warnings));
            else
                kept.Add(sorted[j]);
        }

        return kept;
    }

    private static bool TryPlaceClosed(Profile profile, Neighbor[] larger, double tolerance, List<CutWarning> warnings)
    {
        var area = profile.Area!;
        foreach (var (other, contact) in larger)
        {
            if (other.Area is null)
                continue;

            bool isInside = contact is null && other.Contains(profile, tolerance);
            if (contact is not null)
            {
                // Contours within the tolerance of each other differ by a band of at most this area.
                double band = tolerance * area.Perimeter();
                double common = area.Intersect(other.Area, Profile.DetailShare * tolerance).Area;
                if (contact.Overlaps.Count > 0 && other.Size - common <= band)
                {
                    warnings.Add(new(CutWarningKind.Duplicate, profile.Index, profile.Curve.StartPoint));
                    return false;
                }

                if (Math.Min(common, area.Area - common) > band)
                    warnings.Add(new(CutWarningKind.Crossing, profile.Index, PlaceOf(contact, profile)));
                isInside = common > area.Area / 2;
            }

            if (isInside)
                profile.Parent ??= other;
        }

        return true;
    }

    // Whether a profile lies in a part, and meets that part's outline in several places without leaving it.
    private static bool Divides(Profile profile, Neighbor[] earlier, double tolerance) =>
        profile.Parent is { Kind: CutKind.Outline } part
        && Array.Find(earlier, neighbor => neighbor.Profile == part).Contact is { } contact
        && contact.Points.Count + contact.Overlaps.Count > 1
        && part.Area!.Clip(profile.Curve, tolerance).Outside.Count == 0;

    private static bool Crosses(Profile path, Profile other, double tolerance) =>
        other.Area?.Clip(path.Curve, tolerance) is { Inside.Count: > 0, Outside.Count: > 0 };

    // A stray line on an outline would be cut without the kerf's offset, and spoil that edge.
    private static List<Profile> PlaceOpen(Profile path, Neighbor[] earlier, double tolerance, List<CutWarning> warnings)
    {
        var contacts = earlier.Where(neighbor => neighbor.Contact is not null).ToList();
        var covered = contacts.SelectMany(neighbor => neighbor.Contact!.Overlaps).Select(overlap => overlap.OtherParameters)
            .OrderBy(range => range.Start).ToList();
        if (covered.Count > 0)
            warnings.Add(new(CutWarningKind.Duplicate, path.Index, path.Curve.PointAt(covered[0].Start)));

        List<Profile> parts = covered.Count == 0
            ? [path]
            : [.. Uncovered(path.Curve, covered, tolerance).Select(part => new Profile(path.Index, part, null))];
        foreach (var part in parts)
        {
            part.IsUrgent = contacts.Exists(neighbor => Crosses(part, neighbor.Profile, tolerance));
            part.IsLate = contacts.Count > 0;
            part.Parent = earlier.Select(neighbor => neighbor.Profile).FirstOrDefault(other => other.Contains(part, tolerance));
        }

        if (parts.Find(part => Divides(part, earlier, tolerance)) is { } chord)
            warnings.Add(new(CutWarningKind.DividesPart, path.Index, chord.Curve.StartPoint));
        return parts;
    }

    private static IEnumerable<NurbsCurve> Uncovered(NurbsCurve curve, List<Interval> covered, double tolerance)
    {
        double reached = curve.Domain.Start;
        foreach (var (start, end) in covered.Append(new Interval(curve.Domain.End, curve.Domain.End)))
        {
            if (start > reached && curve.LengthBetween(reached, start, tolerance) > ShortestRemainder * tolerance)
                yield return curve.Trim(reached, start);
            reached = Math.Max(reached, end);
        }
    }

    private static Point3 PlaceOf(IndexedIntersections contact, Profile second) =>
        Profile.FindCrossing(contact.Points)
        ?? (contact.Points.Count > 0 ? contact.Points[0].Point : second.Curve.PointAt(contact.Overlaps[0].OtherParameters.Start));

    /// <summary>An earlier profile whose box is near, and what the two curves have in common, if anything.</summary>
    private readonly record struct Neighbor(Profile Profile, IndexedIntersections? Contact);
}
