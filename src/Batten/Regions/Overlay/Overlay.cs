namespace Batten.Regions;

/// <summary>Makes a region of the points whose winding numbers about two sets of closed contours obey a rule.</summary>
internal static class Overlay
{
    // Snapping can fail where many features are as small as its radius, so smaller radii are tried. They are in no simple ratio,
    // so that a drawing with round dimensions cannot be awkward for two of them.
    private static readonly double[] RadiusShares = [1, 0.37, 0.11, 0.013, 0.0007, 0.00001];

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
        var segmenter = new Segmenter(plane.Frame, plane.Noise);
        int capacity = contours.Sum(contour => contour.Knots.SpanIndices.Length);
        var failure = Vec2.Zero;
        foreach (double share in RadiusShares)
        {
            var noder = new Noder(Math.Max(share * tolerance / plane.Frame.Unit, Accuracy.Relative), capacity);
            for (int i = 0; i < contours.Length; i++)
                noder.Add(segmenter.Of(contours[i]), i, i < first.Length ? new Winding(1, 0) : new Winding(0, 1));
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

    private static Region Assemble(BoundaryLoops loops, ContourAssembly assembly, RegionPlane plane)
    {
        var curves = new NurbsCurve[loops.Count];
        for (int loop = 0; loop < curves.Length; loop++)
            curves[loop] = assembly.Of(loops[loop]);
        return new Region(plane, curves, loops.FindParents());
    }
}
