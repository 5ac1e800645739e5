namespace Batten;

/// <summary>
/// All roots in [0, 1] of a Bernstein polynomial, isolated by subdivision (Lane and Riesenfeld). No allocation.
/// </summary>
/// <remarks>
/// Coefficients of one sign prove that there is no root, and one change of sign that there is exactly one, which Newton's
/// method then finds inside its bracket. Anything else is halved. Halving never adds changes of sign, in floating point
/// too, so the work at each depth is bounded by the degree.
/// </remarks>
[SkipLocalsInit]
internal static class BernsteinRoots
{
    /// <summary>Coefficients between these sizes neither overflow nor underflow in evaluation, up to degree 700.</summary>
    public const double Tiny = 1e-90, Huge = 1e90;

    // A lone sign change makes a root well conditioned: after a relative step this small, the next would be below rounding.
    private const double LastStep = 1e-9;

    /// <summary>Writes the roots in increasing order, each once, and returns how many there are.</summary>
    /// <param name="coefficients">Any finite values. The zero polynomial has no isolated root, and gives none.</param>
    /// <param name="roots">Room for as many roots as the degree.</param>
    /// <remarks>
    /// An end is a root if its coefficient is exactly 0. A multiple root, or a cluster that rounding cannot tell from one, is
    /// reported once, so the sign need not change at a root. Simple roots near 0 keep their relative accuracy.
    /// </remarks>
    /// <exception cref="InvalidOperationException">A coefficient is infinite or NaN.</exception>
    public static int Find(ReadOnlySpan<double> coefficients, Span<double> roots)
    {
        double magnitude = Bernstein.Magnitude(coefficients);
        if (magnitude is > Tiny and < Huge && coefficients[0] != 0 && coefficients[^1] != 0)
        {
            int changes = Bernstein.SignChanges(coefficients);
            if (changes == 1)
                roots[0] = Polish(coefficients);
            if (changes <= 1)
                return changes;
        }

        return magnitude == 0 ? 0 : Subdivide(coefficients, magnitude, roots);
    }

    /// <summary>The root inside (0, 1) of a polynomial of moderate size whose coefficients change sign exactly once.</summary>
    public static double FindOnly(ReadOnlySpan<double> coefficients) =>
        coefficients[0] != 0 && coefficients[^1] != 0 ? Polish(coefficients) : PolishWithoutEnds(coefficients);

    private static int Subdivide(ReadOnlySpan<double> coefficients, double magnitude, Span<double> roots)
    {
        if (!double.IsFinite(magnitude))
            throw new InvalidOperationException(
                "The computation left the range of doubles: the coordinates or weights are too large.");

        int order = coefficients.Length, exponent = Math.ILogB(magnitude);
        Span<double> scaled = stackalloc double[order], sizes = stackalloc double[order], part = stackalloc double[order];
        for (int i = 0; i < order; i++)
        {
            part[i] = scaled[i] = magnitude is > Tiny and < Huge ? coefficients[i] : Math.ScaleB(coefficients[i], -exponent);
            sizes[i] = Math.Abs(scaled[i]);
        }

        var search = new Search(scaled, sizes, roots[..(order - 1)]);
        if (coefficients[0] == 0)
            search.Add(0);
        search.Isolate(part, 0, 1);
        if (coefficients[^1] == 0)
            search.Add(1);
        return search.Count;
    }

    /// <summary>Divides out the roots at 0 and 1, which would draw Newton's method away from the one between them.</summary>
    private static double PolishWithoutEnds(ReadOnlySpan<double> coefficients)
    {
        int first = 0, last = coefficients.Length - 1;
        while (coefficients[first] == 0)
            first++;
        while (coefficients[last] == 0)
            last--;

        Span<double> quotient = stackalloc double[last - first + 1];
        ReadOnlySpan<double> before = Binomial.Row(coefficients.Length - 1), after = Binomial.Row(last - first);
        for (int i = 0; i < quotient.Length; i++)
            quotient[i] = coefficients[first + i] * (before[first + i] / after[i]);
        return Polish(quotient);
    }

    private static double Polish(ReadOnlySpan<double> coefficients)
    {
        bool rising = coefficients[0] < 0;
        int past = 1;
        while (coefficients[past] == 0 || coefficients[past] < 0 == rising)
            past++;

        // Start where the control polygon crosses.
        double before = coefficients[past - 1];
        double guess = (past - 1 + before / (before - coefficients[past])) / (coefficients.Length - 1);
        var search = new RootSearch(new Interval(0, 1), rising, guess);
        while (true)
        {
            double u = search.X, value = Bernstein.At(coefficients, u, out double slope), step = value / slope;
            if (Math.Abs(step) <= LastStep * u * (1 - u))
                return u - step;
            if (value == 0 || !search.Newton(value, slope))
                return u;
        }
    }

    /// <summary>The roots so far of <c>whole</c>, whose absolute coefficients are <c>sizes</c>.</summary>
    private ref struct Search(ReadOnlySpan<double> whole, ReadOnlySpan<double> sizes, Span<double> roots)
    {
        private readonly ReadOnlySpan<double> whole = whole, sizes = sizes;
        private readonly Span<double> roots = roots;
        private readonly double noiseShare = 4 * whole.Length * Rounding.Unit, magnitude = Bernstein.Magnitude(sizes);
        private Interval cluster;

        public int Count { get; private set; }

        /// <summary>Adds the roots strictly inside a range, over which the polynomial is <paramref name="part"/>.</summary>
        public void Isolate(scoped Span<double> part, double low, double high)
        {
            Span<double> left = stackalloc double[part.Length];
            int changes = Bernstein.SignChanges(part);
            while (changes > 1)
            {
                double middle = (low + high) / 2;
                if (middle == low || middle == high)
                {
                    Add(middle);
                    return;
                }

                // Around a root of even multiplicity, the cuts reach the noise before rounding can hide the changes of sign.
                Bernstein.Split(part, 0.5, left, part);
                bool onRoot = IsNoise(part[0], middle);
                if (onRoot)
                    left[^1] = part[0] = 0;

                changes = Bernstein.SignChanges(part);
                if (changes == 0 && !onRoot)
                {
                    // Going left without a call keeps the stack shallow on the long way down to tiny roots.
                    left.CopyTo(part);
                    high = middle;
                    changes = Bernstein.SignChanges(part);
                    continue;
                }

                Isolate(left, low, middle);
                if (onRoot)
                    Add(middle);
                low = middle;
            }

            if (changes == 1)
                Add(low + FindOnly(part) * (high - low));
        }

        /// <summary>Appends a root, or merges it with the last if the polynomial does not leave zero between them.</summary>
        public void Add(double root)
        {
            // Twice the noise that makes a root, so that the edge of a cluster does not break off.
            double between = (cluster.End + root) / 2;
            if (Count > 0 && (Count == roots.Length || root == cluster.End || IsNoise(Bernstein.At(whole, between) / 2, between)))
            {
                cluster = cluster with { End = root };
                roots[Count - 1] = cluster.Start == 0 ? 0 : root == 1 ? 1 : cluster.Middle;
                return;
            }

            cluster = new Interval(root, root);
            roots[Count++] = root;
        }

        // Measured against the terms at u, not the largest coefficient: where all terms are small, small values are real.
        private readonly bool IsNoise(double value, double u) =>
            Math.Abs(value) <= noiseShare * magnitude && Math.Abs(value) <= noiseShare * Bernstein.At(sizes, u);
    }
}
