namespace Batten.CurveIntersection;

/// <summary>Two nearly parallel parts, cut to the stretch of their common axis that both cover.</summary>
/// <remarks>
/// There both are graphs over the axis, and the gap across it is one function. Hulls of the parts bound that gap only to
/// second order, and would need some 10,000 cuts a span to show that it is below 1e-9. So the second part is reparametrized to
/// match the first (a Möbius reparametrization), and the hull of their difference is taken. For a curve and a trimmed, refined,
/// elevated or reversed copy that difference is zero at once; otherwise its bound converges to fourth order.
/// </remarks>
internal sealed class NearParallelPair
{
    // Beyond this ratio of parametric speeds the match is poor anyway, and its powers could overflow.
    private const double MostSpeedRatio = 16;

    // Angles are chords between unit vectors. Up to the 0.4 of a near-parallel pair, tan(angle) is less than 1.1 chords.
    private const double SlopePerAngle = 1.1;

    // Bounds on the gap that agree to this share of the tolerance are accepted, so that a gap at the limit ends the subdivision.
    private const double TightBounds = 1.0 / 32;

    private readonly CurvePart a, b;
    private readonly Vec3 shift, axis;
    private readonly Interval range;
    private readonly PairSearch search;

    private NearParallelPair(CurvePart a, CurvePart b, Vec3 shift, Vec3 axis, Interval range, PairSearch search)
    {
        (this.a, this.b, this.shift, this.axis, this.range, this.search) = (a, b, shift, axis, range, search);
        IsReversed = b.Axis.Dot(axis) < 0;
        var (from, to) = (FractionsAt(range.Start, search.Exactness), FractionsAt(range.End, search.Exactness));
        double slope = SlopePerAngle * (b.Cone + (IsReversed ? b.Axis + axis : b.Axis - axis).Length);
        var (least, most) = BoundGap(from, to, slope);

        // The gap across the axis is wider than the distance by at most this factor.
        double limit = search.Tolerance * Math.Sqrt(1 + slope * slope);
        IsWithinTolerance = least > limit ? false
            : most <= limit || most - least <= TightBounds * search.Tolerance + search.Noise ? true : null;
        IsExact = most <= search.Exactness;
        if (IsWithinTolerance == true)
            (From, To) = (SampleAt(from), SampleAt(to));
    }

    /// <summary>Whether the gap is within the tolerance everywhere or nowhere; null if the parts must be halved.</summary>
    public bool? IsWithinTolerance { get; }

    /// <summary>Whether the parts coincide but for rounding.</summary>
    public bool IsExact { get; }

    /// <summary>Whether the second part runs against the first.</summary>
    public bool IsReversed { get; }

    public double Length => range.Length;

    /// <summary>The end that comes first on the first curve.</summary>
    public GapSample From { get; }

    public GapSample To { get; }

    /// <summary>Compares two parts whose origins differ by a shift. Returns null if one lies beyond the other.</summary>
    public static NearParallelPair? Between(CurvePart a, CurvePart b, Vec3 shift, PairSearch search)
    {
        var axis = (a.Axis.Dot(b.Axis) < 0 ? a.Axis - b.Axis : a.Axis + b.Axis).Normalized();
        double start = (shift + b.Start).Dot(axis), end = (shift + b.End).Dot(axis);
        var range =
            new Interval(Math.Max(a.Start.Dot(axis), Math.Min(start, end)), Math.Min(a.End.Dot(axis), Math.Max(start, end)));
        return range.Length > 2 * search.Exactness ? new NearParallelPair(a, b, shift, axis, range, search) : null;
    }

    /// <summary>Finds where a measure of the gap, which has different signs at the two ends, is zero.</summary>
    public GapSample Root(Func<GapSample, double> measure)
    {
        var root = RootSearch.Between(range, measure(From), measure(To), resolution: search.Noise / 16);
        while (true)
        {
            var sample = SampleAt(FractionsAt(root.X, 0));
            double value = measure(sample);
            if (value == 0 || !root.Secant(value))
                return sample;
        }
    }

    // Where a part reaches a position on the axis. An end within the slack is taken as it is, so that knots come back exactly.
    private static double FractionAt(ReadOnlySpan<Homogeneous> points, Vec3 axis, double position, double slack)
    {
        double first = points[0].Projected.Dot(axis) - position, last = points[^1].Projected.Dot(axis) - position;
        if (first < 0 == last < 0 || Math.Min(Math.Abs(first), Math.Abs(last)) <= slack)
            return Math.Abs(first) <= Math.Abs(last) ? 0 : 1;

        Span<double> heights = stackalloc double[points.Length], roots = stackalloc double[points.Length];
        for (int i = 0; i < points.Length; i++)
            heights[i] = points[i].W * (points[i].Projected.Dot(axis) - position);
        return BernsteinRoots.Find(heights, roots) > 0 ? roots[0] : 0;
    }

    private (double U, double V) FractionsAt(double position, double slack) =>
        (FractionAt(a.Points, axis, position, slack), FractionAt(b.Points, axis, position - shift.Dot(axis), slack));

    private Vec3 Across(Vec3 vector) => vector.Across(axis);

    private GapSample SampleAt((double U, double V) at)
    {
        var gap = Across(shift + Bezier.At(b.Points, at.V, out var velocityB) - Bezier.At(a.Points, at.U, out var velocityA));
        var hit = new Hit(a.ParameterAt(at.U), b.ParameterAt(at.V), gap.Length, search.Tolerance);
        return new GapSample(hit, gap, Slope(b, velocityB) - Slope(a, velocityA), search.Noise / Math.Min(a.Length, b.Length));

        // At a repeated control point the velocity is only rounding, and the chord stands in for it.
        Vec3 Slope(CurvePart part, Vec3 velocity)
        {
            var tangent = velocity.Length > 16 * search.Noise ? velocity : part.Axis;
            return Across(tangent) / tangent.Dot(axis);
        }
    }

    private (double Least, double Most) BoundGap((double U, double V) from, (double U, double V) to, double slope)
    {
        int order = a.Points.Length + b.Points.Length - 1;
        Span<Homogeneous> first = stackalloc Homogeneous[a.Points.Length], second = stackalloc Homogeneous[b.Points.Length];
        BezierAlgebra.Part(a.Points, from.U, to.U, first);
        BezierAlgebra.Part(b.Points, from.V, to.V, second);
        BezierAlgebra.Translate(second, shift, second);

        // Scaling the weights by the powers of one number is a Möbius reparametrization, which keeps the shape. Make the middles
        // meet.
        double middle = FractionAt(second, axis, Bezier.At(first, 0.5).Projected.Dot(axis), 0);
        double ratio = Math.Clamp(middle / (1 - middle), 1 / MostSpeedRatio, MostSpeedRatio), power = 1;
        for (int i = 1; i < second.Length; i++)
            second[i] = (power *= ratio) * second[i];

        Span<Homogeneous> differences = stackalloc Homogeneous[order];
        BezierAlgebra.Subtract(second, first, differences);
        var side = Across(differences[0].Projected + differences[^1].Projected).NormalizedOrZero();
        double least = double.PositiveInfinity, most = 0, lag = 0;
        foreach (var weighted in differences)
        {
            Vec3 difference = weighted.Projected, across = Across(difference);
            least = Math.Min(least, across.Dot(side));
            most = Math.Max(most, across.Length);
            lag = Math.Max(lag, Math.Abs(difference.Dot(axis)));
        }

        // Making up for the lag along the axis moves the second part across it by no more than its slope allows.
        return (Math.Max(0, least - lag * slope), most + lag * slope);
    }
}

/// <summary>The two curves at one position on the axis of a <see cref="NearParallelPair"/>.</summary>
/// <param name="Hit">The segment parameters.</param>
/// <param name="Gap">The vector from the first curve to the second.</param>
/// <param name="Slope">The derivative of the gap along the axis.</param>
/// <param name="SlopeNoise">How much of the slope rounding could explain.</param>
internal readonly record struct GapSample(Hit Hit, Vec3 Gap, Vec3 Slope, double SlopeNoise);
