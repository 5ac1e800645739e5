namespace Batten;

/// <summary>Closes the small gaps between consecutive curves, keeping lines straight and arcs round.</summary>
/// <remarks>Only the segment at a gap moves: the stretch up to the nearest knot that is repeated degree times.</remarks>
internal static class Welding
{
    // A curve's points may carry the rounding of a larger one that it was cut from or drawn with, up to this many times its own.
    private const double InheritedNoise = 1e4;

    // In the order in which they give way.
    private enum Kind
    {
        FreeForm,
        Line,
        Conic,
    }

    /// <summary>How far rounding alone may have put a curve's points from where they belong.</summary>
    public static double Noise(NurbsCurve curve) => Accuracy.Within(EffectiveHull.Of(curve.Polygon));

    /// <summary>For each of some curves, the widest gap that rounding alone may have left at its ends.</summary>
    /// <remarks>It is limited for each by its own size and place, so that one huge or distant outlier loosens no other.</remarks>
    public static double[] RoundingGaps(NurbsCurve[] curves)
    {
        double[] noises = Array.ConvertAll(curves, Noise);
        double most = noises.DefaultIfEmpty().Max();
        return Array.ConvertAll(noises, noise => 2 * Math.Min(most, InheritedNoise * noise));
    }

    /// <summary>One curve through the pieces, whose gaps the caller has found to be within the tolerance.</summary>
    public static NurbsCurve Weld(NurbsCurve[] curves, bool closed, double tolerance)
    {
        var pieces = Array.ConvertAll(curves, Splitting.Clamp);
        var starts = Array.ConvertAll(pieces, piece => piece.Points[0]);
        var ends = Array.ConvertAll(pieces, piece => piece.Points[^1]);
        for (int i = 0; i < pieces.Length - (closed ? 0 : 1); i++)
        {
            int next = (i + 1) % pieces.Length;
            if (ends[i] == starts[next])
                continue;

            if (KindOf(pieces[i], LastSegment(pieces[i])) > KindOf(pieces[next], FirstSegment(pieces[next])))
                starts[next] = ends[i];
            else
                ends[i] = starts[next];
        }

        return Concatenation.Of([.. pieces.SelectMany((piece, i) => Fit(piece, starts[i], ends[i], tolerance))]);
    }

    private static IEnumerable<NurbsCurve> Fit(NurbsCurve piece, Point3 start, Point3 end, double tolerance)
    {
        var (oldStart, oldEnd) = (piece.Points[0], piece.Points[^1]);
        if (start == oldStart && end == oldEnd)
            return [piece];

        Point3[] points = [start, .. piece.Points[1..^1], end];

        // A handle that lies on its end goes with it. Left behind, it would make a hook, and a corner where there was none.
        for (int i = 1; i < points.Length - 1 && piece.Points[i] == oldStart; i++)
            points[i] = start;
        for (int i = points.Length - 2; i > 0 && piece.Points[i] == oldEnd; i--)
            points[i] = end;

        if (Follow(piece, FirstSegment(piece), points, tolerance) && Follow(piece, LastSegment(piece), points, tolerance))
            return [piece.WithPoints(points)];

        // An arc that would move too far stays where it is, and short lines bridge its gaps.
        return [.. Bridge(start, oldStart), piece, .. Bridge(oldEnd, end)];

        NurbsCurve[] Bridge(Point3 from, Point3 to)
        {
            double length = piece.Domain.Length * from.DistanceTo(to) / Box3.Around(piece.Points).Size.Length;
            return from == to ? [] : [new NurbsCurve(1, [0, 0, length, length], [from, to])];
        }
    }

    // Moves a segment's inner control points after its ends, and tells whether all stayed within the tolerance.
    private static bool Follow(NurbsCurve piece, Range segment, Point3[] points, double tolerance)
    {
        var old = piece.Points[segment];
        var moved = points.AsSpan(segment);
        var (atStart, atEnd) = (moved[0] - old[0], moved[^1] - old[^1]);
        var kind = KindOf(piece, segment);
        if (kind == Kind.FreeForm || Math.Max(atStart.Length, atEnd.Length) <= 2 * Accuracy.Within(Box3.Around(old)))
            return true;

        // In units of the chord, the similarity that takes it to the new chord is the identity plus this stretch and this turn.
        double length = old[0].DistanceTo(old[^1]);
        var along = (old[^1] - old[0]) / length;
        var change = (atEnd - atStart) / length;
        var stretch = along.Dot(change);
        var turn = along.Cross(change);
        double scale = (along + change).Length;
        for (int i = 1; i < old.Length - 1; i++)
        {
            var arm = old[i] - old[0];
            var shift = atStart + (kind == Kind.Line
                ? arm.Dot(along) * change
                : (scale - 1) * arm + turn.Cross(arm) + turn.Cross(turn.Cross(arm)) / (scale + 1 + stretch));
            if (!(shift.Length <= tolerance))
                return false;
            moved[i] = old[i] + shift;
        }

        return true;
    }

    private static Kind KindOf(NurbsCurve piece, Range segment)
    {
        var points = piece.Points[segment];
        var weights = piece.Weights[segment];
        if (IsStraight(points))
            return Kind.Line;

        // An arc raised to a higher degree is still one rational Bézier curve.
        bool mayBeConic = piece.Degree == 2 || points.Length == piece.Degree + 1;
        return mayBeConic && weights.ContainsAnyExcept(weights[0]) ? Kind.Conic : Kind.FreeForm;
    }

    public static bool IsStraight(ReadOnlySpan<Point3> points)
    {
        double noise = Accuracy.Within(Box3.Around(points));
        foreach (var point in points)
        {
            if (Segments.Distance(point - points[0], points[^1] - points[0]) > noise)
                return false;
        }

        return points[0] != points[^1];
    }

    private static Range FirstSegment(NurbsCurve piece)
    {
        int last = 1;
        while (!IsOnCurve(piece, last))
            last++;
        return ..(last + 1);
    }

    private static Range LastSegment(NurbsCurve piece)
    {
        int first = piece.Points.Length - 2;
        while (!IsOnCurve(piece, first))
            first--;
        return first..;
    }

    private static bool IsOnCurve(NurbsCurve piece, int point) => piece.Knots[point + 1] == piece.Knots[point + piece.Degree];
}
