namespace Batten.SurfacePairs;

/// <summary>One of the eight sides of two patches: where a parameter is 0 or 1.</summary>
internal readonly record struct PatchSide(int Index, int Bound)
{
    private static readonly PatchSide[] All =
        [.. Enumerable.Range(0, 2 * Parameters.Count).Select(k => new PatchSide(k / 2, k % 2))];

    /// <summary>The first side that an arc passes by more than a slack, and the fraction of the arc at which it leaves.</summary>
    public static (PatchSide Side, double Fraction)? FirstPassed(Arc arc, Parameters slack)
    {
        (PatchSide Side, double Fraction)? first = null;
        foreach (var side in All)
        {
            if (side.Exit(arc, slack) is { } fraction && !(first?.Fraction <= fraction))
                first = (side, fraction);
        }

        return first;
    }

    /// <summary>Whether a control point is beyond a side by more than a slack.</summary>
    public static bool IsAnyPassed(Arc arc, Parameters slack) =>
        Array.Exists(All, side => side.FarthestOf(arc) > slack[side.Index]);

    public bool IsPassedBy(Parameters at, Parameters slack) => Excess(at) > slack[Index];

    /// <summary>The same place in the patch across this side, or null if the surface ends here.</summary>
    public PairPoint? Beyond(PairPoint place, SurfacePair surfaces)
    {
        var ((first, second), (onFirst, onSecond)) = (place.Patches, place.At);
        bool goesOn = Index < 2
            ? surfaces.First.TryCross(ref first, ref onFirst, Index, Bound)
            : surfaces.Second.TryCross(ref second, ref onSecond, Index - 2, Bound);
        return goesOn ? new PatchPair(first, second).At(new(onFirst, onSecond)) : null;
    }

    private double Excess(Parameters at) => Bound == 0 ? -at[Index] : at[Index] - 1;

    private double FarthestOf(Arc arc) =>
        Math.Max(Math.Max(Excess(arc.Start.At), Excess(arc.Second.At)), Math.Max(Excess(arc.Third.At), Excess(arc.End.At)));

    /// <summary>Where an arc last crosses this side before it is beyond the slack: 0 if it starts outside.</summary>
    private double? Exit(Arc arc, Parameters slack)
    {
        if (FarthestOf(arc) <= 0)
            return null;

        double limit = slack[Index];
        ReadOnlySpan<double> excess = [Excess(arc.Start.At), Excess(arc.Second.At), Excess(arc.Third.At), Excess(arc.End.At)];
        if (excess[0] > limit)
            return 0;

        Span<double> roots = stackalloc double[3];
        if (BernsteinRoots.Find([excess[0] - limit, excess[1] - limit, excess[2] - limit, excess[3] - limit], roots) == 0)
            return null;

        double beyond = roots[0], exit = 0;
        foreach (double root in roots[..BernsteinRoots.Find(excess, roots)])
            exit = root <= beyond ? root : exit;
        return exit;
    }
}
