namespace Batten.SurfacePairs;

/// <summary>Decides whether a traced edge or valley is a curve of contact, or only the zone around a touching point.</summary>
/// <remarks>
/// Within two patches a true curve of contact cannot stop. So where the surfaces part, the trace is cut back to the last knot
/// line at which they were still together. Around a touching point they part all along, and little or nothing is left.
/// </remarks>
internal static class ContactCurve
{
    // A gap that grows as the square of the distance is half of its largest at 0.71 of the way.
    private const double LeastKept = 0.8;

    public static ArcPath? From(Trace trace, SurfacePair surfaces)
    {
        var whole = new ArcPath(trace.Arcs);
        if (whole.Length <= 2 * surfaces.Tolerance)
            return null;

        double parted = (whole.Arcs.Min(GapAtEnd) + surfaces.Tolerance) / 2;
        var kept = trace.AtEnd == Ending.Stalled ? CutBack(whole, parted) : whole;
        kept = trace.AtStart == Ending.Stalled ? CutBack(kept.Reversed(), parted).Reversed() : kept;

        // A trace that lost its direction has to be longer than the zone around a tangent point would be.
        bool hasStalled = trace.AtStart == Ending.Stalled || trace.AtEnd == Ending.Stalled;
        double zone = hasStalled ? 4 * Math.Sqrt(surfaces.Tolerance * whole.Arcs[0].Patches.Size) : 0;
        return kept.Length >= Math.Max(LeastKept * whole.Length, zone) ? kept : null;
    }

    private static ArcPath CutBack(ArcPath path, double parted)
    {
        var arcs = path.Arcs;
        int count = arcs.Count;
        while (count > 0 && (GapAtEnd(arcs[count - 1]) > parted || IsWithinPatches(count)))
            count--;
        return new ArcPath(arcs[..count]);

        bool IsWithinPatches(int joint) => joint < arcs.Count && arcs[joint].Patches == arcs[joint - 1].Patches;
    }

    private static double GapAtEnd(Arc arc) => arc.Patches.At(arc.End.At).Gap;
}
