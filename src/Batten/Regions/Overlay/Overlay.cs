namespace Batten.Regions;

/// <summary>Makes a region of the points whose winding numbers about two sets of closed contours obey a rule.</summary>
internal static class Overlay
{
    // Snapping can fail where many features are as small as its radius, so smaller radii are tried. They are in no simple ratio,
    // so that a drawing with round dimensions cannot be awkward for two of them.
    private static readonly double[] RadiusShares = [1, 0.37, 0.11, 0.013, 0.0007, 0.00001];

    private const int MostInGivenOrder = 256;

    /// <exception cref="InvalidOperationException">The contours are not in one plane, or cannot be resolved.</exception>
    public static Region Of(
        ReadOnlySpan<NurbsCurve> first, ReadOnlySpan<NurbsCurve> second, Func<Winding, bool> rule, double tolerance)
    {
        Guard.FiniteAndPositive(tolerance);
        NurbsCurve[] contours = [.. first, .. second];
        if (contours.Length == 0)
            return Region.Empty;

        var plane = RegionPlane.Of(contours, tolerance);
        Guard.Resolvable(tolerance, plane.Finest, "on contours of this size and place");
        if (contours is [var only]
            && StarShape.WindingOf(only, plane.Frame, plane.Center, tolerance / plane.Frame.Unit) is not 0 and int sense)
        {
            return rule(sense * StepOf(0, first.Length))
                ? new Region(plane, [sense > 0 ? only : only.Reverse()], [-1])
                : new Region(plane, [], []);
        }

        return Resolve(contours, first.Length, plane, rule, tolerance);
    }

    private static Winding StepOf(int contour, int firstCount) => contour < firstCount ? new(1, 0) : new(0, 1);

    private static Region Resolve(
        NurbsCurve[] contours, int firstCount, RegionPlane plane, Func<Winding, bool> rule, double tolerance)
    {
        var segmenter = new Segmenter(plane.Frame, plane.Noise);
        int capacity = contours.Sum(contour => contour.Knots.SpanIndices.Length);
        int[] order = OrderOf(contours);
        var failure = Vec2.Zero;
        foreach (double share in RadiusShares)
        {
            using var noder = new Noder(Math.Max(share * tolerance / plane.Frame.Unit, Accuracy.Relative), capacity);
            foreach (int i in order)
                noder.Add(segmenter.Of(contours[i]), i, StepOf(i, firstCount));
            if (!noder.TryNode(ref failure))
                continue;
            if (noder.Edges.Count == 0)
                return new Region(plane, [], []);
            if (Arrangement.Of(noder, ref failure) is { } arrangement)
                return Assemble(new BoundaryLoops(arrangement, rule), new(arrangement, contours, plane, tolerance), plane);
        }

        throw new InvalidOperationException(Invariant(
            $"The contours cannot be resolved within {tolerance} near {plane.Frame.ToWorld(failure)}; try another tolerance."));
    }

    // Many contours are taken in the order of a tree, so that edges that meet also lie together in memory.
    private static int[] OrderOf(NurbsCurve[] contours)
    {
        if (contours.Length <= MostInGivenOrder)
            return [.. Enumerable.Range(0, contours.Length)];

        return new BoxTree(Array.ConvertAll(contours, contour => Box3.Around(contour.Points))).ItemsInOrder();
    }

    private static Region Assemble(BoundaryLoops loops, ContourAssembly assembly, RegionPlane plane)
    {
        var curves = new NurbsCurve[loops.Count];
        for (int loop = 0; loop < curves.Length; loop++)
            curves[loop] = assembly.Of(loops[loop]);
        return new Region(plane, curves, loops.FindParents());
    }
}
