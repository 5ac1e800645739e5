namespace Batten.SurfacePairs;

/// <summary>Divides pairs of patches until each pair of cells is apart, or holds one simple piece of the intersection.</summary>
/// <remarks>
/// Where the cones prove that the surfaces cross, the piece is a single strand, on which Newton's method finds a seed. Where
/// they cannot, and the cells are flat, a <see cref="GapSeries"/> tells a gap, a shallow crossing, a tangency and an overlap
/// apart. Near misses along edges and creases are left to <see cref="EdgeSearch"/>.
/// </remarks>
internal sealed class SeedSearch(SurfacePair surfaces, Overlaps overlaps, Seeds seeds)
{
    // For each two patches. A tangency of high order along a curve takes a tenth of this at a tolerance of 1e-10.
    private const int MostCellPairs = 2_000_000;

    private readonly Stack<CellPair> waiting = [];

    // A cell meets several of the other patch's, and its height above that patch is the same for all.
    private readonly Dictionary<Cell, GapSeries> gaps = [];
    private readonly HashSet<GapSeries> valleys = [];

    public void Run(List<PatchPair> pairs)
    {
        foreach (var patches in pairs)
            overlaps.TryMiddles(patches);
        foreach (var patches in pairs)
            Search(patches);
    }

    private void Search(PatchPair patches)
    {
        waiting.Clear();
        gaps.Clear();
        valleys.Clear();
        waiting.Push(new CellPair(patches.First.Whole, patches.Second.Whole));
        for (int count = 0; !overlaps.Covers(patches) && waiting.TryPop(out var cells); count++)
        {
            if (count == MostCellPairs)
                throw surfaces.Unresolved(patches.At(cells.Middle), "they stay close where one is folded or has no area");

            if (Settles(cells))
                continue;

            if (cells.Halves(surfaces.Tolerance / 4) is var (low, high))
            {
                waiting.Push(high);
                waiting.Push(low);
            }
            else
            {
                AddIfNear(seeds.Touches, patches.Approach(cells.Middle));
            }
        }
    }

    /// <summary>Whether two cells need no dividing, because they are apart or have given their seeds.</summary>
    private bool Settles(CellPair cells)
    {
        if (cells.AreClearlyApart(surfaces.Tolerance))
            return true;

        if (cells.MonotonicParameter() is { } monotonic)
        {
            return cells.AreApart(surfaces.Noise) || SettlesStrand(cells, monotonic)
                || (cells.AreNearlyParallel && SettlesParallel(cells));
        }

        return cells.AreApart(surfaces.Tolerance) || (cells.AreFlat && SettlesParallel(cells));
    }

    private bool SettlesParallel(CellPair cells)
    {
        if ((GapOver(cells, cells.Smaller) ?? GapOver(cells, 1 - cells.Smaller)) is not { } gap)
            return cells.AreCoplanar(surfaces.Tolerance) && SettlesContact(cells);

        // The two thresholds overlap, so that a gap of just the tolerance meets one of them.
        var (lowest, highest) = gap.Range;
        if (Math.Max(lowest, -highest) > 0.95 * surfaces.Tolerance || valleys.Contains(gap))
            return true;

        bool isContact = Math.Max(-lowest, highest) <= 1.05 * surfaces.Tolerance;
        if (isContact && !SettlesContact(cells))
            return false;

        if (!isContact && gap.AxisOfOneSign(derivative: 2) is { } across && SettlesValley(cells, gap.Operand, across))
            return valleys.Add(gap);

        bool isStrand = gap.AxisOfOneSign(derivative: 1) is { } rising
            && (!gap.Range.Contains(0) || SettlesStrand(cells, 2 * gap.Operand + 1 - rising));
        return isContact || isStrand;
    }

    private GapSeries? GapOver(CellPair cells, int operand)
    {
        if (gaps.TryGetValue(cells[operand], out var known) && known.Spans(cells[1 - operand]))
            return known;

        return GapSeries.Over(cells, operand, surfaces.Noise) is { } gap ? gaps[cells[operand]] = gap : null;
    }

    /// <summary>Looks for the one strand at the middle and the ends of a parameter that is monotonic along it.</summary>
    private bool SettlesStrand(CellPair cells, int monotonic)
    {
        Span<Parameters> misses = stackalloc Parameters[3];
        ReadOnlySpan<double> fractions = [0.5, 0, 1];
        for (int i = 0; i < fractions.Length; i++)
        {
            double level = cells.Range(monotonic).At(fractions[i]);
            var guess = (i == 0 ? cells.Middle : misses[0]).With(monotonic, level);
            if (!surfaces.Crossing.TrySolve(cells.Patches, guess, Slice.AtParameter(monotonic, level), out var found))
                return false;

            // A point just outside the cells is on the same strand, which may run along their sides.
            misses[i] = found.Place.At;
            double excess = Math.Max(cells.First.Excess(misses[i].First), cells.Second.Excess(misses[i].Second));
            if (excess <= 0.125 && surfaces.Crossing.Admits(found.Place))
            {
                seeds.Crossings.Add(found.Place);
                return true;
            }
        }

        return StaysOutside(cells, misses);
    }

    /// <summary>Whether a strand keeps beyond one side of a cell, by more than it varies.</summary>
    private static bool StaysOutside(CellPair cells, ReadOnlySpan<Parameters> strand)
    {
        for (int k = 0; k < Parameters.Count; k++)
        {
            double least = Math.Min(strand[0][k], Math.Min(strand[1][k], strand[2][k]));
            double most = Math.Max(strand[0][k], Math.Max(strand[1][k], strand[2][k]));
            if (Math.Max(least - cells.Range(k).End, cells.Range(k).Start - most) > most - least)
                return true;
        }

        return false;
    }

    /// <summary>Where the height is convex across a cell, its valley tells a tangency from a gap or two crossings.</summary>
    private bool SettlesValley(CellPair cells, int operand, int across)
    {
        if (Valley.Of(cells, operand, across, surfaces.Tangent) is not { } valley)
            return false;

        var (lowest, highest) = valley.Heights;
        if (Math.Max(-lowest, highest) <= surfaces.WidestGap)
        {
            var seed = valley.Floor.Find(surfaces.Tangent.Admits);
            AddIfNear(seeds.Tangencies, seed ?? cells.Patches.Approach(valley.Floor[^1].At));
            return true;
        }

        // Between the samples, the floor is trusted to vary by no more than among them.
        double margin = surfaces.Tolerance + valley.Heights.Length;
        return lowest > margin || (highest < -margin && SeedsSide(-1) && SeedsSide(1));

        bool SeedsSide(int side)
        {
            if (!surfaces.Crossing.TrySolve(cells.Patches, valley.CrossingGuess(side), Slice.Nearest, out var found))
                return false;

            if (surfaces.Crossing.Admits(found.Place))
                seeds.Crossings.Add(found.Place);
            return true;
        }
    }

    private bool SettlesContact(CellPair cells)
    {
        var start = cells.Middle;
        if (cells.Smaller == 1)
            start = start with { First = cells.First.Patch.Descend(cells.Second.Patch.At(start.Second).Point, start.First) };

        var place = cells.Patches.Approach(start);
        if (place.Gap > surfaces.WidestGap)
            return false;

        if (!overlaps.TryAround(place))
            seeds.Tangencies.Add(place);
        return true;
    }

    private void AddIfNear(List<PairPoint> list, PairPoint place)
    {
        if (place.Gap <= surfaces.WidestGap)
            list.Add(place);
    }
}
