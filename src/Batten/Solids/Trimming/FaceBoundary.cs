namespace Batten;

/// <summary>Turns the loops that a caller gives into those of a valid face, and finds its domain.</summary>
internal readonly struct FaceBoundary
{
    // Shares of the face's size. Files place poles and close seams to about the first; one that draws a seam means it.
    private const double FileAccuracy = 1e-5, WidestSeam = 1e-3;

    // A closed edge smaller than this share of the face is a point.
    private const double PointSize = 1e-7;

    public FaceBoundary(FaceSurface surface, FaceLoop[] given, bool isReversed)
    {
        if (Array.IndexOf(given, null) is >= 0 and var missing)
            throw Guard.Invalid("loops", $"Loop {missing} is null.");

        var hull = HullOf(given);
        double size = Math.Max(hull?.Size.Length ?? 0, Rounding.Resolution(hull?.Magnitude ?? 0) / PointSize);
        FaceLoop[] loops = [.. given.Select(loop => WithoutPoints(loop, PointSize * size)).OfType<FaceLoop>()];
        if (loops.Length == 0)
            (hull, size) = (null, surface.Nurbs is { } nurbs ? Box3.Around(nurbs.Points).Size.Length : 0);

        var bounding = SeamRemoval.Of(loops);
        var chart = Chart.Of(surface, bounding, (bounding == loops ? FileAccuracy : WidestSeam) * size);

        // A surface may meet itself along less than a whole side. The two sides of such a seam are then boundaries.
        if (chart is SplineChart { Period.X: 0 })
            bounding = loops;

        var tracer = new LoopTracer(chart, size, FileAccuracy * size);
        TrimLoop[] traced = [.. bounding.Select(loop => tracer.Trace(isReversed ? loop.Reverse() : loop)).OfType<TrimLoop>()];
        bool[] isBackward = LoopOrientation.FindBackward(chart, traced);
        for (int i = 0; i < traced.Length; i++)
            traced[i] = isBackward[i] ? traced[i].Reverse() : traced[i];

        Domain = new FaceDomain(chart, traced, hull, tracer.Gap, FileAccuracy * size);
        bool keepsLoops = traced.Length == bounding.Length;
        Loops = keepsLoops && !isBackward.Contains(true) ? loops
            : keepsLoops && !isBackward.Contains(false) ? Array.ConvertAll(loops, loop => loop.Reverse())
            : Array.ConvertAll(traced, trim => isReversed ? trim.Loop.Reverse() : trim.Loop);
    }

    /// <summary>The loops, with the face on their left seen from its front.</summary>
    public FaceLoop[] Loops { get; }

    public FaceDomain Domain { get; }

    private static Box3? HullOf(FaceLoop[] loops)
    {
        Box3? hull = null;
        foreach (var loop in loops)
        {
            foreach (var (edge, _) in loop.Uses)
                hull = hull?.Union(edge.Hull) ?? edge.Hull;
        }

        return hull;
    }

    private static FaceLoop? WithoutPoints(FaceLoop loop, double pointSize)
    {
        var kept = Array.FindAll(loop.Uses, use => use.Start != use.End || use.Edge.Hull.Size.Length > pointSize);
        return kept.Length == loop.Uses.Length ? loop : kept.Length > 0 ? new(kept) : null;
    }
}
