namespace Batten;

/// <summary>The matrices that rewrite a spline on more knots or in a higher degree, in doubles or in exact fractions.</summary>
/// <remarks>
/// The number type is <see cref="double"/> or <see cref="Rational"/>; others throw <see cref="NotSupportedException"/>.
/// </remarks>
public static class DiscreteBSplines
{
    /// <summary>The knot-insertion matrix, whose entry in row j and column i is the discrete B-spline α_i(j).</summary>
    /// <param name="degree">From 1 to 64.</param>
    /// <param name="knots">The full knot vector.</param>
    /// <param name="inserted">Values of the domain, its ends included, in any order. Repeats count.</param>
    /// <returns>A matrix whose new knots are exactly the old and the inserted ones.</returns>
    /// <exception cref="ArgumentException">The knots are not valid, or an inserted one is outside the domain.</exception>
    public static RefinementMatrix<T> InsertionMatrix<T>(int degree, ReadOnlySpan<T> knots, ReadOnlySpan<T> inserted)
        where T : INumber<T>
    {
        Check(degree, knots);
        var (start, end) = (knots[degree], knots[^(degree + 1)]);
        for (int i = 0; i < inserted.Length; i++)
        {
            if (!(inserted[i] >= start && inserted[i] <= end))
                throw Guard.OutOfRange(nameof(inserted), $"New knot {i} is {inserted[i]}, outside the domain [{start}, {end}].");
        }

        return new RefinementMatrix<T>(degree, knots, degree, Merge(knots, inserted.ToArray()));
    }

    /// <summary>The degree-elevation matrix.</summary>
    /// <param name="degree">From 1 to 64.</param>
    /// <param name="knots">The full knot vector.</param>
    /// <param name="by">How much to add to the degree: 0 or more, for a degree of at most 64.</param>
    /// <returns>
    /// A matrix whose new knots are the old ones, each repeated <paramref name="by"/> times more, without those beyond the ends
    /// that the domain does not need.
    /// </returns>
    /// <exception cref="ArgumentException">The knots are not valid, or the new degree is out of range.</exception>
    public static RefinementMatrix<T> ElevationMatrix<T>(int degree, ReadOnlySpan<T> knots, int by)
        where T : INumber<T>
    {
        Check(degree, knots);
        return new RefinementMatrix<T>(degree, knots, degree + by, ElevatedKnots(degree, knots, by));
    }

    /// <summary>All the knots in order. Sorts <paramref name="inserted"/> on the way.</summary>
    internal static T[] Merge<T>(ReadOnlySpan<T> knots, T[] inserted)
        where T : INumber<T>
    {
        CheckSize((long)knots.Length + inserted.Length, nameof(inserted));
        Array.Sort(inserted);
        var merged = new T[knots.Length + inserted.Length];
        for (int i = 0, j = 0; i + j < merged.Length;)
            merged[i + j] = j == inserted.Length || (i < knots.Length && knots[i] <= inserted[j]) ? knots[i++] : inserted[j++];
        return merged;
    }

    internal static T[] ElevatedKnots<T>(int degree, ReadOnlySpan<T> knots, int by)
        where T : INumber<T>
    {
        if (by < 0 || by > Limits.MaxDegree - degree)
        {
            string cause = by < 0 ? "that is negative" : Invariant($"the limit is degree {Limits.MaxDegree}");
            throw Guard.OutOfRange(nameof(by), $"Degree {degree} cannot be raised by {by}: {cause}.");
        }

        if (by == 0)
            return knots.ToArray();

        long distinct = 1;
        for (int i = 1; i < knots.Length; i++)
            distinct += knots[i] == knots[i - 1] ? 0 : 1;
        CheckSize(knots.Length + distinct * by, nameof(by));

        var raised = new T[knots.Length + distinct * by];
        for (int i = 0, count = 0; i < knots.Length; i++)
        {
            int copies = i > 0 && knots[i] == knots[i - 1] ? 1 : 1 + by;
            raised.AsSpan(count, copies).Fill(knots[i]);
            count += copies;
        }

        int start = Array.LastIndexOf(raised, knots[degree]), end = Array.IndexOf(raised, knots[^(degree + 1)]);
        return raised[(start - degree - by)..(end + degree + by + 1)];
    }

    internal static void CheckSize(long knots, string name)
    {
        if (knots > Limits.MaxPoints)
            throw Guard.Invalid(name, $"The result would have {knots} knots; the limit is {Limits.MaxPoints}.");
    }

    // Knots written as whole numbers make T an integer type, whose division would truncate every coefficient.
    private static void Check<T>(int degree, ReadOnlySpan<T> knots)
        where T : INumber<T>
    {
        Formula.RequireSupported<T>();
        Guard.InRange(degree, 1, Limits.MaxDegree);
        KnotVector.Validate(degree, knots);
    }
}
