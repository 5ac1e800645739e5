namespace Batten.Offsets;

/// <summary>Writes the offset of a line or an arc as a line or an arc, on a domain as long as itself.</summary>
internal static class ExactPiece
{
    // An arc that passes a quarter turn by this share needs no further piece.
    private const double Overrun = 1e-5;

    /// <summary>The piece along some segments from one joint to the next, or null if they are free-form.</summary>
    /// <remarks>The piece is checked, since the distance magnifies any tiny hook at the end of a nearly exact line.</remarks>
    public static NurbsCurve? Along(List<OffsetSegment> run, Vec2 start, Vec2 end, OffsetTolerances tolerances)
    {
        if (run[0].Kind == SegmentKind.FreeForm)
            return null;

        var (sweep, length) = (0.0, 0.0);
        foreach (var segment in run)
        {
            double turn = segment.StartTangent.AngleTo(segment.EndTangent);
            sweep += turn;
            length += segment.Chord * (turn == 0 ? 1 : turn / 2 / Math.Sin(turn / 2));
        }

        if (run[0].Kind is SegmentKind.Line or SegmentKind.Miter || sweep == 0 || length == 0)
        {
            double span = Math.Max((end - start).Length, tolerances.Noise);
            return run.TrueForAll(part => Segments.Distance(part.End - start, end - start) + part.Bulge <= tolerances.Fit)
                ? new NurbsCurve(1, [0, 0, span, span], [start.AsPoint(), end.AsPoint()])
                : null;
        }

        // The joints may have slid along the circle, where slivers were left out.
        double early = Slide(start - run[0].Start, run[0].StartTangent), late = Slide(end - run[^1].End, run[^1].EndTangent);
        double growth = 1 + late - early;
        var tangent = run[0].StartTangent.Rotated(early * sweep);
        var arc = Arc(new ArcSegment(start.AsPoint(), end.AsPoint(), tangent, Vec3.UnitZ, growth * sweep, growth * length));
        bool isJoin = run[0].Kind == SegmentKind.RoundJoin;
        return isJoin || run.TrueForAll(part => IsNear(part.End) && IsNear(part.Halves.First.End)) ? arc : null;

        double Slide(Vec2 shift, Vec2 tangent) => Math.Clamp(shift.Dot(tangent) / length, -0.25, 0.25);

        bool IsNear(Vec2 point) => arc.ClosestPoint(point.AsPoint()).Distance <= tolerances.Fit;
    }

    // Each piece is built on its own chord, so it is a true arc even if an end is a little off the circle.
    private static NurbsCurve Arc(ArcSegment arc)
    {
        int count = ArcPieces.CountFor((1 - Overrun) * arc.Sweep / Math.PI);
        var (points, weights) = (new Point3[2 * count + 1], new double[2 * count + 1]);
        for (int i = 0; i < count; i++)
        {
            ArcPieces.FromChord(
                arc.PointAt((double)i / count), arc.PointAt((i + 1.0) / count), Math.Tan(arc.Sweep / count / 4), Vec3.UnitZ,
                points.AsSpan(2 * i, 3), weights.AsSpan(2 * i, 3));
        }

        return new NurbsCurve(2, [.. ArcPieces.KnotsFor(count).Select(knot => arc.Length * knot)], points, weights);
    }
}
