namespace Batten;

/// <summary>Cuts a curve at knots into the longest lines and arcs, and what lies between them.</summary>
/// <remarks>Spans are counted without the empty ones. Runs grow by doubling, so n spans take time n log n at worst.</remarks>
internal sealed class Segmentation(NurbsCurve curve, SegmentFit fit, double tolerance)
{
    // Any smooth curve passes for a line or an arc over a short stretch. A real one is this much too long to do so by chance.
    private const double BeyondChance = 1e4;

    private readonly int[] spans = curve.Knots.SpanIndices;
    private readonly List<CurvePiece> pieces = new(curve.Degree == 1 ? curve.Points.Length - 1 : 1);

    public List<CurvePiece> Run()
    {
        for (int first = 0, last; first < spans.Length; first = last + 1)
        {
            for (last = first; last + 1 < spans.Length && !HasGapAfter(last);)
                last++;
            AddUnbroken(first, last);
        }

        return pieces;
    }

    private void AddUnbroken(int first, int limit)
    {
        int firstPiece = pieces.Count;
        var start = StartOf(first);
        for (int last; first <= limit; first = last + 1)
        {
            var segment = Longest(first, limit, start, out last);
            if (segment is not null && !(IsJoint(first) && IsJoint(last + 1)) && !IsBeyondChance(first, last, segment.Value))
            {
                // Keep what lies between joints, and try again from the next one.
                int joint = first + 1;
                while (joint <= last && !IsJoint(joint))
                    joint++;
                segment = joint <= last && IsJoint(first) ? Fit(first, joint - 1, start) : null;
                last = joint - 1;
            }

            // A pause belongs to the free-form piece beside it.
            if (segment is { Length: 0 } && (pieces.Count > firstPiece || last < limit))
                segment = null;

            var range = RangeOf(first, last);
            if (segment is null && pieces.Count > firstPiece && pieces[^1].Segment is null)
                pieces[^1] = new CurvePiece(pieces[^1].Domain with { End = range.End }, null);
            else
                pieces.Add(new CurvePiece(range, segment));
            start = segment?.End ?? EndOf(last);
        }
    }

    private ArcSegment? Longest(int first, int limit, Point3 start, out int last)
    {
        // Most curves of a drawing are one shape, and most vertices of a polyline are corners.
        last = limit;
        if (first == 0 && limit > 0 && Fit(first, limit, start) is { } whole)
            return whole;

        last = first;
        if (curve.Degree == 1
            && (first == limit || Segments.Distance(EndOf(first) - start, EndOf(first + 1) - start) > tolerance))
            return ArcSegment.Line(start, EndOf(first));

        var best = Fit(first, first, start);
        for (int step = 1, fails = limit + 1; best is not null && last + 1 < fails;)
        {
            int next = fails > limit ? Math.Min(last + step, limit) : (last + fails) / 2;
            if (Fit(first, next, start) is { } longer)
            {
                best = longer;
                last = next;
                step = 2 * step;
            }
            else
                fails = next;
        }

        return best;
    }

    private ArcSegment? Fit(int first, int last, Point3 start) => curve.Degree == 1
        ? fit.Line(RangeOf(first, last), start, EndOf(last), tolerance)
        : fit.LineOrArc(RangeOf(first, last), start, EndOf(last), tolerance);

    // A stretch of relative length h leaves its chord by about h², and its circle by about h³.
    private bool IsBeyondChance(int first, int last, in ArcSegment segment) =>
        Math.Pow(segment.Length / fit.Size, segment.IsLine ? 2 : 3) >= BeyondChance * fit.Exact / fit.Size
        && (tolerance <= fit.Exact || fit.LineOrArc(RangeOf(first, last), segment.Start, segment.End, fit.Exact) is not null);

    /// <summary>Whether the knot before a span allows a corner, as those do at which curves were joined.</summary>
    private bool IsJoint(int span) => span == 0 || span == spans.Length || spans[span] - spans[span - 1] >= curve.Degree;

    private bool HasGapAfter(int span) => spans[span + 1] - spans[span] > curve.Degree
        && EndOf(span).DistanceTo(StartOf(span + 1)) > Math.Min(fit.Exact, tolerance) / 2;

    private Interval RangeOf(int first, int last) => new(curve.Knots[spans[first]], curve.Knots[spans[last] + 1]);

    private Point3 StartOf(int span) => curve.Polygon.StartOf(spans[span]);

    private Point3 EndOf(int span) => curve.Polygon.EndOf(spans[span]);
}
