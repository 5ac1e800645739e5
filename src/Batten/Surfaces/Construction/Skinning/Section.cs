namespace Batten;

/// <summary>A curve of a loft, measured by arc length so that it can be compared with its neighbors whatever its knots.</summary>
internal sealed class Section
{
    /// <summary>The number of equal steps between the <see cref="Offsets"/>.</summary>
    public const int Steps = 128;

    // A joint that turns by fewer radians is not a corner to be matched.
    private const double LeastCorner = 0.02;

    // Lengths serve only to compare sections, so this share of the whole is accurate enough.
    private const double LengthShare = 1e-6;

    private readonly double length;
    private readonly ArcSegment? circle;

    /// <param name="curve">A curve that is not a point.</param>
    /// <param name="isReversed">Whether it runs against the curve that the caller gave.</param>
    public Section(NurbsCurve curve, bool isReversed = false)
    {
        // A periodic curve stays so while its seam may move, or the old seam would be left behind as a full knot.
        curve = (curve.IsPeriodic ? curve : curve.Clamp()).WithDomain(CommonBasis.UnitDomain);
        (Curve, IsReversed, IsClosed, length) = (curve, isReversed, curve.IsClosed, curve.Length());
        circle = IsClosed && curve.TryGetArc(out var arc) && arc.IsCircle ? arc : null;

        var start = curve.StartPoint;
        Vec3[] samples = [.. curve.DivideByCount(Steps, Tolerance).Select(t => curve.PointAt(t) - start)];
        var mean = samples.Aggregate(-0.5 * samples[^1], (sum, sample) => sum + sample) / Steps;
        Center = start + mean;
        Offsets = Array.ConvertAll(samples, sample => (sample - mean) / length);

        var joints = curve.ContinuityAtKnots().Where(knot => knot.Parametric < 1 || knot.Geometric < 1);
        Joints = Measured([.. joints.Select(knot => knot.Parameter == 1 ? 0 : knot.Parameter).Order()]);
        Corners = [.. Joints.Where(joint => TurnAt(joint.Parameter) > LeastCorner)];
    }

    public NurbsCurve Curve { get; }

    public bool IsReversed { get; }

    public bool IsClosed { get; }

    public bool IsCircle => circle is not null;

    public Point3 Center { get; }

    /// <summary>From the center to evenly spaced points, both ends included, in units of the length.</summary>
    public Vec3[] Offsets { get; }

    /// <summary>Where the velocity jumps, in order. A seam counts as parameter 0.</summary>
    public Place[] Joints { get; }

    /// <summary>The joints at which the direction jumps.</summary>
    public Place[] Corners { get; }

    /// <summary>The vector area of a section that ends near its start, in units of the squared length; otherwise zero.</summary>
    public Vec3 Area => (Offsets[^1] - Offsets[0]).Length < 0.1
        ? Offsets.Select((offset, i) => offset.Cross(Offsets[(i + 1) % Offsets.Length])).Aggregate((sum, term) => sum + term) / 2
        : Vec3.Zero;

    private double Tolerance => LengthShare * length;

    public Section Reversed() => new(Curve.Reverse(), !IsReversed);

    /// <summary>The place at a fraction of the length, and the knots before and after it.</summary>
    public (Place Exact, Place[] Knots) PlacesAt(double fraction)
    {
        double t = Curve.ParameterAtLength(fraction * length, Tolerance);
        var span = Curve.Knots.IntervalOf(Curve.Knots.SpanAt(t));
        return (new(t, fraction), Measured([span.Start, span.End]));
    }

    /// <summary>The closed section starting elsewhere. Circles all get the same knots and weights, and so loft exactly.</summary>
    public Section StartingAt(Place seam)
    {
        if (circle is not { } arc)
            return seam.Parameter is 0 or 1 ? this : new(Curve.MoveSeam(seam.Parameter), IsReversed);

        Vec3 xAxis = arc.Start - arc.Center, yAxis = arc.Radius * arc.StartTangent;
        return new(Conics.EllipticArc(arc.Center, xAxis, yAxis, Math.Tau * seam.Fraction, Math.Tau), IsReversed);
    }

    private Place[] Measured(double[] increasing)
    {
        var last = new Place(0, 0);
        return Array.ConvertAll(increasing, t =>
            last = new(t, last.Fraction + Curve.LengthBetween(last.Parameter, t, Tolerance) / length));
    }

    private double TurnAt(double t) => (Curve.TangentAt(t) - Curve.TangentAt(t == 0 ? 1 : t, Side.Left)).Length;

    /// <summary>A parameter, and the fraction of the length that lies before it.</summary>
    public readonly record struct Place(double Parameter, double Fraction);
}
