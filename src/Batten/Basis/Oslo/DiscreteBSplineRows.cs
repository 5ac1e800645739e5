namespace Batten;

/// <summary>The Oslo algorithm (Cohen, Lyche and Riesenfeld): the rows of a refinement matrix, one after another.</summary>
/// <remarks>
/// The new knots may refine the old ones, cover only a part of their domain, or belong to a higher degree q. Row j is the
/// blossom at new knots j + 1 to j + q, which for q above the old degree p is the mean over every choice of p of them.
/// Every term is a product of non-negative factors, so nothing cancels and zeros are exact.
/// </remarks>
internal ref struct DiscreteBSplineRows<T>(
    int degree, ReadOnlySpan<T> knots, int newDegree, ReadOnlySpan<T> newKnots, int firstSpan)
    where T : INumber<T>
{
    private readonly ReadOnlySpan<T> knots = knots, newKnots = newKnots;

    // Strip d holds the mean over the choices that have passed over d new knots. Each strip ends at column span.
    private readonly T[] strips = new T[(newDegree - degree + 1) * (degree + 1)];

    // The search for each row's span only moves forward, so firstSpan must not be beyond the span of row 0.
    private int row = -1, span = firstSpan, repeats;

    /// <summary>Computes the next row, and returns it from its first entry that is not zero to its last.</summary>
    public ReadOnlySpan<T> Next(out int firstColumn)
    {
        var start = newKnots[++row];
        repeats = row > 0 && newKnots[row - 1] == start ? repeats + 1 : 0;
        while (span + 1 < knots.Length && knots[span + 1] <= start)
            span++;

        Array.Fill(strips, T.Zero);
        strips[degree] = T.One;
        if (start == newKnots[row + newDegree + 1] && SourceOfZeroFunction(start) is >= 0 and int source)
        {
            firstColumn = source;
            return strips.AsSpan(degree, 1);
        }

        for (int taken = 1; taken <= newDegree; taken++)
            Take(taken, newKnots[row + taken]);

        var entries = Strip(newDegree - degree);
        int first = 0, last = degree;
        while (T.IsZero(entries[first]))
            first++;
        while (T.IsZero(entries[last]))
            last--;
        firstColumn = span - degree + first;
        return entries[first..(last + 1)];
    }

    private readonly Span<T> Strip(int passed) => strips.AsSpan(passed * (degree + 1), degree + 1);

    // A function whose knots are all equal is zero everywhere, so any row would do. Its old control point is kept if it has one.
    private readonly int SourceOfZeroFunction(T knot)
    {
        int first = span;
        while (first > 0 && knots[first - 1] == knot)
            first--;

        if (span == knots.Length - 1)
            return Math.Min(first + repeats, span - degree - 1);
        return knots[first] == knot && first + repeats < span - degree ? first + repeats : -1;
    }

    private readonly void Take(int taken, T knot)
    {
        for (int passed = Math.Min(taken, newDegree - degree); passed >= Math.Max(0, taken - degree); passed--)
        {
            var strip = Strip(passed);
            Raise(strip, taken - passed, knot);
            if (passed == 0)
                continue;

            var without = Strip(passed - 1);
            var (used, unused, all) = (T.CreateChecked(taken - passed), T.CreateChecked(passed), T.CreateChecked(taken));
            for (int c = degree - (taken - passed); c <= degree; c++)
                strip[c] = (used * strip[c] + unused * without[c]) / all;
        }
    }

    // The recurrence from one degree to the next. Near an unclamped end, only zeros would need knots that do not exist.
    private readonly void Raise(Span<T> strip, int toDegree, T knot)
    {
        for (int c = degree - toDegree + 1; c <= degree; c++)
        {
            var entry = strip[c];
            if (T.IsZero(entry))
                continue;

            var (low, high) = (knots[span - degree + c], knots[span - degree + c + toDegree]);
            strip[c - 1] += (high - knot) / (high - low) * entry;
            strip[c] = (knot - low) / (high - low) * entry;
        }
    }
}
