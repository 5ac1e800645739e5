namespace Batten;

/// <summary>
/// Whether a point of a chart is in a face, by the signed crossings of a path from it to a point that is known.
/// </summary>
internal static class FaceMembership
{
    private const int MostHalvings = 40;

    /// <summary>A point on the boundary may count as either.</summary>
    public static bool Contains(this FaceDomain domain, Vec2 at)
    {
        if (domain.Loops.Length == 0)
            return true;

        at = domain.Chart.Unwrap(at, new(domain.RangeU.Middle, domain.RangeV.Middle));
        if (!domain.RangeV.Contains(at.Y) || !domain.RangeU.Contains(at.X))
            return false;

        var (known, winding) = KnownPoint(domain, at);
        var period = new Vec2(domain.WrapsU ? domain.Chart.Period.X : 0, domain.WrapsV ? domain.Chart.Period.Y : 0);
        foreach (var loop in domain.Loops)
        {
            var (firstU, lastU) = Turns(loop.Min.X, loop.Max.X, at.X, known.X, period.X);
            var (firstV, lastV) = Turns(loop.Min.Y, loop.Max.Y, at.Y, known.Y, period.Y);
            for (int i = firstU; i <= lastU; i++)
            {
                for (int j = firstV; j <= lastV; j++)
                    winding += Crossings(
                        loop, at + new Vec2(i * period.X, j * period.Y), known + new Vec2(i * period.X, j * period.Y));
            }
        }

        return winding > 0;
    }

    /// <summary>Whether any of the boundary may pass through a rectangle of the chart, modulo its periods.</summary>
    public static bool MayMeetBoundary(this FaceDomain domain, Interval rangeU, Interval rangeV)
    {
        var period = domain.Chart.Period;
        return Array.Exists(domain.Loops, loop => Array.Exists(loop.Arcs, arc =>
            Meets(Turns(arc.Min.X, arc.Max.X, rangeU.Start, rangeU.End, period.X))
            && Meets(Turns(arc.Min.Y, arc.Max.Y, rangeV.Start, rangeV.End, period.Y))));

        static bool Meets((int First, int Last) turns) => turns.First <= turns.Last;
    }

    // The paths slant, so that they do not run along a seam or through the corners of a regular shape.
    private static (Vec2 At, int Winding) KnownPoint(FaceDomain domain, Vec2 at)
    {
        if (!domain.WrapsV)
        {
            var above = new Vec2(at.X + 0.0137 * domain.RangeU.Length, domain.RangeV.End + 0.5 * domain.RangeV.Length);
            return (above, domain.EnclosedPoles.HasFlag(Pole.Upper) ? 1 : 0);
        }

        var loop = domain.Loops[0];
        var arc = loop.Arcs.MaxBy(arc => (arc.End - arc.Start).Length);
        var inward = (loop.At(arc, 0.438) - loop.At(arc, 0.436)).Left();
        return (domain.Chart.Unwrap(loop.At(arc, 0.437) + 1e-3 * inward, at), 1);
    }

    /// <summary>The numbers of periods by which the stretch between two values can be moved to meet a range.</summary>
    private static (int First, int Last) Turns(double least, double most, double one, double other, double period)
    {
        double low = least - Math.Max(one, other), high = most - Math.Min(one, other);
        return period > 0
            ? ((int)Math.Ceiling(low / period), (int)Math.Floor(high / period)) : (0, low <= 0 && high >= 0 ? 0 : -1);
    }

    private static int Crossings(TrimLoop loop, Vec2 from, Vec2 to)
    {
        int count = 0;
        for (int i = 0; i < loop.Arcs.Length; i++)
            count += OfArc(loop.Arcs[i], 0) + OfSegment(loop.Arcs[i].End, loop.StartAfter(i));
        return count;

        // An arc crosses the path as its chord does, unless an end of the path is between the two.
        int OfArc(in TrimArc arc, int depth)
        {
            if (depth == MostHalvings || !(arc.MayHold(from) || arc.MayHold(to)))
                return OfSegment(arc.Start, arc.End);

            var (first, second) = loop.Halve(arc);
            return OfArc(first, depth + 1) + OfArc(second, depth + 1);
        }

        int OfSegment(Vec2 start, Vec2 end)
        {
            bool startsLeft = (to - from).Cross(start - from) > 0, endsLeft = (to - from).Cross(end - from) > 0;
            if (startsLeft == endsLeft)
                return 0;

            bool fromIsLeft = (end - start).Cross(from - start) > 0, toIsLeft = (end - start).Cross(to - start) > 0;
            return fromIsLeft == toIsLeft ? 0 : fromIsLeft ? 1 : -1;
        }
    }
}
