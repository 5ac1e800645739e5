namespace Batten;

/// <summary>Bounds the deviation from an ellipse by an affine map to the unit circle. Distances are in major radii.</summary>
internal sealed class EllipseDeviationBound : ArcDeviationBound
{
    private readonly double ratio;
    private readonly double startAngle;
    private readonly bool isClosed;

    /// <summary>Starts on an arc with a positive sweep, which is taken to pass exactly through the start point.</summary>
    public EllipseDeviationBound(int order, in EllipticArc arc, Point3 start, double tolerance)
        : base(order)
    {
        (ratio, startAngle, isClosed) = (arc.MinorRadius / arc.MajorRadius, arc.StartAngle, arc.IsClosed);
        Vec3 major = arc.MajorAxis / arc.MajorRadius, minor = arc.MinorAxis / arc.MinorRadius / ratio;
        var (sine, cosine) = Math.SinCos(startAngle);
        var rows = (cosine * minor - sine * major, -cosine * major - sine * minor, arc.Normal);
        Start(start, arc.MajorRadius, rows, 1, arc.Sweep, tolerance);
    }

    /// <remarks>
    /// On the flanks of a thin ellipse, a step away from the center runs mostly along the ellipse. Away from the arc's ends, that
    /// share is taken up by pairing the point with one that is an angle of about <c>slide</c> farther on.
    /// </remarks>
    protected override double Distance(double across, double height, double along, double from, double to)
    {
        // With no position given, the answer may only be used to refuse, so it is the least possible.
        if (double.IsNaN(from))
            return base.Distance(ratio * across, height, 0, from, to);

        double plain = base.Distance(across, height, along, from, to);
        var (low, high) = (startAngle + from, startAngle + to);
        bool passesTip = Math.Floor(low / Math.PI) != Math.Floor(high / Math.PI);
        double sine = passesTip ? 0 : Math.Min(Math.Abs(Math.Sin(low)), Math.Abs(Math.Sin(high)));
        double speed = Math.Sqrt(ratio * ratio + (1 - ratio * ratio) * sine * sine), slide = across / speed;
        return slide < 1 && (isClosed || (from > 2 * slide && to + 2 * slide < Length))
            ? Math.Min(plain, double.Hypot(slide * (ratio + slide), height) + (1 + across) * along)
            : plain;
    }
}
