namespace Batten;

/// <summary>Rewrites weighted control points in a basis that holds their spline, or a part of it, exactly.</summary>
internal static class ChangeOfBasis
{
    /// <summary>Writes the points for knots that contain the old ones, each repeated once more for every degree gained.</summary>
    public static void Apply(
        KnotVector knots, Strided<Point3> points, Strided<double> weights,
        KnotVector newKnots, Strided<Point3> newPoints, Strided<double> newWeights)
    {
        var rows = RowsFor(knots, newKnots);
        for (int j = 0; j < newKnots.BasisCount; j++)
        {
            var factors = rows.Next(out int first);
            int count = factors.Length;
            (newPoints[j], newWeights[j]) = Blend(factors, points.Slice(first, count), weights.Slice(first, count));
        }
    }

    /// <summary>The factors by which each new control point in turn blends the old ones.</summary>
    public static DiscreteBSplineRows<double> RowsFor(KnotVector knots, KnotVector newKnots)
    {
        int firstSpan = newKnots[0] > knots.Domain.Start ? knots.SpanAt(newKnots[0]) : 0;
        return new(knots.Degree, knots.AsSpan(), newKnots.Degree, newKnots.AsSpan(), firstSpan);
    }

    /// <summary>The convex combination of some weighted points, taken in homogeneous space.</summary>
    /// <remarks>
    /// It is computed as a small step from the point with the most influence, so a lone point, a coordinate that all share and a
    /// weight that all share come through bit for bit, and a point far from the origin is rounded once.
    /// </remarks>
    public static (Point3 Point, double Weight) Blend(
        ReadOnlySpan<double> factors, Strided<Point3> points, Strided<double> weights)
    {
        if (factors.Length == 1)
            return (points[0], weights[0]);

        int anchor = 0;
        double weight = 0, lightest = weights[0], heaviest = weights[0];
        for (int i = 0; i < factors.Length; i++)
        {
            weight += factors[i] * weights[i];
            anchor = factors[i] * weights[i] > factors[anchor] * weights[anchor] ? i : anchor;
            (lightest, heaviest) = (Math.Min(lightest, weights[i]), Math.Max(heaviest, weights[i]));
        }

        weight = Math.Clamp(weight, lightest, heaviest);
        var step = Vec3.Zero;
        for (int i = 0; i < factors.Length; i++)
            step += factors[i] * weights[i] / weight * (points[i] - points[anchor]);

        return step.IsFinite
            ? (points[anchor] + step, weight)
            : throw new InvalidOperationException($"The distances between the points near {points[anchor]} overflow a double.");
    }
}
