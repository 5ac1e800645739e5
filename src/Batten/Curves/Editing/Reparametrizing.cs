namespace Batten;

/// <summary>The same shape on other parameters.</summary>
/// <remarks>
/// The new knots are rounded, and a curve's shape depends on the ratios of their gaps. Where that would move the curve by more
/// than the accuracy of evaluation, which takes gaps that are tiny beside the knots' size, those knots are first repeated degree
/// times. Everywhere else the control points are kept bit for bit.
/// </remarks>
public static class Reparametrizing
{
    /// <summary>The curve run backward over the same domain [a, b]: its point at t is the old one at a + b − t.</summary>
    public static NurbsCurve Reverse(this NurbsCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return Mirrored(curve).WithDomain(curve.Domain);
    }

    /// <summary>The curve with its parameters shifted and scaled to fill another domain.</summary>
    /// <exception cref="ArgumentException">
    /// The domain is empty or not finite, or holds fewer doubles than the curve has knots.
    /// </exception>
    public static NurbsCurve WithDomain(this NurbsCurve curve, Interval domain)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return domain == curve.Domain ? curve : Remapped(curve, knots => MapKnots(knots, domain));
    }

    /// <summary>The same shape on other knots, in the same order and with the same repeats.</summary>
    internal static NurbsCurve Remapped(NurbsCurve curve, Func<KnotVector, KnotVector> map)
    {
        // Pinning a span changes the points of its neighbors, which may then need pinning too.
        while (true)
        {
            var moved = new NurbsCurve(map(curve.Knots), curve.Points, curve.Weights);
            double[] pins = KnotsToPin([curve], [moved], Accuracy.Within(Box3.Around(curve.Points)) / 2);
            if (pins.Length == 0)
                return moved;
            curve = curve.Refine(pins);
        }
    }

    /// <summary>The curve whose point at t is the old one at −t. Nothing is rounded.</summary>
    internal static NurbsCurve Mirrored(NurbsCurve curve)
    {
        var (knots, points, weights) = (curve.Knots.AsSpan().ToArray(), curve.Points.ToArray(), curve.Weights.ToArray());
        Array.Reverse(knots);
        Array.Reverse(points);
        Array.Reverse(weights);
        return new NurbsCurve(curve.Degree, Array.ConvertAll(knots, knot => 0 - knot), points, weights);
    }

    internal static KnotVector MapKnots(KnotVector knots, Interval domain)
    {
        if (!(domain.Length > 0 && double.IsFinite(domain.Length)))
            throw Guard.Invalid(nameof(domain), $"The domain is {domain}; it must be finite and end after it starts.");

        // Measuring from the nearer end keeps both ends exact.
        var old = knots.Domain;
        return MapKnots(knots, domain, t =>
            t - old.Start <= old.End - t ? domain.Start + Scaled(t - old.Start) : domain.End - Scaled(old.End - t));

        double Scaled(double gap) => domain.Length == old.Length ? gap : gap / old.Length * domain.Length;
    }

    /// <summary>The knots under an increasing map that takes the ends of their domain exactly to those of another.</summary>
    internal static KnotVector MapKnots(KnotVector knots, Interval domain, Func<double, double> map)
    {
        var old = knots.Domain;
        int first = knots.Degree, last = knots.BasisCount;
        double[] mapped = knots.AsSpan().ToArray();
        foreach (ref double t in mapped.AsSpan())
            t = map(t);

        // Knots that differed must still differ, or a span would vanish and leave a discontinuity.
        for (int i = first + 1; i < mapped.Length; i++)
        {
            if (knots[i] != old.End)
                mapped[i] = knots[i] == knots[i - 1] ? mapped[i - 1] : Math.Max(mapped[i], Math.BitIncrement(mapped[i - 1]));
        }

        for (int i = last - 1; i >= 0; i--)
            mapped[i] = knots[i] == knots[i + 1] ? mapped[i + 1] : Math.Min(mapped[i], Math.BitDecrement(mapped[i + 1]));

        return mapped[first] == domain.Start
            ? new KnotVector(knots.Degree, mapped)
            : throw Guard.Invalid(nameof(domain), $"The domain {domain} holds too few doubles for {knots.Spans.Count} spans.");
    }

    /// <summary>The knots to insert in some curves on the same knots, so that mapping those moves none of them too far.</summary>
    /// <remarks>A span whose two knots are repeated degree times has a shape that no knot affects.</remarks>
    internal static double[] KnotsToPin(NurbsCurve[] curves, NurbsCurve[] moved, double allowed)
    {
        var knots = curves[0].Knots;
        if (knots.Degree == 1 || curves[0].IsBezier)
            return [];

        SortedSet<double> loose = [];
        for (int i = 0; i < curves.Length; i++)
            AddLooseKnots(curves[i], moved[i], allowed, loose);
        return [.. loose.SelectMany(knot => Enumerable.Repeat(knot, knots.Degree).Skip(knots.MultiplicityOf(knot)))];
    }

    private static void AddLooseKnots(NurbsCurve curve, NurbsCurve moved, double allowed, SortedSet<double> loose)
    {
        Span<Homogeneous> before = stackalloc Homogeneous[curve.Degree + 1], after = stackalloc Homogeneous[curve.Degree + 1];
        foreach (int span in curve.Knots.SpanIndices)
        {
            if (curve.Polygon.IsBezier(span))
                continue;

            var origin = curve.Points[span];
            curve.Polygon.ExtractBezier(span, curve.Knots.IntervalOf(span), origin, before);
            moved.Polygon.ExtractBezier(span, moved.Knots.IntervalOf(span), origin, after);
            double radius = 0;
            foreach (var point in before)
                radius = Math.Max(radius, point.Projected.Length);
            for (int i = 0; i < before.Length; i++)
            {
                // The change of a homogeneous point bounds what it does to the curve, through its place and through its weight.
                var change = (after[i] - before[i]) / before[i].SpreadW;
                if (change.Xyz.Length + Math.Abs(change.W) * radius > allowed)
                    loose.UnionWith([curve.Knots[span], curve.Knots[span + 1]]);
            }
        }
    }
}
