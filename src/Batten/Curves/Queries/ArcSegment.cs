namespace Batten;

/// <summary>A straight segment, a circular arc or a whole circle, in any plane. Equality is exact.</summary>
/// <remarks>
/// It is held by its ends, its first tangent and its sweep, never by its center, so it loses no digits however flat it is.
/// Angles are in radians.
/// </remarks>
public readonly record struct ArcSegment
{
    internal ArcSegment(Point3 start, Point3 end, Vec3 startTangent, Vec3 normal, double sweep, double length) =>
        (Start, End, StartTangent, Normal, Sweep, Length) = (start, end, startTangent, normal, sweep, length);

    /// <summary>The first point.</summary>
    public Point3 Start { get; }

    /// <summary>The last point, which on a whole circle is the first.</summary>
    public Point3 End { get; }

    /// <summary>The unit direction at the start. Zero if the segment has no length.</summary>
    public Vec3 StartTangent { get; }

    /// <summary>The unit direction at the end. Zero if the segment has no length.</summary>
    public Vec3 EndTangent => Math.Cos(Sweep) * StartTangent + Math.Sin(Sweep) * Left;

    /// <summary>The unit normal of an arc's plane, from whose tip <see cref="Sweep"/> is seen. Zero for a line.</summary>
    public Vec3 Normal { get; }

    /// <summary>How far it turns, at most 2π either way: positive is counterclockwise, and 0 is straight.</summary>
    public double Sweep { get; }

    /// <summary>The length along the segment.</summary>
    public double Length { get; }

    /// <summary>Whether it is straight.</summary>
    public bool IsLine => Sweep == 0;

    /// <summary>Whether it is a whole circle.</summary>
    public bool IsCircle => Math.Abs(Sweep) == Math.Tau;

    /// <summary>The radius, which is infinite for a line.</summary>
    public double Radius => IsLine ? double.PositiveInfinity : Length / Math.Abs(Sweep);

    /// <summary>The center of an arc.</summary>
    /// <exception cref="InvalidOperationException">The segment is a line.</exception>
    public Point3 Center => IsLine
        ? throw new InvalidOperationException($"The {this} has no center.")
        : Start + Length / Sweep * Left;

    /// <summary>The tangent of a quarter of the sweep, as DXF polylines hold it. Infinite for a whole circle.</summary>
    /// <remarks>Ends and bulge fix an arc poorly when it is nearly closed: halve it with <see cref="PointAt"/> first.</remarks>
    public double Bulge => IsCircle ? Sweep * double.PositiveInfinity : double.TanPi(Sweep / Math.PI / 4);

    private Vec3 Left => Normal.Cross(StartTangent);

    /// <summary>The straight segment between two points, which may be equal.</summary>
    /// <exception cref="ArgumentException">A point is not finite.</exception>
    public static ArcSegment Line(Point3 start, Point3 end)
    {
        Guard.Finite(start);
        Guard.Finite(end);
        double length = start.DistanceTo(end);
        return new(start, end, length == 0 ? Vec3.Zero : (end - start) / length, Vec3.Zero, 0, length);
    }

    /// <summary>The point a fraction of the length along: exactly the ends at 0 and 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The fraction is not from 0 to 1.</exception>
    public Point3 PointAt(double fraction)
    {
        if (fraction is not (>= 0 and <= 1))
            throw Guard.OutOfRange(nameof(fraction), $"The fraction is {fraction}; it must be from 0 to 1.");

        double half = fraction * Sweep / 2;
        if (half == 0 || fraction == 1)
            return Point3.Lerp(Start, End, fraction);
        return Start + fraction * Length * (Math.Sin(half) / half) * (Math.Cos(half) * StartTangent + Math.Sin(half) * Left);
    }

    /// <summary>The same shape and ends as an exact curve on [0, 1], of degree 1 for a line and 2 for an arc.</summary>
    public NurbsCurve ToCurve()
    {
        if (IsLine)
            return Lines.Segment(Start, End);

        int pieces = ArcPieces.CountFor(Sweep / Math.PI);
        Span<Point3> points = stackalloc Point3[2 * pieces + 1];
        Span<double> weights = stackalloc double[points.Length];
        WriteControls(points, weights);
        return new NurbsCurve(ArcPieces.KnotsFor(pieces), points, weights);
    }

    /// <summary>A summary such as <c>line from (0, 0, 0) to (1, 0, 0)</c>, the same in every culture.</summary>
    public override string ToString() =>
        IsLine ? $"line from {Start} to {End}" : Invariant($"arc from {Start} to {End} of radius {Radius} and sweep {Sweep}");

    /// <summary>The same segment from its end to its start.</summary>
    internal ArcSegment Reversed() => new(End, Start, -EndTangent, Normal, -Sweep, Length);

    /// <summary>The same segment, with its normal on the same side as another.</summary>
    internal ArcSegment SeenFrom(Vec3 side) =>
        Normal.Dot(side) < 0 ? new(Start, End, StartTangent, -Normal, -Sweep, Length) : this;

    /// <summary>The part of an arc between two fractions of its length.</summary>
    internal ArcSegment Part(double from, double to)
    {
        var tangent = Math.Cos(from * Sweep) * StartTangent + Math.Sin(from * Sweep) * Left;
        return new(PointAt(from), PointAt(to), tangent, Normal, (to - from) * Sweep, (to - from) * Length);
    }

    /// <summary>Writes it as rational quadratic pieces, as many as the buffers hold.</summary>
    private void WriteControls(Span<Point3> points, Span<double> weights)
    {
        int pieces = points.Length / 2;
        double half = Sweep / (2 * pieces), leg = Length / (2 * pieces) * (half == 0 ? 1 : Math.Tan(half) / half);
        for (int i = 0; i < pieces; i++)
        {
            var (sine, cosine) = double.SinCosPi(Sweep / Math.PI * i / pieces);
            (points[2 * i], weights[2 * i]) = (PointAt((double)i / pieces), 1);
            points[2 * i + 1] = points[2 * i] + leg * (cosine * StartTangent + sine * Left);
            weights[2 * i + 1] = Math.Cos(half);
        }

        (points[^1], weights[^1]) = (End, 1);
    }
}
