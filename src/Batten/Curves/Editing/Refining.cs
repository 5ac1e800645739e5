namespace Batten;

/// <summary>Knot insertion. It keeps the curve and its parametrization, and unaffected control points bit for bit.</summary>
public static class Refining
{
    /// <summary>Inserts one knot, once or more, by Boehm's algorithm (Piegl and Tiller, A5.1).</summary>
    /// <param name="curve">Any curve.</param>
    /// <param name="t">A parameter of the domain, its ends included. It may be a knot already.</param>
    /// <param name="times">How many copies to add.</param>
    /// <remarks>Each call copies the curve, so give many knots to <see cref="Refine"/> at once.</remarks>
    /// <exception cref="ArgumentException">The parameter is outside the domain, or the count is negative.</exception>
    public static NurbsCurve InsertKnot(this NurbsCurve curve, double t, int times = 1)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.InRange(times, 0, Limits.MaxPoints - curve.Knots.Count);
        t = curve.Knots.SnapToDomain(t);

        var knots = curve.Knots.AsSpan();
        int degree = curve.Degree, present = curve.Knots.MultiplicityOf(t);
        int last = curve.Knots.SpanAt(t) + (t == curve.Domain.End ? present : 0);

        // The points from first to first + affected are blended; after each round the outer two are final and the rest go on.
        int first = Math.Min(last - degree, curve.Points.Length - 1), affected = Math.Max(degree - present, 0);
        var points = new Point3[curve.Points.Length + times];
        var weights = new double[points.Length];
        curve.Points[..(first + 1)].CopyTo(points);
        curve.Weights[..(first + 1)].CopyTo(weights);
        curve.Points[first..].CopyTo(points.AsSpan(first + times));
        curve.Weights[first..].CopyTo(weights.AsSpan(first + times));
        for (int round = 1; round <= times; round++)
        {
            for (int i = 0; i <= affected - round; i++)
            {
                double low = knots[first + round + i], high = knots[last + 1 + i];
                int from = first + times + i;
                ReadOnlySpan<double> factors = [(high - t) / (high - low), (t - low) / (high - low)];
                (points[from], weights[from]) = ChangeOfBasis.Blend(factors, points.AsSpan(from, 2), weights.AsSpan(from, 2));
            }

            if (round < times)
                (points[first + round], weights[first + round]) = (points[first + times], weights[first + times]);
        }

        return new NurbsCurve(
            degree, [.. knots[..(last + 1)], .. Enumerable.Repeat(t, times), .. knots[(last + 1)..]], points, weights);
    }

    /// <summary>Inserts many knots, by the Oslo algorithm (Cohen, Lyche and Riesenfeld), in time linear in the result.</summary>
    /// <param name="curve">Any curve.</param>
    /// <param name="knots">Parameters of the domain, its ends included, in any order. Repeats count.</param>
    /// <returns>The same curve, whose knots are exactly the old ones and the new ones.</returns>
    /// <exception cref="ArgumentException">A knot is outside the domain by more than rounding.</exception>
    public static NurbsCurve Refine(this NurbsCurve curve, ReadOnlySpan<double> knots)
    {
        ArgumentNullException.ThrowIfNull(curve);
        double[] inserted = knots.ToArray();
        for (int i = 0; i < inserted.Length; i++)
        {
            if (!curve.Knots.TrySnapToDomain(ref inserted[i]))
                throw Guard.OutOfRange(nameof(knots), $"New knot {i} is {knots[i]}, outside the domain {curve.Domain}.");
        }

        return knots.IsEmpty ? curve : curve.OnKnots(curve.Degree, DiscreteBSplines.Merge(curve.Knots.AsSpan(), inserted));
    }

    /// <summary>The same curve, or a part of it, in a basis that holds it exactly.</summary>
    internal static NurbsCurve OnKnots(this NurbsCurve curve, int degree, ReadOnlySpan<double> knots)
    {
        var basis = new KnotVector(degree, knots);
        var (points, weights) = (new Point3[basis.BasisCount], new double[basis.BasisCount]);
        ChangeOfBasis.Apply(curve.Knots, curve.Polygon.Points, curve.Polygon.Weights, basis, points, weights);
        return new NurbsCurve(basis, points, weights);
    }
}
