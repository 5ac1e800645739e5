namespace Batten;

/// <summary>An evenly weighted Bézier part without a cusp inside. Its point p stands for anchor + unit·(shift + p).</summary>
internal sealed class RegularPart
{
    // Where the speed falls to this share of the rest, the curve turns within its square, which is below the accuracy of points.
    private const double CuspSpeed = 1e-6;

    // A leg must be this many times its rounding error to show a direction.
    private const double LeastLegToNoise = 1e3;

    private readonly Homogeneous[] points;
    private readonly Point3 anchor;
    private readonly double unit;
    private readonly Vec3 shift;

    private RegularPart(SpanWalk walk, double from, double to)
    {
        Span = walk.Span;
        anchor = walk.Origin;
        unit = walk.Unit;
        shift = walk.Start;
        points = new Homogeneous[walk.Points.Length];
        Bezier.Restrict(walk.Points, from, to, points);
        double length = 0;
        for (int i = 1; i < points.Length; i++)
            length += (points[i].Projected - points[i - 1].Projected).Length;

        double least = Math.Max(4 * CuspSpeed * length, LeastLegToNoise * points.Length * Rounding.Resolution(1));
        Length = unit * length;
        Leaving = LegAt(0, 1, least);
        Arriving = LegAt(points.Length - 1, -1, least);
    }

    /// <summary>The index of the span in the knot vector.</summary>
    public int Span { get; }

    /// <summary>The length of the control polygon.</summary>
    public double Length { get; }

    /// <summary>How the part starts, or null if it is too small to show a direction.</summary>
    public Leg? Leaving { get; }

    /// <summary>How it ends, or null likewise.</summary>
    public Leg? Arriving { get; }

    /// <summary>The parts of a range of a curve, in order.</summary>
    public static IEnumerable<RegularPart> Of(NurbsCurve curve, Interval range)
    {
        for (var walk = new SpanWalk(curve.Polygon, range); walk.MoveNext();)
        {
            double from = 0;
            foreach (double to in CuspsOf(walk.Points))
            {
                yield return new RegularPart(walk, from, to);
                from = to;
            }
        }
    }

    public Point3 PointAt(double u) => anchor + unit * (shift + Bezier.At(points, u).Projected);

    /// <summary>The point at <paramref name="u"/> as seen from another, which loses no digits far from the origin.</summary>
    public Vec3 OffsetAt(double u, Point3 origin) => anchor - origin + unit * (shift + Bezier.At(points, u).Projected);

    /// <summary>The unit tangent, or null where there is none to be seen.</summary>
    public Vec3? TangentAt(double u)
    {
        Bezier.At(points, u, out var velocity);
        return Leaving is not null && velocity.Length > CuspSpeed * Length / unit
            ? velocity.Normalized()
            : (u < 0.5 ? Leaving : Arriving)?.Direction;
    }

    /// <summary>Writes the control points between two fractions, from an origin and in a unit of the caller's.</summary>
    public void Write(double from, double to, Point3 origin, double inUnit, Span<Homogeneous> stretch)
    {
        Bezier.Restrict(points, from, to, stretch);
        var offset = (anchor - origin) / inUnit + unit / inUnit * shift;
        foreach (ref var point in stretch)
            point = Homogeneous.Weighted(offset + unit / inUnit * point.Projected, point.W);
    }

    /// <summary>The fractions at which a part has a cusp, followed by 1.</summary>
    private static List<double> CuspsOf(ReadOnlySpan<Homogeneous> part)
    {
        Span<Homogeneous> room = stackalloc Homogeneous[Hodograph.MaxCount(part.Length - 1)];
        var velocity = Hodograph.Of(part, room);
        if (velocity.Length == 1 || Hodograph.IsSafelyRegular(velocity))
            return [1];

        double fastest = double.Epsilon;
        foreach (var vector in velocity)
            fastest = Math.Max(fastest, vector.Xyz.Length);
        foreach (ref var vector in velocity)
            vector /= Homogeneous.All(fastest);

        // The speed is least where the derivative of its square is zero.
        Span<Homogeneous> squares = stackalloc Homogeneous[2 * velocity.Length - 1];
        Span<double> slope = stackalloc double[squares.Length], roots = stackalloc double[squares.Length];
        Bernstein.Multiply<Homogeneous>(velocity, velocity, squares);
        for (int i = 0; i < squares.Length; i++)
            slope[i] = squares[i].X + squares[i].Y + squares[i].Z;
        Bernstein.Derivative(slope, slope);

        List<double> cusps = [];
        foreach (double u in roots[..BernsteinRoots.Find(slope[..^1], roots)])
        {
            if (u > cusps.LastOrDefault() + CuspSpeed && u < 1 - CuspSpeed && Bezier.At(velocity, u).Xyz.Length <= CuspSpeed)
                cusps.Add(u);
        }

        cusps.Add(1);
        return cusps;
    }

    private Leg? LegAt(int end, int step, double least)
    {
        for (int i = end + step; i >= 0 && i < points.Length; i += step)
        {
            var leg = step * (points[i].Projected - points[end].Projected);
            if (leg.Length > least)
                return new Leg(leg.Normalized(), unit * leg.Length, IsStationary: i != end + step);
        }

        return null;
    }

    /// <summary>The vector from an end to the first distinct control point. The end is stationary if one is skipped.</summary>
    public readonly record struct Leg(Vec3 Direction, double Length, bool IsStationary);
}
