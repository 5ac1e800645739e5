namespace Batten;

/// <summary>Finds the line or the arc that a stretch of a curve follows: a guess from a few points, then a proof.</summary>
internal sealed class SegmentFit
{
    // A shape is drawn through points that are themselves rounded, and then compared with others that are.
    private const double Roundings = 4;

    private const int SamplesPerPart = 4;

    // Ends nearer than this share of the curve's extent would fix a shape poorly.
    private const double NearlyClosed = 0.25;

    private readonly NurbsCurve curve;
    private readonly double noise;
    private ArcDeviationBound? deviation;

    public SegmentFit(NurbsCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var scale = CurveScale.Of(curve);
        this.curve = curve;
        Size = scale.Size;
        Exact = Roundings * scale.Accuracy;
        noise = scale.Noise;
    }

    /// <summary>The tolerance that accepts rounding and nothing else.</summary>
    public double Exact { get; }

    /// <summary>The diagonal of a box around the curve.</summary>
    public double Size { get; }

    /// <summary>What is left of a tolerance for a deviation bound, whose own arithmetic takes the rest.</summary>
    public double Allowed(double tolerance) => tolerance - noise;

    /// <summary>Two samples, in order, that make a wide triangle with the start. The later is the end if that will do.</summary>
    public static (Vec3 Early, Vec3 Late) Spread(List<Vec3> samples, Vec3 chord) =>
        Spread(samples, chord, useEnd: chord.Length >= NearlyClosed);

    public static (Vec3 Early, Vec3 Late) Spread(List<Vec3> samples, Vec3 chord, bool useEnd)
    {
        int second = useEnd ? samples.Count - 1 : Best(sample => sample.Length);
        int first = Best(sample => sample.Cross(samples[second]).Length);
        return (samples[Math.Min(first, second)], useEnd ? chord : samples[Math.Max(first, second)]);

        int Best(Func<Vec3, double> score) => Enumerable.Range(0, samples.Count).MaxBy(i => score(samples[i]));
    }

    /// <summary>The line, or else the arc, that a range follows between the given ends.</summary>
    public ArcSegment? LineOrArc(Interval range, Point3 start, Point3 end, double tolerance) =>
        Line(range, start, end, tolerance) ?? Arc(range, start, end, tolerance);

    public ArcSegment? Line(Interval range, Point3 start, Point3 end, double tolerance)
    {
        var line = ArcSegment.Line(start, end);
        int first = curve.Knots.SpanAt(range.Start), last = curve.Knots.SpanAt(range.End, Side.Left);
        bool isOneLeg = curve.Degree == 1 && first == last;
        return isOneLeg || (!Deviates(line, first, last, tolerance) && Follows(range, line, tolerance)) ? line : null;
    }

    public ArcSegment? Arc(Interval range, Point3 start, Point3 end, double tolerance)
    {
        var samples = Samples(range, start, out double unit);
        return Through(samples, unit, start, end, tolerance) is { } arc && Follows(range, arc, tolerance) ? arc : null;
    }

    /// <summary>Points along a range, in order, from <paramref name="start"/> and in a unit that makes the largest 1.</summary>
    public List<Vec3> Samples(Interval range, Point3 start, out double unit)
    {
        List<Vec3> samples = [];
        for (var walk = new SpanWalk(curve.Polygon, range); walk.MoveNext();)
        {
            for (int i = 1; i <= SamplesPerPart; i++)
            {
                var point = Bezier.At(walk.Points, (double)i / SamplesPerPart).Projected;
                samples.Add(walk.Origin - start + walk.Unit * (walk.Start + point));
            }
        }

        unit = Math.Max(double.Epsilon, samples.Max(sample => sample.Length));
        for (int i = 0; i < samples.Count; i++)
            samples[i] /= unit;
        return samples;
    }

    /// <summary>Leads a range through a deviation bound that has been started.</summary>
    public bool Passes(Interval range, ArcDeviationBound started)
    {
        for (var walk = new SpanWalk(curve.Polygon, range); walk.MoveNext();)
        {
            if (!started.Follows(walk.Points, walk.Origin, walk.Unit, walk.Start))
                return false;
        }

        return started.HasArrived();
    }

    private static ArcSegment? Through(List<Vec3> samples, double unit, Point3 start, Point3 end, double tolerance)
    {
        var chord = (end - start) / unit;
        var (early, late) = Spread(samples, chord);

        var (normal, tangent, curvature, _) = Circumcircle.Along(early, late - early);
        if (normal == Vec3.Zero || !(curvature > 0 && double.IsFinite(curvature)))
            return null;

        double sweep = Math.Atan2(curvature * chord.Dot(tangent), 1 - curvature * chord.Dot(normal.Cross(tangent)));
        if (chord.Length < NearlyClosed && start.DistanceTo(end) <= tolerance / 2)
            (sweep, end) = (Math.Tau, start);
        else if (sweep <= 0)
            sweep += Math.Tau;

        var up = PlaneFit.Upward(normal);
        return new ArcSegment(start, end, tangent, up, Math.CopySign(sweep, up.Dot(normal)), unit * sweep / curvature);
    }

    /// <summary>A quick refusal, which is all the work that a corner of a polyline needs.</summary>
    private bool Deviates(in ArcSegment line, int first, int last, double tolerance)
    {
        double t = first == last ? curve.Knots.IntervalOf(first).Middle : curve.Knots[first + 1];
        return Segments.Distance(DeBoor.PointAt(curve.Polygon, first, t) - line.Start, line.End - line.Start) > tolerance;
    }

    private bool Follows(Interval range, in ArcSegment segment, double tolerance)
    {
        deviation ??= new ArcDeviationBound(curve.Degree + 1);
        deviation.Start(segment, Allowed(tolerance));
        return Passes(range, deviation);
    }
}
