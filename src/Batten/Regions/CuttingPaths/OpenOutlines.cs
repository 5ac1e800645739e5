namespace Batten.Regions;

/// <summary>Finds open paths that would be a contour but for some gaps, and nests what lies inside them.</summary>
/// <remarks>
/// Cut on the line, such a part is wrong by the kerf. Worse, its holes would pass for outlines. So a loop counts if its gaps are
/// narrow, and with gaps as wide as holding tabs if it holds such an outline.
/// </remarks>
internal sealed class OpenOutlines
{
    // A gap is narrow beside the loop's mean width, 2·area / length. Two parallel lines, or a letter C, are far from that.
    private const double NarrowGap = 0.25;

    private readonly List<Profile> profiles, paths;
    private readonly BoxTree tree;
    private readonly double tolerance;
    private readonly HashSet<Profile> used = [];
    private readonly List<(GappedLoop Loop, Profile Outline)> found = [];

    // Loops whose gaps are too wide to say what was meant, though they hold an outline.
    private readonly List<(GappedLoop Loop, Profile Outline)> doubtful = [];

    private OpenOutlines(List<Profile> profiles, List<Profile> paths, double tolerance)
    {
        (this.profiles, this.paths, this.tolerance) = (profiles, paths, tolerance);
        tree = new BoxTree([.. profiles.Select(profile => profile.Box)]);
    }

    /// <summary>The nested profiles, with one for each contour that almost closes in place of its paths.</summary>
    /// <exception cref="OpenContourException">There is such a contour, and gaps are not allowed.</exception>
    public static List<Profile> Resolve(List<Profile> profiles, bool allowGaps, double tolerance, List<CutWarning> warnings)
    {
        var paths = profiles.FindAll(profile => profile.Area is null && profile.Curve.StartPoint != profile.Curve.EndPoint);
        if (paths.Count == 0)
            return profiles;

        var search = new OpenOutlines(profiles, paths, tolerance);
        search.FindLoops();
        if (search.found.Count > 0 && !allowGaps)
            throw search.Refusal();

        var nested = search.Nest();
        warnings.AddRange(search.Doubts());
        return nested;
    }

    private void FindLoops()
    {
        var ends = new PieceEnds([.. paths.Select(path => path.Curve)], [.. paths.Select(_ => tolerance)]);
        var loops = GappedLoop.AlongTangents(ends, Enumerable.Range(0, ends.Count), tolerance)
            .Concat(GappedLoop.NearestFirst(ends))
            .Concat(Enumerable.Range(0, paths.Count).Select(path => new GappedLoop(ends, [2 * path])));
        foreach (var loop in loops.Where(IsUnused).DistinctBy(loop => string.Join(' ', loop.Entries)))
            Judge(loop);
    }

    private bool IsUnused(GappedLoop loop) => !PathsOf(loop).Any(used.Contains);

    private IEnumerable<Profile> PathsOf(GappedLoop loop) => loop.Entries.Select(entry => paths[entry / 2]);

    private void Judge(GappedLoop loop)
    {
        double drawn = loop.DrawnLength(tolerance), widest = loop.WidestGap.From.DistanceTo(loop.WidestGap.To);
        if (!(loop.GapLength < drawn - tolerance))
            return;

        var (contour, first) = (loop.Bridged(), PathsOf(loop).First());
        bool isNarrow = widest <= NarrowGap * 2 * Math.Abs(contour.SignedArea(tolerance)) / (drawn + loop.GapLength);
        if (!isNarrow && !Near(loop.Box).Any(profile => profile.Kind == CutKind.Outline && profile.Parent == first.Parent))
            return;

        var area = Region.FromContours([contour], Profile.DetailShare * tolerance, FillRule.NonZero);
        var outline = new Profile(first.Index, contour, area) { Parent = first.Parent, Strokes = [.. PathsOf(loop)] };
        if (area.IsEmpty || (!isNarrow && !OutlinesIn(outline).Any()))
            return;

        if (isNarrow || loop.HasShortGaps(tolerance))
        {
            found.Add((loop, outline));
            used.UnionWith(outline.Strokes);
        }
        else
        {
            doubtful.Add((loop, outline));
        }
    }

    // The profiles whose boxes lie in a box.
    private IEnumerable<Profile> Near(Box3 box)
    {
        List<int> near = [];
        tree.FindOverlapping(box, near);
        return near.Select(index => profiles[index]).Where(profile => IsWithin(profile.Box, box));
    }

    private bool IsWithin(Box3 inner, Box3 outer) =>
        Math.Min(inner.Min.X - outer.Min.X, inner.Min.Y - outer.Min.Y) >= -tolerance
        && Math.Max(inner.Max.X - outer.Max.X, inner.Max.Y - outer.Max.Y) <= tolerance;

    private IEnumerable<Profile> OutlinesIn(Profile outer) => Near(outer.Box).Where(profile =>
        profile.Kind == CutKind.Outline && profile.Parent == outer.Strokes[0].Parent && outer.Contains(profile, tolerance));

    private OpenContourException Refusal()
    {
        var (loop, outline) = found.MinBy(each => each.Outline.Index);
        var (from, to) = loop.WidestGap;
        string others = found.Count > 1 ? Invariant($" So do {found.Count - 1} more.") : "";
        return new(
            Invariant($"A contour almost closes: it has a gap of {from.DistanceTo(to):G3} from {from:G6} to {to:G6}.{others}"),
            outline.Strokes[Array.IndexOf(loop.Gaps, (from, to))].Index, from, to);
    }

    private List<Profile> Nest()
    {
        if (found.Count == 0)
            return profiles;

        var outlines = found.ConvertAll(each => each.Outline);
        var around = new BoxTree([.. outlines.Select(outline => outline.Box)]);
        List<Profile> nested =
            [.. profiles.Where(profile => !used.Contains(profile)).Concat(outlines).OrderByDescending(profile => profile.Size)];
        foreach (var profile in nested)
        {
            List<int> near = [];
            around.FindOverlapping(profile.Box, near);
            profile.Parent = near.Select(index => outlines[index])
                .Where(outline => outline.Contains(profile, tolerance))
                .Append(profile.Parent)
                .Where(outer => outer?.Size > profile.Size)
                .MinBy(outer => outer!.Size);
        }

        return nested;
    }

    private IEnumerable<CutWarning> Doubts() => doubtful.Where(each => IsUnused(each.Loop))
        .SelectMany(each => OutlinesIn(each.Outline))
        .Distinct()
        .Select(inner => new CutWarning(CutWarningKind.InsideOpenPath, inner.Index, inner.Curve.StartPoint));
}
