namespace Batten.Offsets;

/// <summary>Offset segments under a tree of their boxes.</summary>
internal sealed class OffsetSegmentIndex(IReadOnlyList<OffsetSegment> segments)
{
    private readonly BoxTree? tree = segments.Count == 0 ? null : new BoxTree([.. segments.Select(segment => segment.Box)]);

    /// <summary>Visits each two segments whose boxes are within a margin, the earlier one first.</summary>
    public void FindPairs(double margin, Action<int, int> visit) => tree?.FindPairs(margin, visit);

    /// <summary>The segments that pass within a radius of a point, each with the parameter at which it does.</summary>
    public List<(int Index, double U)> Near(Vec2 point, double radius)
    {
        List<(int, double)> found = [];
        tree?.FindPairs(new BoxTree([Vec2.BoxAround(point, point, 0)]), radius, (i, _) =>
        {
            double u = segments[i].Project(point);
            if ((segments[i].At(u) - point).Length <= radius)
                found.Add((i, u));
        });
        return found;
    }
}
