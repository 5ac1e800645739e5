namespace Batten.SurfacePairs;

/// <summary>The pairs of patches that coincide.</summary>
internal sealed class Overlaps(SurfacePair surfaces)
{
    // The share of a patch's size within which a place is worth testing against its overlap.
    private const double Surroundings = 0.25;

    private readonly Dictionary<PatchPair, bool> verdicts = [];
    private readonly List<(PatchPair Patches, List<Parameters> Samples)> areas = [];
    private readonly HashSet<Patch> whollyCovered = [];
    private BoxTree? boxes;

    /// <summary>Whether everything that two patches have in common is part of an overlap.</summary>
    public bool Covers(PatchPair patches) =>
        verdicts.GetValueOrDefault(patches) || whollyCovered.Contains(patches.First) || whollyCovered.Contains(patches.Second);

    /// <summary>Tries the middle of each patch, which finds most overlaps before anything is divided.</summary>
    public void TryMiddles(PatchPair patches)
    {
        var (first, second) = patches;
        if (second.TryFindClosest(first.MiddlePoint, surfaces.Tolerance, out var foot))
            TryAround(patches.At(new(Patch.Middle, foot)));
        else if (first.TryFindClosest(second.MiddlePoint, surfaces.Tolerance, out foot))
            TryAround(patches.At(new(foot, Patch.Middle)));
    }

    /// <summary>Whether the patches of a place within the tolerance coincide. Each pair is tested once.</summary>
    public bool TryAround(PairPoint contact)
    {
        var patches = contact.Patches;
        if (verdicts.TryGetValue(patches, out bool coincide))
            return coincide;

        if (new CommonArea(surfaces, contact).Find() is not { } area)
            return verdicts[patches] = false;

        areas.Add((patches, area.Samples));
        if (area.IsAllOfFirst)
            whollyCovered.Add(patches.First);
        if (area.IsAllOfSecond)
            whollyCovered.Add(patches.Second);
        boxes = null;
        return verdicts[patches] = true;
    }

    public bool Holds(Vec3 point) => Around(point).Any(patches =>
        patches.First.TryFindClosest(point, surfaces.WidestGap, out _)
        && patches.Second.TryFindClosest(point, surfaces.WidestGap, out _));

    /// <summary>A point of each overlap that is near a place.</summary>
    public IEnumerable<Vec3> PointsNear(Vec3 point)
    {
        foreach (var patches in Around(point))
        {
            patches.First.TryFindClosest(point, double.PositiveInfinity, out var first);
            patches.Second.TryFindClosest(point, double.PositiveInfinity, out var second);
            if (patches.Approach(new(first, second)) is var common && common.Gap <= surfaces.WidestGap)
                yield return common.Point;
        }
    }

    /// <summary>Merges the areas whose ranges meet in both domains.</summary>
    public IEnumerable<SurfacePairOverlap> Connected()
    {
        if (areas.Count == 0)
            return [];

        Box3[] first = [.. areas.Select(area => RangesOf(area, 0))], second = [.. areas.Select(area => RangesOf(area, 1))];
        bool[] isReversed =
            [.. areas.Select(area => area.Samples.Select(area.Patches.At).Count(AreOpposed) > area.Samples.Count / 2)];
        var groups = new DisjointSets(areas.Count);
        Box3[] firstReach = [.. first.Select(Widened)], secondReach = [.. second.Select(Widened)];
        new BoxTree(firstReach).FindPairs(0, (i, j) =>
        {
            if (isReversed[i] == isReversed[j] && Meet(secondReach[i], secondReach[j]))
                groups.Merge(i, j);
        });

        return
            from index in Enumerable.Range(0, areas.Count)
            group index by groups.Find(index) into members
            let one = Boxes.Union(members.Select(index => first[index]))
            let other = Boxes.Union(members.Select(index => second[index]))
            orderby one.Min.X, one.Min.Y
            select new SurfacePairOverlap(
                new(one.Min.X, one.Max.X), new(one.Min.Y, one.Max.Y),
                new(other.Min.X, other.Max.X), new(other.Min.Y, other.Max.Y),
                isReversed[members.Key]);

        static bool AreOpposed(PairPoint place) => place.First.Normal.Dot(place.Second.Normal) < 0;

        // Samples fall a little short of the outline.
        static Box3 Widened(Box3 box) => new(box.Min - box.Size / 64, box.Max + box.Size / 64);

        static bool Meet(Box3 one, Box3 other) =>
            one.Min.X <= other.Max.X && other.Min.X <= one.Max.X && one.Min.Y <= other.Max.Y && other.Min.Y <= one.Max.Y;
    }

    private static Box3 RangesOf((PatchPair Patches, List<Parameters> Samples) area, int operand) =>
        Box3.Around([.. area.Samples.Select(at => area.Patches.ToDomains(at).Of(operand).AsPoint())]);

    private IEnumerable<PatchPair> Around(Vec3 point)
    {
        if (areas.Count == 0)
            return [];

        boxes ??= new BoxTree([.. areas.Select(area => SurroundingsOf(area.Patches))]);
        List<int> found = [];
        boxes.FindOverlapping(Box3.Around(Point3.Origin + point), found);
        return found.Select(index => areas[index].Patches);
    }

    private Box3 SurroundingsOf(PatchPair patches)
    {
        var cells = new CellPair(patches.First.Whole, patches.Second.Whole);
        return cells[cells.Smaller].Box(Surroundings * patches.Size + surfaces.WidestGap);
    }
}
