namespace Batten;

/// <summary>Bounds the distance between a curve and its control polygon, one leg of the polygon at a time.</summary>
/// <remarks>
/// Each control point is projected onto the curve, in order, which pairs each leg with an arc. The arc is as near the leg as its
/// Bézier points are. Being connected, it passes every point of the leg at that distance too, except near the leg's ends, which
/// are near their projections. This holds for any choice of parameters; good ones only make it tight.
/// </remarks>
internal static class PolygonDistance
{
    // Projection onto the tangent starts within a fraction of a span, so a few steps do.
    private const int ProjectionSteps = 4;

    /// <summary>The bound for each leg from point i to point i + 1, and 0 for a leg that is no part of the polygon.</summary>
    public static double[] OfLegs(NurbsCurve curve)
    {
        var bounds = new double[curve.Points.Length - 1];
        if (curve.Degree == 1)
            return bounds;

        int[] spans = curve.Knots.SpanIndices;
        for (int first = 0, last = 0; last < spans.Length; last++)
        {
            if (last + 1 < spans.Length && spans[last + 1] - spans[last] <= curve.Degree)
                continue;

            BoundStretch(curve, spans[first], spans[last], bounds);
            first = last + 1;
        }

        return bounds;
    }

    // A stretch is a run of spans with no discontinuity in it.
    private static void BoundStretch(NurbsCurve curve, int firstSpan, int lastSpan, double[] bounds)
    {
        var stretch = new Interval(curve.Knots[firstSpan], curve.Knots[lastSpan + 1]);
        int first = firstSpan - curve.Degree;
        var projection = (Parameter: stretch.Start, Distance: curve.PointAt(stretch.Start).DistanceTo(curve.Points[first]));
        for (int leg = first; leg < lastSpan; leg++)
        {
            var range = leg + 1 == lastSpan
                ? new Interval(stretch.End, stretch.End)
                : new Interval(
                    projection.Parameter, Math.Clamp(curve.Knots.Greville(leg + 2), projection.Parameter, stretch.End));
            var next = Project(curve, leg + 1, range, stretch.End);
            double ofArc = OfArc(curve, leg, new Interval(projection.Parameter, next.Parameter));
            bounds[leg] = Math.Max(ofArc, Math.Max(projection.Distance, next.Distance)) + RoundingAt(curve, leg);
            projection = next;
        }
    }

    private static (double Parameter, double Distance) Project(NurbsCurve curve, int index, Interval range, double end)
    {
        var point = curve.Points[index];
        double t = Math.Clamp(curve.Knots.Greville(index), range.Start, range.End);
        var best = (Parameter: t, Distance: double.PositiveInfinity);
        Span<Vec3> velocity = stackalloc Vec3[1];
        for (int step = 0; step < ProjectionSteps; step++)
        {
            int span = curve.Knots.SpanAt(t, t == end ? Side.Left : Side.Right);
            var offset = point - DeBoor.PointAt(curve.Polygon, span, t);
            if (!(offset.Length < best.Distance))
                break;

            best = (t, offset.Length);
            Taylor.Derivatives(curve.Polygon, span, t, velocity);
            double speed = velocity[0].Length, slide = offset.Dot(velocity[0] / speed);

            // A projection that is this near the perpendicular is within a percent of the least distance.
            if (!(Math.Abs(slide) > best.Distance / 8))
                break;
            t = Math.Clamp(t + slide / speed, range.Start, range.End);
        }

        return best;
    }

    private static double OfArc(NurbsCurve curve, int leg, Interval arc)
    {
        var knots = curve.Knots;
        var (origin, along) = (curve.Points[leg], curve.Points[leg + 1] - curve.Points[leg]);
        Span<Homogeneous> points = stackalloc Homogeneous[curve.Degree + 1];
        double farthest = 0;
        for (int span = knots.SpanAt(arc.Start); knots[span] < arc.End; span++)
        {
            var part = new Interval(Math.Max(arc.Start, knots[span]), Math.Min(arc.End, knots[span + 1]));
            if (part.Length <= 0)
                continue;

            curve.Polygon.ExtractBezier(span, part, origin, points);
            foreach (var point in points)
                farthest = Math.Max(farthest, Segments.Distance(point.Projected, along));
        }

        return farthest;
    }

    // The rounding among the nearby points, and that of a coordinate in a projection and in the refinement that made it.
    private static double RoundingAt(NurbsCurve curve, int leg)
    {
        var nearby = Math.Max(leg - curve.Degree, 0)..Math.Min(leg + curve.Degree + 2, curve.Points.Length);
        var point = curve.Points[leg];
        return Deviation.RoundingOf(curve.Points[nearby], point, curve.Degree) + Rounding.Resolution(point.Magnitude) / 2;
    }
}
