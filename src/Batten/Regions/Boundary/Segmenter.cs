namespace Batten.Regions;

/// <summary>A segment of a contour, and the contour's parameters at its ends.</summary>
internal readonly record struct ContourSegment(Segment Segment, Interval Range);

/// <summary>Cuts closed contours into the segments of a plane frame.</summary>
/// <param name="frame">The frame.</param>
/// <param name="noise">How far rounding may have moved a control point, in the frame's units.</param>
internal sealed class Segmenter(PlaneFrame frame, double noise)
{
    // The squared cosine of a little more than 45°, so that a quarter of a circle stays whole.
    private const double Cone = 0.49;

    private readonly List<ContourSegment> segments = [];

    /// <summary>The segments of a contour, valid until the next call. Each ends where the next starts, the last too.</summary>
    public ReadOnlySpan<ContourSegment> Of(NurbsCurve contour)
    {
        segments.Clear();
        if (contour.Degree == 1 && !contour.IsRational)
            AddLines(contour);
        else
            AddCurves(contour);

        var all = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(segments);
        for (int i = 0; i < all.Length; i++)
        {
            var next = all[i + 1 < all.Length ? i + 1 : 0].Segment.Start;
            if (all[i].Segment.End != next)
                all[i] = all[i] with { Segment = all[i].Segment with { End = next } };
        }

        return all;
    }

    private static bool StaysNearChordDirection(ReadOnlySpan<Homogeneous> points)
    {
        var chord = (points[^1].Projected - points[0].Projected).Xy;
        for (int i = 1; i < points.Length; i++)
        {
            var leg = (points[i].Projected - points[i - 1].Projected).Xy;
            double along = leg.Dot(chord);
            if (along < 0 || along * along < Cone * leg.Dot(leg) * chord.Dot(chord))
                return false;
        }

        return chord != Vec2.Zero;
    }

    private void AddLines(NurbsCurve contour)
    {
        var points = contour.Points;
        var knots = contour.Knots.AsSpan();
        segments.EnsureCapacity(points.Length);
        var start = frame.ToPlane(points[0]);
        for (int i = 1; i < points.Length; i++)
        {
            var end = frame.ToPlane(points[i]);
            if (knots[i] < knots[i + 1])
                segments.Add(new(new Segment(start, end), new Interval(knots[i], knots[i + 1])));
            start = end;
        }
    }

    private void AddCurves(NurbsCurve contour)
    {
        for (var walk = new SpanWalk(contour.Polygon); walk.MoveNext();)
        {
            var points = new Homogeneous[contour.Degree + 1];
            walk.CopyTo(frame.Origin, frame.Unit, points);
            foreach (ref var point in points.AsSpan())
                point = new Homogeneous(point.Xyz.Dot(frame.XAxis), point.Xyz.Dot(frame.YAxis), 0, point.W);

            var range = new Interval(walk.Part.At(0), walk.Part.At(1));
            if (StaysNearChordDirection(points))
                Add(points, range);
            else
                AddMonotoneParts(points, range);
        }
    }

    private void AddMonotoneParts(Homogeneous[] points, Interval range)
    {
        Span<double> cuts = stackalloc double[2 * Hodograph.MaxCount(points.Length - 1) + 1];
        Span<Homogeneous> local = stackalloc Homogeneous[points.Length];
        new Segment(default, default, points).WriteFrom(points[0].Projected.Xy, local);
        int count = Hodograph.FindExtremes(local, 0, cuts);
        count += Hodograph.FindExtremes(local, 1, cuts[count..]);
        cuts[count++] = 1;
        cuts[..count].Sort();

        double low = 0;
        foreach (double high in cuts[..count])
        {
            if (high == low)
                continue;

            var part = new Homogeneous[points.Length];
            Bezier.Restrict(points, low, high, part);
            Add(part, new Interval(range.At(low), range.At(high)));
            low = high;
        }
    }

    private void Add(Homogeneous[] points, Interval range)
    {
        var segment = new Segment(points[0].Projected.Xy, points[^1].Projected.Xy, points, SegmentShape.FreeForm);
        if (IsEvenLine(segment))
            segment = new Segment(segment.Start, segment.End);
        else if (IsCircular(segment))
            segment = segment with { Shape = SegmentShape.Circular };
        segments.Add(new(segment, range));
    }

    private bool IsEvenLine(Segment segment)
    {
        var points = segment.Points!;
        for (int i = 1; i < points.Length; i++)
        {
            var miss = points[i].Projected.Xy - segment.Start - i / (points.Length - 1.0) * segment.Chord;
            if (Math.Abs(points[i].W - points[0].W) > Rounding.Resolution(points[0].W) || miss.Dot(miss) > noise * noise)
                return false;
        }

        return true;
    }

    private bool IsCircular(Segment segment)
    {
        // One point off the carrier rules out nearly every free-form segment.
        var carrier = segment.Carrier;
        if (!(Math.Abs(carrier.DistanceTo(segment.At(0.25))) <= noise))
            return false;

        var distances = carrier.Substitute(segment.Points, stackalloc double[Carrier.MaxCount(segment.Order)]);
        return Bernstein.Magnitude(distances) <= noise;
    }
}
