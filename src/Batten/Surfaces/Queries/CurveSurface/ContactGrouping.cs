namespace Batten.CurveSurface;

/// <summary>Gathers contacts into connected stretches of the curve, and reports each as one point or as an overlap.</summary>
/// <remarks>Only the curve's positions are compared, so a seam or a pole of the surface needs no care.</remarks>
internal sealed class ContactGrouping(CurveAndSurface pair)
{
    private readonly List<CurveSurfaceIntersection> points = [];
    private readonly List<Interval> overlaps = [];

    public static CurveSurfaceIntersections Resolve(CurveAndSurface pair, List<Contact> contacts)
    {
        if (contacts.Count == 0)
            return CurveSurfaceIntersections.None;

        contacts.Sort((one, other) => (one.Piece, one.Range.Start).CompareTo((other.Piece, other.Range.Start)));
        if (AreAllPlainCrossings(contacts))
            return new CurveSurfaceIntersections(contacts.ConvertAll(contact => contact.Root!.Value), []);

        var grouping = new ContactGrouping(pair);
        foreach (var run in CurveRun.AllOf(pair))
            grouping.Report(run, GroupsOf(run, contacts));
        return new CurveSurfaceIntersections(
            grouping.points.OrderBy(point => point.Parameter), grouping.overlaps.OrderBy(overlap => overlap.Start));
    }

    /// <summary>Whether a contact is a root that is well inside its piece of the curve.</summary>
    private static bool IsPlain(Contact contact) =>
        contact.Root is not null && contact.Range.Start > contact.Band && 1 - contact.Range.End > contact.Band;

    private static bool AreAllPlainCrossings(List<Contact> contacts)
    {
        for (int k = 0; k < contacts.Count; k++)
        {
            var contact = contacts[k];
            if (!IsPlain(contact) || (k > 0 && contacts[k - 1] is var before && before.Piece == contact.Piece
                && contact.Range.Start - before.Range.End <= contact.Band + before.Band))
            {
                return false;
            }
        }

        return true;
    }

    private static List<Group> GroupsOf(CurveRun run, List<Contact> contacts)
    {
        int count = run.Pair.Curve.Count;
        var singles =
            from contact in contacts
            let piece = contact.Piece < run.Range.Start ? contact.Piece + count : contact.Piece
            where piece < run.Range.End
            orderby piece
            select new Group(new Interval(piece + contact.Range.Start, piece + contact.Range.End), [contact]);
        List<Group> groups = [];
        foreach (var single in singles)
        {
            if (groups.Count > 0 && StaysNear(run, groups[^1].Range.End, single.Range.Start))
                groups[^1] = groups[^1].Absorb(single, 0);
            else
                groups.Add(single);
        }

        if (run.IsLoop && groups.Count > 1 && StaysNear(run, groups[^1].Range.End, groups[0].Range.Start + count))
        {
            groups[^1] = groups[^1].Absorb(groups[0], count);
            groups.RemoveAt(0);
        }

        return groups;
    }

    // The search reports every piece that comes near, so a stretch that it left out can only be the rim of a contact.
    private static bool StaysNear(CurveRun run, double from, double to)
    {
        if (to <= from)
            return true;

        double joint = Math.Floor(from) + 1;
        if (joint < to)
            return to <= joint + 1 && StaysNear(run, from, joint) && StaysNear(run, joint, to);

        var between = new Interval(from, to);
        double limit = run.Pair.Joined;
        return run.IsNear(between.Middle, limit) && run.IsNear(between.At(0.2), limit) && run.IsNear(between.At(0.8), limit);
    }

    private void Report(CurveRun run, List<Group> groups)
    {
        double period = run.Range.Length;
        for (int k = 0; k < groups.Count; k++)
        {
            var (range, contacts) = groups[k];
            if (contacts is [var only] && IsPlain(only))
            {
                points.Add(only.Root!.Value);
                continue;
            }

            double before = k > 0 ? groups[k - 1].Range.End : groups[^1].Range.End - period;
            double after = k + 1 < groups.Count ? groups[k + 1].Range.Start : groups[0].Range.Start + period;
            var room = new Interval(
                k > 0 || run.IsLoop ? (before + range.Start) / 2 : run.Range.Start,
                k + 1 < groups.Count || run.IsLoop ? (range.End + after) / 2 : run.Range.End);
            bool isWhole = run.IsLoop && groups.Count == 1 && StaysNear(run, range.End, after);
            var stretch = isWhole ? NearStretch.Whole(run) : NearStretch.Around(run, range, room);
            if (stretch.AsOverlap() is { } overlap)
                AddOverlap(overlap);
            else
                points.Add(ContactPlacement.PointOf(stretch, contacts.Find(contact => contact.Root is not null).Root));
        }
    }

    private void AddOverlap(Interval positions)
    {
        var curve = pair.Curve;
        for (double turn = -curve.Count; turn <= 2 * curve.Count; turn += curve.Count)
        {
            double start = Math.Max(0, positions.Start - turn), end = Math.Min(curve.Count, positions.End - turn);
            int first = (int)start, last = (int)Math.Ceiling(end) - 1;
            if (start < end)
                overlaps.Add(new(curve.ParameterAt(new(first, start - first)), curve.ParameterAt(new(last, end - last))));
        }
    }

    private readonly record struct Group(Interval Range, List<Contact> Contacts)
    {
        public Group Absorb(Group later, double shift)
        {
            Contacts.AddRange(later.Contacts);
            return this with { Range = Range with { End = Math.Max(Range.End, later.Range.End + shift) } };
        }
    }
}
