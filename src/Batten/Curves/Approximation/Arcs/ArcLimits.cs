namespace Batten;

/// <summary>Which arcs a machine may misread, and the lines or arcs that stand in for them.</summary>
/// <param name="Tolerance">How far a chain may be from its curve.</param>
/// <param name="ShortestChord">The least distance between an arc's ends at which they cannot print alike.</param>
internal readonly record struct ArcLimits(double Tolerance, double ShortestChord)
{
    // An arc that turns less has a radius of over a hundred times its length, and its chord makes corners of under 0.3°.
    private const double FlatSweep = 0.01;

    /// <summary>Whether an arc is too small, or is flat and within the tolerance of its chord.</summary>
    public bool NeedsLines(ArcSegment arc) => !arc.IsLine
        && (WidthOf(arc) < ShortestChord || (Math.Abs(arc.Sweep) < FlatSweep && Sagitta(arc) <= Tolerance));

    /// <summary>A segment that a curve holds exactly, as one or more that are safe.</summary>
    public IEnumerable<ArcSegment> MadeSafe(ArcSegment segment) =>
        NeedsLines(segment) ? Chords(segment, ChordsWithin(segment, Tolerance))
        : IsNearlyClosed(segment) ? [segment.Part(0, 0.5), segment.Part(0.5, 1)]
        : [segment];

    /// <summary>The fewest equal chords that stay within a distance of an arc. None spans more than a third of a turn.</summary>
    public static int ChordsWithin(ArcSegment arc, double distance)
    {
        double widest = 4 * Math.Asin(Math.Sqrt(Math.Min(distance / (2 * arc.Radius), 0.25)));
        return (int)Math.Clamp(Math.Ceiling(Math.Abs(arc.Sweep) / widest), 1, Limits.MaxPoints);
    }

    public static IEnumerable<ArcSegment> Chords(ArcSegment arc, int count) =>
        Enumerable.Range(0, count).Select(i => ArcSegment.Line(arc.PointAt((double)i / count), arc.PointAt((i + 1.0) / count)));

    private static double Sagitta(ArcSegment arc) => 2 * arc.Radius * Math.Pow(Math.Sin(arc.Sweep / 4), 2);

    private bool IsNearlyClosed(ArcSegment arc) =>
        Math.Abs(arc.Sweep) > Math.PI && !arc.IsCircle && arc.Start.DistanceTo(arc.End) < ShortestChord;

    // The chord of the arc or of its halves, whichever is longer.
    private static double WidthOf(ArcSegment arc) =>
        Math.Max(arc.Start.DistanceTo(arc.End), arc.Start.DistanceTo(arc.PointAt(0.5)));
}
