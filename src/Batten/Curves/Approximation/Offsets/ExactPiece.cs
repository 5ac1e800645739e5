namespace Batten.Offsets;

/// <summary>Writes the offset of a line or an arc as a line or an arc, on a domain as long as itself.</summary>
internal static class ExactPiece
{
    // An arc that passes a quarter turn by this share needs no further piece.
    private const double Overrun = 1e-5;

    /// <summary>The piece along some sections from one joint to the next, or null if they are free-form.</summary>
    /// <remarks>
    /// A source may be a line to within rounding and yet end in a hook, which the distance magnifies. So the piece is measured.
    /// </remarks>
    public static NurbsCurve? Along(List<OffsetSegment> run, Vec2 start, Vec2 end, OffsetTolerances margins)
    {
        if (run[0].Kind == SegmentKind.FreeForm)
            return null;

        var (sweep, length) = (0.0, 0.0);
        foreach (var section in run)
        {
            double turn = section.StartTangent.AngleTo(section.EndTangent);
            (sweep, length) = (sweep + turn, length + section.Chord * (turn == 0 ? 1 : turn / 2 / Math.Sin(turn / 2)));
        }

        if (run[0].Kind is SegmentKind.Line or SegmentKind.Miter || sweep == 0 || length == 0)
        {
            double span = Math.Max((end - start).Length, margins.Noise);
            return run.TrueForAll(section => Segments.Distance(section.End - start, end - start) + section.Bulge <= margins.Fit)
                ? new NurbsCurve(1, [0, 0, span, span], [start.AsPoint(), end.AsPoint()])
                : null;
        }

        // The joints may have slid along the circle, where slivers were left out.
        double early = Slide(start - run[0].Start, run[0].StartTangent), late = Slide(end - run[^1].End, run[^1].EndTangent);
        double growth = 1 + late - early;
        var tangent = run[0].StartTangent.Rotated(early * sweep);
        var arc = Arc(new ArcSegment(start.AsPoint(), end.AsPoint(), tangent, Vec3.UnitZ, growth * sweep, growth * length));
        return run[0].Kind == SegmentKind.RoundJoin || run.TrueForAll(part => IsNear(part.End) && IsNear(part.Halves.First.End)) ? arc : null;

        double Slide(Vec2 shift, Vec2 tangent) => Math.Clamp(shift.Dot(tangent) / length, -0.25, 0.25);

        bool IsNear(Vec2 point) => arc.ClosestPoint(point.AsPoint()).Distance <= margins.Fit;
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
