namespace Batten.Regions;

/// <summary>Orders paths so that nothing is cut once it has come loose, and otherwise by the nearest-neighbor rule.</summary>
/// <remarks>
/// The nesting is a tree, walked in post-order: a part is finished, holes and all, before the next is begun. A closed path is
/// entered at its vertex nearest to the tool, and an open one at its nearer end.
/// </remarks>
internal sealed class CutOrder
{
    private readonly List<CutPath> paths = [];

    private Point3 Tool => paths.Count > 0 ? paths[^1].End : Point3.Origin;

    /// <summary>The paths of some profiles, of which each comes after its parent.</summary>
    public static List<CutPath> Of(List<Profile> profiles, Func<NurbsCurve, IReadOnlyList<ArcSegment>> toArcs)
    {
        List<Job> urgent = [], roots = [];
        Dictionary<Profile, List<Job>> inside = [];
        var parents = profiles.Select(profile => profile.Parent).ToHashSet();
        foreach (var profile in profiles)
        {
            var siblings = profile.IsUrgent ? urgent : profile.Parent is null ? roots : inside[profile.Parent];
            var jobs = JobsOf(profile, toArcs);

            // Where gaps or a neck have split a contour's path, what lies inside must come before any of them.
            if (jobs.Count > 1 && parents.Contains(profile))
            {
                jobs[0].After.AddRange(jobs.Skip(1));
                jobs = [jobs[0]];
            }

            siblings.AddRange(jobs);
            inside[profile] = jobs.Count == 0 ? siblings : jobs[0].Before;
        }

        var order = new CutOrder();
        order.CutAll(urgent);
        order.CutAll(roots);
        return order.paths;
    }

    private static List<Job> JobsOf(Profile profile, Func<NurbsCurve, IReadOnlyList<ArcSegment>> toArcs)
    {
        if (profile.Area is null)
            return [new Job(toArcs(profile.Curve), CutKind.Open, profile.Index) { IsLate = profile.IsLate }];
        if (profile.Strokes.Length > 0)
            return [.. profile.Strokes.SelectMany(stroke => JobsOf(stroke, toArcs))];

        // A region is on the left of its contours, and a path must have the part on its right.
        bool isHole = profile.Kind == CutKind.Hole;
        List<Job> jobs = [];
        foreach (var part in profile.Compensated.Parts)
        {
            var outer = new Job(Directed(part.Outline), profile.Kind, profile.Index);
            outer.Before.AddRange(
                part.Holes.Select(bay => new Job(Directed(bay), isHole ? CutKind.Outline : CutKind.Hole, profile.Index)));
            jobs.Add(outer);
        }

        return jobs;

        IReadOnlyList<ArcSegment> Directed(NurbsCurve contour) => isHole ? toArcs(contour) : Reversed(toArcs(contour));
    }

    private static ArcSegment[] Reversed(IReadOnlyList<ArcSegment> segments) =>
        [.. segments.Reverse().Select(segment => segment.Reversed())];

    private void CutAll(List<Job> jobs)
    {
        CutNearestFirst(jobs.FindAll(job => !job.IsLate));
        CutNearestFirst(jobs.FindAll(job => job.IsLate));
    }

    private void CutNearestFirst(List<Job> jobs)
    {
        // Finished jobs stay in the tree and slow its searches, so it is built anew whenever half of them are done.
        for (Job[] left = [.. jobs]; left.Length > 0; left = Array.FindAll(left, job => !job.IsDone))
        {
            var tree = new BoxTree(Array.ConvertAll(left, job => job.Box));
            for (int count = (left.Length + 1) / 2; count > 0; count--)
            {
                var search = new NearestJob(left, Tool);
                tree.FindNearest(Tool, ref search);
                Cut(search.Best!);
            }
        }
    }

    private void Cut(Job job)
    {
        job.IsDone = true;
        CutAll(job.Before);
        int entry = job.NearestEntry(Tool).Vertex;
        var segments = job.Kind != CutKind.Open ? job.Segments.Skip(entry).Concat(job.Segments.Take(entry))
            : entry == 0 ? job.Segments
            : Reversed(job.Segments);
        paths.Add(new CutPath(segments, job.Kind, job.Index));
        CutAll(job.After);
    }

    /// <summary>A path that is not yet ordered, with those that must come before it and after it.</summary>
    private sealed record Job(IReadOnlyList<ArcSegment> Segments, CutKind Kind, int Index)
    {
        private readonly Point3[] entries = Kind == CutKind.Open
            ? [Segments[0].Start, Segments[^1].End]
            : [.. Segments.Select(segment => segment.Start)];

        public List<Job> Before { get; } = [];

        public List<Job> After { get; } = [];

        public bool IsLate { get; init; }

        public bool IsDone { get; set; }

        public Box3 Box => Box3.Around(entries);

        public (int Vertex, double Distance) NearestEntry(Point3 tool) =>
            entries.Select((entry, vertex) => (vertex, Distance: entry.DistanceTo(tool))).MinBy(entry => entry.Distance);
    }

    private struct NearestJob(Job[] jobs, Point3 tool) : INearestSearch
    {
        public Job? Best;
        private double least = double.PositiveInfinity;

        public double Visit(int item)
        {
            if (!jobs[item].IsDone && jobs[item].NearestEntry(tool).Distance is var distance && distance < least)
                (Best, least) = (jobs[item], distance);
            return least;
        }
    }
}
