namespace Batten.SurfacePairs;

/// <summary>The intersection of two surfaces, from start to end.</summary>
/// <remarks>
/// A global search finds the areas that coincide, and at least one seed on everything else. Seeds are then taken in order of how
/// degenerate they are, and each that nothing found so far accounts for is traced. So an edge or a tangency within the tolerance
/// is one curve or point, however the exact intersection wanders around it.
/// </remarks>
internal sealed class Intersector
{
    private readonly SurfacePair surfaces;
    private readonly Findings found;
    private readonly Seeds seeds;

    private Intersector(SurfacePair surfaces, Overlaps overlaps, Seeds seeds) =>
        (this.surfaces, this.seeds, found) = (surfaces, seeds, new Findings(surfaces, overlaps));

    public static SurfacePairIntersections Run(SurfacePair surfaces)
    {
        var pairs = surfaces.NearbyPatches();
        if (pairs.Count == 0)
            return SurfacePairIntersections.None;

        var overlaps = new Overlaps(surfaces);
        var seeds = new Seeds();
        new SeedSearch(surfaces, overlaps, seeds).Run(pairs);
        new EdgeSearch(surfaces, 0, seeds).Run();
        new EdgeSearch(surfaces, 1, seeds).Run();
        return new Intersector(surfaces, overlaps, seeds).Resolve(overlaps);
    }

    private SurfacePairIntersections Resolve(Overlaps overlaps)
    {
        foreach (var pole in seeds.Poles)
            found.AddNode(pole, isCritical: false);
        foreach (var (track, seed) in seeds.OnEdges)
            TraceContact(track, seed);

        // Near a pole, curvatures lose their digits.
        foreach (var seed in seeds.Tangencies.OrderByDescending(seed => seed.First.Width * seed.Second.Width))
            TraceContact(surfaces.Tangent, seed);

        var tangencies = seeds.Tangencies.Where(seed => !found.AccountsFor(seed.Point)).ToList();
        foreach (var seed in tangencies)
        {
            if (surfaces.Tangent.TryFindCriticalPoint(seed, out var node))
                found.AddNode(node, isCritical: true);
        }

        // The steepest crossings are the best conditioned.
        foreach (var seed in seeds.Crossings.OrderByDescending(seed => seed.Sine))
            TraceCrossing(seed);

        var touches = seeds.Touches.OrderBy(seed => seed.Gap).Concat(tangencies.OrderBy(seed => seed.Gap));
        var points = found.Isolated(touches).Select(surfaces.ToResult);
        return new SurfacePairIntersections(
            PathChaining.Join(found.Paths, surfaces).Select(chain => BranchCurves.Of(chain, surfaces)),
            points.OrderBy(point => point.U).ThenBy(point => point.V),
            overlaps.Connected());
    }

    private void TraceContact(Track track, PairPoint seed)
    {
        if (found.Holds(seed.Point) || !track.TrySolve(seed.Patches, seed.At, Slice.Nearest, out var start))
            return;

        if (!track.Admits(start.Place) || found.AccountsFor(track, start))
            return;

        if (ContactCurve.From(Marcher.Trace(track, start, surfaces, found), surfaces) is { } path)
            found.Add(path);
    }

    private void TraceCrossing(PairPoint seed)
    {
        var track = surfaces.Crossing;
        if (found.Holds(seed.Point) || !track.TrySolve(seed.Patches, seed.At, Slice.Nearest, out var start))
            return;

        if (!track.Admits(start.Place) || found.AccountsFor(track, start))
            return;

        var path = new ArcPath(Marcher.Trace(track, start, surfaces, found).Arcs);
        if (path.Length > surfaces.Tolerance && !seeds.Grazes.Any(graze => graze.Explains(path)))
            found.Add(path);
        else
            seeds.Touches.Add(start.Place);
    }
}
