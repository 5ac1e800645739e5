namespace Batten;

/// <summary>Replaces the fitted arcs that a machine may misread by few lines, within the same tolerance of the curve.</summary>
/// <param name="proof">Proves lines to be within the whole tolerance of the run.</param>
/// <param name="limits">Which arcs to replace.</param>
/// <param name="reserve">What the arcs have left of the tolerance. Chords as near to them as this need no proof.</param>
internal sealed class Straightening(BiarcFit proof, ArcLimits limits, double reserve)
{
    // How many arcs one line may replace, which keeps the time linear.
    private const int MostMerged = 16;

    public IEnumerable<ArcSegment> Of(List<FittedArc> chain)
    {
        for (int first = 0, last; first < chain.Count; first = last + 1)
        {
            last = first;
            if (!limits.NeedsLines(chain[first].Segment))
            {
                foreach (var part in limits.MadeSafe(chain[first].Segment))
                    yield return part;
                continue;
            }

            while (last + 1 < Math.Min(chain.Count, first + MostMerged) && limits.NeedsLines(chain[last + 1].Segment))
                last++;
            while (last > first && !proof.Follows(chain[first].From, chain[last].To, Across(chain[first], chain[last])))
                last--;
            foreach (var line in last > first ? [Across(chain[first], chain[last])] : ChordsOf(chain[first]))
                yield return line;
        }
    }

    private static ArcSegment Across(FittedArc first, FittedArc last) => ArcSegment.Line(first.Segment.Start, last.Segment.End);

    private ArcSegment[] ChordsOf(FittedArc arc)
    {
        int enough = ArcLimits.ChordsWithin(arc.Segment, reserve);
        for (int count = 1; count < enough; count += (count + 1) / 2)
        {
            ArcSegment[] chords = [.. ArcLimits.Chords(arc.Segment, count)];
            if (AreProved(arc, chords))
                return chords;
        }

        return [.. ArcLimits.Chords(arc.Segment, enough)];
    }

    private bool AreProved(FittedArc arc, ArcSegment[] chords)
    {
        double from = arc.From;
        foreach (var (i, chord) in chords.Select((chord, i) => (i, chord)))
        {
            double to = i == chords.Length - 1 ? arc.To : proof.Project(from, arc.To, chord.End, chord.StartTangent);
            if (!(from < to && proof.Follows(from, to, chord)))
                return false;
            from = to;
        }

        return true;
    }
}
