namespace Batten.Offsets;

/// <summary>Makes one curve of a chain, at the full distance: exact lines and arcs, and cubics for the rest.</summary>
internal static class OffsetAssembly
{
    // Offset segments that meet at an angle with a smaller sine have no crossing that can be placed.
    private const double LeastSine = 1e-4;

    private const int CrossingSteps = 3;

    /// <summary>The curve, or null if nothing is left of the chain at the full distance.</summary>
    public static NurbsCurve? Build(OffsetChain chain, OffsetTolerances tolerances)
    {
        var segments = WithoutSlivers(chain, tolerances);
        if (segments.Count < (chain.IsClosed ? 2 : 1))
            return null;

        // Joint i is where segment i starts.
        var joints = new Vec2[segments.Count + 1];
        for (int i = chain.IsClosed ? 0 : 1; i < segments.Count; i++)
        {
            int previous = (i + segments.Count - 1) % segments.Count;
            (segments[previous], joints[i], segments[i]) = Join(segments[previous], segments[i], tolerances);
        }

        (joints[0], joints[^1]) = chain.IsClosed ? (joints[0], joints[0]) : (segments[0].Start, segments[^1].End);
        List<NurbsCurve> pieces = [];
        for (int first = 0, past; first < segments.Count; first = past)
        {
            past = first + 1;
            while (past < segments.Count && Extends(segments[first], segments[past - 1], segments[past], tolerances))
                past++;
            var run = segments.GetRange(first, past - first);
            if (joints[first] != joints[past] || run.Sum(segment => segment.Chord) > tolerances.LinkGap)
            {
                pieces.Add(ExactPiece.Along(run, joints[first], joints[past], tolerances)
                    ?? OffsetApproximation.Along(run, joints[first], joints[past], tolerances.Fit));
            }
        }

        return pieces.Count == 0 ? null : Concatenation.Of(pieces);
    }

    private static List<OffsetSegment> WithoutSlivers(OffsetChain chain, OffsetTolerances tolerances)
    {
        List<OffsetSegment> kept = [];
        var reached = chain.Start;
        foreach (var segment in chain.Segments)
        {
            if (segment.Chord <= tolerances.Sliver && (segment.End - reached).Length <= 2 * tolerances.Sliver)
                continue;

            kept.Add(segment.AtDistance(tolerances.Distance));
            reached = segment.End;
        }

        return kept;
    }

    // The two were cut where they met at the trimming distance. Newton's method finds where they meet at the full one.
    private static (OffsetSegment Before, Vec2 Joint, OffsetSegment After) Join(
        OffsetSegment before, OffsetSegment after, OffsetTolerances tolerances)
    {
        var (a, b) = (before, after);
        for (int step = 1; step <= CrossingSteps; step++)
        {
            double sine = a.EndTangent.Cross(b.StartTangent);
            if (Math.Abs(sine) <= LeastSine)
                break;

            var crossing = a.End + (b.Start - a.End).Cross(b.StartTangent) / sine * a.EndTangent;
            a = before.Part(before.Range.Start, before.Project(crossing));
            b = after.Part(after.Project(crossing), after.Range.End);
            double miss = Math.Max((a.End - crossing).Length, (b.Start - crossing).Length);
            if (miss <= (step < CrossingSteps ? tolerances.Noise : 2 * tolerances.Sliver)
                || (a.Kind, b.Kind) is (SegmentKind.Miter, SegmentKind.Miter))
                return (a, crossing, b);
        }

        // A free-form piece gives way to an exact one.
        var joint = (before.Kind, after.Kind) switch
        {
            (SegmentKind.FreeForm, not SegmentKind.FreeForm) => after.Start,
            (not SegmentKind.FreeForm, SegmentKind.FreeForm) => before.End,
            _ => (before.End + after.Start) / 2,
        };
        return (before, joint, after);
    }

    // Whether the piece that runs from the first segment to the last takes in the next.
    private static bool Extends(OffsetSegment first, OffsetSegment last, OffsetSegment next, OffsetTolerances tolerances)
    {
        double kink = (next.StartTangent - last.EndTangent).Length;
        if (first.Kind == SegmentKind.FreeForm)
        {
            bool isFree = next.Kind == SegmentKind.FreeForm
                || (next.Kind == SegmentKind.RoundJoin
                    && next.Chord <= Math.Min(tolerances.Flat, LeastSine * tolerances.Distance));
            return isFree && kink <= LeastSine && kink * Math.Max(last.Chord, next.Chord) <= tolerances.Flat;
        }

        return (next.Source.Feature == last.Source.Feature && kink <= LeastSine)
            || (first.Kind is SegmentKind.Line or SegmentKind.Miter && next.Kind is SegmentKind.Line or SegmentKind.Miter
                && kink <= LeastSine && Math.Abs(first.StartTangent.Cross(next.End - first.Start)) <= tolerances.Noise
                && Math.Abs(first.StartTangent.Cross(next.Start - first.Start)) <= tolerances.Noise);
    }
}
