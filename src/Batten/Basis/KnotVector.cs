using System.Collections;

namespace Batten;

/// <summary>A degree and its full, non-decreasing sequence of knots, kept exactly as given. Immutable.</summary>
/// <remarks>
/// With degree p and n basis functions there are n + p + 1 knots, and the domain runs from knot p to knot n.
/// Span r is the range from knot r to knot r + 1. Knots need not be clamped, normalised or distinct.
/// </remarks>
public sealed class KnotVector : IReadOnlyList<double>
{
    private readonly double[] knots;

    /// <summary>Checks and copies some knots.</summary>
    /// <param name="degree">From 1 to 64.</param>
    /// <param name="knots">At least 2·degree + 2 finite values that never decrease and leave a domain that is not empty.</param>
    /// <exception cref="ArgumentException">A rule is broken; the message gives the index, the value and the rule.</exception>
    public KnotVector(int degree, ReadOnlySpan<double> knots)
    {
        Guard.InRange(degree, 1, Limits.MaxDegree);
        Degree = degree;
        this.knots = knots.ToArray();
        Validate<double>(degree, this.knots);
    }

    /// <summary>The degree p of the basis functions.</summary>
    public int Degree { get; }

    /// <summary>The number of knots.</summary>
    public int Count => knots.Length;

    /// <summary>The number n of basis functions, which is the number of control points of a curve on these knots.</summary>
    public int BasisCount => knots.Length - Degree - 1;

    /// <summary>The parameters on which the basis is complete: from knot p to knot n.</summary>
    public Interval Domain => new(knots[Degree], knots[BasisCount]);

    /// <summary>Whether the first p + 1 knots are equal, and so are the last p + 1.</summary>
    public bool IsClamped => knots[0] == knots[Degree] && knots[BasisCount] == knots[^1];

    /// <summary>The index of each span of the domain that is not empty, in order.</summary>
    public IReadOnlyList<int> Spans => field ??= Array.AsReadOnly(SpanIndices);

    /// <summary><see cref="Spans"/> without the wrapper. Never written to.</summary>
    internal int[] SpanIndices => field ??= FindSpans(Degree, knots);

    /// <summary>The knot with an index, from 0.</summary>
    public double this[int index] => knots[index];

    /// <summary>Evenly spaced knots on [0, 1] with both ends repeated degree + 1 times.</summary>
    /// <param name="degree">From 1 to 64.</param>
    /// <param name="basisCount">The number of control points: more than the degree.</param>
    public static KnotVector ClampedUniform(int degree, int basisCount) => Even(degree, basisCount, clamp: true);

    /// <summary>Evenly spaced knots with no repeats and the domain [0, 1], as a periodic curve needs.</summary>
    /// <inheritdoc cref="ClampedUniform" path="/param"/>
    public static KnotVector Uniform(int degree, int basisCount) => Even(degree, basisCount, clamp: false);

    /// <summary>All the knots, without a copy.</summary>
    public ReadOnlySpan<double> AsSpan() => knots;

    /// <summary>The index of the span that holds a parameter. That span is never empty.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The parameter is NaN or outside the domain by more than rounding.
    /// </exception>
    public int SpanAt(double t, Side side = Side.Right)
    {
        t = SnapToDomain(t);
        bool left = side == Side.Left ? t > knots[Degree] : t == knots[BasisCount];
        return CountBelow(knots, t, orEqual: !left) - 1;
    }

    /// <summary>How many knots are exactly equal to a value.</summary>
    public int MultiplicityOf(double value) => CountBelow(knots, value, orEqual: true) - CountBelow(knots, value, orEqual: false);

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => ((IEnumerable<double>)knots).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The Greville abscissa of a basis function: the mean of its inner knots.</summary>
    internal double Greville(int index)
    {
        double sum = 0;
        for (int i = 2; i <= Degree; i++)
            sum += (knots[index + i] - knots[index + 1]) / Degree;
        return knots[index + 1] + sum;
    }

    /// <summary>The parameters of span <paramref name="span"/>.</summary>
    internal Interval IntervalOf(int span) => new(knots[span], knots[span + 1]);

    /// <summary>
    /// The basis function that is 1 at an end of a span, where the knot is repeated degree times; otherwise -1.
    /// </summary>
    internal int InterpolatedAt(int span, double t)
    {
        if (t == knots[span - Degree + 1])
            return span - Degree;
        return t == knots[span + Degree] ? span : -1;
    }

    /// <summary>Validates a parameter. One that only rounding put outside the domain is moved to the nearer end.</summary>
    internal double SnapToDomain(double t) => TrySnapToDomain(ref t)
        ? t
        : throw Guard.OutOfRange(nameof(t), $"The parameter {t} is outside the domain {Domain}.");

    /// <summary>Like <see cref="SnapToDomain"/>, for callers that word the error themselves.</summary>
    internal bool TrySnapToDomain(ref double t)
    {
        var (start, end) = Domain;
        if (t >= start && t <= end)
            return true;

        double nearest = t < start ? start : end;
        if (!(Math.Abs(t - nearest) <= Rounding.Resolution(Math.Max(Math.Abs(start), Math.Abs(end)))))
            return false;

        t = nearest;
        return true;
    }

    /// <summary>Checks knots of any type of number by the rules of the constructor.</summary>
    internal static void Validate<T>(int degree, ReadOnlySpan<T> knots)
        where T : INumber<T>
    {
        if (knots.Length < 2 * degree + 2)
            throw Guard.Invalid(
                nameof(knots), $"There are {knots.Length} knots; degree {degree} needs at least {2 * degree + 2}.");

        for (int i = 0; i < knots.Length; i++)
        {
            if (!T.IsFinite(knots[i]))
                throw Guard.Invalid(nameof(knots), $"Knot {i} is {knots[i]}; knots must be finite.");
            if (i > 0 && knots[i] < knots[i - 1])
                throw Guard.Invalid(nameof(knots), $"Knot {i} is {knots[i]}, after {knots[i - 1]}; knots must not decrease.");
        }

        if (!T.IsFinite(knots[^1] - knots[0]))
            throw Guard.Invalid(nameof(knots), $"The knots run from {knots[0]} to {knots[^1]}; their difference must be finite.");

        int last = knots.Length - degree - 1;
        if (knots[degree] == knots[last])
            throw Guard.Invalid(
                nameof(knots), $"Knots {degree} to {last} are all {knots[last]}; the domain between them must not be empty.");
    }

    private static KnotVector Even(int degree, int basisCount, bool clamp)
    {
        Guard.InRange(degree, 1, Limits.MaxDegree);
        Guard.InRange(basisCount, degree + 1, Limits.MaxPoints);
        var knots = new double[basisCount + degree + 1];
        for (int i = 0; i < knots.Length; i++)
            knots[i] = (double)((clamp ? Math.Clamp(i, degree, basisCount) : i) - degree) / (basisCount - degree);
        return new KnotVector(degree, knots);
    }

    internal static int CountBelow<T>(T[] knots, T value, bool orEqual)
        where T : INumber<T>
    {
        int low = 0, high = knots.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (knots[middle] < value || (orEqual && knots[middle] == value))
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    internal static int[] FindSpans<T>(int degree, T[] knots)
        where T : INumber<T>
    {
        int basisCount = knots.Length - degree - 1;
        var spans = new List<int>(basisCount - degree);
        for (int r = degree; r < basisCount; r++)
        {
            if (knots[r] < knots[r + 1])
                spans.Add(r);
        }

        return [.. spans];
    }
}
