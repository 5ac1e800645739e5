namespace Batten.Offsets;

/// <summary>Makes one curve of a chain, at the full distance: exact lines and arcs, and cubics for the rest.</summary>
internal static class OffsetAssembly
{
    // Sections that meet at an angle with a smaller sine have no crossing that can be placed.
    private const double Shallowest = 1e-4;

    private const int CrossingSteps = 3;

    /// <summary>The curve, or null if nothing is left of the chain at the full distance.</summary>
    public static NurbsCurve? Build(OffsetChain chain, OffsetTolerances margins)
    {
        var sections = WithoutSlivers(chain, margins);
        if (sections.Count < (chain.IsClosed ? 2 : 1))
            return null;

        // Joint i is where section i starts.
        var joints = new Vec2[sections.Count + 1];
        for (int i = chain.IsClosed ? 0 : 1; i < sections.Count; i++)
        {
            int previous = (i + sections.Count - 1) % sections.Count;
            (sections[previous], joints[i], sections[i]) = Join(sections[previous], sections[i], margins);
        }

        (joints[0], joints[^1]) = chain.IsClosed ? (joints[0], joints[0]) : (sections[0].Start, sections[^1].End);
        List<NurbsCurve> pieces = [];
        for (int first = 0, past; first < sections.Count; first = past)
        {
            past = first + 1;
            while (past < sections.Count && Extends(sections[first], sections[past - 1], sections[past], margins))
                past++;
            var run = sections.GetRange(first, past - first);
            if (joints[first] != joints[past] || run.Sum(section => section.Chord) > margins.Reach)
            {
                pieces.Add(ExactPiece.Along(run, joints[first], joints[past], margins)
                    ?? OffsetApproximation.Along(run, joints[first], joints[past], margins.Fit));
            }
        }

        return pieces.Count == 0 ? null : Concatenation.Of(pieces);
    }

    private static List<OffsetSegment> WithoutSlivers(OffsetChain chain, OffsetTolerances margins)
    {
        List<OffsetSegment> kept = [];
        var reached = chain.Start;
        foreach (var section in chain.Sections)
        {
            if (section.Chord <= margins.Sliver && (section.End - reached).Length <= 2 * margins.Sliver)
                continue;

            kept.Add(section.AtDistance(margins.Distance));
            reached = section.End;
        }

        return kept;
    }

    // The two were cut where they met at the trimming distance. Newton's method finds where they meet at the full one.
    private static (OffsetSegment Before, Vec2 Joint, OffsetSegment After) Join(OffsetSegment before, OffsetSegment after, OffsetTolerances margins)
    {
        var (a, b) = (before, after);
        for (int step = 1; step <= CrossingSteps; step++)
        {
            double sine = a.EndTangent.Cross(b.StartTangent);
            if (Math.Abs(sine) <= Shallowest)
                break;

            var crossing = a.End + (b.Start - a.End).Cross(b.StartTangent) / sine * a.EndTangent;
            a = before.Part(before.Range.Start, before.Abreast(crossing));
            b = after.Part(after.Abreast(crossing), after.Range.End);
            double miss = Math.Max((a.End - crossing).Length, (b.Start - crossing).Length);
            if (miss <= (step < CrossingSteps ? margins.Noise : 2 * margins.Sliver)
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

    // Whether the piece that runs from the first section to the last takes in the next.
    private static bool Extends(OffsetSegment first, OffsetSegment last, OffsetSegment next, OffsetTolerances margins)
    {
        double kink = (next.StartTangent - last.EndTangent).Length;
        if (first.Kind == SegmentKind.FreeForm)
        {
            bool isFree = next.Kind == SegmentKind.FreeForm
                || (next.Kind == SegmentKind.RoundJoin && next.Chord <= Math.Min(margins.Flat, Shallowest * margins.Distance));
            return isFree && kink <= Shallowest && kink * Math.Max(last.Chord, next.Chord) <= margins.Flat;
        }

        return (next.Source.Feature == last.Source.Feature && kink <= Shallowest)
            || (first.Kind is SegmentKind.Line or SegmentKind.Miter && next.Kind is SegmentKind.Line or SegmentKind.Miter && kink <= Shallowest
                && Math.Abs(first.StartTangent.Cross(next.End - first.Start)) <= margins.Noise
                && Math.Abs(first.StartTangent.Cross(next.Start - first.Start)) <= margins.Noise);
    }
}
