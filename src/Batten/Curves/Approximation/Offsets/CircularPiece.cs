namespace Batten.Offsets;

/// <summary>A line, or a circular arc of less than half a turn, in a plane frame.</summary>
/// <param name="Start">The first point.</param>
/// <param name="End">The last point.</param>
/// <param name="Bulge">The tangent of a quarter of the sweep, which is positive counterclockwise.</param>
internal readonly record struct CircularPiece(Vec2 Start, Vec2 End, double Bulge)
{
    // Pieces that are still in doubt after so many halvings count as meeting.
    private const int MostHalvings = 8;

    public Vec2 Chord => End - Start;

    public double Sweep => Bulge == 0 ? 0 : 4 * Math.Atan(Bulge);

    public double Curvature => Bulge == 0 ? 0 : 4 * Bulge / (1 + Bulge * Bulge) / Chord.Length;

    public Vec2 StartTangent => Tangent(-Bulge);

    public Vec2 EndTangent => Tangent(Bulge);

    /// <summary>The greatest distance from the chord.</summary>
    public double Sagitta => Math.Abs(Bulge) * Chord.Length / 2;

    /// <summary>The pieces of a contour that is made of lines and of arcs in Bézier form, or else null.</summary>
    /// <param name="contour">A closed curve in the frame's plane.</param>
    /// <param name="frame">The frame.</param>
    /// <param name="noise">How far rounding may have moved a control point, in the frame's units.</param>
    public static List<CircularPiece>? Of(NurbsCurve contour, PlaneFrame frame, double noise)
    {
        if (contour.Degree > 2)
            return null;

        var pieces = new List<CircularPiece>(contour.Knots.SpanIndices.Length);
        var reached = frame.ToPlane(contour.EndPoint);
        foreach (int span in contour.Knots.SpanIndices)
        {
            var points = contour.Polygon.PointsOf(span);
            Vec2 start = frame.ToPlane(points[0]), end = frame.ToPlane(points[^1]);
            double? bulge = contour.Degree == 1
                ? 0 : BulgeOf(start, frame.ToPlane(points[1]), end, contour.Polygon.WeightsOf(span), noise);
            if (bulge is null || !contour.Polygon.IsBezier(span) || (start - reached).Length > 4 * noise)
                return null;

            if ((end - start).Length > 4 * noise)
                pieces.Add(new CircularPiece(start, end, bulge.Value));
            reached = end;
        }

        return pieces.Count >= 2 ? pieces : null;
    }

    /// <summary>Whether a closed chain provably keeps more than a margin away from itself, but at its joints.</summary>
    public static bool IsSimple(List<CircularPiece> chain, double margin)
    {
        var boxes = new Box3[chain.Count];
        for (int i = 0; i < boxes.Length; i++)
            boxes[i] = Vec2.BoxAround(chain[i].Start, chain[i].End, chain[i].Sagitta);

        bool isSimple = chain.Count > 2;
        new BoxTree(boxes).FindPairs(margin, (i, j) => isSimple = isSimple && (
            j == i + 1 ? MeetOnlyAtJoint(chain[i], chain[j])
            : j == i + chain.Count - 1 ? MeetOnlyAtJoint(chain[j], chain[i])
            : AreApart(chain[i], chain[j], margin, 0)));
        return isSimple;
    }

    private static double? BulgeOf(Vec2 start, Vec2 apex, Vec2 end, ReadOnlySpan<double> weights, double noise)
    {
        Vec2 first = apex - start, second = end - apex, chord = end - start;
        if (Segments.Distance(first, chord) <= noise)
            return 0;

        // The legs of a circular arc are equal, and its weight is the cosine of half its sweep.
        double leg = (first.Length + second.Length) / 2, weight = weights[1] / Math.Sqrt(weights[0]) / Math.Sqrt(weights[2]);
        return Math.Abs(first.Length - second.Length) <= 2 * noise && Math.Abs(weight * leg - chord.Length / 2) <= 2 * noise
            ? first.Cross(chord) / (leg * chord.Length) / (1 + weight)
            : null;
    }

    // Seen from the joint, each piece lies between its tangent and its chord. No two such directions may be opposite.
    private static bool MeetOnlyAtJoint(CircularPiece before, CircularPiece after)
    {
        double turn = before.Chord.AngleTo(after.Chord), first = before.Sweep / 2, second = after.Sweep / 2;
        double most = turn - Math.Min(first, 0) - Math.Min(second, 0), least = turn - Math.Max(first, 0) - Math.Max(second, 0);
        return Math.Max(most, -least) < 0.999 * Math.PI;
    }

    private static bool AreApart(CircularPiece one, CircularPiece other, double margin, int depth)
    {
        double length = one.Chord.Length, otherLength = other.Chord.Length;
        Vec2 along = one.Chord / length, otherAlong = other.Chord / otherLength, offset = other.Start - one.Start;
        var (s, t) = Segments.Nearest(along, new Interval(0, length), offset, otherAlong, new Interval(0, otherLength));
        if ((s * along - offset - t * otherAlong).Length > one.Sagitta + other.Sagitta + margin)
            return true;
        if (one.Sagitta < other.Sagitta)
            (one, other) = (other, one);
        if (depth == MostHalvings || one.Bulge == 0)
            return false;

        var middle = one.Start + (one.Chord - one.Bulge * one.Chord.Left()) / 2;
        double bulge = one.Bulge / (1 + Math.Sqrt(1 + one.Bulge * one.Bulge));
        return AreApart(new(one.Start, middle, bulge), other, margin, depth + 1)
            && AreApart(new(middle, one.End, bulge), other, margin, depth + 1);
    }

    // The chord's direction, turned by half the sweep of a bulge.
    private Vec2 Tangent(double bulge) =>
        ((1 - bulge * bulge) * Chord + 2 * bulge * Chord.Left()) / ((1 + bulge * bulge) * Chord.Length);
}
